title: {en: Composite beam in fire, es: Viga mixta en situación de incendio}
about:
  en: A bare or protected steel I-section, with no concrete between its flanges, connected to a slab, under the standard fire from below.
  es: Perfil en doble T, protegido o no y sin hormigón entre las alas, conectado a una losa y expuesto por debajo al fuego normalizado.
standard: en1994-1-2
use:
  anejo23/4.2.5.1: [Delta_t]
  anejo23/4.2.5.2: [protection, d_p, lambda_p, rho_p, c_p]
  en1991-1-2/2.5: [required]
  en1991-1-2/3.2: [fire]
  en1994-1-2/1: [concrete_covered]
  en1994-1-2/3.2.2: [concrete, f_c]
  en1994-1-2/3.2.3: [reinforcement, f_sy]
  en1994-1-2/4.1: [eta_fi_t, M_Rd, N_fi_Ed, N_Ed, M_Ed, no_other_actions]
  en1994-1-2/4.3.4.1: [slab, b_eff, h_c, M_fi_Ed_pos, M_fi_Ed_neg, V_fi_Ed]
  en1994-1-2/4.3.4.1.5: [V_L]
  en1994-1-2/4.3.4.2.1: [b_1, e_1, b_2, e_2, h_w, e_max]
  en1994-1-2/4.3.4.2.2: [upper_flange, web_temperature, theta_1, theta_w, theta_2]
  en1994-1-2/4.3.4.2.3: [theta_cr, utilisation_theta_cr, utilisation as utilisation_temperature]
  en1994-1-2/4.3.4.2.4: [utilisation as utilisation_moment]
  en1994-1-2/4.3.4.2.5: [d_stud, h_sc, f_u_stud, E_cm, k_t, P_fi_Rd]
  en1994-1-2/5.1: [cover, cover_checked]
  en1994-1-2/5.4.1: [joint, gap, span, standard_joint, gap_checked]
  en1994-1-2/D.4: [h_1, h_2, l_1, l_2, l_3]
  en1994-1-2/E.1: [n_studs, partial_connection, T_pos, F_pos, h_u, M_fi_Rd_pos]
  en1994-1-2/E.2: [A_s_neg, u_top, support, rho_1, rho_w, T_neg, M_fi_Rd_neg]
  en1994-1-2/E.3: [R_fi_Ed, s_s, b_r, t_r, R_fi_Rd, utilisation as utilisation_support]
  en1994-1-2/E.4: [A_v, V_fi_Rd, utilisation as utilisation_shear]
  materials/steel: [grade, f_y]
  sections/properties: [section, shape, h, b, t_w, t_f, r]
wire:
  materials/steel:t_max: e_max
inputs:
  model:
    choices: {moment: [momento], critical-temperature: [temperatura crítica]}
    default: "'moment'"
    cite: en1994-1-2 4.3.4.2.4(1)
    aliases: [modelo]
    about: {en: How bending is checked, es: Cómo se comprueba la flexión}
rules:
  _by_moment:
    formula: model == 'moment'
  _sags:
    formula: _by_moment and M_fi_Ed_pos > 0
  _f_y_cold:
    unit: MPa
    symbol: f_y
    formula: if given(grade) or given(f_y) then f_y else 460 MPa
  _plates:
    fields: {A: mm^2, y: mm}
    items:
      - {A: b_1 * e_1, y: e_1 / 2}
      - {A: h_w * t_w + (4 - pi) * r^2, y: e_1 + h_w / 2}
      - {A: b_2 * e_2, y: h - e_2 / 2}
  _T_cold:
    unit: kN
    formula: sum(plate.A for plate in _plates) * _f_y_cold
  _M_cold:
    unit: kNm
    formula: sum(plate.A * (h + h_c - plate.y) for plate in _plates) * _f_y_cold
  _M_given:
    unit: kNm
    formula: >-
      max(if given(M_fi_Rd_pos) and _sags then M_fi_Rd_pos else 0, if given(M_fi_Rd_neg) and M_fi_Ed_neg > 0 then M_fi_Rd_neg else 0,
      if given(M_Rd) and not _by_moment then M_Rd else 0)
  _by_temperature:
    cases:
      - when: given(M_fi_Rd_pos)
        invalid:
          en: The critical temperature model does not use M_fi_Rd_pos. Leave it out, or give model = moment.
          es: El modelo de la temperatura crítica no usa M_fi_Rd_pos. Omítalo, o indique model = moment.
      - is: utilisation_temperature
        warnings:
          - when: given(n_studs)
            text:
              en: The critical temperature model does not check n_studs. The load level must refer to the resistance with the studs that the beam has.
              es: El modelo de la temperatura crítica no comprueba n_studs. El nivel de carga debe referirse a la resistencia con los pernos que tiene la viga.
  _by_resistance:
    cases:
      - when: ((given(h_u) or given(F_pos)) and not given(M_fi_Rd_pos)) or (given(T_neg) and not given(M_fi_Rd_neg))
        invalid:
          en: h_u, F_pos and T_neg follow from the equilibrium of the section and cannot be given. Give the moment resistance instead.
          es: h_u, F_pos y T_neg resultan del equilibrio de la sección y no pueden indicarse. Indique en su lugar el momento resistente.
      - is: max(utilisation_moment, utilisation_theta_cr)
  _bending:
    cases:
      - {when: not _by_moment, is: _by_temperature}
      - {when: not (given(eta_fi_t) or given(M_Ed)), is: _by_resistance}
      - invalid:
          en: The moment model takes M_fi_Ed_pos and M_fi_Ed_neg. For a load level, give model = critical-temperature.
          es: El modelo del momento usa M_fi_Ed_pos y M_fi_Ed_neg. Para un nivel de carga, indique model = critical-temperature.
    valid:
      - no_other_actions
      - concrete_covered
      - that: not (given(N_fi_Ed) or given(N_Ed))
        about: {en: The models for composite beams take no axial force., es: Los modelos de vigas mixtas no admiten esfuerzo axil.}
      - that: _M_given == 0 or _M_given <= _M_cold
        else: invalid
        about:
          en: M_fi_Rd_pos, M_fi_Rd_neg and M_Rd cannot exceed the moment of the whole cold section yielding about the top of the slab.
          es: M_fi_Rd_pos, M_fi_Rd_neg y M_Rd no pueden superar el momento de todo el perfil frío plastificado respecto a lo alto de la losa.
      - that: not (given(T_pos) and _sags) or T_pos <= _T_cold
        else: invalid
        about: {en: T_pos cannot exceed the plastic force of the cold section., es: T_pos no puede superar la capacidad plástica del perfil frío.}
      - that: not (given(V_fi_Rd) and V_fi_Ed > 0) or V_fi_Rd <= A_v * _f_y_cold / sqrt(3)
        else: invalid
        about: {en: V_fi_Rd cannot exceed the plastic shear of the cold web., es: V_fi_Rd no puede superar el cortante plástico del alma fría.}
  utilisation:
    cite: en1994-1-2 4.3.4.1.1(1)
    about: {en: Greatest of the ratios, es: Aprovechamiento máximo}
    formula: max(_bending, utilisation_shear, utilisation_support)
    valid:
      - that: fire == 'standard'
        cite: en1994-1-2 4.3.1(1)
        about: {en: The simple models for composite beams are for the standard fire only., es: Los modelos simplificados de vigas mixtas solo valen para el fuego normalizado.}
    warnings:
      - when: spelt(required, 'REI{}')
        cite: en1994-1-2 2.1.2(1)
        text:
          en: An REI class is required, but a beam is checked for R alone. Integrity (E) and insulation (I) are for the slab to show.
          es: Se exige una clase REI, pero en una viga solo se comprueba R. La integridad (E) y el aislamiento (I) debe justificarlos la losa.
    requires:
      - cite: en1994-1-2 4.3.4.1.5(4) 4.1(13)
        text:
          en: The transverse bars carry the longitudinal shear (EN 1994-1-1 6.6.6), with no help from sheeting above 350 °C.
          es: La armadura transversal resiste el rasante (EN 1994-1-1 6.6.6), sin contar la chapa que supere los 350 °C.
      - when: V_fi_Ed == 0
        cite: en1994-1-2 4.3.4.1.3(1)
        text:
          en: The web carries the vertical shear, and it does not reduce the bending resistance. Give V_fi_Ed to have it checked.
          es: El alma resiste el cortante, y este no reduce la resistencia a flexión. Indique V_fi_Ed para comprobarlo.
      - when: utilisation_shear > 0.5 and (M_fi_Ed_pos > 0 or not _by_moment)
        cite: en1994-1-2 4.3.4.1.4
        text:
          en: Where the sagging moment is greatest, the shear is at most half of V_fi_Rd.
          es: Donde el momento positivo es máximo, el cortante no supera la mitad de V_fi_Rd.
      - when: M_fi_Ed_neg > 0 and R_fi_Ed == 0
        cite: en1994-1-2 E.3(1)
        text:
          en: The section resists the reaction at the inner support. Give R_fi_Ed and the stiffeners to have it checked.
          es: El perfil resiste la reacción en el apoyo intermedio. Indique R_fi_Ed y los rigidizadores para comprobarlo.
      - when: slab != 'solid'  # for a solid slab cover_checked asks this
        cite: en1994-1-2 5.1(1)
        text:
          en: The detailing keeps the beam and the slab connected in fire.
          es: Los detalles constructivos mantienen la conexión entre la viga y la losa durante el incendio.
      - when: shape == 'welded-i'
        cite: en1994-1-2 5.1(4)
        text:
          en: The welds that join exposed plates to protected ones are strong enough.
          es: Las soldaduras que unen las chapas expuestas con las protegidas tienen resistencia suficiente.
check:
  passes: utilisation <= 1
  results:
    - theta_1
    - theta_w if _by_moment or V_fi_Ed > 0
    - theta_2 if _by_moment
    - T_pos if _sags
    - P_fi_Rd if _sags
    - V_L if _sags
    - F_pos if _sags
    - h_u if _sags
    - M_fi_Rd_pos if _sags
    - T_neg if M_fi_Ed_neg > 0
    - M_fi_Rd_neg if M_fi_Ed_neg > 0
    - V_fi_Rd if V_fi_Ed > 0
    - R_fi_Rd if R_fi_Ed > 0
    - cover_checked if slab == 'solid'
    - gap_checked if M_fi_Ed_neg > 0 and support == 'simple'
    - standard_joint
    - utilisation
  secondary:
    - theta_cr if not _by_moment or given(theta_cr)
examples:
  - given: {section: IPE 400, grade: S355, f_c: 30 MPa, b_eff: 3000 mm, h_c: 140 mm, required: 60 min, slab: solid, web_temperature: lower-flange, n_studs: 60, P_fi_Rd: 60 kN, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}
    expect: {theta_1: 407.869 degC, theta_w: 407.869 degC, theta_2: 280.981 degC, T_pos: 2829.42 kN, M_fi_Rd_pos: 914.642 kNm}
    source: independent calculation
  - given: {section: IPE 400, grade: S355, f_c: 30 MPa, b_eff: 3000 mm, h_c: 140 mm, required: 60 min, slab: solid, web_temperature: lower-flange, n_studs: 60, P_fi_Rd: 60 kN, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, M_fi_Ed_pos: 600 kNm}
    expect: {utilisation: 0.655995 ± 0.000001}
    status: pass
    says: ['Give V_fi_Ed']
    source: independent calculation
  # The same beam, bare.
  - given: {section: IPE 400, grade: S355, f_c: 30 MPa, b_eff: 3000 mm, h_c: 140 mm, required: 30 min, slab: solid, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm}
    expect: {utilisation: 2.32218}
    status: fail
    source: independent calculation
  # A continuous beam under sheeting, with every check.
  - given: {section: HEB 300, grade: S275, f_c: 25 MPa, b_eff: 2000 mm, h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, slab: trapezoidal, required: 90 min, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, n_studs: 36, d_stud: 19 mm, h_sc: 100 mm, f_u_stud: 450 MPa, E_cm: 31000 MPa, k_t: 0.85, A_s_neg: 905 mm^2, f_sy: 500 MPa, u_top: 30 mm, M_fi_Ed_pos: 210 kNm, M_fi_Ed_neg: 240 kNm, V_fi_Ed: 230 kN, R_fi_Ed: 460 kN, s_s: 150 mm, b_r: 110 mm, t_r: 15 mm}
    expect: {P_fi_Rd: 74.2289 kN, M_fi_Rd_pos: 595.714 kNm, M_fi_Rd_neg: 488.077 kNm, V_fi_Rd: 390.020 kN, R_fi_Rd: 980.648 kN, utilisation: 0.589713}
    status: pass
    says: ['at most half']
    source: independent calculation
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_neg: 20 kNm, V_fi_Ed: 400 kN}
    expect: {utilisation: 1.68825, F_pos: none}
    status: fail
    says: ['Give R_fi_Ed']
    source: independent calculation
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_neg: 20 kNm, b_r: 70 mm, t_r: 12 mm, s_s: 90 mm, theta_r: 510 degC, R_fi_Ed: 900 kN}
    expect: {utilisation: 1.53743}
    status: fail
    says: ['welds']
    source: independent calculation
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_pos: 300 kNm, M_fi_Rd_pos: 300 kNm, b_eff: 2000 mm, f_c: 25 MPa, n_studs: 40, P_fi_Rd: 63 kN}
    expect: {utilisation: 1.000}
    status: pass
    source: independent calculation
  - given: {section: IPE 400, grade: S355, slab: solid, h_c: 140 mm, required: 60 min, model: critical-temperature, protection: contour, d_p: 12 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, M_fi_Ed_pos: 420 kNm, M_Rd: 980 kNm}
    expect: {theta_1: 567.075 degC, theta_cr: 617.262 degC, utilisation: 0.749163}
    status: pass
    source: independent calculation
  - given: {section: IPE 400, grade: S355, slab: solid, h_c: 140 mm, required: 60 min, model: critical-temperature, protection: contour, d_p: 12 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, eta_fi_t: 0.7}
    expect: {utilisation: 1.22363}
    status: fail
    source: independent calculation
  - given: {section: IPE 400, grade: S355, slab: solid, h_c: 140 mm, required: 60 min, model: critical-temperature, protection: contour, d_p: 12 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, N_fi_Ed: 100 kN, N_Rd: 900 kN}
    status: out-of-scope
    says: ['axial']
    source: limit of the clause
  - given: {section: IPE 400, grade: S355, slab: solid, h_c: 140 mm, required: 60 min, model: critical-temperature, protection: contour, d_p: 12 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, N_Ed: 100 kN, N_Rd: 900 kN}
    status: out-of-scope
    says: ['axial']
    source: limit of the clause
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_neg: 20 kNm, eta_fi_t: 0.5}
    status: invalid
    says: ['load level']
    source: impossible input
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min}
    status: invalid
    source: impossible input
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_neg: 20 kNm, M_y_fi_Ed: 90 kNm}
    status: invalid
    says: ['M_y_fi_Ed']
    source: impossible input
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_neg: 20 kNm, fire: hydrocarbon}
    status: out-of-scope
    says: ['standard fire']
    source: limit of the clause
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 130 mm, required: 60 min, M_fi_Ed_neg: 20 kNm, cover: 15 mm}
    status: out-of-scope
    source: limit of the clause
  - given: {shape: welded-i, h: 300 mm, b: 170 mm, t_w: 12 mm, t_f: 15 mm, b_1: 190 mm, f_y: 355 MPa, theta_1: 615 degC, theta_w: 660 degC, theta_2: 470 degC, slab: solid, h_c: 110 mm, required: 120 min, n_studs: 40, P_fi_Rd: 63 kN, A_s_neg: 565 mm^2, f_sy: 500 MPa, u_top: 57 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, support: simple, M_fi_Ed_neg: 20 kNm, gap: 16 mm}
    status: out-of-scope
    source: limit of the clause
  # The thickest plate sets the yield strength.
  - given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, e_1: 45 mm, grade: S355}
    expect: {f_y: 335.000 MPa}
    source: independent calculation
  - {given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, theta_w: 570 degC, V_fi_Rd: 300 kN, theta_2: 400 degC, f_c: 30 MPa, b_eff: 2 m, n_studs: 40, P_fi_Rd: 60 kN, M_fi_Ed_pos: 100 kNm, M_fi_Rd_pos: 400 kNm, V_fi_Ed: 150 kN, support: simple}, expect: {utilisation: 0.500000, T_neg: none, M_fi_Rd_neg: none, gap_checked: none}, status: pass, never_says: ['at most half', 'reaction at the inner', 'keeps the beam and the slab'], source: independent calculation}
  - {given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, theta_w: 570 degC, V_fi_Rd: 300 kN, theta_2: 400 degC, f_c: 30 MPa, b_eff: 2 m, n_studs: 40, P_fi_Rd: 60 kN, M_fi_Ed_pos: 100 kNm, M_fi_Rd_pos: 400 kNm}, expect: {utilisation: 0.250000, theta_w: 570.0 degC, V_fi_Rd: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, theta_w: 570 degC, V_fi_Rd: 300 kN, theta_2: 400 degC, M_fi_Ed_neg: 50 kNm, M_fi_Rd_neg: 100 kNm, T_neg: 210 kN, V_fi_Ed: 200 kN}, expect: {utilisation: 0.666667, T_neg: 210.0 kN, gap_checked: none}, status: pass, never_says: ['at most half'], source: independent calculation}
  - {given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, theta_w: 570 degC, V_fi_Rd: 300 kN, model: critical-temperature, eta_fi_t: 0.4, V_fi_Ed: 200 kN}, expect: {utilisation: 0.666667, theta_w: 570.0 degC}, status: pass, says: ['at most half'], source: independent calculation}
  - {given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, theta_w: 570 degC, V_fi_Rd: 300 kN, model: critical-temperature, eta_fi_t: 0.4}, expect: {utilisation: 0.640000, theta_w: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, theta_w: 570 degC, V_fi_Rd: 300 kN, model: critical-temperature, eta_fi_t: 0.4, f_c: 70 MPa}, status: out-of-scope, says: ['C50/60'], source: limit of the clause}
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, n_studs: 40, P_fi_Rd: 60 kN, A_s_neg: 400 mm^2, f_sy: 500 MPa, u_top: 30 mm, joint: shear-flat, gap: 10 mm, span: 8 m}
    expect: {support: simple, M_fi_Rd_neg: 101.681 kNm}
    status: fail
    warns: []
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, joint: shear-flat, gap: 30 mm}
    status: out-of-scope
    says: ['15 mm']
    source: 5.4.1(5) and (6)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, n_studs: 40, P_fi_Rd: 60 kN, A_s_neg: 400 mm^2, f_sy: 500 MPa, u_top: 30 mm, joint: other}
    status: invalid
    says: ['give support']
    source: 5.4.1(5)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, n_studs: 40, P_fi_Rd: 60 kN, A_s_neg: 400 mm^2, f_sy: 500 MPa, u_top: 30 mm, continuity: slab}
    status: invalid
    says: ['give support']
    source: 5.4.1(5)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, n_studs: 40, P_fi_Rd: 60 kN, A_s_neg: 400 mm^2, f_sy: 500 MPa, u_top: 30 mm, joint: shear-flat, support: continuous}
    status: pass
    warns: ['ends at the support']
    source: 5.4.1(3)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, n_studs: 40, P_fi_Rd: 60 kN, A_s_neg: 400 mm^2, f_sy: 500 MPa, u_top: 30 mm, joint: other, support: continuous}
    status: pass
    warns: []
    source: 5.4.1(3)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, n_studs: 40, P_fi_Rd: 60 kN, A_s_neg: 400 mm^2, f_sy: 500 MPa, u_top: 30 mm, T_neg: 100 kN}
    status: invalid
    says: ['equilibrium']
    source: equilibrium of the section
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 408 degC, theta_w: 480 degC, theta_2: 281 degC,
      M_fi_Ed_neg: 150 kNm, M_fi_Rd_neg: 1020 kNm}
    status: invalid
    says: ['cold section']
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, f_c: 25 MPa, required: R60, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC, slab: trapezoidal,
      h_1: 62 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, b_eff: 2 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 800 kNm}
    expect: {F_pos: 2799.19 kN, V_L: 2799.19 kN}
    status: pass
    warns: []
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, f_c: 25 MPa, required: R60, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC, slab: trapezoidal,
      h_1: 62 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, b_eff: 2 m, n_studs: 20, d_stud: 19 mm, h_sc: 57 mm, f_u_stud: 450 MPa,
      E_cm: 31 GPa, k_t: 0.85, M_fi_Ed_pos: 300 kNm}
    status: out-of-scope
    says: ['two diameters']
    source: EN 1994-1-1 6.6.5.8
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, theta_cr: 400 degC}
    expect: {utilisation: 1.000, theta_cr: 400.0 degC}
    status: pass
    warns: []
    source: a lower flange just at the critical temperature given
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature, eta_fi_t: 0.4,
      theta_cr: 500 degC}
    expect: {utilisation: 1.10000}
    status: fail
    warns: []
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature, eta_fi_t: 0.4,
      n_studs: 20}
    status: pass
    warns: ['n_studs']
    source: 4.3.4.2.3(3)
  - given: {section: IPE 400, grade: S355, required: REI60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature, eta_fi_t: 0.4}
    status: pass
    warns: ['R alone']
    source: 2.1.2(1)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature,
      M_fi_Ed_pos: 300 kNm, M_Rd: 900 kNm, M_fi_Rd_pos: 200 kNm}
    status: invalid
    says: ['model = moment']
    source: 4.3.4.2.3(3)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature,
      M_fi_Ed_pos: 300 kNm, M_Rd: 1020 kNm}
    status: invalid
    says: ['cold section']
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature, M_fi_Ed_pos: 300 kNm,
      M_Rd: 1321 kNm}
    status: pass
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, required: R60, slab: solid, h_c: 140 mm, theta_1: 550 degC, model: critical-temperature, M_fi_Ed_pos: 300 kNm,
      M_Rd: 1321.1 kNm}
    status: invalid
    says: ['cold section']
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, M_fi_Rd_pos: 1019.4 kNm, V_fi_Ed: 100 kN, V_fi_Rd: 875 kN}
    status: pass
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, M_fi_Rd_pos: 1019.5 kNm}
    status: invalid
    says: ['cold section']
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, V_fi_Ed: 100 kN, V_fi_Rd: 875.1 kN}
    status: invalid
    says: ['cold web']
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, T_pos: 2998.4 kN}
    status: pass
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, T_pos: 2998.5 kN}
    status: invalid
    says: ['cold section']
    source: tests/oracles/composite_beams.py
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 20, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, T_pos: 2000 kN, partial_connection: plastic}
    status: invalid
    says: ['each plate']
    source: E.1(8)
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, h_u: 20 mm}
    status: invalid
    says: ['equilibrium']
    source: equilibrium of the section
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, F_pos: 2000 kN}
    status: invalid
    says: ['equilibrium']
    source: equilibrium of the section
  - given: {section: IPE 400, grade: S355, required: R60, slab: solid, h_c: 140 mm, theta_1: 400 degC, theta_w: 400 degC, theta_2: 400 degC,
      f_c: 30 MPa, b_eff: 3 m, n_studs: 60, P_fi_Rd: 60 kN, M_fi_Ed_pos: 300 kNm, M_fi_Rd_neg: 50 kNm}
    status: pass
    warns: ['M_fi_Rd_neg']
    source: a resistance with no action to set against it
