examples:
  - source: independent calculation
    given: {gamma_M_fi: 1.15}
    each:
      - {given: {X_k: 355 MPa, k_theta: 0.47}, expect: {X_d_fi: 145.087 MPa}}
      - {given: {X_k_theta: 27.3, increase: unfavourable}, expect: {X_d_fi_thermal: 31.3950}}
