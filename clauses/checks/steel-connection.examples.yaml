examples:
  - source: independent calculation
    each:
      - given: {bolt: M20, bolt_class: 8.8, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, grade: S275, theta_a: 572 degC}
        rows: |
          F_v_fi_Ed[kN]  F_t_fi_Ed[kN]  =>  theta_a[degC]  F_v_t_Rd[kN]  F_b_t_Rd[kN]  F_ten_t_Rd[kN]  utilisation  status
          21             30                 572.000        36.7382       48.8480       55.1074         0.960463     pass
          0.6            0.7                572.000        36.7382       48.8480       55.1074         0.0254050    pass
          2              56                 572.000        36.7382       48.8480       55.1074         1.01620      fail
      - given: {bolt: M20, bolt_class: 8.8, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, grade: S275}
        each:
          - given: {t_p: 25 mm, F_v_fi_Ed: 0.8 kN, shear_planes: 2, theta_a: 572 degC}
            expect: {theta_a: 572.000 degC, F_v_t_Rd: 36.7382 kN, F_b_t_Rd: 101.767 kN, utilisation: 0.0108878}
            status: pass
          - given: {t_p: 12 mm, F_v_fi_Ed: 52 kN, shear_planes: 2, theta_a: 572 degC}
            expect: {theta_a: 572.000 degC, F_v_t_Rd: 36.7382 kN, F_b_t_Rd: 48.8480 kN, utilisation: 1.06453}
            status: fail
          - given: {t_p: 12 mm, F_v_fi_Ed: 45 kN, A_m_V: 85 1/m, required: R15, D_beam: 360 mm, h_joint: 110 mm}
            expect: {theta_a: 419.048 degC, F_v_t_Rd: 86.0999 kN, F_b_t_Rd: 114.480 kN, utilisation: 0.522649}
            status: pass
          - {given: {t_p: 12 mm, F_v_fi_Ed: 25 kN, A_m_V: 150 1/m, required: R120}, expect: {theta_a: 1047.20 degC}, status: fail}
      - given: {method: deemed-to-satisfy, lambda_f_c: 0.15 W/m/K, d_f_m: 16 mm, lambda_f_m: 0.12 W/m/K, mu_m: 0.81}
        each:
          - {given: {d_f_c: 22 mm, mu_c: 0.62}, expect: {R_f_c: 0.146667 m^2*K/W, R_f_m: 0.133333 m^2*K/W, utilisation: 0.765432}, status: pass}
          - {given: {d_f_c: 20 mm, mu_c: 0.81}, expect: {utilisation: 1.00000}, status: pass}
          - {given: {d_f_c: 22 mm, mu_c: 0.815}, expect: {utilisation: 1.00617}, status: fail}
          - {given: {d_f_c: 19.9 mm, mu_c: 0.62}, expect: {R_f_c: 0.132667 m^2*K/W}, status: fail, says: [less protected]}
      - given: {bolt: M20, bolt_class: 8.8, F_t_fi_Ed: 0.9 kN, theta_a: 999 degC}
        expect: {theta_a: 999.000 degC, F_ten_t_Rd: 0.0582120 kN, utilisation: 15.4607}
        status: fail
      - given: {grade: S275, t_p: 12 mm, a: 5 mm, F_w_fi_Ed: 480 kN/m, theta_a: 572 degC}
        expect: {theta_a: 572.000 degC, F_w_t_Rd: 653.831 kN/m, utilisation: 0.734135}
        status: pass
      - given: {grade: S275, t_p: 12 mm, a: 5 mm, F_w_fi_Ed: 0.7 kN/m, theta_a: 572 degC}
        expect: {theta_a: 572.000 degC, F_w_t_Rd: 653.831 kN/m, utilisation: 0.00107061}
        status: pass
      - given: {F_butt_Rd: 640 kN, F_butt_fi_Ed: 410 kN, theta_a: 572 degC}
        expect: {theta_a: 572.000 degC, F_butt_t_Rd: 374.170 kN, utilisation: 1.09576}
        status: fail
      - given: {F_butt_Rd: 640 kN, F_butt_fi_Ed: 0.7 kN, theta_a: 572 degC}
        expect: {theta_a: 572.000 degC, F_butt_t_Rd: 374.170 kN, utilisation: 0.00187081}
        status: pass
      - given: {theta_a: 537 degC, F_v_Rd: 94 kN, F_b_Rd: 130 kN, F_t_Rd: 141 kN, F_v_fi_Ed: 31 kN}
        expect: {utilisation: 0.616569}
        status: pass
        never_says: [no strength, less protected, Appendix D gives none]
      - given: {theta_a: 537 degC, F_v_Rd: 94 kN, F_b_Rd: 130 kN, F_t_Rd: 141 kN, F_t_fi_Ed: 31 kN}
        expect: {utilisation: 0.411046}
        status: pass
        never_says: [Appendix D gives none]
      - given: {method: deemed-to-satisfy, d_f_c: 24 mm, lambda_f_c: 0.2 W/m/K, d_f_m: 12 mm, lambda_f_m: 0.1 W/m/K, mu_c: 0.57, mu_m: 0.83}
        expect: {utilisation: 0.686747}
        status: pass
        never_says: [less protected]
      - {given: {theta_a: 537 degC, F_v_Rd: 94 kN, F_b_Rd: 130 kN, F_t_Rd: 141 kN, F_v_fi_Ed: 31 kN}, expect: {_shear_and_tension: 0.0000}}
      - {given: {theta_a: 537 degC, F_v_Rd: 94 kN, F_b_Rd: 130 kN, F_t_Rd: 141 kN, F_t_fi_Ed: 31 kN}, expect: {_shear_and_tension: 0.0000}}
  - given: {bolt: M20, bolt_class: 8.8, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, grade: S275, F_v_fi_Ed: 25 kN,
            theta_a: 1000 degC}
    expect: {theta_a: 1000.00 degC}
    status: fail
    says: [1000]
    source: table D.1 ends with no strength
  - given: {bolt: M20, bolt_class: 8.8, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, grade: S275, theta_a: 572 degC}
    status: invalid
    source: a joint with no force
  - given: {bolt: M20, bolt_class: 8.8, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, grade: S275, F_v_fi_Ed: 25 kN,
            theta_a: 572 degC, code: cte-db-si}
    status: out-of-scope
    source: only Anejo 23 has Appendix D
  - given: {bolt: M20, bolt_class: 8.8, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, grade: 1.4301, F_v_fi_Ed: 25 kN,
            theta_a: 572 degC}
    status: out-of-scope
    source: table D.1 is for carbon steel
  - given: {method: deemed-to-satisfy, d_f_c: 22 mm, lambda_f_c: 0.15 W/m/K, d_f_m: 16 mm, lambda_f_m: 0.12 W/m/K, mu_c: 0.62, mu_m: 0.81, F_v_fi_Ed: 25 kN}
    status: invalid
    source: a force is never ignored
  - given: {F_butt_t_Rd: 400 kN, F_butt_fi_Ed: 300 kN, theta_a: 572 degC}
    expect: {utilisation: 0.750}
    status: pass
    warns: []
    source: D.2.1(1), with the resistance given
  - given: {bolt: M20, bolt_class: 8.8, F_t_fi_Ed: 30 kN, F_ten_t_Rd: 20 kN, theta_a: 572 degC}
    expect: {utilisation: 1.500}
    status: fail
    warns: []
    source: D.1.2.1(1), with the resistance given
  - {given: {bolt: M20, bolt_class: 8.8, F_t_fi_Ed: 30 kN, F_ten_t_Rd: 100 kN, theta_a: 900 degC}, status: pass, warns: [temperature leaves], source: table D.1}
  - given: {d_f_c: 22 mm, lambda_f_c: 0.15 W/m/K, d_f_m: 16 mm, lambda_f_m: 0.12 W/m/K, mu_c: 0.6, mu_m: 0.8}
    expect: {utilisation: 0.750}
    status: pass
    warns: []
    source: 4.2.1(6)
  - given: {method: deemed-to-satisfy, required: REI60, grade: S275, d_f_c: 22 mm, lambda_f_c: 0.15 W/m/K, d_f_m: 16 mm, lambda_f_m: 0.12 W/m/K, mu_c: 0.6,
            mu_m: 0.8}
    status: pass
    warns: [REI]
    source: 2.1.2
  - given: {method: deemed-to-satisfy, F_v_t_Rd: 20 kN, d_f_c: 22 mm, lambda_f_c: 0.15 W/m/K, d_f_m: 16 mm, lambda_f_m: 0.12 W/m/K, mu_c: 0.6, mu_m: 0.8}
    status: invalid
    says: [no resistance]
    source: a resistance is never ignored
  - source: a resistance is never ignored
    given: {method: deemed-to-satisfy, d_f_c: 22 mm, lambda_f_c: 0.15 W/m/K, d_f_m: 16 mm, lambda_f_m: 0.12 W/m/K, mu_c: 0.6, mu_m: 0.8}
    status: invalid
    each:
      - {given: {F_b_t_Rd: 20 kN}, says: [no resistance]}
      - {given: {F_ten_t_Rd: 20 kN}, says: [no resistance]}
      - {given: {F_w_t_Rd: 0.5 kN/mm}, says: [no resistance]}
      - {given: {F_butt_t_Rd: 20 kN}, says: [no resistance]}
  - source: a force is never ignored
    given: {mu_c: 0.6}
    each:
      - {expect: {method: deemed-to-satisfy}}
      - {given: {F_v_fi_Ed: 20 kN}, expect: {method: calculation}}
      - {given: {F_t_fi_Ed: 20 kN}, expect: {method: calculation}}
      - {given: {F_w_fi_Ed: 0.5 kN/mm}, expect: {method: calculation}}
      - {given: {F_butt_fi_Ed: 20 kN}, expect: {method: calculation}}
  - {expect: {method: calculation}, source: 4.2.1(7)}
