examples:
  - source: table 4.8
    each:
      - given: {slab: solid}
        rows: |
          required  h_c[mm]  =>  h_c_min[mm]  model_applies
          R60       80           80.0         yes
          R90       100          100.0        yes
          R120      120          120.0        yes
          R180      150          150.0        yes
      - {given: {required: R240}, expect: {h_c_min: none}, status: out-of-scope}
      - {given: {required: R30, h_c: 90 mm, slab: solid}, expect: {model_applies: 'yes'}, says: [full longitudinal shear]}
  - {given: {required: R90, h_c: 130 mm, slab: trapezoidal}, expect: {model_applies: 'yes'}, says: [85 %], source: 4.3.4.3.1(7)}
  - source: independent calculation
    given: {h: 400 mm, b: 180 mm, e_w: 10 mm, e_f: 15 mm}
    each:
      - {given: {bars: [{A_s: 628 mm^2, u: 90 mm, u_s: 50 mm}, {A_s: 402 mm^2, u: 369 mm, u_s: 84.5 mm}]}, expect: {A_s_total: 1030.00 mm^2}}
      - {given: {A_s: 628 mm^2, u_1: 90 mm, u_s1: 50 mm}, expect: {A_s_total: 628.0 mm^2}}
      - {given: {A_s: 0 mm^2}, expect: {A_s_total: 0.000 mm^2}}
  - source: geometry
    given: {h: 400 mm, b: 180 mm, e_w: 10 mm, e_f: 15 mm}
    status: invalid
    each:
      - {given: {bars: [{A_s: 628 mm^2, u: 370 mm, u_s: 50 mm}]}, expect: {A_s_total: none}}
      - {given: {bars: [{A_s: 628 mm^2, u: 90 mm, u_s: 85 mm}]}, expect: {A_s_total: none}}
      - {given: {bars: [{A_s: 628 mm^2, u: 90 mm, u_s: 50 mm}], A_s: 300 mm^2}, expect: {A_s_total: none}}
  - source: F.3(1)
    given: {h: 400 mm, b: 180 mm, e_w: 10 mm, e_f: 15 mm}
    status: invalid
    each:
      - {given: {b_c: 181 mm}, expect: {b_c: none}}
      - {given: {b_c: 10 mm}, expect: {b_c: none}}
