examples:
  - source: independent calculation
    each:
      - rows: |
          theta_a[degC]  =>  Delta_l_l   c_a[J/kg/K]  lambda_a[W/m/K]
          341                0.00431552  580.105      42.6447
          683                0.00982036  902.400      31.2561
          962                0.0130400   650.000      27.3000
      - rows: |
          theta_a[degC]  =>  Delta_l_l_simplified
          20                 0.00000
          437                0.00583800
          1200               0.0165200
  - {given: {theta_a: 1200.1 degC}, expect: {Delta_l_l_simplified: none}, status: out-of-scope, source: limit of the clause}
