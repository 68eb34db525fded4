examples:
  - source: independent calculation
    each:
      - given: {h: 390 mm, b: 310 mm, e_w: 12 mm, e_f: 21 mm, f_c: 35 MPa, A_s: 2510 mm^2, I_s_z: 25400000 mm^4, gamma_M_fi_c: 1.2}
        rows: |
          required  =>  b_c_fi[mm]  theta_c_t[degC]  E_c_sec_theta[MPa]  N_fi_pl_Rd_c[kN]  EI_fi_c_z[kN*m^2]
          R60           15.0        321.4985         3793.03             1718.93           2110.00
          R90           28.2899     379.712          2870.74             1310.85           1061.60
          R120          47.1596     436.855          2053.17             856.6525          383.2515
      - {given: {h: 240 mm, b: 400 mm, e_w: 10 mm, e_f: 40 mm, b_c_fi: 70 mm, A_s: 1000 mm^2, f_c_theta: 20 MPa}, expect: {N_fi_pl_Rd_c: 68.8000 kN}}
  - source: table G.4
    rows: |
      required  A_m_V[1/m]  =>  theta_c_t[degC]
      R30       23              300.0
      R30       46              400.0
      R60       4               214.0
      R60       9               300.0
      R60       21              400.0
      R60       50              600.0
      R90       4               256.0
      R90       6               300.0
      R90       13              400.0
      R90       33              600.0
      R90       54              800.0
      R120      4               265.0
      R120      5               300.0
      R120      9               400.0
      R120      23              600.0
      R120      38              800.0
      R120      41              900.0
      R120      43              1000.00
  - {given: {required: R60, A_m_V: 12 1/m, concrete: lightweight}, expect: {theta_c_t: none}, status: out-of-scope, source: 3.2.2(5)}
  - source: G.4(4)
    given: {required: R60, h: 100 mm, b: 240 mm, e_w: 10 mm, e_f: 10 mm, f_c: 30 MPa, theta_c_t: 300 degC}
    each:
      - {given: {A_s: 9990 mm^2}, expect: {N_fi_pl_Rd_c: 0.2193 kN}}
      - {given: {A_s: 10000 mm^2}, expect: {N_fi_pl_Rd_c: none}, status: out-of-scope}
  - given: {required: R60, h: 50 mm, b: 240 mm, e_w: 10 mm, e_f: 10 mm, f_c: 30 MPa, theta_c_t: 300 degC, A_s: 400 mm^2, I_s_z: 1000000 mm^4}
    expect: {EI_fi_c_z: none}
    status: out-of-scope
    source: G.4(1)
