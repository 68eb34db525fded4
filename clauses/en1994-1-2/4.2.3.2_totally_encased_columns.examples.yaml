examples:
  - source: table 4.4
    rows: |
      required  solution  =>  h_c_b_c_min[mm]  c_min    u_s_min[mm]  status
      R60       1             180.0            50.0 mm  30.0         -
      R90       1             220.0            50.0 mm  30.0         -
      R120      1             300.0            75.0 mm  40.0         -
      R180      1             350.0            75.0 mm  50.0         -
      R240      1             400.0            75.0 mm  50.0         -
      R60       2             200.0            40.0 mm  20.0         -
      R90       2             250.0            40.0 mm  20.0         -
      R120      2             350.0            50.0 mm  30.0         -
      R180      2             400.0            60.0 mm  40.0         -
      R240      2             -                none     -            out-of-scope
  - source: independent calculation
    each:
      - given: {L: 4.2 m}
        rows: |
          required  h_c[mm]  b_c[mm]  c[mm]  u_s[mm]  =>  solution  utilisation_total
          R120      430      380      57     36           2.000     0.921053
          R120      430      380      52     36           2.000     0.961538
          R120      430      380      57     31           2.000     0.967742
          R120      320      380      83     47           1.000     0.9375
          R240      430      380      57     36           1.000     1.38889
          R60       200      200      50     30           1.000     1.000
      - {given: {required: R30, h_c: 430 mm, b_c: 380 mm, c: 57 mm, u_s: 36 mm, L: 4.2 m, eta_fi_t: 0.93}, expect: {solution: 1.000, utilisation_total: 0.930}}
      - {given: {required: R120, h_c: 430 mm, b_c: 380 mm, u_s: 36 mm, L: 4.2 m, h: 310 mm, b: 270 mm}, expect: {solution: 2.000, utilisation_total: 0.921053}}
      - {given: {required: R120, h_c: 430 mm, b_c: 380 mm, u_s: 36 mm, L: 4.2 m, h: 326 mm, b: 270 mm}, expect: {solution: 2.000, utilisation_total: 0.961538}}
      - {given: {required: R60, c: 37 mm, h_c: 380 mm, b_c: 350 mm, L: 4 m, eta_fi_t: 0.81}, expect: {utilisation_insulated: 0.810}}
      - given: {required: R90, h_c: 320 mm, b_c: 340 mm, c: 60 mm, L: 0.3 m, u_s: 159 mm, n_bars: 4}
        expect: {utilisation_total: 0.781250}
        says: [4 bars of 12, 4.4.1.2]
      - given: {required: R30, h_c: 320 mm, b_c: 340 mm, c: 60 mm, L: 3 m, u_s: 40 mm, n_bars: 4, phi_bars: 12 mm}
        expect: {utilisation_total: 0.666667}
        never_says: [4 bars of 12]
  - source: 4.2.3.2(3) and 4.2.3.1(5)
    given: {required: R120, c: 57 mm, u_s: 36 mm}
    each:
      - rows: |
          h_c[mm]  b_c[mm]  L[m]   =>  utilisation_total  status
          430      380      11.4       0.921053           -
          430      380      11.41      none               out-of-scope
          380      430      11.4       0.921053           -
          380      430      11.41      none               out-of-scope
      - {given: {h_c: 430 mm, b_c: 380 mm, L: 4.2 m, n_bars: 4, phi_bars: 12 mm}, expect: {utilisation_total: 0.921053}}
      - {given: {h_c: 430 mm, b_c: 380 mm, L: 4.2 m, n_bars: 3, phi_bars: 12 mm}, expect: {utilisation_total: none}, status: out-of-scope}
      - {given: {h_c: 430 mm, b_c: 380 mm, L: 4.2 m, phi_bars: 12 mm}, expect: {utilisation_total: 0.921053}}
      - {given: {h_c: 430 mm, b_c: 380 mm, L: 4.2 m, phi_bars: 11.9 mm}, expect: {utilisation_total: none}, status: out-of-scope}
      - {given: {h_c: 430 mm, b_c: 380 mm, L: 4.2 m, A_s: 452 mm^2}, expect: {utilisation_total: 0.921053}}
      - {given: {h_c: 430 mm, b_c: 380 mm, L: 4.2 m, A_s: 451 mm^2}, expect: {utilisation_total: none}, status: out-of-scope}
  - source: geometry
    given: {required: R120, h_c: 430 mm, b_c: 380 mm, u_s: 36 mm, L: 4.2 m}
    rows: |
      c[mm]  h[mm]  b[mm]  section  =>  utilisation_total  status
      57     316    260    -            0.921053           -
      57     317    260    -            none               invalid
      57     -      -      HEB 300      none               invalid
      -      -      -      HEB 500      none               invalid
  - source: table 4.5
    given: {c: 37 mm, h_c: 380 mm, b_c: 350 mm, L: 4 m}
    rows: |
      required  =>  c_min_insulated[mm]  utilisation_insulated
      R30           0.000                0.000
      R60           25.0                 0.675676
      R90           30.0                 0.810811
      R120          40.0                 1.08108
      R180          50.0                 1.35135
  - {given: {required: R60, c: 37 mm, h_c: 380 mm, b_c: 350 mm, L: 11 m}, expect: {utilisation_insulated: none}, status: out-of-scope, source: 4.2.3.1(5)}
  - given: {required: R90, h_c: 320 mm, b_c: 340 mm, c: 60 mm, L: 3 m, u_s: 160 mm}
    expect: {utilisation_total: none}
    status: invalid
    says: [nearest face]
    source: impossible input
  - {given: {h_c: 320 mm, b_c: 340 mm, h: 200 mm, c: 61 mm}, expect: {c: none}, status: invalid, source: the cover cannot be checked against half a section}
