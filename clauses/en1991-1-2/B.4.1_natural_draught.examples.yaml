examples:
  - source: independent calculation
    each:
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, L_x: 0.9 m, d_eq: 0.27 m}
        each:
          - given: {windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], wall_above: 'yes', windows_apart: 'yes'}
            expect: {Q: 9.61026 MW, T_f: 1330.40 K, L_L: 4.95448 m, L_H: 0.876845 m, L_f: 6.05656 m, T_w: 1141.59 K, T_z: 1092.79 K, alpha_c: 16.3152 W/m^2/K}
          - given: {windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], wall_above: 'yes', windows_apart: 'no'}
            expect: {Q: 9.61026 MW, T_f: 1330.40 K, L_L: 4.95448 m, L_H: 0.912644 m, L_f: 6.05773 m, T_w: 1141.69 K, T_z: 1092.88 K, alpha_c: 16.3152 W/m^2/K}
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], wall_above: 'yes', W_a: 0.45 m}
            expect: {Q: 10.7356 MW, T_f: 1373.73 K, L_L: 2.06596 m, L_H: 1.01667 m, L_f: 4.00236 m, T_w: 1252.56 K, T_z: 1153.75 K, alpha_c: 13.4281 W/m^2/K}
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], wall_above: 'no', W_a: 0.45 m}
            expect: {Q: 10.7356 MW, T_f: 1373.73 K, L_L: 2.70236 m, L_H: 1.64041 m, L_f: 4.07623 m, T_w: 1267.76 K, T_z: 1167.38 K, alpha_c: 13.4281 W/m^2/K}
          - given: {windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], wall_above: 'yes', windows_apart: 'yes', W_a: 0.45 m}
            expect: {Q: 9.61026 MW, T_f: 1330.40 K, L_L: 4.50448 m, L_H: 1.32684 m, L_f: 6.05656 m, T_w: 1141.59 K, T_z: 1092.79 K, alpha_c: 16.3152 W/m^2/K}
          - given: {windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], wall_above: 'yes', windows_apart: 'no', W_a: 0.45 m}
            expect: {Q: 9.61026 MW, T_f: 1330.40 K, L_L: 4.50448 m, L_H: 1.36264 m, L_f: 6.05773 m, T_w: 1141.69 K, T_z: 1092.88 K, alpha_c: 16.3152 W/m^2/K}
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], wall_above: 'yes', W_a: 2.5 m}
            expect: {Q: 10.7356 MW, T_f: 1373.73 K, L_L: 0.000000 m, L_H: 3.06667 m, L_f: 4.00236 m, T_w: 1252.56 K, T_z: 1153.75 K, alpha_c: 13.4281 W/m^2/K}
          - given: {windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], wall_above: 'no', W_a: 4.5 m}
            expect: {Q: 10.7356 MW, T_f: 1373.73 K, L_L: 0.000000 m, L_H: 4.50000 m, L_f: 4.07623 m, T_w: 1267.76 K, T_z: 1167.38 K, alpha_c: 13.4281 W/m^2/K}
          - given: {windows: [{w: 1.6 m, h: 2 m, y: 0 m}], wall_above: 'yes', windows_apart: 'yes'}
            expect: {Q: 9.86140 MW, T_f: 1342.48 K, L_L: 4.33767 m, L_H: 0.666667 m, L_f: 5.33767 m, T_w: 1173.31 K, T_z: 1112.58 K, alpha_c: 15.4898 W/m^2/K}
          - given: {windows: [{w: 1.6 m, h: 2.01 m, y: 0 m}], wall_above: 'yes', windows_apart: 'yes'}
            expect: {Q: 9.89000 MW, T_f: 1344.32 K, L_L: 4.33992 m, L_H: 0.682053 m, L_f: 5.34493 m, T_w: 1172.38 K, T_z: 1111.89 K, alpha_c: 15.4703 W/m^2/K}
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 2.1 m, h: 1.6 m, y: 4.9 m}], wall_above: 'yes', L_x: 0.9 m,
                d_eq: 0.27 m}
        expect: {Q: 34.6507 MW, T_f: 1331.54 K, L_L: 4.21108 m, L_H: 0.537318 m, L_f: 5.01706 m, T_w: 1218.16 K, T_z: 1145.51 K, alpha_c: 16.3361 W/m^2/K}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 450 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], wall_above: 'yes', L_x: 0.9 m, d_eq: 0.27 m}
        expect: {Q: 10.1250 MW, T_f: 1205.54 K, L_L: 2.96657 m, L_H: 0.566667 m, L_f: 3.81657 m, T_w: 1261.63 K, T_z: 1155.87 K, alpha_c: 12.9645 W/m^2/K}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 210 MJ/m^2, windows: [{w: 4.5 m, h: 2.6 m, y: 0 m}], wall_above: 'yes', L_x: 0.9 m, d_eq: 0.27 m}
        expect: {Q: 4.72500 MW, T_f: 689.524 K, L_L: 0.000000 m, L_H: 0.866667 m, L_f: 0.000000 m, T_w: 813.150 K, T_z: 602.550 K, alpha_c: 4.57616 W/m^2/K}
      - {given: {Q: 6 MW, w_t: 3 m, L_f: 1.99 m}, expect: {T_w: 1274.54 K}}
      - {given: {Q: 6 MW, w_t: 3 m, T_w: 1200 K, L_x: 1.99 m}, expect: {T_z: 773.656 K}}
  - {given: {Q: 6 MW, w_t: 3 m, T_w: 1200 K, L_x: 2 m}, expect: {T_z: none}, status: out-of-scope, source: limit of the clause}
