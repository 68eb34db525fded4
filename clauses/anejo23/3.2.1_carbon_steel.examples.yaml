examples:
  - source: independent calculation
    each:
      - rows: |
          theta_a[degC]  =>  k_y_theta   k_p_theta   k_E_theta
          47                 1.00000     1.00000     1.00000
          163                1.00000     0.878410    0.937000
          238                1.00000     0.733280    0.862000
          341                1.00000     0.533870    0.759000
          437                0.918600    0.397800    0.663000
          573                0.553700    0.228600    0.388300
          641                0.371600    0.136950    0.236200
          768                0.148400    0.0580000   0.102800
          837                0.0915000   0.0453750   0.0816750
          962                0.0476000   0.0297500   0.0535500
          1043               0.0314000   0.0196250   0.0353250
          1171               0.00580000  0.00362500  0.00652500
          1200               0.00000     0.00000     0.00000
      - given: {f_y: 355 MPa}
        rows: |
          theta_a[degC]  epsilon  =>  sigma_a[MPa]  E_t_a[MPa]
          573            0            0.00000       81543.0
          573            0.0007       57.0801       81543.0
          573            0.0013       95.5478       33081.9
          573            0.0083       170.155       5115.83
          573            0.02         196.5635      0.00000
          573            0.07         196.5635      0.00000
          573            0.15         196.5635      0.00000
          573            0.151        192.632       -3931.27
          573            0.183        66.8316       -3931.27
          573            0.2          0.00000       0.00000
          573            0.23         0.00000       0.00000
          47             0.0083       355.000       0.00000
          341            0.031        355.000       0.00000
          1200           0.01         0.00000       0.00000
      - given: {f_y: 355 MPa, theta_a: 341 degC, hardening: 'yes'}
        rows: |
          epsilon  =>  sigma_a[MPa]  E_t_a[MPa]
          0.031        383.799       2618.125
          0.0083       317.018       7387.68
          0.02         355.000       0.00000
      - {given: {theta_a: 550 degC}, expect: {k_y_theta: 0.625000, k_E_theta: 0.455000}}
      - {given: {f_y: 350 MPa, E_a: 200 GPa, theta_a: 500 degC, epsilon: 0.00105}, expect: {sigma_a: 126.000 MPa, E_t_a: 120000 MPa}}
      - {given: {theta_a: 600 degC, f_y: 350 MPa, E_a_theta: 63000 MPa, epsilon: 0.02, f_p_theta: 164.5 MPa}, expect: {sigma_a: 164.50 MPa, E_t_a: 0.000 MPa}}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {theta_a: 1200.1 degC}, expect: {k_E_theta: none}}
      - {given: {theta_a: 19.9 degC}, expect: {k_y_theta: none}}
      - {given: {theta_a: 500 degC, grade: 1.4301}, expect: {k_y_theta: none}, says: [carbon]}
      - {given: {theta_a: 500 degC, grade: 1.4301}, expect: {k_p_theta: none}, says: [carbon]}
      - {given: {theta_a: 500 degC, grade: 1.4301}, expect: {k_E_theta: none}, says: [carbon]}
      - {given: {f_y: 355 MPa, E_a: 30 GPa, theta_a: 700 degC, epsilon: 0.01}, expect: {sigma_a: none}, says: [ellipse]}
