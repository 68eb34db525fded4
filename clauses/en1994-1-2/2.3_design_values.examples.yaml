examples:
  - source: independent calculation
    each:
      - {given: {X_k: 355 MPa, k_theta: 0.47, gamma_M_fi: 1.15}, expect: {X_fi_d: 145.087 MPa}}
      - {given: {X_k_theta: 27.3, increase: favourable, gamma_M_fi: 1.15}, expect: {X_fi_d_thermal: 23.7391}}
      - {given: {X_k_theta: 27.3, increase: unfavourable, gamma_M_fi: 1.15}, expect: {X_fi_d_thermal: 31.3950}}
      - {given: {f_c: 35 MPa, theta_c: 500 degC, gamma_M_fi_c: 1.2}, expect: {f_c_fi_d: 17.5000 MPa}}
