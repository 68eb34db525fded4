examples:
  - source: independent calculation
    each:
      - rows: |
          theta_a[degC]  f_y_theta[MPa]  =>  f_u_theta[MPa]
          299            355                 443.750
          300            355                 443.750
          341            355                 407.3625
          399            355                 355.8875
          400            355                 355.000
          401            354.219             354.219
          573            196.5635            196.5635
      - given: {f_y: 355 MPa, theta_a: 341 degC}
        rows: |
          epsilon  =>  sigma_a_hardening[MPa]  E_t_a_hardening[MPa]
          0.0201       355.262                 2618.125
          0.031        383.799                 2618.125
          0.0399       407.101                 2618.125
          0.04         407.3625                0.00000
          0.09         407.3625                0.00000
          0.15         407.3625                0.00000
          0.1501       406.548                 -8147.25
          0.183        138.503                 -8147.25
          0.1999       0.814725                -8147.25
          0.23         0.00000                 0.00000
      - {given: {theta_a: 305 degC, f_y: 345 MPa, epsilon: 0.045}, expect: {sigma_a_hardening: 426.94 MPa ± 0.01}}
      - {given: {theta_a: 250 degC, f_y: 345 MPa, epsilon: 0.205}, expect: {sigma_a_hardening: 0.0000 MPa ± 0.0001}}
  - {given: {f_y: 355 MPa, theta_a: 341 degC, epsilon: 0.02}, expect: {E_t_a_hardening: none}, status: out-of-scope, source: limit of the clause}
  - source: each border belongs to one equation of A(1) and A(2)
    each:
      - {given: {theta_a: 300 degC, f_y_theta: 200 MPa}, expect: {f_u_theta: 250.00 MPa}, cites: [eq A.2b]}
      - {given: {theta_a: 400 degC, f_y_theta: 200 MPa}, expect: {f_u_theta: 200.00 MPa}, cites: [eq A.2c]}
      - {given: {theta_a: 200 degC, f_y_theta: 200 MPa, epsilon: 0.04}, expect: {sigma_a_hardening: 250.00 MPa}, cites: [eq A.1b]}
      - {given: {theta_a: 200 degC, f_y_theta: 200 MPa, epsilon: 0.2}, expect: {sigma_a_hardening: 0.00 MPa}, cites: [eq A.1d]}
