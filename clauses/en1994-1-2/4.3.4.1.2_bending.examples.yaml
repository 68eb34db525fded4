examples:
  - source: independent calculation
    given: {shape: rolled-i, t_w: 9 mm, t_f: 13 mm, r: 15 mm, f_y: 355 MPa}
    rows: |
      b[mm]  h[mm]  alpha_w  =>  web_is_compact  flange_is_compact
      170    331.2  0.87         yes             -
      170    331.3  0.87         no              -
      170    560.1  0.51         yes             -
      170    560.2  0.51         no              -
      170    583.1  0.49         yes             -
      170    583.2  0.49         no              -
      170    838.7  0.33         yes             -
      170    838.8  0.33         no              -
      170    900    0            yes             -
      218.8  400    -            -               yes
      218.9  400    -            -               no
  - {given: {epsilon: 0.7, c_t_web: 26.7, alpha_w: 1, web_is_compact: 'yes'}, expect: {web_is_compact: 'yes'}, warns: [class 2], source: 38 times epsilon}
