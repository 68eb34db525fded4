title: {en: Web of a partially encased column, es: Alma de un pilar parcialmente embebido}
use:
  materials/steel: [f_y, E_a]
  en1994-1-2/2.3: [gamma_M_fi_a]
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/5.1: [h, e_w, e_f]
rules:
  H_t:
    about: {en: Parameter for the loss of web height, es: Parámetro de reducción de la altura del alma}
    cite: (1) table G.2
    unit: mm
    table: web_loss
  h_w_fi:
    about: {en: Height of web lost next to each flange, es: Altura de alma perdida junto a cada ala}
    cite: (1) eq G.7
    unit: mm
    formula: 0.5 * (h - 2 * e_f) * (1 - sqrt(1 - 0.16 * (H_t / h)))
  f_ay_w_t:
    about: {en: Strength of the web, es: Tensión máxima del alma}
    cite: (2) eq G.8
    unit: MPa
    formula: f_y * sqrt(1 - 0.16 * H_t / h)
  N_fi_pl_Rd_w:
    about: {en: Plastic resistance of the web, es: Resistencia plástica del alma}
    cite: (3) eq G.9
    unit: kN
    formula: e_w * (h - 2 * e_f - 2 * h_w_fi) * f_ay_w_t / gamma_M_fi_a
  EI_fi_w_z:
    about: {en: Bending stiffness of the web, es: Rigidez a flexión del alma}
    symbol: (EI)_{fi,w,z}
    cite: (3) eq G.10
    unit: kN*m^2
    formula: E_a * (h - 2 * e_f - 2 * h_w_fi) * e_w^3 / 12
tables:
  web_loss:
    cite: table G.2
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  H_t[mm]
      30               350
      60               770
      90               1100
      120              1250
examples:
  - given: {required: R30, h: 390 mm, e_w: 12 mm, e_f: 21 mm, f_y: 275 MPa, gamma_M_fi_a: 1.05}
    expect: {h_w_fi: 12.9762 mm, f_ay_w_t: 254.492 MPa, N_fi_pl_Rd_w: 936.668 kN, EI_fi_w_z: 9.73872 kN*m^2}
    source: independent calculation
    cites: [table G.2]
  - given: {required: R60, h: 390 mm, e_w: 12 mm, e_f: 21 mm, f_y: 275 MPa, gamma_M_fi_a: 1.05}
    expect: {h_w_fi: 30.0837 mm, f_ay_w_t: 227.454 MPa, N_fi_pl_Rd_w: 748.213 kN, EI_fi_w_z: 8.70406 kN*m^2}
    source: independent calculation
