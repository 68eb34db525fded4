examples:
  - source: independent calculation
    each:
      - given: {f_y: 355 MPa, theta_w: 450 degC, theta_r: 640 degC, s_s: 10 mm, b_r: 70 mm, t_r: 12 mm, gamma_M_fi_a: 1.05, shape: welded-i, h: 420 mm,
                b: 170 mm, t_w: 9 mm, t_f: 13 mm}
        expect: {lambda_theta: 0.208953, R_fi_Rd: 415.543 kN}
      - {given: {section: IPE 400, required: 15 min, b_r: 70 mm, t_r: 12 mm, s_s: 90 mm}, expect: {theta_r: 620.954 degC}}
      - {given: {protection: box, theta_1: 480 degC}, expect: {theta_r: 480.000 degC}}
      - {given: {R_fi_Ed: 0 kN}, expect: {utilisation: 0.000}}
      - {given: {R_fi_Ed: 0.7 kN, R_fi_Rd: 300 kN}, expect: {utilisation: 0.00233333}}
      - {given: {f_y: 355 MPa, b_r: 96.8 mm, t_r: 10 mm}, expect: {A_r: 1936.000 mm^2}}
      - {given: {f_y: 355 MPa, b_r: 90 mm, t_r: 40 mm}, expect: {A_r: 7200.000 mm^2}}
      - {given: {epsilon: 0.7, b_r: 98 mm, t_r: 10 mm}, expect: {A_r: 1960.00 mm^2}}
  - {given: {f_y: 355 MPa, b_r: 90 mm, t_r: 40.1 mm}, expect: {A_r: none}, status: out-of-scope, source: limit of the clause}
