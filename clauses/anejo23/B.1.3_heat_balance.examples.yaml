examples:
  - source: independent calculation
    each:
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}]}
        each:
          - given: {q_f_d: 560 MJ/m^2, draught: forced, member_type: column, d_1: 0.24 m, d_2: 0.45 m, s: 1.96 m, y: 1.16 m, screen_2: 'yes'}
            expect: {phi_f: 0.0872079, alpha: 34.0093 W/m^2/K, I_z: 19.9485 kW/m^2, I_f: 7.86237 kW/m^2, T_m: 855.326 K}
          - given: {q_f_d: 560 MJ/m^2, draught: forced, member_type: column, d_1: 0.18 m, d_2: 0.33 m, s: 0.57 m, y: 1.89 m, screen_1: 'yes'}
            expect: {phi_f: 0.0989478, alpha: 38.3804 W/m^2/K, I_z: 11.6192 kW/m^2, I_f: 10.0542 kW/m^2, T_m: 834.215 K}
          - given: {q_f_d: 340 MJ/m^2, draught: forced, member_type: column, d_1: 0.62 m, d_2: 0.45 m, s: 2.74 m, y: -0.96 m}
            expect: {phi_f: 0.03723795, alpha: 28.2544 W/m^2/K, I_z: 9.67600 kW/m^2, I_f: 1.49098 kW/m^2, T_m: 706.998 K}
          - given: {q_f_d: 560 MJ/m^2, draught: forced, member_type: column, d_1: 0.36 m, d_2: 0.22 m, s: 5.59 m, y: 2.44 m, level: -0.13 m, screen_2: 'yes'}
            expect: {phi_f: 0.0145808, alpha: 36.4557 W/m^2/K, I_z: 2.94715 kW/m^2, I_f: 0.639408 kW/m^2, T_m: 364.0595 K}
            cites: [eq B.1]
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.62 m, d_2: 0.45 m, s: 0.91 m, y: 0.69 m,
                    screen_3: 'yes'}
            expect: {phi_f: 0.0577836, alpha: 10.2145 W/m^2/K, I_z: 20.5043 kW/m^2, I_f: 8.90426 kW/m^2, T_m: 869.245 K}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.36 m, d_2: 0.45 m, s: 1.55 m, y: 1.42 m, level: 0.67 m}
            expect: {phi_f: 0.0419114, alpha: 11.4177 W/m^2/K, I_z: 9.37085 kW/m^2, I_f: 8.46291 kW/m^2, T_m: 695.171 K}
          - given: {q_f_d: 560 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.36 m, d_2: 0.22 m, s: 0.29 m, y: 0.4 m, z_beam: 1.1 m,
                    screen_4: 'yes'}
            expect: {phi_f: 0.0210420, alpha: 36.4557 W/m^2/K, I_z: 13.2238 kW/m^2, I_f: 1.65717 kW/m^2, T_m: 746.053 K}
          - given: {q_f_d: 820 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.18 m, d_2: 0.33 m, s: 0.09 m, y: 0.4 m, z_beam: 0.09 m,
                    screen_3: 'yes'}
            expect: {phi_f: 0.160778, alpha: 38.82375 W/m^2/K, I_z: 12.9196 kW/m^2, I_f: 19.0262 kW/m^2, T_m: 886.0645 K}
          - given: {q_f_d: 820 MJ/m^2, draught: forced, member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.45 m, s: 7.48 m, y: 0.67 m, z_beam: 0.2 m}
            expect: {phi_f: 0.00120201, alpha: 28.8650 W/m^2/K, I_z: 1.33419 kW/m^2, I_f: 0.0991614 kW/m^2, T_m: 321.635 K}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.33 m, s: 0.42 m, y: 0.79 m,
                    z_beam: 2.97 m}
            expect: {phi_f: 0.00299834, alpha: 12.1740 W/m^2/K, I_z: 27.7076 kW/m^2, I_f: 0.363562 kW/m^2, T_m: 837.512 K}
          - given: {q_f_d: 780 MJ/m^2, draught: natural, wall_above: 'yes', member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.45 m, s: 1.17 m, y: -0.92 m,
                    z_beam: 0.04 m}
            expect: {phi_f: 0.0482989, alpha: 10.2145 W/m^2/K, I_z: 4.70179 kW/m^2, I_f: 9.75270 kW/m^2, T_m: 659.297 K}
      - given: {W_1: 13 m, W_2: 7.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: 2 m}, {w: 1.9 m, h: 1.7 m, y: 6.5 m}, {w: 2.6 m, h: 1.7 m, y: 10.4 m}]}
        each:
          - given: {q_f_d: 620 MJ/m^2, draught: natural, wall_above: 'no', member_type: column, s: 2.1 m, y: 6.2 m, d_1: 0.3 m, d_2: 0.24 m, screen_1: 'yes',
                    level: 0.3 m}
            expect: {situation: opposite, I_z: 7.49553 kW/m^2, I_f: 13.0193 kW/m^2, T_m: 708.707 K}
          - given: {q_f_d: 620 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, s: 1.5 m, y: 4.2 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m}
            expect: {situation: between, I_z: 7.25677 kW/m^2, I_f: 10.9110 kW/m^2, T_m: 683.025 K}
          - given: {q_f_d: 420 MJ/m^2, draught: forced, u: 5.3 m/s, member_type: column, s: 1.1 m, y: 4.3 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.1 m}
            expect: {situation: between, I_z: 19.0773 kW/m^2, I_f: 2.25198 kW/m^2, T_m: 636.609 K}
          - given: {q_f_d: 620 MJ/m^2, draught: natural, wall_above: 'yes', member_type: perpendicular-beam, s: 0.5 m, y: 6.3 m, d_1: 0.2 m, d_2: 0.4 m,
                    z_beam: 0.25 m}
            expect: {situation: engulfed, I_z: 28.1534 kW/m^2, I_f: 8.24384 kW/m^2, T_m: 911.957 K}
          - given: {q_f_d: 420 MJ/m^2, draught: forced, u: 5.3 m/s, member_type: parallel-beam, s: 1.9 m, y: 6.5 m, d_1: 0.2 m, d_2: 0.4 m, z_beam: 0.25 m}
            expect: {situation: engulfed, I_z: 15.9156 kW/m^2, I_f: 4.38423 kW/m^2, T_m: 819.527 K}
          - given: {q_f_d: 420 MJ/m^2, draught: forced, u: 5.3 m/s, member_type: perpendicular-beam, s: 1.2 m, y: 4.3 m, d_1: 0.2 m, d_2: 0.4 m, z_beam: 0.25 m}
            expect: {situation: between, I_z: 16.8361 kW/m^2, I_f: 1.95241 kW/m^2, T_m: 613.620 K}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}]}
        each:
          - given: {q_f_d: 400 MJ/m^2, draught: forced, member_type: column, d_1: 0.18 m, d_2: 0.33 m, s: 9.27 m, y: -0.67 m, level: -0.45 m}
            expect: {phi_f: 0.00747846, alpha: 38.4477 W/m^2/K, I_z: 1.00209 kW/m^2, I_f: 0.380715 kW/m^2, T_m: 314.532 K}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: column, d_1: 0.62 m, d_2: 0.45 m, s: 3.75 m, y: 3.7 m}
            expect: {phi_f: 0.0141727, alpha: 28.2987 W/m^2/K, I_z: 11.5522 kW/m^2, I_f: 0.548972 kW/m^2, T_m: 737.073 K}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: column, d_1: 0.36 m, d_2: 0.33 m, s: 2.67 m, y: -4.34 m}
            expect: {phi_f: 0.0356904, alpha: 33.7272 W/m^2/K, I_z: 13.7538 kW/m^2, I_f: 1.38620 kW/m^2, T_m: 767.222 K}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.18 m, d_2: 0.45 m, s: 0.67 m, y: -5.51 m,
                    screen_4: 'yes'}
            expect: {phi_f: 0.0357806, alpha: 15.6882 W/m^2/K, I_z: 21.8364 kW/m^2, I_f: 4.91485 kW/m^2, T_m: 861.754 K}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.62 m, d_2: 0.22 m, s: 4.75 m, y: -3.4 m, z_beam: 0.04 m,
                    screen_3: 'yes'}
            expect: {phi_f: 0.0128539, alpha: 31.1752 W/m^2/K, I_z: 6.333435 kW/m^2, I_f: 0.243396 kW/m^2, T_m: 437.395 K}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.22 m, s: 4.46 m, y: 0.59 m, z_beam: 0.26 m}
            expect: {phi_f: 0.00828816, alpha: 36.1534 W/m^2/K, I_z: 1.66120 kW/m^2, I_f: 0.165079 kW/m^2, T_m: 325.837 K}
          - given: {q_f_d: 400 MJ/m^2, draught: forced, member_type: perpendicular-beam, d_1: 0.62 m, d_2: 0.33 m, s: 0.77 m, y: -4.51 m, z_beam: 0.04 m,
                    screen_1: 'yes'}
            expect: {phi_f: 0.0283689, alpha: 29.9784 W/m^2/K, I_z: 6.23954 kW/m^2, I_f: 2.10611 kW/m^2, T_m: 722.676 K}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 1.3 m, h: 2.2 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                windows_apart: 'yes'}
        rows: |
          member_type         d_1[m]  d_2[m]  s[m]  y[m]   z_beam[m]  screen_2  =>  phi_f      alpha[W/m^2/K]  I_z[kW/m^2]  I_f[kW/m^2]  T_m[K]
          parallel-beam       0.36    0.45    1.12  0.4    0.1        yes           0.0974573  13.8726         17.9758      8.94735      851.942
          parallel-beam       0.36    0.45    2.02  0.4    0.17       -             0.0421858  13.8726         4.06483      7.49344      599.220
          perpendicular-beam  0.62    0.33    1.88  -1.47  0.26       yes           0.0227150  13.0155         1.12928      4.03484      472.547
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 2.1 m, h: 1.6 m, y: 4.9 m}], draught: natural, wall_above: 'yes',
                member_type: column, d_1: 0.24 m, d_2: 0.33 m, s: 0.5 m, y: 3.04 m, level: 0.23 m}
        expect: {phi_f: 0.0248525, alpha: 15.9866 W/m^2/K, I_z: 23.6719 kW/m^2, I_f: 4.42965 kW/m^2, T_m: 774.518 K}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes',
                member_type: column, s: 0.6 m, y: 3.2 m, d_1: 0.3 m, d_2: 0.24 m, level: 0 m, epsilon_f: 0.83}
        expect: {I_f: 21.1602 kW/m^2}
