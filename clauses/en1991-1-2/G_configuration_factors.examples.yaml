examples:
  - source: independent calculation by a contour integral
    each:
      - given: {h: 2 m, w: 3 m, s: 1.5 m}
        rows: |
          theta[deg]  =>  Phi_inclined
          45              0.294473
          135             0.0244671
          179             0.0000117
      - given: {s: 1.3 m}
        rows: |
          theta[deg]  h_1[m]  h_2[m]  w_1[m]  w_2[m]  =>  Phi_facing  Phi_angled
          90          -0.7    1.9     0.4     2.3         0.191587    0.147627
          62          0.3     1.9     -0.8    2.3         0.219399    0.139730
          118         -1.2    0.6     -2      -0.5        0.133782    0.000000
      - {given: {s: 1.5 m, theta: 90 deg, h_1: 0 m, h_2: 2.2 m, w_1: 0 m, w_2: 3.1 m}, expect: {Phi_angled: 0.115351}, never_says: [fsetools]}
  - source: limit of the clause
    status: invalid
    each:
      - {given: {h: 2 m, w: 3 m, s: 1.5 m, theta: 180 deg}, expect: {Phi_inclined: none}}
      - {given: {s: 1.3 m, theta: 90 deg, h_1: 2 m, h_2: 1 m, w_1: 0 m, w_2: 1 m}, expect: {Phi_facing: none}}
      - {given: {s: 1.3 m, theta: 90 deg, h_1: 0 m, h_2: 1 m, w_1: 2 m, w_2: 1 m}, expect: {Phi_facing: none}}
      - {given: {s: 1.3 m, theta: 90 deg, h_1: 2 m, h_2: 1 m, w_1: 0 m, w_2: 1 m}, expect: {Phi_angled: none}}
      - {given: {s: 1.3 m, theta: 90 deg, h_1: 0 m, h_2: 1 m, w_1: 2 m, w_2: 1 m}, expect: {Phi_angled: none}}
