examples:
  - given:
      f_y: 355 MPa
      f_c: 30 MPa
      f_sy: 500 MPa
      gamma_M_fi_a: 1.05
      gamma_M_fi_s: 1.1
      gamma_M_fi_c: 1.2
      l_theta: 2.6 m
      strain: 0.0075
      fibres:
        - {y: 130 mm, z: 0 mm, A: 5200 mm^2, theta: 740 degC, region: steel}
        - {y: 95 mm, z: 0 mm, A: 24000 mm^2, theta: 480 degC, region: concrete}
        - {y: 55 mm, z: 0 mm, A: 29000 mm^2, theta: 140 degC, region: concrete}
      bars: [{y: 70 mm, z: 0 mm, A: 1200 mm^2, theta: 410 degC}]
    expect: {N_fi_pl_Rd: 1569.93 kN, N_fi_cr: 609.439 kN}
    source: independent calculation
  - given:
      f_y: 355 MPa
      f_c: 30 MPa
      f_sy: 500 MPa
      gamma_M_fi_a: 1.05
      gamma_M_fi_s: 1.1
      gamma_M_fi_c: 1.2
      shape: circular
      d: 273 mm
      e: 6.3 mm
      required: R180
      l_theta: 2.6 m
      fibres:
        - {y: 130 mm, z: 0 mm, A: 5200 mm^2, theta: 740 degC, region: steel}
        - {y: 95 mm, z: 0 mm, A: 24000 mm^2, theta: 480 degC, region: concrete}
        - {y: 55 mm, z: 0 mm, A: 29000 mm^2, theta: 140 degC, region: concrete}
      bars: [{y: 70 mm, z: 0 mm, A: 1200 mm^2, theta: 410 degC}]
    expect: {N_fi_Rd: none}
    status: out-of-scope
    source: limit of the clause
