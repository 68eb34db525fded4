examples:
  - source: table F.6
    rows: |
      required  u[mm]  =>  k_s
      R60       23         0.846
      R90       31         0.7525
      R120      43         0.746
      R180      57         0.766
      R180      12         0.000
      R90       55         1.000
  - source: independent calculation
    given: {e_w: 9 mm}
    rows: |
      required  h[mm]  b[mm]  =>  h_fi[mm]  b_c_fi[mm]
      R30       410    180        25.0      25.0
      R60       410    180        74.7778   33.0
      R60       900    480        30.0      30.0
      R90       410    180        111.778   52.0
      R90       900    480        45.0      35.0
      R120      410    180        159.222   57.0
      R120      900    480        55.0      45.0
      R180      410    180        211.222   67.0
      R180      900    480        65.0      55.0
  # The neutral axis lies in the concrete, at a layer of bars, in the upper flange and at the slab bars in turn.
  - source: independent calculation
    given: {f_sy: 500 MPa}
    each:
      - given: {shape: welded-i, f_y: 345 MPa, f_c: 28 MPa, A_s: 760 mm^2, h_c: 165 mm, u_1: 93 mm, u_s1: 56 mm, slab_bars: '640 mm^2, 122 mm; 410 mm^2, 40 mm',
                slab: solid, continuity: steel}
        rows: |
          h[mm]  b[mm]  t_w[mm]  t_f[mm]  required  b_eff[mm]  b_c[mm]  =>  h_fi[mm]  b_c_fi[mm]  M_fi_Rd_neg[kNm]
          270    290    10       16       R60       450        283          44.1675   30.0000     151.517 ± 0.003
          430    260    9        15       R90       1900       247          82.5729   45.3000     230.292 ± 0.005
          610    270    12       21       R120      700        262          109.518   48.8000     438.293 ± 0.009
          470    310    13       23       R180      2300       301          133.685   55.0000     233.431 ± 0.005
      - given: {shape: rolled-i, h: 470 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, h_c: 140 mm, required: R90, gamma_M_fi_a: 1.05,
                gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2}
        each:
          - given: {b: 300 mm, b_c: 300 mm, slab: solid, slab_bars: [{A_s: 450 mm^2, u_h: 35 mm}, {A_s: 310 mm^2, u_h: 108 mm}]}
            expect: {z_pl_neg: 324.73 mm ± 0.02, M_fi_Rd_neg: 138.239 kNm}
          - given: {b: 220 mm, b_c: 206 mm, slab: solid, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}],
                    slab_bars: [{A_s: 300 mm^2, u_h: 35 mm}], compression_bars: counted}
            expect: {z_pl_neg: 348.00 mm ± 0.02, M_fi_Rd_neg: 61.8127 kNm}
          - given: {b: 220 mm, b_c: 206 mm, slab: solid, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}],
                    slab_bars: [{A_s: 450 mm^2, u_h: 35 mm}, {A_s: 310 mm^2, u_h: 108 mm}], continuity: steel}
            expect: {z_pl_neg: 14.05 mm ± 0.02, M_fi_Rd_neg: 151.184 kNm}
          - given: {b: 220 mm, b_c: 206 mm, slab: solid, slab_bars: [{A_s: 1500 mm^2, u_h: 35 mm}, {A_s: 310 mm^2, u_h: 108 mm}]}
            expect: {z_pl_neg: 13.97 mm ± 0.02, M_fi_Rd_neg: 204.668 kNm}
          - given: {b: 220 mm, b_c: 206 mm, slab: solid, slab_bars: [{A_s: 3900 mm^2, u_h: 35 mm}, {A_s: 310 mm^2, u_h: 108 mm}]}
            expect: {z_pl_neg: -105.00 mm ± 0.02, M_fi_Rd_neg: 265.555 kNm}
          - given: {b: 220 mm, b_c: 206 mm, slab: solid, continuity: steel, shear_connection: none}
            expect: {z_pl_neg: 73.29 mm ± 0.02, M_fi_Rd_neg: 117.899 kNm}
          - given: {b: 220 mm, b_c: 206 mm, slab: trapezoidal, slab_bars: [{A_s: 700 mm^2, u_h: 52 mm}], h_2: 58 mm}
            expect: {z_pl_neg: 241.41 mm ± 0.02, M_fi_Rd_neg: 89.0040 kNm}
      - given: {shape: welded-i, h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, f_y: 345 MPa, f_c: 28 MPa, required: R90, h_c: 165 mm}
        each:
          - given: {slab: trapezoidal, h_2: 60 mm, slab_bars: [{A_s: 640 mm^2, u_h: 73 mm}]}
            expect: {slab_bar_forces: [{z: -92.0 mm, k_s: 0.780000, F: 249.600 kN}]}
          - given: {continuity: steel, slab: re-entrant, h_2: 51 mm, slab_bars: [{A_s: 640 mm^2, u_h: 113 mm}]}
            expect: {M_fi_Rd_neg: 231.274 kNm ± 0.002}
            says: [width of 3 b]
          - given: {continuity: steel, slab: re-entrant, h_2: 51 mm, compression_bars: counted}
            expect: {M_fi_Rd_neg: 198.501 kNm ± 0.002}
            never_says: [width of 3 b, Stirrups to]
      - given: {shape: rolled-i, h: 470 mm, b: 300 mm, b_c: 300 mm, e_w: 11 mm, e_f: 9 mm, f_y: 275 MPa, f_c: 45 MPa, slab: solid, h_c: 140 mm, required: R90,
                gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2,
                bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}],
                slab_bars: [{A_s: 150 mm^2, u_h: 35 mm}, {A_s: 110 mm^2, u_h: 108 mm}], compression_bars: counted, continuity: steel}
        expect: {z_pl_neg: 349.49 mm ± 0.02, M_fi_Rd_neg: 245.340 kNm}
      - given: {shape: welded-i, h: 400 mm, b: 200 mm, t_w: 10 mm, t_f: 10 mm, f_y: 300 MPa, f_c: 20 MPa, required: R30, slab: solid, h_c: 150 mm,
                slab_bars: [{A_s: 2829.8 mm^2, u_h: 30 mm}]}
        expect: {z_pl_neg: -120.000 mm}
  - given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm,
            required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2}
    expect: {M_fi_Rd_neg: none}
    status: out-of-scope
    source: 4.3.4.3.4(4)
  - given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm,
            required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, slab_bars: [{A_s: 450 mm^2, u_h: 35 mm}, {A_s: 310 mm^2, u_h: 108 mm}],
            shear_connection: none}
    expect: {M_fi_Rd_neg: none}
    status: out-of-scope
    source: 4.3.4.4(1)
  - given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 99 mm,
            required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, slab_bars: [{A_s: 450 mm^2, u_h: 35 mm}]}
    expect: {M_fi_Rd_neg: none}
    status: out-of-scope
    source: table 4.8
  - given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm,
            required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, slab_bars: [{A_s: 450 mm^2, u_h: 140 mm}]}
    expect: {M_fi_Rd_neg: none}
    status: invalid
    source: geometry
  - source: F.2(3)
    given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm,
            required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, slab_bars: [{A_s: 450 mm^2, u_h: 35 mm}, {A_s: 310 mm^2, u_h: 108 mm}]}
    status: out-of-scope
    each:
      - {given: {h_fi: 436 mm}, expect: {M_fi_Rd_neg: none}}
      - {given: {b_c_fi: 97.5 mm}, expect: {M_fi_Rd_neg: none}}
  - given: {shape: welded-i, h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, f_y: 345 MPa, f_c: 28 MPa, f_sy: 500 MPa, required: R90, h_c: 165 mm,
            continuity: steel, slab: re-entrant, h_2: 51 mm, slab_bars: [{A_s: 640 mm^2, u_h: 30 mm}, {A_s: 200 mm^2, u_h: 114 mm}]}
    expect: {M_fi_Rd_neg: none}
    status: invalid
    says: [above the deck]
    source: impossible input
  - given: {shape: welded-i, h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, f_y: 345 MPa, f_c: 28 MPa, f_sy: 500 MPa, required: R90, h_c: 165 mm,
            continuity: steel, slab: solid, b_c_fi: 125.5 mm}
    expect: {M_fi_Rd_neg: none}
    status: out-of-scope
    says: [Some concrete is left]
    source: limit of the clause
  - source: 5.4.1(3) and (5)
    each:
      - {given: {continuity: steel, gap: 10 mm}, expect: {continuity: steel}, warns: [ends at the support]}
      - {given: {continuity: steel}, expect: {continuity: steel}, warns: []}
      - {given: {continuity: slab, gap: 10 mm}, expect: {continuity: slab}, warns: []}
