examples:
  - source: independent calculation
    each:
      - rows: |
          theta_s[degC]  =>  k_y_s       k_p_s       k_E_s       k_u_s
          163                1.00000     0.934800    0.918100    1.00000
          238                1.00000     0.878200    0.813000    1.00000
          341                0.975400    0.736200    0.654400    0.975400
          437                0.840100    0.559700    0.500800    0.840100
          573                0.472900    0.308600    0.283200    0.472900
          641                0.285200    0.186200    0.174400    0.285200
          768                0.113200    0.0664000   0.0664000   0.113200
          837                0.0989000   0.0563000   0.0563000   0.0989000
          962                0.0614000   0.0376000   0.0376000   0.0614000
          1043               0.0414000   0.0257000   0.0257000   0.0414000
          1171               0.00870000  0.00580000  0.00580000  0.00870000
          1200               0.00000     0.00000     0.00000     0.00000
      - given: {reinforcement: hot-rolled}
        rows: |
          theta_s[degC]  =>  k_y_s     k_p_s     k_E_s     k_u_s
          238                1.00000   0.733280  0.862000  1.10000
          383                1.00000   0.452810  0.717000  1.04250
          573                0.553700  0.228600  0.388300  0.553700
      - rows: |
          f_sy[MPa]  theta_s[degC]  epsilon_s  =>  sigma_s[MPa]  E_t_s[MPa]
          500        437            0.0083         379.392       8198.52
          600        437            0.17           302.436       -10081.2
          480        163            0.0063         468.160       2246.07
          480        347            0.0063         417.884       9337.67
          480        655            0.0063         101.312       3187.66
          480        871            0.0063         35.5505       1323.29
      - {given: {reinforcement: hot-rolled, f_sy: B 400 SD, theta_s: 573 degC, epsilon_s: 0.0083}, expect: {sigma_s: 190.595 MPa, E_t_s: 5999.55 MPa}}
      - given: {reinforcement: hot-rolled, hardening: 'yes', f_sy: 500 MPa, theta_s: 238 degC, epsilon_s: 0.031}
        expect: {sigma_s: 527.500 MPa, E_t_s: 2500.00 MPa}
      - {given: {hardening: 'yes', f_sy: 500 MPa, theta_s: 238 degC, epsilon_s: 0.031}, expect: {sigma_s: 500.000 MPa, E_t_s: 0.00000 MPa}}
  - {given: {f_sy: 601 MPa, theta_s: 437 degC, epsilon_s: 0.01}, expect: {sigma_s: none}, status: out-of-scope, source: limit of the clause}
