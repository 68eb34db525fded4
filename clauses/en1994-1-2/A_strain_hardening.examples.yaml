examples:
  - source: independent calculation
    given: {f_y: 275 MPa}
    each:
      - given: {theta_a: 363 degC, hardening: 'yes'}
        rows: |
          epsilon  =>  sigma_a[MPa]  E_t_a[MPa]
          0.027        283.903       1271.875
          0.11         300.4375      0.00000
          0.172        168.245       -6008.75
      - {given: {theta_a: 363 degC}, expect: {f_u_theta: 300.4375 MPa}}
      - {given: {theta_a: 573 degC}, expect: {f_u_theta: 152.2675 MPa}}
  - {given: {f_y: 275 MPa, theta_a: 238 degC, epsilon: 0.1}, expect: {sigma_a_hardening: 343.750 MPa}, cites: [eq A.5], source: 'eq A.5, with f_u = 1.25 f_y'}
