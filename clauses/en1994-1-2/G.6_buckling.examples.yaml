examples:
  - source: independent calculation
    given: {f_sy: 500 MPa}
    each:
      - given: {shape: rolled-i, h: 390 mm, b: 310 mm, t_w: 12 mm, t_f: 21 mm, f_y: 275 MPa, f_c: 35 MPa, A_s: 2510 mm^2, I_s_z: 25400000 mm^4, u_1: 56 mm,
                u_2: 52 mm, l_theta: 2900 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2}
        rows: |
          required  =>  N_fi_pl_Rd[kN]  EI_fi_eff_z[kN*m^2]  N_fi_cr_z[kN]  N_fi_pl_R[kN]  lambda_theta  chi_z     N_fi_Rd[kN]
          R30           5461.26         12611.4              14800.15       6134.32        0.643799      0.759131  4145.81
          R60           4015.99         6839.56              8026.61        4531.39        0.751363      0.692683  2781.805
          R120          1957.38         2647.09              3106.51        2203.75        0.842258      0.635660  1244.23
      - given: {shape: welded-i, f_y: 345 MPa, f_c: 28 MPa, A_s: 2260 mm^2, l_theta: 2.35 m}
        rows: |
          h[mm]  b[mm]  t_w[mm]  t_f[mm]  required  u_1[mm]  u_2[mm]  I_s_z[mm^4]  =>  N_fi_pl_Rd[kN]  EI_fi_eff_z[kN*m^2]  lambda_theta  N_fi_Rd[kN]
          330    285    10       17       R60       66       44       21927085         3312.15         4571.61              0.636705      2528.56
          410    305    12       21       R90       48       63       18103165         3241.77         3294.59              0.742008      2264.50
          520    330    13       24       R120      57       53       28349440         3505.57         3714.84              0.726653      2482.39
  - source: G.8(2)
    given: {shape: rolled-i, h: 390 mm, b: 290 mm, t_w: 12 mm, t_f: 21 mm, f_y: 275 MPa, f_c: 35 MPa, f_sy: 500 MPa, A_s: 2510 mm^2, I_s_z: 25400000 mm^4,
            u_1: 56 mm, u_2: 52 mm, l_theta: 2900 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, required: R90}
    status: out-of-scope
    each:
      - {expect: {N_fi_pl_Rd: none}}
      - {expect: {EI_fi_eff_z: none}}
  - given: {shape: rolled-i, h: 390 mm, b: 310 mm, t_w: 12 mm, t_f: 21 mm, f_y: 275 MPa, f_c: 35 MPa, f_sy: 500 MPa, A_s: 2510 mm^2, I_s_z: 25400000 mm^4,
            u_1: 56 mm, u_2: 52 mm, l_theta: 4200 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, required: R90}
    expect: {N_fi_Rd: none}
    status: out-of-scope
    source: G.8(1)
