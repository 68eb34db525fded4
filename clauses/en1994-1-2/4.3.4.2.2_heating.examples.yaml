examples:
  - source: independent calculation
    each:
      - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, b_2: 210 mm, slab: trapezoidal, required: 30 min}
        expect: {A_2_V_2: 163.370 1/m, A_p_V: 148.480 1/m, theta_2: 778.866 degC}
      - given: {section: IPE 400, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, slab: solid, required: 60 min}
        expect: {theta_1: 407.869 degC, theta_w: 491.034 degC, theta_2: 280.981 degC}
        says: [13381]
      - given: {section: IPE 400, protection: box, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, slab: re-entrant,
                upper_flange: covered, required: 90 min, Delta_t: 30 s}
        expect: {theta_1: 485.715 degC, theta_w: 485.715 degC, theta_2: 485.715 degC}
      - given: {shape: welded-i, h: 500 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, web_temperature: lower-flange, required: 10 min}
        expect: {theta_w: 430.090 degC}
  - given: {shape: welded-i, h: 501 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, web_temperature: lower-flange, required: 10 min}
    expect: {theta_w: none}
    status: out-of-scope
    source: limit of the clause
  # The constant specific heat that 3.3.1(6) allows.
  - source: independent calculation
    each:
      - {given: {section: IPE 400, required: 15 min, c_a: 600 J/kg/K}, expect: {theta_1: 577.043 degC}}
      - given: {protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, A_i_V_i: 163 1/m, theta_a: 20 degC, t: 0 min}
        expect: {Delta_theta_a_t: 0.000 K}
      - given: {protection: contour, d_p: 135.7 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, A_i_V_i: 163 1/m, theta_a: 310 degC}
        expect: {w: 2.99938}
      - given: {protection: contour, d_p: 0.021964 mm, lambda_p: 0.12 W/m/K, rho_p: 0 kg/m^3, c_p: 1100 J/kg/K, A_i_V_i: 163 1/m, theta_a: 310 degC, t: 25 min}
        expect: {Delta_theta_a_t: 503.600 K}
      - {given: {c_a: 600 J/kg/K, c_p: 1200 J/kg/K, rho_p: 785 kg/m^3, d_p: 50 mm, A_i_V_i: 200 1/m, phi_max: 2}, expect: {w: 2.00000}}
      - given: {protection: contour, c_a: 600 J/kg/K, w: 3, lambda_p: 3.14 W/m/K, d_p: 1 mm, A_i_V_i: 100 1/m, Delta_t: 30 s, theta_g: 500 degC,
                theta_a: 100 degC, t: 0 s}
        expect: {Delta_theta_a_t: 400.000 K}
  - source: limit of the clause
    status: out-of-scope
    each:
      - given: {section: IPE 400, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, required: 15 min, Delta_t: 30.1 s}
        expect: {theta_1: none}
      - {given: {section: IPE 400, required: 15 min, fire: external}, expect: {theta_1: none}, says: [standard fire]}
      - given: {protection: contour, d_p: 135.8 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, A_i_V_i: 163 1/m, theta_a: 310 degC}
        expect: {w: none}
        says: [heavier]
      - given: {protection: contour, d_p: 0.021877 mm, lambda_p: 0.12 W/m/K, rho_p: 0 kg/m^3, c_p: 1100 J/kg/K, A_i_V_i: 163 1/m, theta_a: 310 degC, t: 25 min}
        expect: {Delta_theta_a_t: none}
        says: [shorter]
  - given: {c_a: 600 J/kg/K, c_p: 1200 J/kg/K, rho_p: 785 kg/m^3, A_i_V_i: 200 1/m, d_p: 100 mm, phi_max: 4}
    expect: {w: 4.00000}
    warns: [phi_max]
    source: twice the thickness of the example above with w = 2
  - given: {c_a: 600 J/kg/K, c_p: 1200 J/kg/K, rho_p: 785 kg/m^3, A_i_V_i: 200 1/m, d_p: 50 mm, phi_max: 1.9}
    expect: {w: none}
    status: out-of-scope
    source: the limit given
  - given: {section: IPE 200, protection: contour, A_i_V_i: 210.6427 1/m, d_p: 37.5 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1700 J/kg/K, t: 120 min}
    expect: {theta_a_t: 499.76 degC ± 0.05}
    says: [by conduction]
    source: tests/oracles/steel_protection.py, in five slices
  - source: the derived limit
    each:
      - {given: {w: 3, phi_max: 5}, expect: {w: 3.000}, warns: []}
      - {given: {w: 3.1, phi_max: 5}, expect: {w: 3.100}, warns: [equation 4.8 gives]}
