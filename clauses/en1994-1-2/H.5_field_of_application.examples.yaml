examples:
  - given: {shape: circular, d: 400 mm, e: 8 mm, f_c: 40 MPa, l_theta: 4.5 m, required: R120, rho_s: 5 %}
    expect: {in_field: 'yes'}
    source: limits of the clause
  - source: limit of the clause
    given: {e: 8 mm}
    status: out-of-scope
    each:
      - given: {shape: circular}
        rows: |
          d[mm]  f_c[MPa]  l_theta[m]  required  =>  in_field
          400    40        4.51        R120          none
          400.1  40        4.5         R120          none
          139.9  40        4.5         R120          none
          400    40.1      4.5         R120          none
          400    19.9      4.5         R120          none
          400    40        4.5         121 min       none
      - given: {shape: circular, d: 400 mm, f_c: 40 MPa, l_theta: 4.5 m, required: R120}
        each:
          - {given: {concrete: lightweight}, expect: {in_field: none}}
          - {given: {rho_s: 5.01 %}, expect: {in_field: none}}
          - {given: {fire: external}, expect: {in_field: none}}
          - {given: {hardening: 'yes'}, expect: {in_field: none}}
      - {given: {shape: rectangular, f_c: 40 MPa, l_theta: 4.5 m, required: R120, b: 200 mm, h: 300 mm}, expect: {in_field: none}}
  - source: independent calculation
    each:
      - given: {shape: circular, d: 273 mm, e: 6.3 mm, f_y: 355 MPa, f_c: 30 MPa, f_sy: 500 MPa, n_s: 6, d_s: 16 mm, u_s: 35 mm, l_theta: 3.9 m}
        expect: {lambda_bar: 0.637930}
      - {given: {lambda_bar: 0.501}, expect: {slender: 'yes'}}
  - {given: {lambda_bar: 0.6, slender: 'no'}, expect: {slender: none}, status: invalid, source: the two contradict each other}
