examples:
  - source: independent calculation
    given: {shape: welded-i, h: 500 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, h_c: 120 mm}
    each:
      - {given: {theta_1: 560 degC, required: 60 min, eta_fi_t: 0.53}, expect: {k_y_theta_cr: 0.530000, theta_cr: 580.645 degC, utilisation: 0.892256}}
      - {given: {theta_1: 560 degC, required: 15 min, eta_fi_t: 0.53}, expect: {k_y_theta_cr: 0.530000, theta_cr: 580.645 degC, utilisation: 0.892256}}
      - {given: {theta_1: 350 degC, required: 30 min, M_fi_Ed_pos: 0.7 kNm, M_Rd: 1.9 kNm}, expect: {load_level: 0.368421, utilisation: 0.368421}}
      - {given: {theta_1: 560 degC, required: 60 min, eta_fi_t: 1}, expect: {theta_cr: 400.000 degC}}
      - {given: {theta_1: 560 degC, required: 60 min, eta_fi_t: 0.01}, expect: {theta_cr: 1150.000 degC}}
  - source: impossible input
    status: invalid
    each:
      - {given: {M_fi_Ed_pos: 200 kNm, eta_fi_t: 0.3, M_Rd: 500 kNm}, expect: {load_level: none}}
      - {given: {eta_fi_t: 0}, expect: {load_level: none}, says: [some load]}
  - source: limit of the clause
    given: {shape: welded-i, b: 170 mm, t_w: 9 mm, t_f: 13 mm, required: 60 min, eta_fi_t: 0.53}
    status: out-of-scope
    each:
      - {given: {h: 501 mm, h_c: 120 mm}, expect: {k_y_theta_cr: none}}
      - {given: {h: 420 mm, h_c: 119.9 mm}, expect: {k_y_theta_cr: none}}
      - {given: {h: 420 mm, h_c: 120 mm, b_1: 171 mm}, expect: {k_y_theta_cr: none}}
      - {given: {h: 420 mm, h_c: 120 mm, e_2: 14 mm}, expect: {k_y_theta_cr: none}}
      - {given: {h: 420 mm, h_c: 120 mm, M_fi_Ed_neg: 0.5 kNm}, expect: {k_y_theta_cr: none}}
  - given: {section: IPE 400, h_c: 140 mm, required: R60, theta_1: 550 degC, eta_fi_t: 0.7, theta_cr: 550 degC}
    expect: {utilisation: 1.12000}
    warns: [load level decides]
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, h_c: 140 mm, required: R60, theta_1: 550 degC, eta_fi_t: 0.4, theta_cr: 550 degC}
    expect: {utilisation: 1.00000}
    warns: []
    source: a lower flange just at the critical temperature given
