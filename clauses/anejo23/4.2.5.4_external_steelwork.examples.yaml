examples:
  - source: independent calculation
    each:
      - given: {draught: natural, wall_above: 'yes'}
        each:
          - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m}
            each:
              - given: {q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 1.9 m, y: 0.7 m}
                expect: {s_hot: 1.90000 m, y_hot: 0.700000 m, level_hot: -0.600000 m, theta_m: 422.111 degC}
              - given: {q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 1.9 m, y: 0.7 m,
                        level: 0.15 m}
                expect: {s_hot: 1.90000 m, y_hot: 0.700000 m, level_hot: 0.150000 m, theta_m: 416.892 degC}
              - given: {q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.55 m, y: 0.7 m}
                expect: {s_hot: 0.550000 m, y_hot: 0.700000 m, level_hot: 0.000000 m, theta_m: 712.354 degC}
              - given: {q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], member_type: perpendicular-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m,
                        y: 0.9 m, L_beam: 1.6 m}
                expect: {s_hot: 0.500000 m, y_hot: 0.900000 m, level_hot: 0.000000 m, theta_m: 672.658 degC}
              - given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], member_type: column, s: 0.6 m, y: 7.7 m, d_1: 0.3 m, d_2: 0.24 m,
                        level: 0.2 m}
                expect: {theta_m: 100.992 degC}
                never_says: [past the end]
              - given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], member_type: column, s: 0.6 m, y: -1.8 m, d_1: 0.3 m, d_2: 0.24 m,
                        level: 0.2 m}
                expect: {theta_m: 96.112 degC}
                says: [past the end]
              - given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}, {w: 1 m, h: 1.8 m, y: 2 m, wall: 2}], member_type: column, s: 0.6 m,
                        y: 6.1 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m, wall: 2}
                expect: {theta_m: 47.359 degC}
                says: [past the end]
              - given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], member_type: perpendicular-beam, y: 3 m, d_1: 0.2 m, d_2: 0.3 m,
                        screen_1: 'yes', screen_3: 'yes', screen_4: 'yes', z_beam: 0.1 m, L_beam: 0.2 m}
                expect: {s_hot: 0.00000 m, theta_m: 690.626 degC}
              - {given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.75 m, y: 3 m}], windows_apart: 'no'}, expect: {_first_level: -18, _last_level: 32}}
              - given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.75 m, y: 3 m}], member_type: column, s: 2.5 m, y: 3 m, d_1: 0.3 m, d_2: 0.24 m,
                        screen_1: 'yes', screen_2: 'yes', screen_3: 'yes', z: 0.1 m}
                expect: {level_hot: -1.80000 m}
              - given: {q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], member_type: perpendicular-beam, y: 3 m, d_1: 0.2 m, d_2: 0.3 m,
                        screen_2: 'yes', screen_3: 'yes', screen_4: 'yes', z_beam: 0 m, L_beam: 0.2 m}
                expect: {_T_along: 1140.880 K, s_hot: 0.00000 m}
          - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 690 MJ/m^2, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}],
                    member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.6 m, y: -0.3 m}
            expect: {s_hot: 0.600000 m, y_hot: -0.300000 m, level_hot: 1.60000 m, theta_m: 270.079 degC}
          - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                    windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 1.2 m, h: 1.4 m, y: 0.3 m, wall: 2}],
                    member_type: parallel-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m, s: 0.45 m}
            expect: {s_hot: 0.450000 m, y_hot: -4.60000 m, level_hot: 0.000000 m, theta_m: 622.464 degC}
          - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 690 MJ/m^2, windows: [{w: 1.8 m, h: 1.5 m, y: -3.4 m}, {w: 2.3 m, h: 1.7 m, y: 3.1 m}],
                    member_type: parallel-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m, s: 1.8 m}
            expect: {s_hot: 1.80000 m, y_hot: 3.10000 m, level_hot: 0.000000 m, theta_m: 419.613 degC}
          - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 690 MJ/m^2, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}],
                    member_type: perpendicular-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m, y: -1.6 m, L_beam: 1.85 m}
            expect: {s_hot: 0.700000 m, y_hot: -1.60000 m, level_hot: 0.000000 m, theta_m: 402.034 degC}
          - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 650 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 2.2 m, h: 1.8 m, y: 8.5 m}],
                    member_type: parallel-beam, s: 0.5 m, d_1: 0.2 m, d_2: 0.3 m, z_beam: 0.1 m}
            expect: {y_hot: 2.00000 m, theta_m: 660.275 degC}
          - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 650 MJ/m^2, windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 2.2 m, h: 1.8 m, y: 8.5 m}],
                    member_type: column, s: 0.6 m, y: -1.5 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m}
            expect: {theta_m: 191.569 degC}
            says: [past the end]
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.24 m,
                d_2: 0.22 m, s: 6.4 m, y: 0.7 m}
        expect: {s_hot: 6.40000 m, y_hot: 0.700000 m, level_hot: 2.20000 m, theta_m: 223.935 degC}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 400 MJ/m^2, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}], draught: forced,
                member_type: perpendicular-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m, y: -1.2 m, L_beam: 1.25 m}
        expect: {s_hot: 1.25000 m, y_hot: -1.20000 m, level_hot: 0.000000 m, theta_m: 203.752 degC}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 520 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}, {w: 1 m, h: 1.8 m, y: 2 m, wall: 3}],
                draught: forced, member_type: column, s: 0.6 m, y: 6.1 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m, wall: 3}
        expect: {theta_m: 25.354 degC}
        never_says: [past the end]
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes',
            member_type: column, s: 0.6 m, y: 30 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m}
    expect: {theta_m: 20.0000 degC}
    says: [past the end]
    source: the temperature of the air
  - source: tests/oracles/external_column.py
    given: {H: 3 m, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m, d_2: 0.3 m, s: 0.6 m}
    each:
      - given: {W_1: 12 m, W_2: 7 m, q_f_d: 550 MJ/m^2, windows: [{w: 3 m, h: 1.8 m, y: 4.35 m}, {w: 3 m, h: 1.8 m, y: 7.65 m}], y: 6 m}
        expect: {situation_hot: between, level_hot: 0.100 m, theta_m: 739.986 degC}
        says: [still air]
      - given: {W_1: 12 m, W_2: 7 m, q_f_d: 550 MJ/m^2, windows: [{w: 3 m, h: 1.8 m, y: 4.5 m}, {w: 3 m, h: 1.8 m, y: 7.5 m}], y: 6 m}
        expect: {situation_hot: between, theta_m: 808.942 degC}
      - given: {W_1: 12 m, W_2: 7 m, q_f_d: 550 MJ/m^2, windows: [{w: 3 m, h: 1.8 m, y: 3.7 m}, {w: 3 m, h: 1.8 m, y: 8.3 m}], y: 6 m}
        expect: {situation_hot: engulfed, theta_m: 578.219 degC, theta_m_max: 592.897 degC, _T_up: 767.747 K}
        never_says: [still air]
      - given: {W_1: 8 m, W_2: 6 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], y: 0 m, level: -1.9 m}
        expect: {level_hot: -1.900 m, theta_m: 715.812 degC}
        never_says: [names no other]
      - given: {W_1: 8 m, W_2: 6 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], y: 0 m, level: -2.01 m}
        expect: {level_hot: 0.000 m, theta_m: 693.223 degC}
        says: [names no other]
  - {given: {member_type: parallel-beam}, expect: {theta_m_max: none}, source: B.3.1 and B.5.1.1 fix the section of a beam}
  - source: tests/oracles/steel_guards.py
    given: {W_1: 12 m, W_2: 7 m, H: 3 m, q_f_d: 550 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m, d_2: 0.3 m, s: 0.6 m, y: 6 m}
    each:
      # The flame of the wide window would be hotter, but does not reach the column.
      - given: {windows: [{w: 0.8 m, h: 1.5 m, y: 5.1 m}, {w: 4 m, h: 1.8 m, y: 9.6 m}]}
        expect: {situation_hot: engulfed, theta_m: 506.958 degC, theta_m_max: 532.861 degC}
      - given: {windows: [{w: 3 m, h: 1.8 m, y: 3.3 m}, {w: 3 m, h: 1.8 m, y: 8.7 m}], level: -1.5 m}
        expect: {situation_hot: between, theta_m: 293.065 degC, theta_m_max: 585.799 degC}
      - {given: {windows: [{w: 3 m, h: 1.8 m, y: 3.7 m}, {w: 3 m, h: 1.8 m, y: 8.3 m}]}, expect: {_centre_hot: 3.700 m}, source: of two equal flames the first}
