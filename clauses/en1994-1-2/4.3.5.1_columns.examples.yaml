examples:
  - source: independent calculation
    each:
      - given: {L: 3.6 m}
        rows: |
          column_storey  =>  l_theta[m]
          intermediate       1.80000
          top                2.52000
          lowest             2.52000
      - given:
          f_y: 355 MPa
          f_c: 30 MPa
          f_sy: 500 MPa
          gamma_M_fi_a: 1.05
          gamma_M_fi_s: 1.1
          gamma_M_fi_c: 1.2
          phi_a_theta: 0.9
          phi_s_theta: 0.85
          phi_c_theta: 0.8
          l_theta: 3.2 m
          parts:
            - {material: steel, A: 11400 mm^2, I_y: 23000 cm^4, I_z: 8500 cm^4, theta: 610 degC}
            - {material: bars, A: 1960 mm^2, I_y: 1700 cm^4, I_z: 2100 cm^4, theta: 430 degC}
            - {material: concrete, A: 52000 mm^2, I_y: 26000 cm^4, I_z: 34000 cm^4, theta: 370 degC}
        expect: {N_fi_pl_Rd: 3498.30 kN, EI_fi_eff: 7218.25 kN*m^2, N_fi_cr: 6957.15 kN, lambda_theta: 0.745211, chi: 0.696534, N_fi_Rd: 2436.69 kN}
      - given:
          f_y: 355 MPa
          f_c: 30 MPa
          f_sy: 500 MPa
          gamma_M_fi_a: 1.05
          gamma_M_fi_s: 1.1
          gamma_M_fi_c: 1.2
          phi_a_theta: 0.9
          phi_s_theta: 0.85
          phi_c_theta: 0.8
          l_theta: 3.2 m
          parts:
            - {material: steel, A: 11400 mm^2, I_y: 8500 cm^4, I_z: 23000 cm^4, theta: 610 degC}
            - {material: bars, A: 1960 mm^2, I_y: 2100 cm^4, I_z: 1700 cm^4, theta: 430 degC}
            - {material: concrete, A: 52000 mm^2, I_y: 34000 cm^4, I_z: 26000 cm^4, theta: 370 degC}
        expect: {EI_fi_eff: 7218.25 kN*m^2}
      - {given: {lambda_theta: 1.7}, expect: {chi: 0.257719}}
      - {given: {N_fi_pl_Rd: 2659.1 kN, EI_fi_eff: 4715.3 kN*m^2, l_theta: 2 m}, expect: {N_fi_Rd: 2273.99 kN}}
      - {given: {column_storey: lowest, L: 3.6 m, L_ei: 2.9 m}, expect: {l_theta: 2.90000 m}}
      - {given: {column_storey: top, L: 3.4 m}, expect: {l_theta: 2.38000 m}, says: [fully continuous]}
  - source: limit of the clause
    each:
      - given: {f_y: 355 MPa, fire: external, parts: [{material: steel, A: 11400 mm^2, I_y: 8500 cm^4, I_z: 23000 cm^4, theta: 610 degC}]}
        expect: {N_fi_pl_Rd: none}
        status: out-of-scope
      - {given: {N_fi_pl_Rd: 2659.1 kN, EI_fi_eff: 4715.3 kN*m^2, l_theta: 2 m, gamma_M_fi_a: 1.1}, expect: {N_fi_Rd: none}, status: invalid}
      - {given: {N_fi_pl_Rd: 2659.1 kN, EI_fi_eff: 4715.3 kN*m^2, l_theta: 2 m, gamma_M_fi_s: 1.1}, expect: {N_fi_Rd: none}, status: invalid}
      - {given: {N_fi_pl_Rd: 2659.1 kN, EI_fi_eff: 4715.3 kN*m^2, l_theta: 2 m, gamma_M_fi_c: 1.1}, expect: {N_fi_Rd: none}, status: invalid}
      - {given: {L: 3.6 m}, expect: {l_theta: none}, status: invalid}
  - {given: {L: 4 m, l_theta: 1.9 m}, expect: {l_theta: 1.90 m}, warns: [fixed at both ends], source: 4.3.5.1(10)}
  - {given: {L: 4 m, l_theta: 2 m}, expect: {l_theta: 2.00 m}, warns: [], source: 4.3.5.1(10)}
  - {given: {L: 4 m, l_theta: 2.1 m}, expect: {l_theta: 2.10 m}, warns: [], source: 4.3.5.1(10)}
