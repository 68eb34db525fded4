examples:
  - source: independent calculation
    given: {member_type: column}
    each:
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}]}
        each:
          - given: {q_f_d: 560 MJ/m^2, draught: forced, d_1: 0.24 m, d_2: 0.45 m, s: 1.96 m, y: 1.16 m, screen_2: 'yes'}
            expect: {lambda_1: 1.83500 m, lambda_2: 0.315000 m, lambda_3: 1.84000 m, lambda_4: 1.57169 m, l: 2.01400 m, T_z: 929.885 K, I_z: 19.9485 kW/m^2,
                     a_z: 0.312571}
          - given: {q_f_d: 560 MJ/m^2, draught: forced, d_1: 0.18 m, d_2: 0.33 m, s: 0.57 m, y: 1.89 m, screen_1: 'yes'}
            expect: {lambda_1: 2.60000 m, lambda_2: 0.000000 m, lambda_3: 0.480000 m, lambda_4: 1.73585 m, l: 0.628740 m, T_z: 984.976 K, I_z: 11.6192 kW/m^2,
                     a_z: 0.225235}
          - given: {q_f_d: 340 MJ/m^2, draught: forced, d_1: 0.36 m, d_2: 0.22 m, s: 1.07 m, y: 0.17 m}
            expect: {lambda_1: 0.960000 m, lambda_2: 1.42000 m, lambda_3: 0.890000 m, lambda_4: 1.47420 m, l: 1.09568 m, T_z: 921.174 K, I_z: 12.76415 kW/m^2,
                     a_z: 0.277150}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.62 m, d_2: 0.45 m, s: 0.91 m, y: 0.69 m, screen_3: 'yes'}
            expect: {lambda_1: 1.36500 m, lambda_2: 0.785000 m, lambda_3: 0.600000 m, lambda_4: 0.000000 m, l: 0.850000 m, T_z: 1159.24 K, I_z: 20.5043 kW/m^2,
                     a_z: 0.236857}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'no', d_1: 0.24 m, d_2: 0.45 m, s: 1.47 m, y: 2.32 m}
            expect: {lambda_1: 1.52500 m, lambda_2: 0.625000 m, lambda_3: 1.35000 m, lambda_4: 0.000000 m, l: 0.850000 m, T_z: 1172.96 K, I_z: 25.9494 kW/m^2,
                     a_z: 0.290377}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.24 m, d_2: 0.22 m, s: 0.12 m, y: 0.7 m}
            expect: {lambda_1: 1.49000 m, lambda_2: 0.890000 m, lambda_3: 0.000000 m, lambda_4: 0.893333 m, l: 0.850000 m, T_z: 1159.24 K, I_z: 21.6438 kW/m^2,
                     a_z: 0.198261}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes', s: 0.6 m,
                d_1: 0.3 m, d_2: 0.24 m, level: 0 m}
        rows: |
          y[m]  =>  lambda_1[m]  lambda_2[m]
          4.18      2.36000      0.000000000
          4.2       1.78000      0.580000
          4.0       2.18000      0.180000
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}]}
        each:
          - given: {q_f_d: 250 MJ/m^2, draught: forced, d_1: 0.62 m, d_2: 0.45 m, s: 3.75 m, y: 3.7 m}
            expect: {lambda_1: 1.27500 m, lambda_2: 0.0750000 m, lambda_3: 3.44000 m, lambda_4: 0.000000 m, l: 2.18271 m, T_z: 900.817 K, I_z: 11.5522 kW/m^2,
                     a_z: 0.327934}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, d_1: 0.36 m, d_2: 0.33 m, s: 2.67 m, y: -4.34 m}
            expect: {lambda_1: 0.0450000 m, lambda_2: 1.92500 m, lambda_3: 2.49000 m, lambda_4: 0.860288 m, l: 2.18271 m, T_z: 900.817 K, I_z: 13.7538 kW/m^2,
                     a_z: 0.326108}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'yes', d_1: 0.18 m, d_2: 0.45 m, s: 0.67 m, y: -5.51 m, screen_4: 'yes'}
            expect: {lambda_1: 0.000000 m, lambda_2: 2.30000 m, lambda_3: 0.580000 m, lambda_4: 0.318870 m, l: 0.809153 m, T_z: 1149.73 K, I_z: 21.8364 kW/m^2,
                     a_z: 0.219376}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                windows_apart: 'yes', d_1: 0.62 m, d_2: 0.45 m, s: 1.12 m, y: 1.16 m}
        expect: {lambda_1: 0.425000 m, lambda_2: 0.425000 m, lambda_3: 0.810000 m, lambda_4: 0.0366667 m, l: 1.10000 m, T_z: 1081.94 K, I_z: 9.93639 kW/m^2,
                 a_z: 0.151714}
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 1.2 m, h: 1.4 m, y: 0.3 m, wall: 2}], draught: natural,
                wall_above: 'yes', d_1: 0.24 m, d_2: 0.22 m, s: 0.5 m, y: 0.5 m}
        expect: {lambda_1: 1.04000 m, lambda_2: 0.640000 m, lambda_3: 0.380000 m, lambda_4: 0.430174 m, l: 0.787631 m, T_z: 1141.92 K, I_z: 16.8928 kW/m^2,
                 a_z: 0.183485}
