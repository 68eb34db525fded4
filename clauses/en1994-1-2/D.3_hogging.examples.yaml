examples:
  - source: independent calculation
    given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa}
    rows: |
      concrete     required[min]  =>  theta_lim[degC]
      normal       60                 502.916
      normal       90                 626.971
      normal       120                710.817 ± 0.001
      lightweight  30                 342.765
      lightweight  60                 549.290
      lightweight  90                 658.656
      lightweight  120                727.727
  # The neutral axis lies between points III and IV.
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, A_s_neg: 560 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 27 mm, required: 60 min}
    expect: {y_pl: 61.2806 mm, M_fi_Rd_neg: 20.3071 kNm/m}
    source: independent calculation
  # The neutral axis lies above point IV.
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, A_s_neg: 1500 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 27 mm, required: 60 min}
    expect: {y_pl: 101.832 mm ± 0.001, M_fi_Rd_neg: 24.2204 kNm/m}
    source: independent calculation
  # Point II falls past the axis of a narrow rib.
  - given: {h_1: 83 mm, h_2: 90 mm, l_1: 125 mm, l_2: 32 mm, l_3: 45 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 27 mm, required: 120 min}
    expect: {X_II: -5.89705 mm, y_pl: 82.2264 mm, M_fi_Rd_neg: 15.1648 kNm/m}
    source: independent calculation
  # On either side of a = 8.
  - source: independent calculation
    given: {h_1: 83 mm, h_2: 58 mm, l_1: 85 mm, l_2: 62 mm, l_3: 112 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 27 mm, required: 120 min}
    each:
      - {given: {z_lim: 2.267}, expect: {ribs_count: 'yes', b_lim: 40.8461 mm, M_fi_Rd_neg: 7.46826 kNm/m}}
      - {given: {z_lim: 2.2675}, expect: {ribs_count: 'no', x_lim: 16.4644 mm ± 0.0001, y_pl: 83.7115 mm, M_fi_Rd_neg: 6.86021 kNm/m}}
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 85 mm, l_2: 62 mm, l_3: 112 mm, z_lim: 2.2675}
    expect: {b_lim: none}
    status: out-of-scope
    says: [meet]
    source: limit of the clause
  # On either side of Y_I = h_2.
  - source: independent calculation
    given: {h_1: 83 mm, h_2: 58 mm, l_2: 62 mm}
    each:
      - given: {l_1: 120 mm, l_3: 45 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 27 mm, required: 120 min, z_lim: 2.2585}
        expect: {ribs_count: 'yes', b_lim: 24.6281 mm ± 0.0001, M_fi_Rd_neg: 9.29038 kNm/m}
      - {given: {l_1: 101 mm, l_3: 106 mm, z_lim: 30}, expect: {ribs_count: 'no'}}
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, z_lim: 3.7}
    expect: {Y_I: none}
    status: out-of-scope
    says: [whole rib]
    source: limit of the clause
  # Above the hottest entry of table D.5, its first depth is taken.
  - source: independent calculation
    each:
      - given: {A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 27 mm, gamma_M_fi_c: 1.2}
        each:
          - given: {h_1: 89 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38.5 mm, required: R90, concrete: normal, gamma_M_fi_s: 1.1}
            expect: {N_s: 196.500 kN, theta_lim: 678.140 degC, z_lim: 1.88314, Y_I: 23.0752 mm, X_II: 40.5862 mm, b_lim: 11.8139 mm, X_III: 45.3365 mm,
                     Y_IV: 62.8139 mm, ribs_count: 'yes', X_I: 0.000 mm, Y_III: 51.000 mm, X_IV: 76.750 mm, y_pl: 41.444 mm ± 0.002,
                     M_fi_Rd_neg: 14.4029 kNm/m ± 0.0003}
          - given: {h_1: 96 mm, h_2: 73 mm, l_1: 141 mm, l_2: 97 mm, l_3: 88 mm, required: R120, concrete: normal, gamma_M_fi_s: 1}
            expect: {N_s: 196.500 kN, theta_lim: 632.970 degC, z_lim: 2.27621, Y_I: 32.6537 mm, X_II: 24.2365 mm, b_lim: 18.9960 mm, X_III: 50.6601 mm,
                     Y_IV: 91.9960 mm, ribs_count: 'yes', X_I: 0.000 mm, Y_III: 73.000 mm, X_IV: 114.500 mm, y_pl: 68.100 mm ± 0.002,
                     M_fi_Rd_neg: 17.6281 kNm/m ± 0.0003}
          - given: {h_1: 71 mm, h_2: 47 mm, l_1: 118 mm, l_2: 141 mm, l_3: 52 mm, required: R60, concrete: lightweight, gamma_M_fi_s: 1.15}
            expect: {N_s: 196.500 kN, theta_lim: 615.810 degC, z_lim: 1.82907, Y_I: 17.3700 mm, X_II: 48.3675 mm, b_lim: 10.9166 mm, X_III: 47.7614 mm,
                     Y_IV: 57.9166 mm, ribs_count: 'yes', X_I: 0.000 mm, Y_III: 47.000 mm, X_IV: 85.000 mm, y_pl: 34.388 mm ± 0.002,
                     M_fi_Rd_neg: 11.1290 kNm/m ± 0.0003}
      - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}
        each:
          - {given: {A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 93.3 mm, required: 60 min}, expect: {y_pl: 47.6645 mm}}
          - {given: {A_s_neg: 393 mm^2/m, f_sy: 500 MPa, required: 40 min, concrete: lightweight}, expect: {theta_lim: 411.61 degC}}
          - {given: {A_s_neg: 393 mm^2/m, f_sy: 500 MPa, required: 70 min}, expect: {theta_lim: 544.27 degC}}
          - {given: {z_lim: 0.8}, expect: {Y_I: 1.05848 mm}}
          - {given: {z_lim: 1.8, Y_I: 58 mm}, expect: {ribs_count: 'no'}}
          - given: {N_s: 100 kN, ribs_count: 'no', x_lim: 20 mm, y_pl: 84 mm, u_top: 25 mm, required: R30, h_eff: 50 mm}
            expect: {M_fi_Rd_neg: 3.50000 kNm/m}
            never_says: [count as cold]
          - given: {N_s: 100 kN, ribs_count: 'no', x_lim: 20 mm, y_pl: 84 mm, u_top: 25 mm, required: R30, h_eff: 49.5 mm}
            expect: {M_fi_Rd_neg: 3.50000 kNm/m}
            says: [count as cold]
      - {given: {required: 90 min, theta_lim: 760 degC}, expect: {x_lim: 10.000 mm}}
      - {given: {required: 90 min, theta_lim: 170 degC}, expect: {x_lim: 96.6667 mm}}
      - given: {h_1: 89 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38.5 mm, A_s_neg: 142 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 82.3 mm,
                required: 60 min}
        expect: {M_fi_Rd_neg: 3.15537 kNm/m}
      - given: {h_1: 50 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38.5 mm, A_s_neg: 142 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 28 mm,
                required: 120 min}
        expect: {M_fi_Rd_neg: 3.33282 kNm/m}
        says: [count as cold]
      - {given: {h_2: 100 mm, l_1: 128 mm, l_2: 128 mm, l_3: 97 mm, z_lim: 2.857142857142857, Y_I: 90 mm}, expect: {ribs_count: 'yes'}}
      - {given: {h_2: 16 mm, l_1: 128 mm, l_2: 128 mm, z_lim: 2}, expect: {b_lim: 64.000 mm}}
      - {given: {h_2: 58 mm, l_1: 100 mm, l_2: 62 mm, l_3: 44 mm, z_lim: 3}, expect: {ribs_count: 'no'}}
      - given: {h_1: 80 mm, h_2: 60 mm, l_1: 100 mm, l_2: 100 mm, l_3: 100 mm, u_top: 25 mm, f_c: 20 MPa, N_s: 3.4 kN, z_lim: 0.5, Y_I: 0.2 mm, X_II: 50 mm,
                X_III: 50 mm}
        expect: {y_pl: 0.600000 mm}
  - source: limit of the clause
    status: out-of-scope
    each:
      - given: {h_1: 83 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}
        each:
          - {given: {h_2: 58 mm, required: 60 min, theta_lim: 1000 degC}, expect: {z_lim: none}}
          - {given: {h_2: 101 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa, required: 60 min}, expect: {theta_lim: none}, says: [D.7]}
          - {given: {h_2: 58 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 93.4 mm, required: 60 min}, expect: {y_pl: none}, says: [balance]}
          - {given: {h_2: 58 mm, u_top: 27 mm, y_pl: 114 mm}, expect: {y_pl: none}, says: [count fewer bars]}
          - given: {h_2: 58 mm, A_s_neg: 393 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, required: R60, u_top: 27 mm, Y_IV: 114 mm}
            expect: {M_fi_Rd_neg: none}
            says: [above the limiting isotherm]
      - given: {h_1: 89 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38.5 mm, A_s_neg: 142 mm^2/m, f_sy: 500 MPa, f_c: 25 MPa, u_top: 82.4 mm,
                required: 60 min}
        expect: {M_fi_Rd_neg: none}
        says: [limiting isotherm]
      - {given: {l_1: 100 mm, l_3: 44 mm, z_lim: 3}, expect: {Y_I: none}, says: [whole rib]}
  - {given: {required: R60, theta_lim: 100 degC}, expect: {x_lim: 100.000 mm}, source: table D.5}
