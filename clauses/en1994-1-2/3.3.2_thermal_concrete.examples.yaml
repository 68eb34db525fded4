examples:
  - source: independent calculation
    each:
      - rows: |
          theta_c[degC]  =>  Delta_l_l_c     c_c[J/kg/K]  lambda_c[W/m/K]
          20                 0.000000184000  900.000      1.95141
          100                0.000743000     900.000      1.76560
          101                0.000752697     901.000      1.76336
          200                0.00180400      1000.00      1.55260
          201                0.00181577      1000.50      1.55058
          341                0.00380099      1070.50      1.28863
          400                0.00489200      1100.00      1.19080
          401                0.00491207      1100.00      1.18921
          700                0.0140090       1100.00      0.808600
          701                0.0140000       1100.00      0.807648
          1200               0.0140000       1100.00      0.599600
      - given: {conductivity: lower}
        rows: |
          theta_c[degC]  =>  lambda_c[W/m/K]  c_c_approx[J/kg/K]  Delta_l_l_c_simplified
          20                 1.33303          901.104             0.00000
          437                0.874532         1070.66             0.00750600
          1200               0.548800         1074.80             0.0212400
      - rows: |
          theta_c[degC]  moisture[%]  =>  c_c[J/kg/K]
          63             3                900.000
          107            3                1422.67
          163            3                1444.00
          341            3                1070.50
          107            1.7              1199.21
          163            6.4              2200.91
          115            1                1283.33
          115            3.5              2275.71
      - {given: {moisture: 0 %}, expect: {c_c_peak: 915.000 J/kg/K}}
      - {given: {theta_c: 115 degC, c_c_peak: 1470 J/kg/K}, expect: {c_c: 1470.00 J/kg/K}}
      - given: {concrete: lightweight, theta_c: 115 degC, moisture: 3 %}
        expect: {Delta_l_l_c: 0.000760000, c_c: 840.000 J/kg/K, lambda_c: 0.928125 W/m/K}
        says: [moisture]
      - {given: {theta_c: 115 degC, concrete: lightweight}, expect: {c_c: 840.000 J/kg/K}, never_says: [left out]}
      - {given: {theta_c: 115 degC, concrete: lightweight, moisture: 1 %}, expect: {c_c: 840.000 J/kg/K}, says: [left out]}
      - {given: {theta_c: 115 degC, moisture: 4 %}, expect: {c_c: 2531.43 J/kg/K}, never_says: [needs data]}
      - {given: {theta_c: 115 degC, moisture: 4.5 %}, expect: {c_c: 2787.14 J/kg/K}, says: [needs data]}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {theta_c: 19.9 degC}, expect: {c_c: none}}
      - {given: {theta_c: 19.9 degC}, expect: {lambda_c: none}}
      - {given: {theta_c: 19.9 degC}, expect: {c_c_approx: none}}
      - {given: {theta_c: 19.9 degC}, expect: {Delta_l_l_c_simplified: none}}
      - {given: {theta_c: 19.9 degC, conductivity: lower}, expect: {lambda_c: none}}
      - {given: {theta_c: 1200.1 degC}, expect: {Delta_l_l_c: none}}
      - {given: {theta_c: 1200.1 degC}, expect: {c_c: none}}
      - {given: {theta_c: 1200.1 degC}, expect: {lambda_c: none}}
      - {given: {theta_c: 1200.1 degC}, expect: {c_c_approx: none}}
      - {given: {theta_c: 1200.1 degC}, expect: {Delta_l_l_c_simplified: none}}
      - {given: {theta_c: 1200.1 degC, conductivity: lower}, expect: {lambda_c: none}}
      - {given: {theta_c: 115 degC, moisture: 10.1 %}, expect: {c_c: none}}
      - {given: {concrete: lightweight, theta_c: 437 degC}, expect: {c_c_approx: none}}
      - {given: {concrete: lightweight, theta_c: 437 degC}, expect: {Delta_l_l_c_simplified: none}}
      - {given: {concrete: lightweight, theta_c: 437 degC}, expect: {c_c_simplified: none}}
      - {given: {concrete: lightweight, theta_c: 437 degC}, expect: {lambda_c_simplified: none}}
  - {given: {theta_c: 115 degC, moisture: 3 %}, expect: {c_c: 2020.00 J/kg/K}, cites: [eq 3.5g], source: eq 3.5g}
  - {given: {theta_c: 115 degC, moisture: 10 %}, expect: {c_c: 5600.00 J/kg/K}, cites: [eq 3.5h], source: eq 3.5h}
