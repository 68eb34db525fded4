examples:
  - source: independent calculation
    each:
      - given: {section: IPE 300, grade: S275, restrained: 'yes', theta_a: 530 degC}
        rows: |
          M_y_fi_Ed[kNm]  V_z_fi_Ed[kN]  =>  u_tension  u_buckling  u_bending  u_lateral  u_compression  utilisation  mode
          90              140.5              0.00000    0.00000     0.75814    0.00000    0.00000        0.75814      bending-and-shear
          90              139.5              0.00000    0.00000     0.75814    0.00000    0.00000        0.75814      bending
          290             340                0.00000    0.00000     3.1289     0.00000    0.00000        3.1289       bending-and-shear
      - given: {grade: S275, theta_a: 530 degC}
        each:
          - given: {section: IPE 300, N_t_fi_Ed: 310 kN}
            expect: {u_tension: 0.30492 ± 0.00001, u_buckling: 0.00000, u_bending: 0.00000, u_lateral: 0.00000, u_compression: 0.00000,
                     utilisation: 0.30492 ± 0.00001, mode: tension}
          - given: {section: IPE 300, N_t_fi_Ed: 610 kN, V_z_fi_Ed: 170 kN}
            expect: {u_tension: 0.61339, u_buckling: 0.00000, u_bending: 0.00000, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.61339,
                     mode: tension}
          - given: {section: IPE 300, V_z_fi_Ed: -170 kN}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.00000, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.60687, mode: shear}
          - given: {section: IPE 300, M_y_fi_Ed: -60 kNm, restrained: 'yes'}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.50542, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.50542,
                     mode: bending}
          - given: {section: IPE 300, M_z_fi_Ed: -9 kNm}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.38044, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.38044,
                     mode: bending}
          - given: {section: IPE 300, M_y_fi_Ed: -60 kNm, M_z_fi_Ed: 4 kNm, restrained: 'yes'}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.67451, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.67451,
                     mode: bending}
          - given: {section: IPE 300, M_y_fi_Ed: -30 kNm, restrained: 'no', M_cr: 120 kNm}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.25271, u_lateral: 0.79624, u_compression: 0.00000, utilisation: 0.79624,
                     mode: lateral-torsional-buckling}
          - given: {section: IPE 300, M_y_fi_Ed: -20 kNm, M_z_fi_Ed: 4 kNm, restrained: 'no', M_cr: 120 kNm}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.33756, u_lateral: 0.69991, u_compression: 0.00000, utilisation: 0.69991,
                     mode: lateral-torsional-buckling}
          - given: {section: IPE 300, N_t_fi_Ed: 310 kN, M_y_fi_Ed: 30 kNm, M_z_fi_Ed: 4 kNm, V_z_fi_Ed: 170 kN, restrained: 'yes'}
            expect: {u_tension: 0.74417, u_buckling: 0.00000, u_bending: 0.43245, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.74417,
                     mode: bending-and-tension}
          - given: {section: HEA 300, M_y_fi_Ed: 90 kNm, restrained: 'yes'}
            expect: {u_tension: 0.00000, u_buckling: 0.00000, u_bending: 0.37821, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.37821,
                     mode: bending}
          - given: {section: HEB 200, l_fi_y: 4.2 m, l_fi_z: 3.1 m, N_fi_Ed: 410 kN}
            expect: {u_tension: 0.00000, u_buckling: 0.49537, u_bending: 0.00000, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.49537,
                     mode: flexural-buckling}
          - given: {section: HEB 200, l_fi_y: 4.2 m, l_fi_z: 3.1 m, N_fi_Ed: 0.5 kN, N_t_fi_Ed: 0.5 kN}
            expect: {u_tension: 0.00033895, u_buckling: 0.00060411, u_bending: 0.00000, u_lateral: 0.00000, u_compression: 0.00000, utilisation: 0.00060411,
                     mode: flexural-buckling}
          - given: {section: HEB 200, l_fi_y: 4.2 m, l_fi_z: 3.1 m, N_fi_Ed: 410 kN, V_z_fi_Ed: 30 kN}
            expect: {u_tension: 0.00000, u_buckling: 0.49537, u_bending: 0.00000, u_lateral: 0.00000, u_compression: 0.27794, utilisation: 0.49537,
                     mode: flexural-buckling}
          - given: {section: HEB 200, l_fi_y: 4.2 m, l_fi_z: 3.1 m, restrained: 'no', M_cr: 600 kNm, N_fi_Ed: 240 kN, M_y_fi_Ed: -30 kNm, M_z_fi_Ed: -8 kNm}
            expect: {u_tension: 0.00000, u_buckling: 0.28997, u_bending: 0.38560, u_lateral: 0.37333, u_compression: 0.26098, utilisation: 0.83709,
                     mode: bending-and-compression}
          - given: {section: HEB 200, l_fi_y: 1.2 m, l_fi_z: 0.9 m, restrained: 'yes', beta_M_y: 2.5, beta_M_z: 2.5, beta_M_LT: 2.5, N_fi_Ed: 610 kN,
                    M_y_fi_Ed: -70 kNm, V_z_fi_Ed: 170 kN, gamma_M_fi: 1.1}
            expect: {u_tension: 0.00000, u_buckling: 0.52292, u_bending: 0.64375, u_lateral: 0.00000, u_compression: 1.1206, utilisation: 1.1572,
                     mode: bending-and-compression}
          - given: {section: HEA 300, l_fi_y: 1.2 m, l_fi_z: 0.9 m, restrained: 'yes', beta_M_y: 2.5, beta_M_z: 2.5, beta_M_LT: 2.5, N_fi_Ed: 610 kN,
                    M_y_fi_Ed: 70 kNm, M_z_fi_Ed: 19 kNm}
            expect: {u_tension: 0.00000, u_buckling: 0.31522, u_bending: 0.53325, u_lateral: 0.00000, u_compression: 0.82019, utilisation: 0.82019,
                     mode: section-in-compression}
          - given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, N_t_fi_Ed: 110 kN, M_y_fi_Ed: 70 kNm, restrained: 'yes',
                    class_4_method: appendix-e}
            expect: {u_tension: 0.55064 ± 0.00001, u_buckling: 0.00000, u_bending: 0.46621, u_lateral: 0.00000, u_compression: 0.00000,
                     utilisation: 0.55064 ± 0.00001, mode: bending-and-tension}
          - {given: {section: IPE 300, M_y_fi_Ed: 0.5 kNm, restrained: 'yes', M_cr: 120 kNm}, expect: {utilisation: 0.0042119}, says: [not used]}
          - {given: {section: IPE 300, M_y_fi_Ed: 0.5 kNm, restrained: 'yes', L_LT: 4 m}, expect: {utilisation: 0.0042119}, says: [not used]}
          - {given: {section: IPE 300, M_z_fi_Ed: 0.5 kNm}, expect: {utilisation: 0.021135}, says: [No shear force]}
      - given: {section: IPE 300, grade: 1.4301, f_y: 200 MPa, section_class: 4, W_eff_y: 500 cm^3, V_z_Rd: 200 kN, theta_a: 90 degC}
        rows: |
          restrained  V_z_fi_Ed[kN]  M_y_fi_Ed[kNm]  M_cr[kNm]  =>  utilisation        mode
          yes         84             40.03           -              0.40030 ± 0.00001  bending
          yes         84             39.97           -              0.40000 ± 0.00001  shear
          no          84             28.008          400            0.40000 ± 0.00001  shear
          no          63             28.029          400            0.40001 ± 0.00001  lateral-torsional-buckling
      - given: {section: IPE 300, f_y: 275 MPa, theta_a: 600 degC}
        each:
          - {given: {V_fi_t_Rd: 100 kN, V_z_fi_Ed: 130 kN, M_z_fi_Ed: 5 kNm}, expect: {utilisation: 1.3000, mode: shear}}
          - {given: {V_y_fi_t_Rd: 100 kN, V_y_fi_Ed: 100 kN}, expect: {utilisation: 1.0000}, never_says: [fails in shear, No shear force, shear centre]}
          - given: {V_fi_t_Rd: 100 kN, V_z_fi_Ed: 130 kN, M_y_fi_Ed: 97 kNm, restrained: 'yes'}
            expect: {utilisation: 1.5298 ± 0.0001, mode: bending-and-shear}
            never_says: [are not used]
          - given: {V_fi_t_Rd: 100 kN, V_z_fi_Ed: 50 kN, M_y_fi_Ed: 67 kNm, restrained: 'yes', L_LT: 3 m}
            expect: {utilisation: 0.82497 ± 0.00001, mode: bending}
            says: [M_cr and L_LT are not used]
            never_says: [No shear force]
          - {given: {M_y_fi_Ed: 27 kNm, restrained: 'no', M_cr: 200 kNm}, expect: {utilisation: 0.82001 ± 0.00001}, never_says: [are not used, stays held]}
          - {given: {N_t_fi_Ed: 270 kN, M_cr: 200 kNm}, expect: {utilisation: 0.38820 ± 0.00001}, never_says: [M_cr and L_LT, No shear force]}
      - given: {section: HEA 200, grade: S235, l_fi_y: 1.2 m, l_fi_z: 0.9 m, restrained: 'yes', beta_M_y: 2.5, beta_M_z: 2.5, beta_M_LT: 2.5, N_fi_Ed: 310 kN,
                M_y_fi_Ed: 30 kNm, M_z_fi_Ed: 9 kNm, theta_a: 530 degC}
        expect: {u_tension: 0.00000, u_buckling: 0.41065, u_bending: 0.70617, u_lateral: 0.00000, u_compression: 0.58616, utilisation: 1.0270,
                 mode: bending-and-compression}
      - given: {grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, section: IPE 500, N_fi_Ed: 200 kN, theta_a: 310 degC}
        expect: {utilisation: 0.88571, mode: class-4-temperature}
      - given: {grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, section: IPE 500, N_fi_Ed: 2600 kN, theta_a: 240 degC}
        expect: {utilisation: 0.95419, mode: flexural-buckling}
      - given: {section: CHS 168.3x8, f_y: 275 MPa, theta_a: 600 degC, V_fi_t_Rd: 100 kN, V_z_fi_Ed: 130 kN, M_y_fi_Ed: 5 kNm}
        expect: {utilisation: 1.3000, mode: shear}
        says: [fails in shear]
  - given: {section: HEB 200, grade: S275, N_fi_Ed: 0 kN, theta_a: 530 degC}
    expect: {utilisation: none}
    status: invalid
    says: [carries nothing]
    source: bad input
  # A given resistance within the plastic one, and a web that is of class 4 where the moment is least.
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: 'yes', M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 50 kNm, M_z_fi_Ed: 2 kNm,
            M_z_fi_theta_Rd: 10 kNm}
    expect: {utilisation: 1.0000}
    warns: []
    source: 40 / 50 + 2 / 10, anejo22 6.2.1(7)
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, restrained: 'yes', theta_a: 500 degC, N_fi_Ed: 700 kN, M_y_fi_Ed: 200 kNm}
    expect: {utilisation: 1.4286}
    source: 500 / 350, 4.2.3.6(1)
