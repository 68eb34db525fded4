examples:
  - source: tests/oracles/column_plastic_bounds.py
    given: {f_y: 355 MPa, f_c: 30 MPa, f_sy: 500 MPa}
    each:
      - given:
          shape: square
          b: 200 mm
          e: 8 mm
          delta: 50 mm
          fibres:
            - {y: -100 mm, z: 0 mm, A: 2000 mm^2, theta: 700 degC, region: steel}
            - {y: 100 mm, z: 0 mm, A: 2000 mm^2, theta: 700 degC, region: steel}
            - {y: -40 mm, z: 0 mm, A: 15000 mm^2, theta: 400 degC, region: concrete}
            - {y: 40 mm, z: 0 mm, A: 15000 mm^2, theta: 400 degC, region: concrete}
          bars: [{y: -60 mm, z: 0 mm, A: 400 mm^2, theta: 500 degC}, {y: 60 mm, z: 0 mm, A: 400 mm^2, theta: 500 degC}]
          N_fi_Ed: 300 kN
          N_fi_Rd: 1000 kN
          phi_s: 1
          phi_delta: 0.811
        expect: {utilisation: 0.3699}
      - given:
          shape: square
          b: 200 mm
          e: 8 mm
          delta: 50 mm
          fibres:
            - {y: -100 mm, z: 0 mm, A: 2000 mm^2, theta: 700 degC, region: steel}
            - {y: 100 mm, z: 0 mm, A: 2000 mm^2, theta: 700 degC, region: steel}
            - {y: -40 mm, z: 0 mm, A: 15000 mm^2, theta: 400 degC, region: concrete}
            - {y: 40 mm, z: 0 mm, A: 15000 mm^2, theta: 400 degC, region: concrete}
          bars: [{y: -60 mm, z: 0 mm, A: 400 mm^2, theta: 500 degC}, {y: 60 mm, z: 0 mm, A: 400 mm^2, theta: 500 degC}]
          N_fi_Ed: 300 kN
          N_fi_Rd: 1000 kN
          phi_s: 1
          phi_delta: 0.812
        expect: {utilisation: none}
        status: invalid
      - {given: {shape: circular, d: 273 mm, e: 6.3 mm, n_s: 6, d_s: 16 mm, u_s: 35 mm, N_fi_Ed: 900 kN}, expect: {_N_pl: 4038.6 kN ± 0.1}}
      - given: {shape: circular, d: 273 mm, e: 6.3 mm, n_s: 6, d_s: 16 mm, u_s: 35 mm, N_fi_Ed: 900 kN, N_fi_Rd: 4039 kN}
        expect: {utilisation: none}
        status: invalid
        says: [squash load]
  - {given: {N_fi_pl_delta: 900 kN}, expect: {N_fi_pl_delta: none}, status: invalid, source: a bound is not an input}
  - given:
      shape: square
      b: 200 mm
      e: 8 mm
      f_y: 355 MPa
      f_c: 30 MPa
      f_sy: 500 MPa
      delta: 90 mm
      fibres:
        - {y: -100 mm, z: 0 mm, A: 1000 mm^2, theta: 700 degC, region: steel}
        - {y: 100 mm, z: 0 mm, A: 2000 mm^2, theta: 700 degC, region: steel}
        - {y: -40 mm, z: 0 mm, A: 15000 mm^2, theta: 400 degC, region: concrete}
        - {y: 40 mm, z: 0 mm, A: 15000 mm^2, theta: 400 degC, region: concrete}
      bars: [{y: -60 mm, z: 0 mm, A: 200 mm^2, theta: 500 degC}, {y: 60 mm, z: 0 mm, A: 400 mm^2, theta: 500 degC}]
    expect: {N_fi_pl_delta: 534.623 kN}
    source: tests/oracles/composite_guards.py
  - source: tests/oracles/composite_guards.py
    given: {shape: square, b: 220 mm, e: 10 mm, A_a: 8000 mm^2, f_y: 355 MPa, f_c: 30 MPa, N_fi_Ed: 1010 kN}
    each:
      - {given: {A_core: 40000 mm^2, N_fi_Rd: 4040 kN}, expect: {utilisation: 0.2500}}
      - {given: {A_core: 40000 mm^2, N_fi_Rd: 4041 kN}, expect: {utilisation: none}, status: invalid, says: [squash load]}
