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
  # A given resistance may exceed the plastic one at 20 °C by 1 %. The ratio is the action over it, or over 1.05 times a cold one.
  - source: tests/oracles/steel_guards.py
    given: {shape: welded-i, h: 200 mm, b: 120 mm, t_w: 10 mm, t_f: 10 mm, f_y: 250 MPa, theta_a: 20 degC, restrained: 'yes'}
    never_says: [exceeds the plastic]
    each:
      - {given: {N_fi_Ed: 500 kN, N_b_fi_t_Rd: 1060.5 kN}, expect: {resistance_ratio: 0.4715}}
      - {given: {N_t_fi_Ed: 500 kN, N_fi_theta_Rd: 1060.5 kN}, expect: {resistance_ratio: 0.4715}}
      - {given: {N_t_fi_Ed: 500 kN, N_fi_t_Rd: 1060.5 kN}, expect: {resistance_ratio: 0.4715}}
      - {given: {M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 78 kNm}, expect: {resistance_ratio: 0.5128}}
      - {given: {M_y_fi_Ed: 40 kNm, M_fi_theta_Rd: 78 kNm}, expect: {resistance_ratio: 0.5128}}
      - {given: {M_z_fi_Ed: 10 kNm, M_z_fi_theta_Rd: 19.3 kNm}, expect: {resistance_ratio: 0.5181}}
      - {given: {V_z_fi_Ed: 100 kN, V_fi_t_Rd: 314 kN}, expect: {resistance_ratio: 0.3185}}
      - {given: {V_y_fi_Ed: 100 kN, V_y_fi_t_Rd: 419 kN}, expect: {resistance_ratio: 0.2387}}
      - {given: {N_t_fi_Ed: 500 kN, N_pl_Rd: 1060.5 kN}, expect: {resistance_ratio: 0.4490}}
      - {given: {M_y_fi_Ed: 40 kNm, M_Rd: 78 kNm}, expect: {resistance_ratio: 0.4884}}
      - {given: {M_z_fi_Ed: 10 kNm, M_z_Rd: 19.3 kNm}, expect: {resistance_ratio: 0.4935}}
      - {given: {V_y_fi_Ed: 100 kN, V_y_Rd: 419 kN}, expect: {resistance_ratio: 0.2273}}
      - {given: {M_y_fi_Ed: 40 kNm, M_b_fi_t_Rd: 78 kNm, restrained: 'no'}, expect: {resistance_ratio: 0.5178}}
      - {given: {N_t_fi_Ed: 616 kN, N_fi_t_Rd: 1232 kN, grade: 1.4301, f_y: 210 MPa, f_u: 520 MPa}, expect: {resistance_ratio: 0.5000}}
      # A resistance to an action that is absent is not judged.
      - given: {V_z_fi_Ed: 40 kN, V_fi_t_Rd: 100 kN, N_b_fi_t_Rd: 2000 kN, N_fi_theta_Rd: 2000 kN, N_fi_t_Rd: 2000 kN, N_pl_Rd: 2000 kN}
        expect: {resistance_ratio: 0.4000}
      - given: {N_t_fi_Ed: 200 kN, N_fi_t_Rd: 500 kN, M_fi_t_Rd: 200 kNm, M_fi_theta_Rd: 200 kNm, M_b_fi_t_Rd: 200 kNm, M_z_fi_theta_Rd: 50 kNm,
                M_Rd: 200 kNm, M_z_Rd: 50 kNm, V_fi_t_Rd: 900 kN, V_y_fi_t_Rd: 900 kN, V_y_Rd: 900 kN}
        expect: {resistance_ratio: 0.4000}
  - source: input that cannot be
    given: {shape: welded-i, h: 200 mm, b: 120 mm, t_w: 10 mm, t_f: 10 mm, f_y: 250 MPa, theta_a: 20 degC, restrained: 'yes'}
    expect: {resistance_ratio: none}
    status: invalid
    says: [exceeds the plastic resistance of the section at 20 °C]
    each:
      - {given: {N_fi_Ed: 500 kN, N_b_fi_t_Rd: 1061 kN}}
      - {given: {N_t_fi_Ed: 500 kN, N_fi_theta_Rd: 1061 kN}}
      - {given: {N_t_fi_Ed: 500 kN, N_fi_t_Rd: 1061 kN}}
      - {given: {M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 78.1 kNm}}
      - {given: {M_y_fi_Ed: 40 kNm, M_fi_theta_Rd: 78.1 kNm}}
      - {given: {M_z_fi_Ed: 10 kNm, M_z_fi_theta_Rd: 19.4 kNm}}
      - {given: {V_z_fi_Ed: 100 kN, V_fi_t_Rd: 315 kN}}
      - {given: {V_y_fi_Ed: 100 kN, V_y_fi_t_Rd: 420 kN}}
      - {given: {N_t_fi_Ed: 500 kN, N_pl_Rd: 1061 kN}}
      - {given: {M_y_fi_Ed: 40 kNm, M_Rd: 78.1 kNm}}
      - {given: {M_z_fi_Ed: 10 kNm, M_z_Rd: 19.4 kNm}}
      - {given: {V_y_fi_Ed: 100 kN, V_y_Rd: 420 kN}}
      - {given: {M_y_fi_Ed: 40 kNm, M_b_fi_t_Rd: 78.1 kNm, restrained: 'no'}}
      - {given: {N_t_fi_Ed: 616 kN, N_fi_t_Rd: 1233 kN, grade: 1.4301, f_y: 210 MPa, f_u: 520 MPa}}
  - given: {section: L 150x100x10, A: 24 cm^2, f_y: 250 MPa, theta_a: 20 degC, restrained: 'yes'}
    each:
      - source: tests/oracles/steel_guards.py
        each:
          - {given: {M_y_fi_Ed: 20 kNm, M_fi_t_Rd: 45.4 kNm}, expect: {resistance_ratio: 0.4405}}
          - {given: {M_z_fi_Ed: 10 kNm, M_z_fi_theta_Rd: 30.2 kNm}, expect: {resistance_ratio: 0.3311}}
          - {given: {V_z_fi_Ed: 100 kN, V_fi_t_Rd: 349 kN}, expect: {resistance_ratio: 0.2865}}
          - {given: {V_y_fi_Ed: 100 kN, V_y_fi_t_Rd: 349 kN}, expect: {resistance_ratio: 0.2865}}
      - source: input that cannot be
        expect: {resistance_ratio: none}
        status: invalid
        says: [exceeds the plastic resistance of the section at 20 °C]
        each:
          - {given: {M_y_fi_Ed: 20 kNm, M_fi_t_Rd: 45.5 kNm}}
          - {given: {M_z_fi_Ed: 10 kNm, M_z_fi_theta_Rd: 30.4 kNm}}
          - {given: {V_z_fi_Ed: 100 kN, V_fi_t_Rd: 350 kN}}
          - {given: {V_y_fi_Ed: 100 kN, V_y_fi_t_Rd: 350 kN}}
  # Beyond the plastic resistance at the coolest temperature that is given, a resistance is doubted.
  - source: tests/oracles/steel_guards.py
    given: {shape: welded-i, h: 200 mm, b: 120 mm, t_w: 10 mm, t_f: 10 mm, f_y: 250 MPa, theta_a: 600 degC, restrained: 'yes'}
    each:
      - {given: {N_t_fi_Ed: 200 kN, N_fi_t_Rd: 498.435 kN}, expect: {resistance_ratio: 0.4013}, warns: []}
      - {given: {N_t_fi_Ed: 200 kN, N_fi_t_Rd: 499 kN}, expect: {resistance_ratio: 0.4008}, warns: [at the steel temperature]}
      - {given: {N_t_fi_Ed: 200 kN, N_fi_t_Rd: 827 kN, theta_web: 500 degC}, expect: {resistance_ratio: 0.2418}, warns: []}
      - given: {M_y_fi_Ed: 30 kNm, kappa_1: 0.7, kappa_2: 0.85}
        each:
          - {given: {M_fi_t_Rd: 61.6 kNm}, expect: {resistance_ratio: 0.4870}, warns: []}
          - {given: {M_fi_t_Rd: 61.7 kNm}, expect: {resistance_ratio: 0.4862}, warns: [at the steel temperature]}
  - source: anejo22 6.2.8(2) and (3), with the shear over its given resistance
    given: {shape: welded-i, h: 200 mm, b: 120 mm, t_w: 10 mm, t_f: 10 mm, f_y: 250 MPa, theta_a: 20 degC, restrained: 'yes', V_fi_t_Rd: 100 kN}
    each:
      - {given: {V_z_fi_Ed: 50 kN, M_y_fi_Ed: 10 kNm, M_fi_t_Rd: 50 kNm}, expect: {resistance_ratio: 0.5000}, warns: []}
      - given: {V_z_fi_Ed: 51 kN}
        expect: {resistance_ratio: 0.5100}
        warns: [must already allow for the shear]
        each:
          - {given: {M_y_fi_Ed: 10 kNm, M_fi_t_Rd: 50 kNm}}
          - {given: {M_y_fi_Ed: 10 kNm, M_fi_theta_Rd: 50 kNm}}
          - {given: {M_y_fi_Ed: 10 kNm, M_Rd: 50 kNm}}
          - {given: {M_z_fi_Ed: 2 kNm, M_z_fi_theta_Rd: 10 kNm}}
          - {given: {M_z_fi_Ed: 2 kNm, M_z_Rd: 10 kNm}}
  # Properties at and beyond what the dimensions allow.
  - source: tests/oracles/steel_guards.py
    given: {shape: welded-i, h: 200 mm, b: 120 mm, t_w: 10 mm, t_f: 10 mm, f_y: 250 MPa, theta_a: 20 degC, V_z_fi_Ed: 40 kN, V_fi_t_Rd: 100 kN}
    expect: {resistance_ratio: 0.4000}
    each:
      - never_says: [dimensions of the section allow]
        each:
          - {given: {A: 240 cm^2}}
          - {given: {I_y: 8000 cm^4}}
          - {given: {I_z: 2880 cm^4}}
          - {given: {W_pl_y: 1200 cm^3}}
          - {given: {W_pl_z: 720 cm^3}}
          - {given: {W_el_y: 800 cm^3}}
          - {given: {W_el_z: 480 cm^3}}
          - {given: {I_w: 288000 cm^6}}
          - {given: {I_t: 42 cm^4}}
          - {given: {shape: welded-box, I_t: 4565.2 cm^4}}
      - warns: [dimensions of the section allow]
        each:
          - {given: {A: 241 cm^2}}
          - {given: {I_y: 8001 cm^4}}
          - {given: {I_z: 2881 cm^4}}
          - {given: {W_pl_y: 1201 cm^3}}
          - {given: {W_pl_z: 721 cm^3}}
          - {given: {W_el_y: 801 cm^3}}
          - {given: {W_el_z: 481 cm^3}}
          - {given: {I_w: 288001 cm^6}}
          - {given: {I_t: 43 cm^4}}
          - {given: {shape: welded-box, I_t: 4566 cm^4}}
  # A trace beside a real action, at and below 0.2 % of what the section takes.
  - source: tests/oracles/steel_guards.py
    given: {shape: welded-i, h: 200 mm, b: 120 mm, t_w: 10 mm, t_f: 10 mm, f_y: 250 MPa, theta_a: 20 degC, restrained: 'yes'}
    each:
      - given: {V_z_fi_Ed: 40 kN, V_fi_t_Rd: 100 kN}
        expect: {resistance_ratio: 0.4000}
        each:
          - {given: {N_fi_Ed: 2.1 kN, l_fi_y: 2 m, l_fi_z: 2 m}, warns: []}
          - {given: {N_fi_Ed: 2.09 kN, l_fi_y: 2 m, l_fi_z: 2 m}, warns: [N_fi_Ed is very small]}
          - {given: {N_t_fi_Ed: 2.1 kN}, warns: []}
          - {given: {N_t_fi_Ed: 2.09 kN}, warns: [N_t_fi_Ed is very small]}
          - {given: {M_y_fi_Ed: 0.1327 kNm}, warns: []}
          - {given: {M_y_fi_Ed: 0.132 kNm}, warns: [M_y_fi_Ed is very small]}
          - {given: {M_z_fi_Ed: 0.024125 kNm}, warns: []}
          - {given: {M_z_fi_Ed: 0.024 kNm}, warns: [M_z_fi_Ed is very small]}
          - {given: {V_y_fi_Ed: 0.7 kN}, warns: []}
          - {given: {V_y_fi_Ed: 0.69 kN}, warns: [V_y_fi_Ed is very small]}
      - given: {V_y_fi_Ed: 40 kN, V_y_fi_t_Rd: 100 kN}
        expect: {resistance_ratio: 0.4000}
        each:
          - {given: {V_z_fi_Ed: 0.7 kN}, warns: []}
          - {given: {V_z_fi_Ed: 0.69 kN}, warns: [V_z_fi_Ed is very small]}
      # An action counts as real from 0.5 %.
      - {given: {N_t_fi_Ed: 5.25 kN, V_z_fi_Ed: 1 kN}, expect: {resistance_ratio: 0.00500}, warns: []}
      - {given: {N_t_fi_Ed: 5.2 kN, V_z_fi_Ed: 1 kN}, expect: {resistance_ratio: 0.00495}, warns: [N_t_fi_Ed is very small, V_z_fi_Ed is very small]}
  - source: the moment over its given resistance, 4.2.3.3(1) and 4.2.3.4(1)
    given: {f_y: 250 MPa, theta_a: 20 degC, M_y_fi_Ed: 20 kNm, M_fi_t_Rd: 50 kNm}
    each:
      - given: {section: CHS 168.3x8}
        expect: {resistance_ratio: 0.4000}
        says: [round or square]
        never_says: [since restrained]
        each:
          - {given: {M_cr: 200 kNm}}
          - {given: {L_LT: 3 m}}
      - {given: {section_class: 2}, expect: {u_bending: 0.4000}, cites: [4.2.3.3]}
      - {given: {section_class: 3}, expect: {u_bending: 0.4000}, cites: [4.2.3.4]}
  # A web of class 4 where the moment is least. The ratios are an action over its given resistance, and the temperature over 350 °C.
  - source: 4.2.3.6(1)
    given: {section: IPE 500, f_y: 355 MPa, l_fi_y: 2 m, l_fi_z: 2 m, restrained: 'yes', N_fi_Ed: 200 kN, M_y_fi_Ed: 200 kNm, V_z_fi_Ed: 400 kN,
            V_fi_t_Rd: 500 kN}
    each:
      - {given: {theta_a: 280 degC}, expect: {utilisation: 0.8000, mode: shear}, says: [Where the moment is least]}
      - {given: {theta_a: 350 degC}, expect: {utilisation: 1.0000, mode: class-4-temperature}, never_says: [exceeds the limit]}
      - {given: {theta_a: 420 degC, class_4_method: appendix-e}, expect: {utilisation: 0.8000, mode: shear}}
      - given: {theta_a: 420 degC, N_fi_Ed: 0 kN, V_z_fi_Ed: 0 kN, M_fi_t_Rd: 400 kNm}
        expect: {utilisation: 0.5000}
        never_says: [Where the moment is least]
      - given: {theta_a: 280 degC, class_4_method: appendix-e, M_y_fi_Ed: 1 kNm}
        expect: {section_class: 4 ± 0, utilisation: 0.8000}
        never_says: [Where the moment is least]
      # 4 % of A f_y is 163.3 kN.
      - {given: {theta_a: 420 degC, A: 115 cm^2, N_fi_Ed: 163.3 kN}, expect: {utilisation: 0.8000}}
      - {given: {theta_a: 420 degC, A: 115 cm^2, N_fi_Ed: 163.4 kN}, expect: {utilisation: 1.2000}, says: [exceeds the limit]}
  # The flanges of this box are of class 4 in compression alone, and not with 1 kNm about z.
  - given: {shape: welded-box, h: 400 mm, b: 300 mm, t_w: 15 mm, t_f: 6 mm, f_y: 250 MPa, A_eff: 140 cm^2, l_fi_y: 3 m, l_fi_z: 3 m, theta_a: 500 degC,
            N_fi_Ed: 10 kN, M_z_fi_Ed: 50 kNm}
    expect: {_slender_where_unbent: 'yes', _u_column: 0.0061931}
    source: tests/oracles/steel_guards.py
  # With no effective area, a member that is just within 350 °C has no certain verdict.
  - given: {section: IPE 400, grade: 1.4301, f_y: 210 MPa, f_u: 520 MPa, l_fi_y: 2 m, l_fi_z: 2 m, restrained: 'yes', N_fi_Ed: 250 kN, M_y_fi_Ed: 100 kNm}
    each:
      - {given: {theta_a: 350 degC}, expect: {utilisation: none}, status: out-of-scope, source: limit of the clause}
      - {given: {theta_a: 357 degC}, expect: {utilisation: 1.0200}, source: '357 / 350, 4.2.3.6(1)'}
