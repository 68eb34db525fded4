examples:
  - source: every fire starts at 20 °C
    given: {t: 0 min}
    rows: |
      fire         =>  theta_g[degC]
      standard         20.0000000
      external         20.0000000
      hydrocarbon      20.0000000
  - source: independent calculation
    each:
      - rows: |
          fire         t[min]  =>  theta_g[degC]  alpha_c[W/m^2/K]  nominal_fire
          standard     0.4         235.021        25.0000           yes
          standard     7           625.777        25.0000           yes
          external     0.4         235.875        25.0000           yes
          external     7           631.730        25.0000           yes
          hydrocarbon  0.4         503.497        50.0000           yes
          hydrocarbon  7           990.952        50.0000           yes
      - given:
          fire_curve: [{time: 0 min, theta: 20 degC}, {time: 10 min, theta: 820 degC}, {time: 25 min, theta: 910 degC}, {time: 50 min, theta: 120 degC}]
          t: 32 min
        expect: {fire: table, theta_g: 688.800 degC, alpha_c: 35.0000 W/m^2/K, nominal_fire: 'no', fire_cools: 'yes', t_fire: 50.0000 min}
      - given: {O: 0.04 m^0.5, b: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, t: 95 min}
        expect: {fire: parametric, theta_g: 776.433 degC, alpha_c: 35.0000 W/m^2/K, nominal_fire: 'no', fire_cools: 'yes', t_fire: 222.776 min}
  - given:
      fire_curve: [{time: 0 min, theta: 20 degC}, {time: 10 min, theta: 820 degC}, {time: 25 min, theta: 910 degC}, {time: 50 min, theta: 120 degC}]
      t: 51 min
    expect: {theta_g: none}
    status: out-of-scope
    source: a table is not extrapolated
  - given: {fire_curve: [{time: 0 min, theta: 20 degC}, {time: 10 min, theta: 820 degC}, {time: 60 min, theta: 820 degC}]}
    expect: {fire_cools: 'no'}
    source: a table that levels off
