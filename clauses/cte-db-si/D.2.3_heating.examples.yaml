examples:
  - source: independent calculation
    each:
      - {given: {A_m_V: 170 1/m, t: 14 min, epsilon_m: 0.7}, expect: {theta_a_t: 655.831 degC}}
      - given: {d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, A_p_V: 159 1/m, protection: contour, finish: galvanized, t: 60 min}
        expect: {phi: 0.408471, theta_a_t: 382.320 degC}
      - {given: {t: 60 min, theta_a: 900 degC, A_m_V: 4322 1/m}, expect: {Delta_theta_s_t: 45.5391 K}}
      - {given: {Delta_theta_s_t: 5 K, theta_g: 505 degC, theta_a: 500 degC, t: 3 min}, expect: {Delta_theta_s_t: 5.000 K}}
  - {given: {A_m_V: 170 1/m, t: 14 min, Delta_t: 5.01 s}, expect: {theta_a_t: none}, status: out-of-scope, source: D.2.3(2)}
  - {given: {A_m_V: 170 1/m, t: 14 min, fire: hydrocarbon}, expect: {theta_a_t: none}, status: out-of-scope, source: D.1(1)}
  - {given: {t: 60 min, theta_a: 900 degC, A_m_V: 4323 1/m}, expect: {Delta_theta_s_t: none}, status: out-of-scope, source: the step passes the gas temperature}
  - {given: {phi: 3.001}, expect: {phi: none}, status: out-of-scope, source: the derived limit}
  # phi_max moves the limit, which is then named.
  - source: the derived limit
    each:
      - {given: {phi: 3.1, phi_max: 3.1}, expect: {phi: 3.1}, warns: [eq D.4 gives]}
      - {given: {phi: 3, phi_max: 5}, expect: {phi: 3.0}, warns: []}
      - {given: {phi: 2.5, phi_max: 2}, expect: {phi: none}, status: out-of-scope}
  - source: tests/oracles/steel_protection.py, in five slices
    given: {section: IPE 200, protection: box, d_p: 50 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1700 J/kg/K, t: 120 min}
    expect: {theta_a_t_any: 310.473 degC ± 0.005}
  - source: eq D.1 starts from 20 °C
    given: {section: IPE 200, t: 0 min}
    expect: {theta_a_t_any: 20.00 degC}
    never_says: [conduction]
  - {given: {phi: 3}, expect: {phi: 3.000}, warns: [], source: the derived limit}
