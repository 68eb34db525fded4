examples:
  - source: tests/oracles/steel_protection.py, in five slices
    given: {protection: box, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1700 J/kg/K}
    each:
      - {given: {section: IPE 200, d_p: 37.5 mm, t: 60 min}, expect: {theta_a_t_protected: 228.858 degC ± 0.005}}
      - {given: {section: IPE 200, d_p: 37.5 mm, t: 120 min}, expect: {theta_a_t_protected: 499.764 degC ± 0.005}}
      - {given: {A_p_V: 200 1/m, d_p: 10 mm, t: 30 min, phi_max: 0}, expect: {theta_a_t_protected: 521.796 degC ± 0.005}}
  - source: the derived limit
    each:
      - {given: {phi_0: 3}, expect: {is_thick: no}}
      - {given: {phi_0: 3.001}, expect: {is_thick: yes}}
  - source: limit of the clause
    given: {protection: box, A_p_V: 200 1/m, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1250 J/kg/K, t: 1 min}
    each:
      - {given: {d_p: 20 mm}, expect: {theta_a_t: none}, status: out-of-scope, says: [phi_max = 0]}
      - {given: {d_p: 80 mm, Delta_t: 30 s}, expect: {theta_a_t: 20.0 degC}}
      - {given: {d_p: 80 mm, Delta_t: 30.5 s}, expect: {theta_a_t: none}, status: out-of-scope}
      - {given: {d_p: 80 mm, fire: hydrocarbon}, expect: {theta_a_t: 20.0 degC}, says: [also hold under this one]}
      - {given: {d_p: 10 mm, phi_max: 0, Delta_t: 10 s}, expect: {_fourier: 0.5000}}
      - {given: {d_p: 10 mm, phi_max: 0, Delta_t: 10.1 s}, expect: {_fourier: none}, status: out-of-scope}
