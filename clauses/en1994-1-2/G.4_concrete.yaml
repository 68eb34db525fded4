title: {en: Concrete of a partially encased column, es: Hormigón de un pilar parcialmente embebido}
use:
  en1994-1-2/2.3: [gamma_M_fi_c]
  en1994-1-2/3.2.2: [concrete, theta_c, f_c, k_c_theta, epsilon_cu_theta]
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/4.3.5.2: [A_s]
  en1994-1-2/5.1: [h, b, e_w, e_f]
  en1994-1-2/G.2: [A_m_V]
  en1994-1-2/G.5: [I_s_z]
rules:
  b_c_fi:
    about: {en: Thickness of the outer layer of concrete that is lost, es: Espesor de la capa exterior de hormigón que se desprecia}
    cite: (1) table G.3
    unit: mm
    reads: {A_m_V: 1/m}
    cases:
      - {when: fire_class == 30 min, is: 4.0}
      - {when: fire_class == 60 min, is: 15.0}
      - {when: fire_class == 90 min, is: 0.5 * A_m_V + 22.5}
      - {when: fire_class == 120 min, is: 2.0 * A_m_V + 24.0}
      - refuse: {en: Table G.3 ends at R120., es: La tabla G.3 termina en R120.}
  theta_c_t:
    about: {en: Mean temperature of the concrete, es: Temperatura media del hormigón}
    cite: (2) table G.4
    unit: degC
    usual: [130 degC, 1000 degC]
    table: concrete_temperature
    valid:
      - that: concrete == 'normal'
        cite: (3) 3.2.2(5)
        about:
          en: Table 3.3 gives the strain at peak stress for normal concrete only.
          es: La tabla 3.3 solo da la deformación de pico del hormigón de peso normal.
  f_c_theta:
    about: {en: Strength of the concrete, es: Resistencia del hormigón}
    cite: (3)
    unit: MPa
    formula: f_c * k_c_theta(theta_c = theta_c_t)
  E_c_sec_theta:
    about: {en: Secant modulus of the concrete, es: Módulo secante del hormigón}
    cite: (3) eq G.11
    unit: MPa
    formula: f_c_theta / epsilon_cu_theta(theta_c = theta_c_t)
  _h_core:
    unit: mm
    formula: h - 2 * e_f - 2 * b_c_fi
    valid:
      - {that: h - 2 * e_f > 2 * b_c_fi, cite: (1), about: {en: Some concrete is left., es: Queda algo de hormigón.}}
  N_fi_pl_Rd_c:
    about: {en: Plastic resistance of the concrete, es: Resistencia plástica del hormigón}
    cite: (4) eq G.12
    unit: kN
    formula: 0.86 * (_h_core * (b - e_w - 2 * b_c_fi) - A_s) * f_c_theta / gamma_M_fi_c
    valid:
      - {that: N_fi_pl_Rd_c > 0, about: {en: Some concrete is left., es: Queda algo de hormigón.}}
  # The bars may lie in the lost layer, so this can be negative. It is kept as printed, which is the safe side.
  EI_fi_c_z:
    about: {en: Bending stiffness of the concrete, es: Rigidez a flexión del hormigón}
    symbol: (EI)_{fi,c,z}
    cite: (4) eq G.13
    unit: kN*m^2
    formula: E_c_sec_theta * (_h_core * ((b - 2 * b_c_fi)^3 - e_w^3) / 12 - I_s_z)
tables:
  concrete_temperature:
    cite: table G.4
    keys: {fire_class: exact, A_m_V: linear}
    rows: |
      fire_class[min]  A_m_V[1/m]  theta_c_t[degC]
      30               4           136
      30               23          300
      30               46          400
      60               4           214
      60               9           300
      60               21          400
      60               50          600
      90               4           256
      90               6           300
      90               13          400
      90               33          600
      90               54          800
      120              4           265
      120              5           300
      120              9           400
      120              23          600
      120              38          800
      120              41          900
      120              43          1000
examples:
  - given: {required: R30, h: 390 mm, b: 310 mm, e_w: 12 mm, e_f: 21 mm, f_c: 35 MPa, A_s: 2510 mm^2, I_s_z: 25400000 mm^4, gamma_M_fi_c: 1.2}
    expect: {b_c_fi: 4.000 mm, theta_c_t: 201.426 degC, E_c_sec_theta: 6013.00 MPa, N_fi_pl_Rd_c: 2286.31 kN, EI_fi_c_z: 4539.53 kN*m^2}
    source: independent calculation
  - {given: {required: R30, A_m_V: 4 1/m}, expect: {theta_c_t: 136.0 degC}, source: table G.4}
  - {given: {required: R120, A_m_V: 43.1 1/m}, expect: {theta_c_t: none}, status: out-of-scope, source: table G.4}
