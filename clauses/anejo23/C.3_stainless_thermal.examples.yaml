examples:
  - source: independent calculation
    each:
      - rows: |
          grade   theta_a[degC]  =>  Delta_l_l  c_a[J/kg/K]  lambda_a[W/m/K]
          1.4301  20                 0.00000    455.485      14.8540
          1.4401  837                0.0156361  559.069      25.2299
          1.4571  1200               0.0235505  598.512      29.8400
      - {given: {theta_a: 437 degC, grade: other-stainless}, expect: {Delta_l_l: 0.0074459 ± 0.0000001}, says: [The steel is austenitic]}
      - {given: {theta_a: 437 degC, grade: 1.4571}, expect: {Delta_l_l: 0.0074459 ± 0.0000001}, never_says: [The steel is austenitic]}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {theta_a: 19.9 degC}, expect: {lambda_a: none}}
      - {given: {theta_a: 1200.1 degC}, expect: {Delta_l_l: none}}
      - {given: {theta_a: 1200.1 degC}, expect: {c_a: none}}
      - {given: {theta_a: 1200.1 degC}, expect: {lambda_a: none}}
      - {given: {theta_a: 500 degC, grade: 1.4462}, expect: {Delta_l_l: none}, says: [austenitic]}
