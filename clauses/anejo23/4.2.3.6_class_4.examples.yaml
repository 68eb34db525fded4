examples:
  - source: independent calculation
    each:
      - given: {section: IPE 300, grade: 1.4301, f_y: 200 MPa, section_class: 4, W_eff_y: 500 cm^3, V_z_Rd: 200 kN, theta_a: 90 degC}
        rows: |
          restrained  V_z_fi_Ed[kN]  M_y_fi_Ed[kNm]  M_cr[kNm]  =>  u_cold
          yes         84             40.03           -              0.40030 ± 0.00001
          yes         84             39.97           -              0.40000 ± 0.00001
          no          63             28.029          400            0.40001 ± 0.00001
      - given: {grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, section: IPE 500, N_fi_Ed: 2600 kN, theta_a: 240 degC}
        expect: {u_temperature: 0.68571, u_cold: 0.95419, u_class_4: 0.95419}
      - given: {grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, section: IPE 500, N_fi_Ed: 200 kN, V_z_fi_Ed: 900 kN, theta_a: 240 degC, theta_web: 330 degC}
        expect: {u_temperature: 0.94286, u_cold: 0.73340, u_class_4: 0.94286}
      - given: {grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, section: IPE 500, N_fi_Ed: 900 kN, M_y_fi_Ed: 40 kNm, restrained: 'no', M_cr: 900 kNm, theta_a: 240 degC,
                theta_a_com: 290 degC}
        expect: {u_temperature: 0.82857, u_cold: 0.43543, u_class_4: 0.82857}
      - {given: {section: CHS 914x10, f_y: 460 MPa, M_y_fi_Ed: 50 kNm, theta_a: 420 degC}, expect: {u_class_4: 1.2000}}
      - {given: {theta_a: 420 degC, u_cold: 1.37}, expect: {u_class_4: 1.3700}}
  - source: 4.2.3.6(1)
    given: {section_class: 4}
    each:
      - {expect: {temperature_limited: 'yes'}}
      - {given: {class_4_method: appendix-e}, expect: {temperature_limited: 'no'}}
  - given: {section: CHS 914x10, f_y: 460 MPa, M_y_fi_Ed: 50 kNm, theta_a: 350 degC}
    expect: {u_class_4: none}
    status: out-of-scope
    says: [Give W_eff_y]
    source: limit of the clause
  # Only a member that passes by the limit of 350 °C and fails by Appendix E is warned of.
  - source: the greater of u_cold and the temperature over 350 °C, 4.2.3.6(1)
    each:
      - {given: {theta_a: 350 degC, u_cold: 0.9, resistance_ratio: 1.01}, expect: {u_class_4: 1.0000}, warns: [fails by Appendix E]}
      - {given: {theta_a: 350 degC, u_cold: 0.9, resistance_ratio: 1}, expect: {u_class_4: 1.0000}, never_says: [fails by Appendix E]}
      - {given: {theta_a: 357 degC, u_cold: 0.9, resistance_ratio: 1.2}, expect: {u_class_4: 1.0200}, never_says: [fails by Appendix E]}
