examples:
  # Neutral axis in the upper flange.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 565 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
            gamma_M_fi_s: 1.1}
    expect: {theta_s: 387.400 degC, rho_1: 1.000, rho_w: 1.000, F_neg: 1504.67 kN, T_neg: 243.351 kN, M_fi_Rd_neg: 186.075 kNm}
    says: [continuous over]
    source: independent calculation
  # More bars than the steel can balance: the neutral axis is at the interface.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 4500 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
            gamma_M_fi_s: 1.1}
    expect: {rho_1: 1.000, rho_w: 1.000, F_neg: 1504.67 kN, T_neg: 1504.67 kN, M_fi_Rd_neg: 261.105 kNm}
    source: independent calculation
  # The studs limit the bars.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 3, P_fi_Rd: 63 kN, A_s_neg: 565 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
            gamma_M_fi_s: 1.1}
    expect: {rho_1: 1.000, rho_w: 1.000, F_neg: 1504.67 kN, T_neg: 189.000 kN, M_fi_Rd_neg: 182.475 kNm}
    source: independent calculation
  # A slender web is left out.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 8 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 565 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
            gamma_M_fi_s: 1.1}
    expect: {rho_1: 1.000, rho_w: 0.000, F_neg: 1147.56 kN, T_neg: 243.351 kN, M_fi_Rd_neg: 136.485 kNm}
    says: [web is of class]
    source: independent calculation
  # A web of class 3 is reduced.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 9.3 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 1300 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
            gamma_M_fi_s: 1.1}
    expect: {rho_1: 1.000, rho_w: 0.907602, F_neg: 1398.75 kN, T_neg: 559.922 kN, M_fi_Rd_neg: 191.527 kNm}
    source: independent calculation
  # On either side of the limit of class 3.
  - source: independent calculation
    given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid,
            h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 565 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1}
    each:
      - {given: {b_1: 302.4 mm}, expect: {rho_1: 0.963630 ± 0.000001, rho_w: 1.000, F_neg: 1727.86 kN, T_neg: 243.351 kN, M_fi_Rd_neg: 248.084 kNm}}
      - given: {b_1: 302.6 mm}
        expect: {rho_1: 0.000, rho_w: 1.000, F_neg: 1086.48 kN, T_neg: 243.351 kN, M_fi_Rd_neg: 68.2795 kNm}
        says: [flange is of class]
  # Shear above half its resistance weakens the web.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 565 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
            gamma_M_fi_s: 1.1, V_fi_Ed: 290 kN}
    expect: {rho_1: 1.000, rho_w: 1.000, F_neg: 1147.56 kN, T_neg: 243.351 kN, M_fi_Rd_neg: 136.485 kNm}
    source: independent calculation
  # No top bars.
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC,
            gamma_M_fi_a: 1.05, support: simple}
    expect: {M_fi_Rd_neg: none}
    status: out-of-scope
    says: [without top bars]
    source: limit of the clause
  # A simple joint passes on no tension in the steel.
  - source: independent calculation
    given: {shape: welded-i, h: 300 mm, b: 170 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid,
            h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, support: simple}
    each:
      - {given: {t_w: 12 mm, A_s_neg: 1500 mm^2}, expect: {rho_1: 1.000, rho_w: 1.000, F_neg: 1504.67 kN, T_neg: 646.064 kN, M_fi_Rd_neg: 201.876 kNm}}
      - {given: {t_w: 3 mm, A_s_neg: 565 mm^2}, expect: {rho_1: 1.000, rho_w: 1.000, F_neg: 1236.84 kN, T_neg: 243.351 kN, M_fi_Rd_neg: 84.8407 kNm}}
  # On either side of the limit of class 2.
  - source: independent calculation
    given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 7 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 640 degC,
            slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1,
            V_fi_Ed: 85 kN}
    each:
      - {given: {A_s_neg: 387 mm^2}, expect: {rho_w: 1.000}}
      - {given: {A_s_neg: 388 mm^2}, expect: {rho_w: 0.000}}
  # On either side of the limit of class 2.
  - source: independent calculation
    given: {shape: welded-i}
    each:
      - given: {h: 300 mm, b: 170 mm, t_w: 6 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid,
                h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 1226 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
                gamma_M_fi_s: 1.1, support: simple}
        expect: {rho_w: 1.000}
      - given: {h: 300 mm, b: 170 mm, t_w: 6 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid,
                h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 1227 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05,
                gamma_M_fi_s: 1.1, support: simple}
        expect: {rho_w: 0.000}
      - {given: {h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, epsilon: 0.7, c_t_flange: 9.8, theta_1: 20 degC}, expect: {rho_1: 1.00000}}
      - given: {h: 350 mm, b: 200 mm, t_f: 15 mm, f_y: 235 MPa, t_w: 10 mm, N_1: 100 kN, N_w: 200 kN, N_2: 900 kN, theta_w: 700 degC}
        expect: {rho_w: 1.00000}
      - {given: {h: 350 mm, b: 200 mm, t_f: 15 mm, f_y: 235 MPa, t_w: 5 mm, N_1: 300 kN, N_w: 0 kN, N_2: 300 kN}, expect: {rho_w: 0.000}, says: [class 4]}
  - source: impossible input
    given: {required: 90 min}
    status: invalid
    each:
      - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, slab: trapezoidal, u_top: 83 mm}, expect: {theta_s: none}}
      - {given: {slab: solid, h_c: 110 mm, u_top: 110 mm}, expect: {theta_s: none}}
