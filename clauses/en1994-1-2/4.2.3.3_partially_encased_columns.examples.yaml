examples:
  - source: table 4.6
    rows: |
      required  eta_fi_t  =>  h_b_min     u_s_min     rho_s_min  status
      R30       0.28          160.0 mm    0.000 mm    0.000 %    -
      R30       0.47          160.0 mm    0.000 mm    0.000 %    -
      R30       0.66          160.0 mm    40.0 mm     1.000 %    -
      R60       0.28          200.0 mm    50.0 mm     4.000 %    -
      R60       0.47          300.0 mm    50.0 mm     4.000 %    -
      R60       0.66          400.0 mm    70.0 mm     4.000 %    -
      R90       0.28          300.0 mm    50.0 mm     3.000 %    -
      R90       0.47          400.0 mm    70.0 mm     4.000 %    -
      R120      0.28          400.0 mm    70.0 mm     4.000 %    -
      R120      0.47          none        -           -          out-of-scope
      R120      0.66          none        -           -          out-of-scope
      R60       0.39          257.895 mm  50.0 mm     4.000 %    -
      R60       0.58          357.895 mm  61.5789 mm  4.000 %    -
      R90       0.33          326.316 mm  55.2632 mm  3.26316 %  -
      R30       0.471         160.0 mm    40.0 mm     1.000 %    -
      R30       0.659         160.0 mm    40.0 mm     1.000 %    -
      R30       0.661         -           none        -          out-of-scope
      R90       0.471         none        -           -          out-of-scope
      R120      0.281         none        -           -          out-of-scope
      R30       0.661         -           -           none       out-of-scope
      R180      0.2           none        -           -          out-of-scope
      R30       0.66          -           40.0 mm     1.000 %    -
  - source: independent calculation
    given: {shape: rolled-i, b: 290 mm, e_f: 19 mm, required: R60}
    rows: |
      h[mm]  e_w[mm]  f_y[MPa]  L[m]  eta_fi_t  A_s[mm^2]  u_s[mm]  rho_s[%]  =>  utilisation_partial
      320    11       355       4     0.43      3930       57       -             0.961887
      270    11       355       4     0.43      3930       57       -             1.03314
      320    11       355       4     0.43      2900       57       -             1.08521
      320    11       355       4     0.43      3930       46       -             1.08696
      320    11       355       4     0.43      0          -        -             10.0
      320    12       355       0.25  0.28      -          144      5             0.800000
      320    11       235       4     0.43      3930       57       -             0.961887
  - source: table 4.6 and 4.2.3.1(5)
    given: {shape: rolled-i, b: 290 mm, e_w: 11 mm, f_y: 355 MPa, required: R60, eta_fi_t: 0.43, A_s: 3930 mm^2, u_s: 57 mm}
    rows: |
      h[mm]  e_f[mm]  L[m]  =>  utilisation_partial  status
      320    22       4         0.961887             -
      320    22.1     4         none                 out-of-scope
      320    19       8.7       0.961887             -
      320    19       8.71      none                 out-of-scope
      280    19       8.4       0.996241             -
      280    19       8.41      none                 out-of-scope
  - source: 4.2.3.3(3)
    given: {shape: rolled-i, h: 320 mm, b: 290 mm, e_w: 11 mm, e_f: 19 mm, L: 4 m, required: R60, eta_fi_t: 0.43, A_s: 3930 mm^2, u_s: 57 mm}
    status: out-of-scope
    each:
      - {given: {f_y: 356 MPa}, expect: {utilisation_partial: none}}
      - {given: {f_y: 234 MPa}, expect: {utilisation_partial: none}}
  - given: {shape: rolled-i, h: 320 mm, b: 290 mm, e_w: 12 mm, e_f: 19 mm, f_y: 355 MPa, required: R60, eta_fi_t: 0.28, rho_s: 5 %, L: 3 m, u_s: 145 mm}
    expect: {utilisation_partial: none}
    status: invalid
    says: [nearest face]
    source: impossible input
