examples:
  - source: independent calculation
    each:
      - rows: |
          theta_a[degC]  =>  k_y_theta  k_p_theta  k_E_theta  k_u_theta
          163                1.00000    0.878410   0.937000   1.25000
          293                1.00000    0.626580   0.807000   1.25000
          341                1.00000    0.533870   0.759000   1.14750
          400                1.00000    0.420000   0.700000   1.00000
          437                0.918600   0.397800   0.663000   0.918600
          837                0.0915000  0.0453750  0.0816750  0.0915000
      - given: {f_y: 275 MPa, theta_a: 641 degC}
        rows: |
          epsilon  =>  sigma_a[MPa]  E_t_a[MPa]
          0.0004       19.8408       49602.0
          0.0061       80.8607       3747.37
          0.17         61.3140       -2043.80
      - {given: {theta_a: 405 degC}, expect: {k_u_theta: 0.989000}}
