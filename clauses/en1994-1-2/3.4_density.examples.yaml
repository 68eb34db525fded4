examples:
  - source: eq 3.12b
    given: {concrete: lightweight}
    each:
      - {expect: {rho_c: 1600.00 kg/m^3}}
      - {given: {rho_c: 2000 kg/m^3}, expect: {rho_c: 2000.00 kg/m^3}}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {concrete: lightweight, rho_c: 2001 kg/m^3}, expect: {rho_c: none}}
      - {given: {theta_c: 19.9 degC}, expect: {rho_c_theta: none}}
      - {given: {theta_c: 1200.1 degC}, expect: {rho_c_theta: none}}
      - {given: {concrete: lightweight, theta_c: 437 degC}, expect: {rho_c_theta: none}}
  - source: independent calculation
    each:
      - {given: {theta_c: 437 degC}, expect: {rho_c_theta: 2251.44 kg/m^3}}
      - {given: {theta_c: 1200 degC}, expect: {rho_c_theta: 2072.36 kg/m^3}}
