examples:
  - source: independent calculation
    given: {theta_a: 530 degC}
    each:
      - given: {section: HEB 120, grade: S275, length: 3 m, beta_y: 2, beta_z: 0.7, gamma_M_fi: 1.1}
        expect: {alpha: 0.60087, l_fi_y: 6.0000 m, l_fi_z: 2.1000 m, lambda_bar_y: 1.3708, lambda_bar_z: 0.79162, lambda_bar: 1.3708, lambda_theta: 1.5864,
                 phi_theta: 2.2349, chi_fi: 0.26253, N_b_fi_t_Rd: 153.33 kN, buckling_mode: flexural-buckling}
      - given: {section: HEA 200, grade: S355, length: 3.7 m, braced_storey: intermediate}
        expect: {l_fi_y: 1.8500 m, l_fi_z: 1.8500 m, lambda_bar_y: 0.29235, lambda_bar_z: 0.48609, lambda_bar: 0.48609, lambda_theta: 0.56252,
                 phi_theta: 0.80696, chi_fi: 0.72174, N_b_fi_t_Rd: 947.55 kN, buckling_mode: flexural-buckling}
      - {given: {section: HEB 200, grade: S355, length: 3.7 m, braced_storey: top, beta_y: 1.3}, expect: {l_fi_y: 4.8100 m, l_fi_z: 2.5900 m}}
      - given: {section: SHS 100x100x5, l_fi_y: 2.7 m, l_fi_z: 2.7 m, grade: 1.4301, f_y: 210 MPa, f_u: 520 MPa}
        expect: {chi_fi: 0.59674, N_b_fi_t_Rd: 173.09 kN}
  # Torsional buckling.
  - source: independent calculation
    each:
      - given: {section: HEB 200, l_fi_y: 2.3 m, l_fi_z: 1.1 m, l_fi_T: 4.6 m, grade: S235, theta_a: 530 degC}
        expect: {l_fi_T: 4.6000 m, lambda_bar_T: 0.52850, lambda_bar: 0.52850, N_b_fi_t_Rd: 825.76 kN, buckling_mode: torsional-buckling}
      - given: {section: HEB 200, l_fi_y: 2.3 m, l_fi_z: 1.1 m, N_cr_TF: 3100 kN, grade: S235, theta_a: 530 degC}
        expect: {l_fi_T: 1.1000 m, lambda_bar_T: 0.76935, lambda_bar: 0.76935, N_b_fi_t_Rd: 640.30 kN ± 0.01, buckling_mode: torsional-buckling}
      - given: {shape: welded-i, h: 200 mm, b: 300 mm, t_w: 9 mm, t_f: 17 mm, l_fi_y: 1.1 m, l_fi_z: 1.7 m, grade: S235, theta_a: 530 degC}
        expect: {l_fi_T: 1.7000 m, lambda_bar_T: 0.26860, lambda_bar: 0.26860, N_b_fi_t_Rd: 1548.2 kN, buckling_mode: torsional-buckling}
      - given: {shape: welded-i, h: 300 mm, b: 200 mm, t_w: 9 mm, t_f: 17 mm, l_fi_y: 9.1 m, l_fi_z: 1.7 m, grade: S235, theta_a: 530 degC}
        expect: {l_fi_T: 1.7000 m, lambda_bar_T: 0.32680 ± 0.00001, lambda_bar: 0.75753, N_b_fi_t_Rd: 764.04 kN, buckling_mode: flexural-buckling}
      - given: {section: UPN 200, l_fi_y: 3.3 m, l_fi_z: 0.7 m, grade: S235, theta_a: 530 degC}
        expect: {l_fi_T: 3.30 m, lambda_bar_T: 0.780 ± 0.001, lambda_bar: 0.780 ± 0.001, N_b_fi_t_Rd: 261 kN, buckling_mode: torsional-buckling}
      - given: {section: L 100x100x8, l_fi_y: 0.5 m, l_fi_z: 0.4 m, grade: S235, theta_a: 530 degC}
        expect: {l_fi_T: 0.50000 m, lambda_bar_T: 0.64326 ± 0.00001, lambda_bar: 0.64326 ± 0.00001, N_b_fi_t_Rd: 110.27 kN, buckling_mode: torsional-buckling}
      - {given: {section: HEB 200, grade: S275, l_fi_y: 2.3 m, l_fi_z: 2.2 m, theta_a: 530 degC}, expect: {lambda_bar: 0.50029}, says: [prevents twist]}
      - given: {section: L 100x100x12, grade: S275, l_fi_y: 2.3 m, l_fi_z: 2.2 m, theta_a: 530 degC}
        expect: {lambda_bar: 1.3635 ± 0.0001}
        says: [eccentricity]
      - {given: {section: HEB 200, f_y: 275 MPa, l_fi_y: 3.1 m, l_fi_z: 3.1 m}, expect: {lambda_bar: 0.70496 ± 0.00001}, never_says: [prevents twist]}
      - given: {section: HEB 200, f_y: 275 MPa, l_fi_y: 3.3 m, l_fi_z: 3.1 m, l_fi_T: 1 m}
        expect: {lambda_bar: 0.70496 ± 0.00001}
        never_says: [prevents twist]
      - given: {section: HEB 200, f_y: 275 MPa, l_fi_y: 3.3 m, l_fi_z: 3.1 m, N_cr_TF: 90000 kN}
        expect: {lambda_bar: 0.70496 ± 0.00001}
        never_says: [prevents twist]
      - {given: {section: SHS 100x100x5, f_y: 275 MPa, l_fi_y: 3.3 m, l_fi_z: 3.1 m}, expect: {lambda_bar: 0.98417 ± 0.00001}, never_says: [prevents twist]}
      - {given: {section: UPN 200, lambda_bar_y: 0.4, lambda_bar_z: 0.9, lambda_bar_T: 0.9}, expect: {buckling_mode: flexural-buckling}}
  - source: bad input
    given: {length: 3 m}
    status: invalid
    each:
      - {expect: {l_fi_y: none}, says: [beta_y]}
      - {given: {beta_y: 1}, expect: {l_fi_z: none}, says: [beta_z]}
  # With A_fi given, the paragraph is cited by the resistance alone.
  - given: {section_class: 3, A: 42 cm^2, A_fi: 42 cm^2, f_y: 250 MPa, chi_fi: 0.5, theta_a: 600 degC}
    expect: {N_b_fi_t_Rd: 246.75 kN}
    cites: [(1) eq 4.5]
    source: tests/oracles/steel_guards.py
