examples:
  - source: independent calculation
    each:
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}]}
        each:
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.62 m, d_2: 0.22 m, s: 4.75 m, y: -3.4 m, z_beam: 0.04 m,
                    screen_3: 'yes'}
            expect: {situation: opposite, phi_f: 0.0128539, phi_z: 0.162161, l: 0.000000 m, I_z: 6.333435 kW/m^2, a_z: 0.671457}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.22 m, s: 4.46 m, y: 0.59 m, z_beam: 0.26 m}
            expect: {situation: between, phi_f: 0.00828816, phi_z: 0.0425332, phi_z_m: 0.0239525, phi_z_n: 0.0230987, lambda_m: 3.78412 m, lambda_n: 3.28412 m,
                     l: 3.99493 m, I_z: 1.66120 kW/m^2, a_z: 0.654420}
          - given: {q_f_d: 400 MJ/m^2, draught: forced, member_type: perpendicular-beam, d_1: 0.18 m, d_2: 0.45 m, s: 0.83 m, y: -5.97 m, z_beam: 0.16 m}
            expect: {situation: between, phi_f: 0.0185409, phi_z_m: 0.000000, phi_z_n: 0.144236, lambda_m: 0.000000 m, lambda_n: 4.76400 m, l: 0.952385 m,
                     I_z: 6.08968 kW/m^2, a_z: 0.760500}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'no', member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.33 m, s: 1.22 m, y: 5.4 m,
                    z_beam: 3.9 m}
            expect: {situation: between, phi_f: 0.00293730, phi_z_m: 0.0620752, phi_z_n: 0.000000, lambda_m: 4.10000 m, lambda_n: 0.000000 m, l: 0.809153 m,
                     I_z: 4.50027 kW/m^2, a_z: 0.000000}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'yes', member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.45 m, s: 1.03 m, y: -5.52 m,
                    z_beam: 0.18 m}
            expect: {situation: between, phi_f: 0.0275143, phi_z_m: 0.000000, phi_z_n: 0.118452, lambda_m: 0.000000 m, lambda_n: 4.10000 m, l: 0.809153 m,
                     I_z: 8.30552 kW/m^2, a_z: 0.000000}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes'}
        each:
          - given: {windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], windows_apart: 'yes', member_type: parallel-beam, d_1: 0.36 m, d_2: 0.45 m, s: 2.02 m, y: 0.4 m,
                    z_beam: 0.17 m}
            expect: {situation: opposite, phi_f: 0.0421858, phi_z: 0.146974, l: 1.10000 m, I_z: 4.06483 kW/m^2, a_z: 0.000000}
            cites: [eq B.14a]
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: parallel-beam, d_1: 0.62 m, d_2: 0.45 m, s: 2.01 m, y: 0.4 m, z_beam: 0.16 m}
            expect: {situation: opposite, phi_f: 0.0606897, phi_z: 0.231480, l: 0.850000 m, I_z: 6.83164 kW/m^2, a_z: 0.000000}
          - given: {windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], windows_apart: 'yes', member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.33 m, s: 1.88 m,
                    y: -1.47 m, z_beam: 0.26 m, screen_2: 'yes'}
            expect: {situation: between, phi_f: 0.0227150, phi_z: 0.0273228, phi_z_m: 0.000000, phi_z_n: 0.0450071, lambda_m: 0.000000 m, lambda_n: 1.30000 m,
                     l: 1.10000 m, I_z: 1.12928 kW/m^2, a_z: 0.000000}
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.22 m, s: 1.92 m, y: 2.39 m, z_beam: 0.14 m,
                    screen_1: 'yes'}
            expect: {situation: between, phi_f: 0.0135354, phi_z: 0.0810985, phi_z_m: 0.0329146, phi_z_n: 0.000000, lambda_m: 2.60000 m, lambda_n: 0.000000 m,
                     l: 0.850000 m, I_z: 2.39345 kW/m^2, a_z: 0.000000}
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.45 m, s: 1.17 m, y: -0.92 m, z_beam: 0.04 m}
            expect: {situation: opposite, phi_f: 0.0482989, phi_z: 0.159313, l: 0.850000 m, I_z: 4.70179 kW/m^2, a_z: 0.000000}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 260 MJ/m^2, windows: [{w: 0.9 m, h: 2.1 m, y: -2.4 m}, {w: 0.8 m, h: 1.9 m, y: 2.2 m}], draught: forced,
                member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.22 m, s: 7.58 m, y: 4.53 m, z_beam: 0.18 m, screen_4: 'yes'}
        expect: {situation: between, phi_f: 0.000620207, phi_z: 0.0135025, phi_z_m: 0.00354381, phi_z_n: 0.000000, lambda_m: 5.79736 m, lambda_n: 0.000000 m,
                 l: 5.68913 m, I_z: 0.550205 kW/m^2, a_z: 0.712769}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'no',
                member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.45 m, s: 2.7 m, y: 0.99 m, z_beam: 1.41 m}
        expect: {situation: opposite, phi_f: 0.0137995, phi_z: 0.0851827, l: 0.850000 m, I_z: 2.63516 kW/m^2, a_z: 0.000000}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 380 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 1.7 m, h: 1.8 m, y: 8.5 m}], draught: forced,
                member_type: perpendicular-beam, s: 4 m, y: 5.3 m, d_1: 0.3 m, d_2: 0.24 m, z_beam: 2.2 m, z: 3 m, x: 4 m}
        expect: {situation: between, I_z: 2.48590 kW/m^2, a_z: 0.657339}
        never_says: [two printed situations]
      - {given: {windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}], y: 2 m, draught: natural}, expect: {lambda_m: 0.00000 m, lambda_n: 0.00000 m}}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 380 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 1.7 m, h: 1.8 m, y: 8.5 m}], draught: forced,
                member_type: perpendicular-beam, s: 1.1 m, y: 5.3 m, d_1: 0.3 m, d_2: 0.24 m, z_beam: 0.2 m, phi_f: 0}
        expect: {a_z: 0.00000}
