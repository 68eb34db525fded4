examples:
  - source: independent calculation
    each:
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}], member_type: column}
        each:
          - given: {q_f_d: 400 MJ/m^2, draught: forced, d_1: 0.18 m, d_2: 0.33 m, s: 9.27 m, y: -0.67 m, level: -0.45 m}
            expect: {situation: between, phi_f: 0.00747846, phi_z: 0.0277814, phi_z_m: 0.00135650, phi_z_n: 0.00561627, lambda_m: 4.67458 m,
                     lambda_n: 4.17458 m, l: 6.81180 m, I_z: 1.00209 kW/m^2, a_z: 0.578008}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, d_1: 0.62 m, d_2: 0.22 m, s: 0.61 m, y: -5.01 m, level: 0.46 m, screen_4: 'yes'}
            expect: {situation: between, phi_f: 0.0346515, phi_z_m: 0.000000, phi_z_n: 0.0638981, lambda_m: 0.000000 m, lambda_n: 4.58800 m, l: 0.656798 m,
                     I_z: 2.44374 kW/m^2, a_z: 0.747514}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, d_1: 0.24 m, d_2: 0.22 m, s: 6.4 m, y: -1.07 m, level: -0.62 m}
            expect: {situation: between, phi_f: 0.0120344, phi_z: 0.0450965, phi_z_m: 0.00268783, phi_z_n: 0.0120272, lambda_m: 3.78412 m, lambda_n: 3.28412 m,
                     l: 3.99493 m, I_z: 1.76132 kW/m^2, a_z: 0.660318}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'no', d_1: 0.24 m, d_2: 0.45 m, s: 3.7 m, y: -5.06 m, level: 0.56 m, screen_1: 'yes'}
            expect: {situation: between, phi_f: 0.0255839, phi_z: 0.08666185, phi_z_m: 0.000000, phi_z_n: 0.00663183, lambda_m: 0.000000 m, lambda_n: 4.10000 m,
                     l: 0.809153 m, I_z: 2.45469 kW/m^2, a_z: 0.000000}
            cites: [eq B.8a]
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.24 m, d_2: 0.22 m, s: 0.12 m, y: 0.2 m, level: 0.3 m}
            expect: {situation: between, phi_f: 0.00255967, phi_z_m: 0.0797402, phi_z_n: 0.114153, lambda_m: 2.30000 m, lambda_n: 1.80000 m, l: 0.809153 m,
                     I_z: 8.65682 kW/m^2, a_z: 0.000000}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.24 m, d_2: 0.22 m, s: 0.9 m, y: -0.1 m, level: 0.5 m, screen_1: 'yes',
                    screen_3: 'yes', screen_4: 'yes'}
            expect: {situation: between, phi_f: 0.0181758, phi_z_m: 0.000000, phi_z_n: 0.184952, lambda_m: 2.30000 m, lambda_n: 1.80000 m, l: 0.809153 m,
                     I_z: 7.64590 kW/m^2, a_z: 0.000000}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: column}
        each:
          - given: {q_f_d: 560 MJ/m^2, draught: forced, d_1: 0.36 m, d_2: 0.22 m, s: 5.59 m, y: 2.44 m, level: -0.13 m, screen_2: 'yes'}
            expect: {situation: opposite, phi_f: 0.0145808, phi_z: 0.0750470, l: 0.000000 m, I_z: 2.94715 kW/m^2, a_z: 0.665630}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'no', d_1: 0.62 m, d_2: 0.33 m, s: 0.41 m, y: 2.62 m, level: 0.86 m}
            expect: {situation: between, phi_f: 0.008984295, phi_z_m: 0.364220, phi_z_n: 0.000000, lambda_m: 2.60000 m, lambda_n: 0.000000 m, l: 0.850000 m,
                     I_z: 21.1717 kW/m^2, a_z: 0.000000}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.36 m, d_2: 0.33 m, s: 1.42 m, y: 3.34 m, level: -0.04 m}
            expect: {situation: between, phi_f: 0.0213523, phi_z: 0.00693607, phi_z_m: 0.0412041, phi_z_n: 0.000000, lambda_m: 2.60000 m, lambda_n: 0.000000 m,
                     l: 0.850000 m, I_z: 2.28501 kW/m^2, a_z: 0.000000}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.36 m, d_2: 0.45 m, s: 1.55 m, y: 1.42 m, level: 0.67 m}
            expect: {situation: opposite, phi_f: 0.0419114, phi_z: 0.317517, l: 0.850000 m, I_z: 9.37085 kW/m^2, a_z: 0.000000}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'no', d_1: 0.24 m, d_2: 0.22 m, s: 2.04 m, y: 0.94 m, level: 0.51 m}
            expect: {situation: opposite, phi_f: 0.0437522, phi_z: 0.245790, l: 0.850000 m, I_z: 7.60361 kW/m^2, a_z: 0.000000}
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.24 m}
        each:
          - given: {windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 2.1 m, h: 1.6 m, y: 4.9 m}], d_2: 0.33 m, s: 0.5 m,
                    y: 3.04 m, level: 0.23 m}
            expect: {situation: between, phi_f: 0.0248525, phi_z_m: 0.0848975, phi_z_n: 0.373596, lambda_m: 4.30000 m, lambda_n: 2.10000 m, l: 0.805977 m,
                     I_z: 23.6719 kW/m^2, a_z: 0.000000}
          - given: {windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 1.2 m, h: 1.4 m, y: 0.3 m, wall: 2}], d_2: 0.22 m, s: 0.4 m,
                    y: -2.1 m, level: 0.4 m}
            expect: {situation: between, phi_f: 0.0145491, phi_z_m: 0.195862, phi_z_n: 0.160596, lambda_m: 2.40000 m, lambda_n: 1.90000 m, l: 0.787631 m,
                     I_z: 16.4191 kW/m^2, a_z: 0.000000}
          - given: {windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 1.2 m, h: 1.4 m, y: 0.3 m, wall: 2}], d_2: 0.22 m, s: 1.9 m,
                    y: 0.5 m, level: -0.4 m, wall: 2}
            expect: {situation: opposite, phi_f: 0.0361402, phi_z: 0.0417242, l: 0.787631 m, I_z: 1.08714 kW/m^2, a_z: 0.000000}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 260 MJ/m^2, windows: [{w: 0.9 m, h: 2.1 m, y: -2.4 m}, {w: 0.8 m, h: 1.9 m, y: 2.2 m}], draught: forced,
                member_type: column, d_1: 0.36 m, d_2: 0.22 m, s: 0.35 m, y: 4.65 m, level: -0.6 m}
        expect: {situation: between, phi_f: 0.00387486, phi_z_m: 0.110410, phi_z_n: 0.000000, lambda_m: 1.98000 m, lambda_n: 0.000000 m, l: 0.388776 m,
                 I_z: 2.68417 kW/m^2, a_z: 0.447886}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                windows_apart: 'yes', member_type: column, d_1: 0.18 m, d_2: 0.33 m, s: 2.64 m, y: 2.66 m, level: 0.28 m, screen_3: 'yes'}
        expect: {situation: between, phi_f: 0.00722305, phi_z: 0.0163012, phi_z_m: 0.0180187, phi_z_n: 0.000000, lambda_m: 1.30000 m, lambda_n: 0.000000 m,
                 l: 1.10000 m, I_z: 0.452111 kW/m^2, a_z: 0.000000}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 380 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 1.7 m, h: 1.8 m, y: 8.5 m}], draught: forced,
                member_type: column, s: 4.15 m, y: 5.3 m, d_1: 0.3 m, d_2: 0.24 m, level: 2.2 m, z: 3 m, x: 4 m}
        expect: {situation: between, I_z: 3.21268 kW/m^2, a_z: 0.657347}
        never_says: [two printed situations]
      - {given: {windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}], y: 2 m, draught: natural}, expect: {lambda_m: 0.00000 m, lambda_n: 0.00000 m}}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 380 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 1.7 m, h: 1.8 m, y: 8.5 m}], draught: forced,
                member_type: column, s: 1.1 m, y: 5.3 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m, phi_f: 0}
        expect: {a_z: 0.00000}
