examples:
  - source: independent calculation
    given: {h: 390 mm, b: 310 mm, e_f: 21 mm, f_y: 275 MPa, gamma_M_fi_a: 1.05}
    each:
      - given: {required: R90}
        expect: {A_m_V: 11.5798 1/m, theta_f_t: 876.216 degC, f_ay_f_t: 19.7703 MPa, E_a_f_t: 15298.8 MPa, N_fi_pl_Rd_f: 245.152 kN, EI_fi_f_z: 1595.18 kN*m^2}
      - given: {required: R120}
        expect: {A_m_V: 11.5798 1/m, theta_f_t: 953.846 degC, f_ay_f_t: 13.5385 MPa, E_a_f_t: 11630.8 MPa, N_fi_pl_Rd_f: 167.877 kN, EI_fi_f_z: 1212.72 kN*m^2}
