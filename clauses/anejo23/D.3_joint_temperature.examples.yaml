examples:
  - source: independent calculation
    rows: |
      theta_0[degC]  D_beam[mm]  h_joint[mm]  =>  theta_joint[degC]  theta_h[degC]
      655            360         130              513.957            -
      655            400         400              403.480            -
      655            550         274              576.400            -
      655            401         330              501.942            -
      21             360         130              20.0000            -
      683            550         200              -                  601.040
      683            550         430              -                  533.286
  - source: limit of the clause
    status: invalid
    each:
      - {given: {theta_0: 655 degC, D_beam: 360 mm}, expect: {theta_joint: none}}
      - {given: {theta_0: 655 degC, h_joint: 60 mm}, expect: {theta_joint: none}}
      - {given: {required: R15}, expect: {theta_joint: none}}
  - source: independent calculation
    each:
      - {given: {theta_0: 655 degC, D_beam: 401 mm, h_joint: 170 mm}, expect: {theta_joint: 576.400 degC}, cites: [eq D.6]}
      - {given: {theta_0: 655 degC, D_beam: 550 mm, h_joint: 280 mm}, expect: {theta_joint: 574.304 degC}, cites: [eq D.7]}
