examples:
  - source: independent calculation
    given: {h: 390 mm, e_w: 12 mm, e_f: 21 mm, f_y: 275 MPa, gamma_M_fi_a: 1.05}
    each:
      - {given: {required: R90}, expect: {h_w_fi: 45.1086 mm, f_ay_w_t: 203.708 MPa, N_fi_pl_Rd_w: 600.141 kN, EI_fi_w_z: 7.79535 kN*m^2}}
      - {given: {required: R120}, expect: {h_w_fi: 52.5511 mm, f_ay_w_t: 191.945 MPa, N_fi_pl_Rd_w: 532.835 kN, EI_fi_w_z: 7.34523 kN*m^2}}
