examples:
  - source: independent calculation
    given: {t_max: 12 mm}
    rows: |
      grade  a[mm]  =>  beta_w    F_w_Rd[kN/m]
      S235   3          0.800000  623.538
      S275   5          0.850000  1168.29
      S355   4.5        0.900000  1131.61
      S460   6          1.00000   1468.78
  - source: the next higher grade
    each:
      - {given: {f_y: 236 MPa}, expect: {beta_w: 0.850000}}
      - {given: {f_y: 276 MPa}, expect: {beta_w: 0.900000}}
  - {given: {f_y: 355 MPa, f_u: 470 MPa}, expect: {f_vw_d: 241 MPa}, source: 'steelcalculator.app, UK weld capacity'}
  - {given: {f_y_nominal: 465 MPa}, expect: {beta_w: none}, status: out-of-scope, source: range of table 4.1}
  - {given: {a: 5 mm, f_u: 400 MPa, F_w_Rd: 2001 kN/m}, expect: {F_w_Rd: none}, status: invalid, source: f_u a is 2000 kN/m}
  - {given: {a: 5 mm, F_w_Rd: 3000 kN/m}, expect: {F_w_Rd: 3000.0 kN/m}, warns: [], source: a given resistance with too little to hold it against}
