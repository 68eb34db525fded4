examples:
  - source: independent calculation
    rows: |
      theta_c[degC]  =>  Delta_l_l_LC  c_c_LC[J/kg/K]  lambda_c_LC[W/m/K]
      437                0.00333600    840.000         0.726875
      799                0.00623200    840.000         0.500625
      800                0.00624000    840.000         0.500000
      801                0.00624800    840.000         0.500000
      1200               0.00944000    840.000         0.500000
  - source: limit of the clause
    given: {theta_c: 1200.1 degC}
    status: out-of-scope
    each:
      - {expect: {Delta_l_l_LC: none}}
      - {expect: {lambda_c_LC: none}}
