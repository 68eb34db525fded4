examples:
  - source: independent calculation by a contour integral
    each:
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}], draught: forced}
        each:
          - given: {q_f_d: 400 MJ/m^2, member_type: column, d_1: 0.18 m, d_2: 0.33 m, s: 9.27 m, y: -0.67 m, level: -0.45 m}
            expect: {exposed: 1.02000 m, phi_f: 0.00747846, phi_f_m: 0.00456913, phi_z: 0.0277814, phi_z_m: 0.00135650, phi_z_n: 0.00561627}
          - given: {q_f_d: 250 MJ/m^2, member_type: parallel-beam, d_1: 0.62 m, d_2: 0.22 m, s: 4.75 m, y: -3.4 m, z_beam: 0.04 m, screen_3: 'yes'}
            expect: {exposed: 1.46000 m, phi_f: 0.0128539, phi_z: 0.162161}
          - given: {q_f_d: 250 MJ/m^2, member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.22 m, s: 4.46 m, y: 0.59 m, z_beam: 0.26 m}
            expect: {exposed: 1.16000 m, phi_f: 0.00828816, phi_f_m: 0.00442599, phi_z: 0.0425332, phi_z_m: 0.0239525, phi_z_n: 0.0230987}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 560 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.36 m,
                d_2: 0.22 m, s: 5.59 m, y: 2.44 m, level: -0.13 m, screen_2: 'yes'}
        expect: {exposed: 0.800000 m, phi_f: 0.0145808, phi_z: 0.0750470}
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 2.1 m, h: 1.6 m, y: 4.9 m}], draught: natural, wall_above: 'yes',
                member_type: column, d_1: 0.24 m, d_2: 0.33 m, s: 0.5 m, y: 3.04 m, level: 0.23 m}
        expect: {exposed: 1.14000 m, phi_f: 0.0248525, phi_f_m: 0.00570216, phi_z_m: 0.0848975, phi_z_n: 0.373596}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                member_type: column, d_1: 0.36 m, d_2: 0.45 m, s: 1.55 m, y: 1.42 m, level: 0.67 m}
        expect: {exposed: 1.62000 m, phi_f: 0.0419114, phi_z: 0.317517}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 820 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: perpendicular-beam,
                d_1: 0.62 m, d_2: 0.45 m, s: 7.48 m, y: 0.67 m, z_beam: 0.2 m}
        expect: {exposed: 2.14000 m, phi_f: 0.00120201, phi_z: 0.0368130}
  - given: {member_type: column, s: 1 m, d_1: 0.2 m, d_2: 0.3 m, screen_1: 'yes', screen_2: 'yes', screen_3: 'yes', screen_4: 'yes'}
    expect: {exposed: none}
    status: out-of-scope
    source: limit of the clause
  - given: {windows: [{w: 2 m, h: 1.8 m, y: 0 m}], member_type: column, d_1: 0.2 m, d_2: 0.3 m, s: 0.1 m, y: 1.15 m}
    expect: {C_3: 0.000000, C_4: 1.00000}
    source: B.1.4(6)
  - source: independent calculation
    each:
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 650 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 2.2 m, h: 1.8 m, y: 8.5 m}], draught: natural,
                wall_above: 'yes'}
        each:
          - given: {member_type: column, s: 0.7 m, y: 4.9 m, d_1: 0.3 m, d_2: 0.24 m, screen_3: 'yes', level: 0.3 m}
            expect: {phi_f: 0.0172221, phi_z: 0.000000000, phi_z_m: 0.151220, phi_z_n: 0.0750930}
          - {given: {member_type: perpendicular-beam, s: 0 m, y: 3.3 m, d_1: 0.2 m, d_2: 0.3 m, z_beam: 0 m}, expect: {phi_f: 0.000377610}}
          - given: {member_type: column, s: 1.9 m, y: 8.5 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.3 m}
            expect: {phi_f: 0.0510638, phi_z: 0.233019, phi_z_m: 0.0129103, phi_z_n: 0.000000000}
          - given: {member_type: column, s: 1.6 m, y: 4.7 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.3 m}
            expect: {phi_f: 0.0287267, phi_z: 0.0172190, phi_z_m: 0.0549445, phi_z_n: 0.0337223}
          - given: {member_type: perpendicular-beam, s: 0.6 m, y: 4.3 m, d_1: 0.3 m, d_2: 0.24 m, z_beam: 0.2 m}
            expect: {phi_f: 0.0201223, phi_z: 0.000000000, phi_z_m: 0.112059, phi_z_n: 0.0329151}
            never_says: [for a beam and for a column]
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 380 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 1.7 m, h: 1.8 m, y: 8.5 m}], draught: forced,
                member_type: perpendicular-beam, y: 5.3 m, d_1: 0.3 m, d_2: 0.24 m}
        each:
          - {given: {s: 4 m, z_beam: 2.2 m, z: 3 m, x: 4 m}, expect: {phi_f: 0.0105074, phi_z: 0.000000000, phi_z_m: 0.0802582, phi_z_n: 0.0727069}}
          - given: {s: 1.3 m, z_beam: 0.2 m}
            expect: {phi_f: 0.0182385, phi_z: 0.000000000, phi_z_m: 0.0951176, phi_z_n: 0.0868086}
            says: [for a beam and for a column]
          - {given: {s: 1.3 m, z_beam: 2.9 m}, expect: {phi_f: 0.00736945, phi_z: 0.000000000, phi_z_m: 0.0857273, phi_z_n: 0.0797899}}
      - given: {member_type: column, d_1: 0.31 m, d_2: 0.24 m, s: 0.9 m}
        each:
          - {given: {screen_2: 'yes', screen_3: 'yes', screen_4: 'yes'}, expect: {exposed: 0.31000 m}, says: [Each protected face]}
          - {given: {screen_1: 'yes', screen_3: 'yes', screen_4: 'yes'}, expect: {exposed: 0.31000 m}, says: [Each protected face]}
          - {given: {screen_1: 'yes', screen_2: 'yes', screen_4: 'yes'}, expect: {exposed: 0.24000 m}, says: [Each protected face]}
          - {given: {screen_1: 'yes', screen_2: 'yes', screen_3: 'yes'}, expect: {exposed: 0.24000 m}, says: [Each protected face]}
          - {given: {screen_1: 'yes'}, expect: {exposed: 0.79000 m}, says: [Each protected face]}
          - {expect: {exposed: 1.10000 m}, never_says: [Each protected face]}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 650 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 6 m}, {w: 1 m, h: 1.8 m, y: 2 m, wall: 2}],
                draught: natural, wall_above: 'yes', member_type: column, s: 0.5 m, y: 3.1 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.3 m}
        expect: {phi_f: 0.00901309, phi_z: 0.000000000, phi_z_m: 0.000000000, phi_z_n: 0.158382}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2 m, h: 1.8 m, y: 2 m}], draught: natural, wall_above: 'yes',
                member_type: column, s: 1.5 m, y: 4.625 m, d_1: 0.25 m, d_2: 0.25 m, level: 0.3 m}
        expect: {phi_z_m: 0.0542566}
