examples:
  - source: independent calculation
    rows: |
      theta_c[degC]  =>  epsilon_ce_theta
      238                0.0259500
      341                0.0285250
      437                0.0309250
      573                0.0343250
      641                0.0360250
      768                0.0392000
      837                0.0409250
      962                0.0440500
      1043               0.0460750
      1100               0.0475000
  - {given: {concrete: lightweight, theta_c: 400 degC}, expect: {epsilon_ce_theta: none}, status: out-of-scope, source: limit of the clause}
  - {given: {theta_c: 400 degC, epsilon_cu_theta: 0.03}, expect: {epsilon_ce_theta: none}, status: invalid, source: bad input}
