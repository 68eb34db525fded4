examples:
  - source: independent calculation
    each:
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 520 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: forced, member_type: parallel-beam,
                s: 0.3 m, y: 3 m, d_1: 0.6 m, X: 3.35410197 m, z: 3 m, x: 1.5 m}
        rows: |
          d_2[m]  screen_2  z_beam[m]  =>  phi_z_2   I_z_2[kW/m^2]  phi_z_3
          0.4     yes       0.2            1.00000   0.000000000    -
          0.3     -         0.1            1.00000   -              1.00000
          0.4     -         1.0            0.186538  -              1.00000
          0.6     -         0.95           -         -              0.944060
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}]}
        each:
          - given: {q_f_d: 780 MJ/m^2, draught: natural}
            each:
              - given: {wall_above: 'yes', member_type: parallel-beam, d_1: 0.24 m, d_2: 0.22 m, s: 0.12 m, y: 0.4 m, z_beam: 0.06 m}
                expect: {lambda_1: 1.19333 m, lambda_2: 2.87236 m, lambda_3: 0.893333 m, lambda_4: 0.000000 m, T_z_1: 1152.65 K, T_z_2: 1128.50 K,
                         T_z: 1140.57 K, I_z: 39.7036 kW/m^2, a_z: 0.399504}
                cites: [eq B.22a]
              - given: {wall_above: 'no', member_type: parallel-beam, d_1: 0.24 m, d_2: 0.45 m, s: 0.12 m, y: 0.4 m, z_beam: 3.09 m}
                expect: {lambda_1: 4.22333 m, lambda_2: 0.000000 m, lambda_3: 0.893333 m, lambda_4: 0.000000 m, T_z_1: 820.267 K, T_z_2: 813.150 K,
                         T_z: 816.709 K, I_z: 27.5481 kW/m^2, a_z: 0.399504}
                cites: [eq B.23a, eq B.23b]
              - given: {wall_above: 'yes', member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.33 m, s: 0.42 m, y: 0.79 m, z_beam: 2.97 m}
                expect: {lambda_1: 4.10333 m, lambda_2: 0.000000 m, lambda_3: 0.730000 m, lambda_4: 1.51000 m, T_z_1: 833.170 K, T_z_2: 813.150 K,
                         T_z: 823.160 K, I_z: 27.7076 kW/m^2, a_z: 0.399504}
          - given: {q_f_d: 560 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.36 m, d_2: 0.22 m, s: 0.29 m, y: 0.4 m, z_beam: 1.1 m,
                    screen_4: 'yes'}
            expect: {lambda_1: 1.70000 m, lambda_2: 0.000000 m, lambda_3: 4.01692 m, lambda_4: 0.110000 m, T_z_1: 826.232 K, T_z_2: 813.150 K, T_z: 819.691 K,
                     I_z: 13.2238 kW/m^2, a_z: 0.399504}
          - given: {q_f_d: 820 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.18 m, d_2: 0.33 m, s: 0.09 m, y: 0.4 m, z_beam: 0.09 m,
                    screen_3: 'yes'}
            expect: {lambda_1: 1.70000 m, lambda_2: 1.70000 m, lambda_3: 2.72266 m, lambda_4: 0.000000 m, T_z_1: 972.479 K, T_z_2: 954.398 K, T_z: 963.438 K,
                     phi_z_2: 0.04974015, phi_z_3: 0.737157, I_z: 12.9196 kW/m^2, a_z: 0.399504}
            cites: [eq B.25a, eq B.25c, eq B.25d]
          - given: {q_f_d: 820 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.36 m, d_2: 0.33 m, s: 4.49 m, y: 0.4 m, z_beam: 0.12 m}
            expect: {lambda_1: 0.000000 m, lambda_2: 1.70000 m, lambda_3: 0.000000 m, lambda_4: 4.31000 m, T_z_1: 970.835 K, T_z_2: 952.754 K, T_z: 961.795 K,
                     I_z: 13.29175 kW/m^2, a_z: 0.399504}
          - given: {q_f_d: 820 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.62 m, d_2: 0.22 m, s: 0.31 m, y: 0.4 m, z_beam: 0.19 m}
            expect: {lambda_1: 1.70000 m, lambda_2: 1.70000 m, lambda_3: 2.28266 m, lambda_4: 0.000000 m, T_z_1: 967.000 K, T_z_2: 954.946 K, T_z: 960.973 K,
                     phi_z_2: 0.0560880, phi_z_3: 1.00000, I_z: 14.6379 kW/m^2, a_z: 0.399504}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                windows_apart: 'yes', member_type: parallel-beam, d_1: 0.36 m, d_2: 0.45 m, s: 1.12 m, y: 0.4 m, z_beam: 0.1 m, screen_2: 'yes'}
        expect: {lambda_1: 1.56667 m, lambda_2: 4.40448 m, lambda_3: 0.166667 m, lambda_4: 0.940000 m, T_z_1: 1076.51 K, T_z_2: 1052.10 K, T_z: 1064.31 K,
                 I_z: 17.9758 kW/m^2, a_z: 0.483149}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 690 MJ/m^2, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}],
                draught: natural, wall_above: 'yes', member_type: parallel-beam, d_1: 0.62 m, d_2: 0.22 m, s: 1.32 m, y: 3.1 m, z_beam: 4.22 m}
        expect: {lambda_1: 5.29887 m, lambda_2: 0.000000 m, lambda_3: 0.000000 m, lambda_4: 1.01000 m, T_z_1: 823.892 K, T_z_2: 813.150 K, T_z: 818.521 K,
                 I_z: 36.5169 kW/m^2, a_z: 0.384605}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 400 MJ/m^2, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}], draught: forced,
                member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.33 m, s: 0.77 m, y: -4.51 m, z_beam: 0.04 m, screen_1: 'yes'}
        expect: {lambda_1: 1.22502 m, lambda_2: 0.0632888 m, lambda_3: 2.10400 m, lambda_4: 0.000000 m, T_z_1: 970.593 K, T_z_2: 949.739 K, T_z: 960.166 K,
                 I_z: 6.23954 kW/m^2, a_z: 0.384605}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                windows_apart: 'yes', member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.45 m, s: 1.14 m, y: 0.94 m, z_beam: 2.1 m}
        expect: {lambda_1: 3.56667 m, lambda_2: 2.40448 m, lambda_3: 0.000000 m, lambda_4: 1.01000 m, T_z_1: 968.011 K, T_z_2: 943.597 K, T_z: 955.804 K,
                 I_z: 22.6324 kW/m^2, a_z: 0.483149}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes',
                member_type: parallel-beam, s: 0.5 m, y: 3 m, d_1: 0.2 m, d_2: 0.6 m, screen_3: 'yes', z_beam: 0.3 m, z: 0.7 m, x: 0.6 m}
        expect: {I_z_3: 0.000000000 kW/m^2, I_z_4: 3.08948 kW/m^2}
