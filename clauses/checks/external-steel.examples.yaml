examples:
  - source: independent calculation
    each:
      - given: {shape: plate, h: 330 mm, b: 20 mm, grade: S275, theta_a: 622 degC}
        rows: |
          N_t_fi_Ed[kN]  =>  theta_cr      status
          7.26               1180.00 degC  pass
          1815               none          fail
          0.18               none          pass
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 690 MJ/m^2, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}],
                draught: natural, wall_above: 'yes'}
        each:
          - given: {member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.6 m, y: -0.3 m, theta_cr: 540 degC}
            expect: {theta_a: 270.079 degC, T_f: 1327.27 K, L_L: 4.35913 m, L_H: 0.539435 m, situation: between, utilisation: 0.500146}
            status: pass
          - given: {member_type: perpendicular-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m, y: -1.6 m, L_beam: 1.85 m, theta_cr: 400 degC}
            expect: {theta_a: 402.034 degC, T_f: 1327.27 K, L_L: 4.35913 m, L_H: 0.539435 m, situation: between, s_hot: 0.700000 m, utilisation: 1.005085}
            status: fail
          - given: {member_type: column, s: 0.6 m, y: -0.3 m, d_1: 0.24 m, d_2: 0.24 m, section: HEB 240, grade: S275, N_fi_Ed: 900 kN, l_fi_y: 3.1 m,
                    l_fi_z: 3.1 m}
            expect: {level_hot: 1.60000 m, theta_a: 266.827 degC}
            status: pass
      - given: {draught: natural, wall_above: 'yes', member_type: parallel-beam, d_1: 0.18 m, d_2: 0.33 m, z_beam: 0.25 m}
        each:
          - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 690 MJ/m^2, windows: [{w: 1.8 m, h: 1.5 m, y: -3.4 m}, {w: 2.3 m, h: 1.7 m, y: 3.1 m}], s: 1.8 m,
                    theta_cr: 500 degC}
            expect: {theta_a: 419.613 degC, T_f: 1327.27 K, L_L: 4.35913 m, L_H: 0.539435 m, situation: opposite, y_hot: 3.10000 m, utilisation: 0.839226}
            status: pass
          - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                    windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 1.2 m, h: 1.4 m, y: 0.3 m, wall: 2}], s: 0.45 m,
                    shape: plate, h: 330 mm, b: 20 mm, grade: S275, N_t_fi_Ed: 500 kN}
            expect: {theta_a: 622.464 degC, utilisation: 0.662078, theta_cr: 681.049 degC}
            status: pass
          - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                    windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 1.2 m, h: 1.4 m, y: 0.3 m, wall: 2}], s: 0.45 m,
                    shape: plate, h: 330 mm, b: 20 mm, grade: S275, N_t_fi_Ed: 900 kN}
            expect: {theta_a: 622.464 degC, utilisation: 1.19174, theta_cr: 591.656 degC}
            status: fail
      - given: {shape: plate, h: 330 mm, b: 20 mm, grade: S275, theta_a: 622 degC, N_t_fi_Ed: 900 kN, theta_cr: 650 degC}
        expect: {utilisation: 1.18856}
        status: fail
      - given: {shape: plate, h: 330 mm, b: 20 mm, grade: S275, theta_a: 622 degC, N_t_fi_Ed: 300 kN, theta_cr: 600 degC}
        expect: {utilisation: 1.03667}
        status: fail
      - {given: {theta_a: 622 degC, theta_cr: 622 degC}, expect: {utilisation: 1.00000}, status: pass}
      - {given: {section: IPE 300, grade: S275, theta_a: 622 degC, V_z_fi_Ed: 100 kN}, expect: {utilisation: 0.588 ± 0.001}, status: pass}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes',
                member_type: column, s: 1.9 m, y: 3.2 m, d_1: 0.3 m, d_2: 0.24 m, level: 0.2 m, theta_cr: 540 degC}
        expect: {level_hot: 0.20000 m, theta_a: 417.461 degC}
        status: pass
  - given: {shape: plate, h: 330 mm, b: 20 mm, grade: S275, theta_a: 622 degC, N_fi_Ed: 0.5 kN, theta_cr: 650 degC}
    status: invalid
    source: a compression is never ignored, so its buckling lengths are asked for
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
            member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.55 m, y: 0.7 m, theta_cr: 540 degC, L_L: 2 m}
    status: invalid
    source: a flame is not changed in part
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
            member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.55 m, y: 0.7 m, theta_cr: 540 degC, situation: between}
    status: invalid
    source: the geometry sets the situation
  - given: {shape: plate, h: 330 mm, b: 20 mm, grade: S275, theta_a: 622 degC, N_t_fi_Ed: 300 kN, theta_web: 500 degC}
    status: invalid
    source: one temperature for the section
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
            member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.55 m, y: 0.7 m}
    status: invalid
    source: nothing to check against
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
            member_type: column, d_1: 0.24 m, d_2: 0.22 m, s: 0.55 m, y: 0.7 m, theta_cr: 540 degC, code: cte-db-si}
    status: out-of-scope
    source: only Anejo 23 has Appendix B
  - source: tests/oracles/external_column.py
    each:
      - given: {H: 3 m, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m, d_2: 0.3 m, s: 0.6 m}
        each:
          - given: {W_1: 12 m, W_2: 7 m, q_f_d: 550 MJ/m^2, windows: [{w: 3 m, h: 1.8 m, y: 4.3 m}, {w: 3 m, h: 1.8 m, y: 7.7 m}], y: 6 m, theta_cr: 650 degC}
            expect: {theta_a: 716.669 degC, situation: between, level_hot: 0.100 m}
            status: fail
            warns: []
          - given: {W_1: 12 m, W_2: 7 m, q_f_d: 550 MJ/m^2, windows: [{w: 3 m, h: 1.8 m, y: 4.3 m}, {w: 3 m, h: 1.8 m, y: 7.7 m}], y: 6 m, theta_cr: 700 degC,
                    level: 0 m}
            expect: {theta_a: 664.978 degC, theta_m_max: 716.669 degC}
            status: pass
            warns: [another level]
          - given: {W_1: 8 m, W_2: 6 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], y: 0 m, theta_cr: 781 degC}
            expect: {theta_m_max: 780.944 degC}
            status: pass
            warns: []
          - given: {W_1: 8 m, W_2: 6 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], y: 0 m, theta_cr: 720 degC, level: 0 m}
            expect: {theta_a: 693.223 degC}
            status: pass
            warns: []
          - given: {W_1: 8 m, W_2: 6 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], y: 0 m, theta_cr: 720 degC, level: -0.4 m}
            expect: {theta_a: 759.930 degC, level_hot: -0.400 m}
            status: fail
            warns: []
      - given: {section: IPE 300, grade: S275, theta_a: 622 degC, M_y_fi_Ed: 60 kNm, restrained: 'yes', exposure: three-sides-slab}
        expect: {utilisation: 0.8322 ± 0.0002}
        status: pass
  - given: {W_1: 8 m, W_2: 6 m, H: 3 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m,
            d_2: 0.3 m, s: 0.6 m, y: 4 m, theta_cr: 720 degC}
    status: invalid
    says: [its position y]
    source: the window would be put 4 m from the column
  - given: {W_1: 8 m, W_2: 6 m, H: 3 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m,
            d_2: 0.3 m, s: 0.6 m, y: 0 m, theta_cr: 720 degC, level_hot: 2 m}
    status: invalid
    says: [searched for]
    source: the hottest section is not chosen
  - given: {W_1: 8 m, W_2: 6 m, H: 3 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m,
            d_2: 0.3 m, s: 0.6 m, y: 0 m, theta_cr: 720 degC, N_b_fi_t_Rd: 300 kN}
    status: invalid
    source: a resistance with no force
  - given: {W_1: 8 m, W_2: 6 m, H: 3 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m,
            d_2: 0.3 m, s: 0.6 m, y: 0 m, level: 0 m, section: HEB 300, grade: S275, N_fi_Ed: 400 kN, l_fi_y: 3 m, l_fi_z: 3 m, N_b_fi_t_Rd: 320 kN}
    expect: {utilisation: 1.25000, theta_cr: none}
    status: fail
    source: anejo23 eq 4.1
  - given: {W_1: 8 m, W_2: 6 m, H: 3 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], draught: natural, wall_above: 'yes', member_type: column, d_1: 0.3 m,
            d_2: 0.3 m, s: 0.6 m, y: 0 m, level: 0 m, section: HEB 260, grade: S275, N_fi_Ed: 100 kN, l_fi_y: 3 m, l_fi_z: 3 m}
    expect: {situation: engulfed}
    status: pass
    warns: [not the sides]
    source: a section 260 mm deep in a rectangle of 300 mm
  - given: {section: IPE 300, grade: S275, theta_a: 622 degC, M_y_fi_Ed: 60 kNm, restrained: 'yes', kappa_1: 0.7}
    status: invalid
    says: [mean temperature]
    source: anejo23 B.1.3 gives a mean temperature
  - given: {section: IPE 300, grade: S275, theta_a: 622 degC, M_y_fi_Ed: 60 kNm, restrained: 'yes', theta_crit: 500 degC}
    status: pass
    warns: [class 4]
    source: anejo23 4.2.3.6
  - given: {section: IPE 300, grade: S275, theta_a: 622 degC, M_y_fi_Ed: 60 kNm, restrained: 'yes', M_b_fi_t_Rd: 50 kNm}
    status: invalid
    says: [M_b_fi_t_Rd]
    source: anejo23 4.2.3.3(4)
  - {given: {theta_a: 622 degC, theta_cr: 622 degC}, expect: {_holds: 'yes', _level_is_settled: 'no'}, source: anejo23 4.2.1(4)}
  - given: {W_1: 8 m, W_2: 6 m, H: 3 m, q_f_d: 600 MJ/m^2, windows: [{w: 3 m, h: 2 m}], draught: natural, wall_above: 'yes', member_type: column, s: 0.6 m,
            y: 0 m}
    each:
      - given: {d_1: 0.3 m, d_2: 0.3 m, theta_cr: 770 degC}
        each:
          - {given: {level: -0.4 m}, expect: {theta_a: 759.930 degC}, status: pass, warns: [], source: tests/oracles/external_column.py}
          - {given: {s_hot: 0.5 m}, status: invalid, says: [searched for], source: the hottest section is not chosen}
          - {given: {y_hot: 0.5 m}, status: invalid, says: [searched for], source: the hottest section is not chosen}
      - source: a tenth more than the depth of the section is allowed
        given: {level: 0 m, grade: S275, N_t_fi_Ed: 20 kN, d_2: 0.15 m}
        status: pass
        each:
          - {given: {section: IPE 300, d_1: 0.33 m}, never_says: [not the sides]}
          - {given: {section: IPE 300, d_1: 0.331 m}, warns: [not the sides]}
          - {given: {shape: plate, h: 200 mm, b: 20 mm, d_1: 0.33 m}, never_says: [not the sides]}
  - source: a resistance that is given is shown beside its force
    given: {section: HEB 200, grade: S275, theta_a: 400 degC, theta_cr: 500 degC}
    status: pass
    each:
      - {given: {N_fi_Ed: 100 kN, l_fi_y: 3 m, l_fi_z: 3 m, N_b_fi_t_Rd: 900 kN}, expect: {N_b_fi_t_Rd: 900.0 kN}}
      - {given: {N_t_fi_Ed: 100 kN, N_fi_theta_Rd: 900 kN}, expect: {N_fi_theta_Rd: 900.0 kN}}
      - {given: {M_y_fi_Ed: 20 kNm, restrained: 'yes', M_fi_t_Rd: 90 kNm}, expect: {M_fi_t_Rd: 90.0 kNm}}
      - {given: {M_y_fi_Ed: 20 kNm, restrained: 'no', M_cr: 400 kNm, M_b_fi_t_Rd: 70 kNm}, expect: {M_b_fi_t_Rd: 70.0 kNm}}
      - {given: {M_z_fi_Ed: 10 kNm, M_z_fi_theta_Rd: 50 kNm}, expect: {M_z_fi_theta_Rd: 50.0 kNm}}
      - {given: {V_z_fi_Ed: 50 kN, V_fi_t_Rd: 200 kN}, expect: {V_fi_t_Rd: 200.0 kN}}
      - {given: {V_y_fi_Ed: 50 kN, V_y_fi_t_Rd: 200 kN}, expect: {V_y_fi_t_Rd: 200.0 kN}}
