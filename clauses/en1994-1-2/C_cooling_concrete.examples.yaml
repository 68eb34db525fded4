examples:
  - given: {f_c: 40 MPa, theta_c: 400 degC}
    expect: {f_c_theta: 30.0000 MPa, epsilon_cu_theta: 0.0100000, epsilon_ce_theta: 0.0300000}
    source: worked example of eq C.8 to C.10
  - given: {f_c: 40 MPa, theta_c: 600 degC}
    expect: {f_c_theta: 18.0000 MPa, epsilon_cu_theta: 0.0250000, epsilon_ce_theta: 0.0350000}
    source: worked example of eq C.11 to C.13
  - given: {f_c: 40 MPa, theta_max: 600 degC, theta_c: 400 degC}
    expect: {f_c_theta_max: 18.0 MPa, f_c_theta_20: 16.2 MPa, f_c_cooling: 17.4 MPa, epsilon_cu_cooling: 0.0250, epsilon_ce_cooling: 0.0346 ± 0.0001}
    source: worked example of eq C.14 to C.17
  - source: independent calculation
    each:
      - rows: |
          theta_max[degC]  =>  phi
          20                   1.00000
          99                   1.00000
          100                  1.00000
          101                  0.998825
          238                  0.837850
          299                  0.766175
          300                  0.765000
          301                  0.764100
          768                  0.178200
      - given: {f_c: 35 MPa, theta_max: 573 degC, epsilon_c: 0.027}
        rows: |
          theta_c[degC]  =>  f_c_cooling[MPa]  epsilon_ce_cooling  sigma_c_cooling[MPa]  E_t_c_cooling[MPa]
          238                16.1275           0.0335965           9.41756               -1427.65
          20                 15.45075          0.0331225           8.74079               -1427.65
          573                17.1675           0.0343250           10.4575               -1427.65
      - {given: {f_c: 35 MPa, theta_max: 20 degC, theta_c: 20 degC}, expect: {f_c_cooling: 35.0000 MPa}}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {concrete: lightweight, theta_max: 500 degC}, expect: {phi: none}}
      - {given: {f_c: 35 MPa, theta_max: 573 degC, theta_c: 19.9 degC}, expect: {f_c_cooling: none}}
  - {given: {f_c: 35 MPa, theta_max: 573 degC, theta_c: 574 degC}, expect: {f_c_cooling: none}, status: invalid, source: bad input}
  - {given: {theta_max: 100 degC}, expect: {phi: 1.000}, cites: [eq C.3], source: range of eq C.3}
  - {given: {theta_max: 300 degC}, expect: {phi: 0.765}, cites: [eq C.4], source: range of eq C.4}
