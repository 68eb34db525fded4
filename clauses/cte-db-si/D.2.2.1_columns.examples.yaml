examples:
  - source: table D.2
    rows: |
      theta_a[degC]  =>  k_y_theta  k_lambda_theta
      140                1.00000    1.02000
      240                1.00000    1.07400
      340                1.00000    1.14200
      440                0.912000   1.17000
      540                0.656000   1.17600
      640                0.374000   1.27000
      700                0.230000   1.33000
      740                0.182000   -
      840                0.0900000  -
      940                0.0520000  -
      1100               0.0200000  -
      1200               0.00000    -
  - source: D.1(1)
    given: {theta_a: 500 degC, fire: hydrocarbon}
    status: out-of-scope
    each:
      - {expect: {k_y_theta: none}}
      - {expect: {k_lambda_theta: none}}
  - source: independent calculation
    given: {theta_a: 560 degC}
    each:
      - {given: {lambda_bar: 0.8, A: 53.8 cm^2, f_y: 355 MPa, gamma_M_fi: 1.1}, expect: {lambda_theta: 0.955200, chi_fi: 0.566341, N_b_fi_t_Rd: 584.093 kN}}
      - {given: {lambda_bar: 0.1}, expect: {chi_fi: 1.00000}}
