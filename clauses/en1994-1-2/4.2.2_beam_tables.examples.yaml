examples:
  - source: table 4.1
    rows: |
      required  eta_fi_t  h_b  f_y[MPa]  =>  b_min     A_s_A_f_min  status
      R30       0.3       0.9  355           70.0 mm   0.000        -
      R60       0.3       0.9  355           100.0 mm  0.000        -
      R90       0.3       0.9  355           170.0 mm  0.000        -
      R120      0.3       0.9  355           200.0 mm  0.000        -
      R180      0.3       0.9  355           260.0 mm  0.000        -
      R30       0.3       1.5  355           60.0 mm   0.000        -
      R60       0.3       1.5  355           100.0 mm  0.000        -
      R90       0.3       1.5  355           150.0 mm  0.000        -
      R120      0.3       1.5  355           180.0 mm  0.000        -
      R180      0.3       1.5  355           240.0 mm  0.000        -
      R30       0.3       2    355           60.0 mm   0.000        -
      R60       0.3       2    355           100.0 mm  0.000        -
      R90       0.3       2    355           150.0 mm  0.000        -
      R120      0.3       2    355           180.0 mm  0.000        -
      R180      0.3       2    355           240.0 mm  0.000        -
      R30       0.5       0.9  355           80.0 mm   0.000        -
      R60       0.5       0.9  355           170.0 mm  0.000        -
      R90       0.5       0.9  355           250.0 mm  0.400        -
      R120      0.5       0.9  355           270.0 mm  0.500        -
      R30       0.5       1.5  355           80.0 mm   0.000        -
      R60       0.5       1.5  355           150.0 mm  0.000        -
      R90       0.5       1.5  355           200.0 mm  0.200        -
      R120      0.5       1.5  355           240.0 mm  0.300        -
      R180      0.5       1.5  355           300.0 mm  0.500        -
      R30       0.5       2    355           70.0 mm   0.000        -
      R60       0.5       2    355           120.0 mm  0.000        -
      R90       0.5       2    355           180.0 mm  0.200        -
      R120      0.5       2    355           220.0 mm  0.300        -
      R180      0.5       2    355           280.0 mm  0.300        -
      R30       0.5       3    355           60.0 mm   0.000        -
      R60       0.5       3    355           100.0 mm  0.000        -
      R90       0.5       3    355           170.0 mm  0.200        -
      R120      0.5       3    355           200.0 mm  0.300        -
      R180      0.5       3    355           250.0 mm  0.300        -
      R30       0.7       0.9  355           80.0 mm   0.000        -
      R60       0.7       0.9  355           270.0 mm  0.400        -
      R90       0.7       0.9  355           300.0 mm  0.600        -
      R120      0.7       0.9  355           none      -            out-of-scope
      R180      0.7       0.9  355           none      -            out-of-scope
      R30       0.7       1.5  355           80.0 mm   0.000        -
      R60       0.7       1.5  355           240.0 mm  0.300        -
      R90       0.7       1.5  355           270.0 mm  0.400        -
      R120      0.7       1.5  355           300.0 mm  0.600        -
      R180      0.7       1.5  355           none      -            out-of-scope
      R30       0.7       2    355           70.0 mm   0.000        -
      R60       0.7       2    355           190.0 mm  0.300        -
      R90       0.7       2    355           210.0 mm  0.400        -
      R120      0.7       2    355           270.0 mm  0.500        -
      R180      0.7       2    355           320.0 mm  1.000        -
      R30       0.7       3    355           70.0 mm   0.000        -
      R60       0.7       3    355           170.0 mm  0.200        -
      R90       0.7       3    355           190.0 mm  0.400        -
      R120      0.7       3    355           270.0 mm  0.500        -
      R180      0.7       3    355           300.0 mm  0.800        -
      R120      0.51      1.2  -             none      -            out-of-scope
  - source: independent calculation
    each:
      - given: {f_y: 275 MPa}
        rows: |
          required  eta_fi_t  h_b  =>  b_min[mm]  h_min[mm]  A_s_A_f_min
          R90       0.43      1.2      202.25     242.7      0.151056
          R120      0.61      2.4      243.9      585.36     0.317606
          R180      0.37      1.7      258.2      438.94     0.113873
          R60       0.12      2.8      100.0      280.0      0.000
          R90       0.36      2.6      157.2      408.72     0.0464789
          R60       0.58      1.1      202.0      222.2      0.113615
      - {given: {required: R90, b: 220 mm}, expect: {u_1_min: 90.0 mm, u_2_min: 53.0 mm}}
      - {given: {required: R60, b: 400 mm}, expect: {u_1_min: 40.0 mm, u_2_min: 25.0 mm}, says: [4.4.1.2]}
  - source: table 4.2
    rows: |
      required  b[mm]  =>  u_1_min   u_2_min[mm]  status
      R60       170        100.0 mm  45.0         -
      R60       250        60.0 mm   35.0         -
      R60       300        40.0 mm   25.0         -
      R90       170        120.0 mm  60.0         -
      R90       200        100.0 mm  55.0         -
      R90       250        75.0 mm   50.0         -
      R90       300        50.0 mm   45.0         -
      R120      170        none      -            out-of-scope
      R120      200        120.0 mm  60.0         -
      R120      250        90.0 mm   60.0         -
      R120      300        70.0 mm   60.0         -
      R180      170        none      -            out-of-scope
      R180      200        none      -            out-of-scope
      R180      250        120.0 mm  60.0         -
      R180      300        90.0 mm   60.0         -
      R60       169        none      -            out-of-scope
  # Each of the width, the depth, the area of bars and their two distances governs in turn.
  - source: independent calculation
    each:
      - given: {shape: rolled-i, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, f_sy: 500 MPa}
        rows: |
          h[mm]  b[mm]  required  eta_fi_t  A_s[mm^2]  u_1[mm]  u_s1[mm]  =>  h_b    b_min[mm]  h_min[mm]  A_s_A_f_min  A_s_A_f   utilisation_tables
          480    230    R90       0.56      1260       115      68            2.100  187.7      394.17     0.201408     0.322251  0.8211875
          210    230    R90       0.56      1260       115      68            0.900  265.0      238.5      0.356338     0.322251  1.15217
          480    230    R90       0.56      610        115      68            1.500  221.0      331.5      0.201408     0.156010  1.290995
          480    230    R90       0.56      1260       83       68            2.100  187.7      394.17     0.201408     0.322251  1.02410
          480    230    R90       0.56      1260       115      47            2.100  187.7      394.17     0.201408     0.322251  1.10638
          480    165    R90       0.56      1260       60       30            2.900  177.3      514.17     0.201408     0.449198  1.07455
          480    230    R90       0.27      1260       40       30            1.500  150.0      225.0      0.000        0.322251  0.652174
          560    310    R180      0.7       3900       115      75            2.000  320.0      640.0      0.774648     0.740038  1.14286
          900    230    R90       0.56      2400       130      75            3.000  176.0      528.0      0.201408     0.613811  0.765217
          600    170    R90       0.5       1260       100      70            3.000  170.0      510.0      0.154930     0.435986  1.200
      - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R90,
                eta_fi_t: 0.56, f_sy: 500 MPa, bars: [{A_s: 630 mm^2, u: 120 mm, u_s: 49 mm}, {A_s: 630 mm^2, u: 160 mm, u_s: 70 mm}]}
        expect: {h_b: 2.100, b_min: 187.7 mm, h_min: 394.17 mm, A_s_A_f_min: 0.201408, A_s_A_f: 0.322251, utilisation_tables: 1.06122}
      - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: trapezoidal, h_c: 140 mm, b_eff: 2800 mm, required: R90,
                eta_fi_t: 0.56, f_sy: 500 MPa, A_s: 1260 mm^2, u_1: 115 mm, u_s1: 68 mm}
        expect: {utilisation_tables: 0.8211875}
        says: [85 %]
      - {given: {required: R60, c: 37 mm, eta_fi_t: 0.81}, expect: {utilisation_insulated: 0.810}}
      - {given: {required: R60, b: 255 mm}, expect: {u_2_min: 34.0 mm}, says: [side cover]}
      - {given: {required: R60, eta_fi_t: 0.5, f_y: 355 MPa, h: 262 mm, b: 170 mm, A_s_A_f: 0.9}, expect: {h_b: 1.600}}
      - {given: {required: R180, eta_fi_t: 0.5, f_y: 355 MPa, h: 474 mm, b: 300 mm, A_s_A_f: 0.9}, expect: {h_b: 1.600}}
  - source: 4.2.2(3) and table 4.1
    given: {shape: rolled-i, h: 480 mm, f_y: 275 MPa, slab: solid, required: R90, f_sy: 500 MPa, u_1: 115 mm, u_s1: 68 mm}
    rows: |
      b[mm]  e_w[mm]  e_f[mm]  h_c[mm]  b_eff[mm]  eta_fi_t  A_s[mm^2]  =>  utilisation_tables  status
      225    15       17       140      2800       0.56      1260           0.834222            -
      224    15       17       140      2800       0.56      1260           none                out-of-scope
      230    11       22       140      2800       0.56      1260           0.8211875           -
      230    11       22.1     140      2800       0.56      1260           none                out-of-scope
      230    11       17       120      2800       0.56      1260           0.8211875           -
      230    11       17       119      2800       0.56      1260           none                out-of-scope
      230    11       17       140      5000       0.56      1260           0.8211875           -
      230    11       17       140      5010       0.56      1260           none                out-of-scope
      230    11       17       140      2800       0.56      4883.7         0.8211875           -
      230    11       17       140      2800       0.56      4890           none                out-of-scope
      230    11       17       140      2800       0.7       1260           0.961547            -
      230    11       17       140      2800       0.701     1260           none                out-of-scope
  - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R90,
            eta_fi_t: 0.56, f_sy: 499 MPa, A_s: 1260 mm^2, u_1: 115 mm, u_s1: 68 mm}
    expect: {utilisation_tables: none}
    status: out-of-scope
    source: 4.2.2(5)
  - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R90,
            eta_fi_t: 0.56, f_sy: 500 MPa, A_s: 1260 mm^2, u_1: 115 mm, u_s1: 68 mm, b_c: 220 mm}
    expect: {utilisation_tables: none}
    status: out-of-scope
    source: 4.2.2(1)
  - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R90,
            eta_fi_t: 0.56, f_sy: 500 MPa, A_s: 1260 mm^2, u_1: 115 mm, u_s1: 68 mm, shear_connection: none}
    expect: {utilisation_tables: none}
    status: out-of-scope
    source: 4.2.2(6)
  - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R240,
            eta_fi_t: 0.56, f_sy: 500 MPa, A_s: 1260 mm^2, u_1: 115 mm, u_s1: 68 mm}
    expect: {utilisation_tables: none}
    status: out-of-scope
    source: table 4.1
  - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R90,
            eta_fi_t: 0.56, f_sy: 500 MPa, A_s: 1260 mm^2, u_1: 115 mm, u_s1: 68 mm, gamma_M_fi_a: 1.1}
    expect: {utilisation_tables: none}
    status: out-of-scope
    source: 2.3(1)
  - source: table 4.3
    rows: |
      required  c[mm]  =>  c_min     utilisation_insulated  status
      R30       37         0.000 mm  0.000                  -
      R60       37         25.0 mm   0.675676               -
      R90       37         30.0 mm   0.810811               -
      R120      37         40.0 mm   1.08108                -
      R180      37         50.0 mm   1.35135                -
      R240      60         none      -                      out-of-scope
  - given: {required: R60, eta_fi_t: 0.75, f_y: 355 MPa, shape: rolled-i, h: 400 mm, b: 200 mm, e_w: 9 mm, e_f: 14 mm}
    expect: {h_b: none}
    status: out-of-scope
    says: [ends at a load level]
    source: limit of the clause
  - {given: {required: R60, b: 250 mm}, expect: {u_2_min: 35.0 mm}, never_says: [side cover], source: table 4.2}
