title: {en: Flanges of a partially encased column, es: Alas de un pilar parcialmente embebido}
use:
  materials/steel: [f_y, E_a]
  anejo23/3.2.1: [theta_a, k_y_theta, k_E_theta]
  en1994-1-2/2.3: [gamma_M_fi_a]
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/5.1: [h, b, e_f]
rules:
  A_m_V:
    about: {en: Section factor of the whole composite section, es: Factor de forma de toda la sección mixta}
    symbol: A_m/V
    cite: (1)
    unit: 1/m
    above: 0
    usual: [4 1/m, 55 1/m]
    formula: 2 * (h + b) / (h * b)
  _theta_o_t: {unit: degC, table: flange_temperature.theta_o_t}
  _k_t: {unit: m*K, table: flange_temperature.k_t}
  theta_f_t:
    about: {en: Mean temperature of the flanges, es: Temperatura media de las alas}
    cite: (1) eq G.2
    unit: degC
    usual: [500 degC, 1200 degC]
    formula: _theta_o_t + _k_t * A_m_V
  f_ay_f_t:
    about: {en: Strength of the flanges, es: Tensión máxima de las alas}
    cite: (2) eq G.3
    unit: MPa
    formula: f_y * k_y_theta(theta_a = theta_f_t)
  E_a_f_t:
    about: {en: Modulus of the flanges, es: Módulo de elasticidad de las alas}
    cite: (2) eq G.4
    unit: MPa
    formula: E_a * k_E_theta(theta_a = theta_f_t)
  N_fi_pl_Rd_f:
    about: {en: Plastic resistance of the flanges, es: Resistencia plástica de las alas}
    cite: (3) eq G.5
    unit: kN
    formula: 2 * (b * e_f * f_ay_f_t) / gamma_M_fi_a
  EI_fi_f_z:
    about: {en: Bending stiffness of the flanges, es: Rigidez a flexión de las alas}
    symbol: (EI)_{fi,f,z}
    cite: (3) eq G.6
    unit: kN*m^2
    formula: E_a_f_t * (e_f * b^3) / 6
tables:
  flange_temperature:
    cite: table G.1
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  theta_o_t[degC]  k_t[m*K]
      30               550              9.65
      60               680              9.55
      90               805              6.15
      120              900              4.65
examples:
  - given: {required: R30, h: 390 mm, b: 310 mm, e_f: 21 mm, f_y: 275 MPa, gamma_M_fi_a: 1.05}
    expect: {A_m_V: 11.5798 1/m, theta_f_t: 661.745 degC, f_ay_f_t: 88.4981 MPa, E_a_f_t: 41760.3 MPa, N_fi_pl_Rd_f: 1097.38 kN, EI_fi_f_z: 4354.28 kN*m^2}
    source: independent calculation
  - given: {required: R60, h: 390 mm, b: 310 mm, e_f: 21 mm, f_y: 275 MPa, gamma_M_fi_a: 1.05}
    expect: {A_m_V: 11.5798 1/m, theta_f_t: 790.587 degC, f_ay_f_t: 33.3562 MPa, E_a_f_t: 19690.7 MPa, N_fi_pl_Rd_f: 413.617 kN, EI_fi_f_z: 2053.12 kN*m^2}
    source: independent calculation
