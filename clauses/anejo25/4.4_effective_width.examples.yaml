examples:
  - source: independent calculation
    rows: |
      f_y[MPa]  part      c_t    psi_part  lambda_p_bar  =>  k_sigma          lambda_p_bar       rho_plate
      355       outstand  19     1         -                 0.43000          1.2540 ± 0.0001    0.67792 ± 0.00001
      355       outstand  11.3   1         -                 0.43000          0.74577            1.0000
      355       outstand  11.34  1         -                 0.43000          0.74841            1.0000
      355       outstand  11.4   1         -                 0.43000          0.75237            0.99701
      355       internal  31     1         -                 4.0000           0.67080            1.0000
      355       internal  31.2   1         -                 4.0000           0.67513            0.99853
      355       internal  83     0.37      -                 5.7746 ± 0.0001  1.4948             0.58604
      355       internal  83     0.003     -                 7.7873           1.2872             0.67719
      355       internal  83     0         -                 7.8100           1.2853             0.67814
      355       internal  131    -0.63     -                 15.654           1.4329             0.63440
      355       internal  76.4   -0.63     -                 15.654           0.83567 ± 0.00001  1.0000
      355       internal  76.9   -0.63     -                 15.654           0.84114            1.0000
      355       internal  160    -0.997    -                 23.803 ± 0.001   1.4193             0.64989
      355       internal  160    -1        -                 23.920           1.4158             0.65144
      355       internal  360    -3        -                 95.680           1.5928             0.62784
      -         internal  -      -1        0.9               -                -                  0.97531 ± 0.00001
  - given: {grade: 1.4301, f_y: 210 MPa, part: internal, c_t: 60}
    expect: {rho_plate: none}
    status: out-of-scope
    says: [stainless]
    source: limit of the clause
