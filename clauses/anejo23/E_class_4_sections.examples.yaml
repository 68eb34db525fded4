examples:
  - source: independent calculation
    rows: |
      theta_a[degC]  grade   =>  k_p02_theta
      60             -           1.00000
      160            -           0.93400
      260            -           0.82400
      360            -           0.70200
      460            -           0.57800
      560            -           0.39200
      660            -           0.19800
      760            -           0.09400
      860            -           0.05800
      960            -           0.03800
      1060           -           0.02400
      1160           -           0.00800
      560            1.4301      0.51000
  - {given: {theta_a: 19 degC}, expect: {k_p02_theta: none}, status: out-of-scope, source: limit of the clause}
