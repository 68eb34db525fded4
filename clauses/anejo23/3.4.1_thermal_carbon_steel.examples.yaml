examples:
  - source: independent calculation
    rows: |
      theta_a[degC]  =>  Delta_l_l   c_a[J/kg/K]  lambda_a[W/m/K]
      437                0.00576628  625.330      39.4479
      599                0.00838160  758.780      34.0533
      600                0.00839840  760.217      34.0200
      683                0.00982036  902.400      31.2561
      734                0.0107214   3916.50      29.5578
      735                0.0107393   5000.00      29.5245
      749                0.0109904   1535.00      29.0583
      750                0.0110000   1482.89      29.0250
      799                0.0110000   807.059      27.3933
      800                0.0110000   803.261      27.3000
      860                0.0110000   683.140      27.3000
      861                0.0110200   682.077      27.3000
      899                0.0117800   651.071      27.3000
      900                0.0118000   650.000      27.3000
      1043               0.0146600   650.000      27.3000
      1200               0.0178000   650.000      27.3000
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {theta_a: 19.9 degC}, expect: {lambda_a: none}}
      - {given: {theta_a: 1200.1 degC}, expect: {Delta_l_l: none}}
      - {given: {theta_a: 1200.1 degC}, expect: {c_a: none}}
      - {given: {theta_a: 1200.1 degC}, expect: {lambda_a: none}}
      - {given: {theta_a: 500 degC, grade: 1.4301}, expect: {Delta_l_l: none}}
      - {given: {theta_a: 500 degC, grade: 1.4301}, expect: {c_a: none}}
      - {given: {theta_a: 500 degC, grade: 1.4301}, expect: {lambda_a: none}}
  - {given: {theta_a: 735 degC}, expect: {c_a: 5000.0 J/kg/K}, cites: [eq 3.2c], source: eq 3.2c}
