title: {en: Sagging resistance of a partially encased beam, es: Momento resistente positivo de una viga parcialmente embebida}
about:
  en: Plastic resistance of a section whose parts lose size or strength with the fire class. Depths are measured down from the top of the steel.
  es: Resistencia plástica de una sección cuyas partes pierden tamaño o resistencia según la clase de fuego. Las profundidades se miden desde la cara superior del perfil.
use:
  materials/steel: [f_y]
  en1994-1-2/2.3: [gamma_M_fi_a, gamma_M_fi_s, gamma_M_fi_c]
  en1994-1-2/3.2.2: [f_c]
  en1994-1-2/3.2.3: [f_sy]
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/4.3.4.3: [slab, shear_connection, h_c, b_eff, b_c, layers, A_s_total]
  en1994-1-2/5.1: [h, b, e_w, e_f]
  en1994-1-2/D.4: [h_1, h_2, h_eff]
  en1994-1-2/F.3: [in_field]
inputs:
  h_joint:
    about: {en: Height of the joint between precast planks, es: Altura de la junta entre prelosas}
    unit: mm
    usual: [10 mm, 200 mm]
  u_i:
    about: {en: From a bar's axis to the inner face of the lower flange, es: Del eje de una barra a la cara interior del ala inferior}
    unit: mm
    above: 0
    usual: [20 mm, 500 mm]
  u_si:
    about: {en: From a bar's axis to the side face of the concrete, es: Del eje de una barra a la cara lateral del hormigón}
    unit: mm
    above: 0
    usual: [20 mm, 200 mm]
  x:
    about: {en: Depth below the start of the lower part of the web, es: Profundidad desde el comienzo de la parte inferior del alma}
    unit: mm
    usual: [1 mm, 500 mm]
  _z:
    about: {en: Trial depth of the neutral axis, es: Profundidad de tanteo de la fibra neutra}
    unit: mm
    signed: yes
rules:
  # The slab
  _h_c_fi: {unit: mm, table: slab_loss.h_c_fi}
  h_face:
    about: {en: Height above the steel of the face from which the slab is taken to heat, es: Altura sobre el perfil de la cara desde la que se considera que se calienta la losa}
    cite: (2)
    unit: mm
    cases:
      - {when: slab == 'trapezoidal', is: h_2}
      - {when: slab == 'trapezoidal-parallel', is: h_c - h_eff(h_1 = h_c - h_2)}
      - is: 0
    valid:
      - {that: 0 <= h_face < h_c, else: invalid, about: {en: The deck lies within the depth of the slab., es: La chapa queda dentro del canto de la losa.}}
  h_c_fi:
    about: {en: Thickness of slab lost above its heated face, es: Espesor de losa perdido sobre su cara calentada}
    cite: (1) table F.1
    unit: mm
    cases:
      - {when: slab == 're-entrant', is: 'max(_h_c_fi, h_2)', cite: (2)}
      - {when: slab == 'precast', is: 'max(_h_c_fi, h_joint)', cite: (2)}
      - is: _h_c_fi
  h_c_h:
    about: {en: Depth of slab that can be compressed, es: Canto de losa que puede comprimirse}
    cite: (1)
    unit: mm
    formula: h_c - h_face - h_c_fi
    valid:
      - {that: h_c_h > 0, about: {en: Some of the slab is left., es: Queda algo de losa.}}
  f_c_d:
    about: {en: Design stress of the concrete in compression, es: Tensión de cálculo del hormigón comprimido}
    cite: 4.3.1(4) F.1(1)
    unit: MPa
    formula: 0.85 * f_c / gamma_M_fi_c
    erratum:
      printed: fc / γM,fi,c
      applied: 0.85 fc / γM,fi,c
      why: {en: 'Equations 4.2 and 4.3 apply 0.85 to the concrete of a beam, and it is the safe side.', es: 'Las ecuaciones 4.2 y 4.3 aplican 0.85 al hormigón de una viga, y queda del lado de la seguridad.'}
  F_c_max:
    about: {en: Greatest compression that the slab can take, es: Máxima compresión que admite la losa}
    cite: (1)
    unit: kN
    cases:
      - {when: shear_connection == 'none', is: 0, cite: 4.3.4.4(1)}
      - is: b_eff * h_c_h * f_c_d

  # The steel section
  f_ay_d:
    about: {en: Design yield strength of the cool steel, es: Límite elástico de cálculo del acero frío}
    cite: (4) (7)
    unit: MPa
    formula: f_y / gamma_M_fi_a
  _b_fi_class: {unit: mm, table: flange_loss.added}
  b_fi:
    about: {en: Width lost at each tip of the upper flange, es: Anchura perdida en cada borde del ala superior}
    cite: (4) table F.2
    unit: mm
    usual: [2 mm, 150 mm]
    formula: e_f / 2 + _b_fi_class + (b - b_c) / 2
  F_upper:
    about: {en: Plastic force of the upper flange, es: Capacidad plástica del ala superior}
    cite: (4)
    unit: kN
    formula: (b - 2 * b_fi) * e_f * f_ay_d
    valid:
      - {that: b > 2 * b_fi, about: {en: Some of the upper flange is left., es: Queda algo de ala superior.}}
  _h_b_c:
    formula: h / b_c
  _a_1: {unit: mm^2, table: web.a_1}
  _a_2: {unit: mm^2, table: web.a_2}
  _h_l_min: {unit: mm, table: web.h_l_min}
  h_l:
    about: {en: Height of the hot lower part of the web, es: Altura de la parte inferior caliente del alma}
    symbol: h_\ell
    cite: (5) (6) table F.3
    unit: mm
    usual: [20 mm, 500 mm]
    formula: min(max(_a_1 / b_c + _a_2 * e_w / (b_c * h), _h_l_min), h - 2 * e_f)
  h_h:
    about: {en: Height of the cool upper part of the web, es: Altura de la parte superior fría del alma}
    cite: (5)
    unit: mm
    formula: h - 2 * e_f - h_l
    valid:
      - that: h_l <= h - 2 * e_f
        else: invalid
        about: {en: The hot part lies within the web., es: La parte caliente queda dentro del alma.}
  a_0:
    about: {en: Factor for the thickness of the lower flange, es: Coeficiente del espesor del ala inferior}
    cite: (8) table F.4
    reads: {e_f: mm}
    formula: 0.018 * e_f + 0.7
  k_a:
    max: 1
    about: {en: Strength factor of the lower flange, es: Coeficiente de resistencia del ala inferior}
    cite: (8) table F.4
    reads: {b_c: mm, h: mm}
    cases:
      - {when: fire_class == 30 min, is: 'min(max((1.12 - 84 / b_c + h / (22 * b_c)) * a_0, 0.5), 0.8)'}
      - {when: fire_class == 60 min, is: 'min(max((0.21 - 26 / b_c + h / (24 * b_c)) * a_0, 0.12), 0.4)'}
      - {when: fire_class == 90 min, is: 'min(max((0.12 - 17 / b_c + h / (38 * b_c)) * a_0, 0.06), 0.12)'}
      - {when: fire_class == 120 min, is: 'min(max((0.1 - 15 / b_c + h / (40 * b_c)) * a_0, 0.05), 0.10)'}
      - {when: fire_class == 180 min, is: 'min(max((0.03 - 3 / b_c + h / (50 * b_c)) * a_0, 0.03), 0.06)'}
      - refuse: {en: Table F.4 ends at R180., es: La tabla F.4 termina en R180.}
  f_ay_x:
    about: {en: Yield strength in the lower part of the web, es: Límite elástico en la parte inferior del alma}
    cite: (7) eq F.1
    unit: MPa
    formula: f_y * (1 - x * (1 - k_a) / h_l)
    valid: [x <= h_l]
  F_web:
    about: {en: Plastic force of the web, es: Capacidad plástica del alma}
    cite: (7)
    unit: kN
    formula: e_w * (h_h * f_y + h_l * f_ay_x(x = h_l / 2)) / gamma_M_fi_a
  F_lower:
    about: {en: Plastic force of the lower flange, es: Capacidad plástica del ala inferior}
    cite: (8)
    unit: kN
    formula: b * e_f * k_a * f_ay_d

  # The bars
  u:
    about: {en: Combined axis distance of a bar, es: Distancia combinada al eje de una barra}
    cite: (9) eq F.2
    unit: mm
    formula: 1 / (1 / u_i + 1 / u_si + 1 / (b_c - e_w - u_si))
    valid:
      - {that: u_si < b_c - e_w, else: invalid}
      - that: u_si > 20 mm
        cite: (10) 5.1(5)
        about:
          en: The bars have 20 mm of cover or more.
          es: Las barras tienen un recubrimiento de al menos 20 mm.
  _A_m_V:
    unit: 1/mm
    formula: (2 * h + b_c) / (h * b_c)
  _a_3: {table: bar_factors.a_3}
  _a_4: {table: bar_factors.a_4}
  _a_5: {table: bar_factors.a_5}
  k_r_i:
    about: {en: Reduction factor of a bar's yield strength, es: Coeficiente de reducción del límite elástico de una barra}
    cite: (9) table F.5
    reads: {u: mm, _A_m_V: 1/mm}
    formula: min(max((u * _a_3 + _a_4) * _a_5 / sqrt(_A_m_V), 0.1), 1)
  bar_forces:
    about: {en: 'Depth, reduction factor and plastic force of each layer of bars', es: 'Profundidad, coeficiente de reducción y capacidad plástica de cada capa de armadura'}
    cite: (9)
    fields: {z: mm, k_r: '-', F: kN}
    items:
      - for: layer in layers
        z: h - e_f - layer.u
        k_r: k_r_i(u_i = layer.u, u_si = layer.u_s)
        F: layer.A_s * k_r_i(u_i = layer.u, u_si = layer.u_s) * f_sy / gamma_M_fi_s
  k_r:
    about: {en: Mean strength factor of the bars, es: Coeficiente medio de resistencia de la armadura}
    cite: (9) table F.5
    cases:
      - {when: A_s_total > 0, is: sum(layer.F for layer in bar_forces) * gamma_M_fi_s / (A_s_total * f_sy)}
      - none: {en: There are no bars., es: No hay armadura.}

  # How much of each part lies above the trial axis _z; then the force of that steel, and its moment about the top of the steel.
  _x_upper: {unit: mm, formula: 'min(max(_z, 0), e_f)'}
  _x_h: {unit: mm, formula: 'min(max(_z - e_f, 0), h_h)'}
  _x_l: {unit: mm, formula: 'min(max(_z - e_f - h_h, 0), h_l)'}
  _x_lower: {unit: mm, formula: 'max(_z - (h - e_f), 0)'}
  _F_l:
    unit: kN
    formula: e_w * _x_l * f_ay_x(x = _x_l / 2) / gamma_M_fi_a
  _F_above:
    unit: kN
    formula: F_upper * _x_upper / e_f + e_w * _x_h * f_ay_d + _F_l + F_lower * _x_lower / e_f
  _Q_above:
    unit: kNm
    formula: >-
      F_upper * _x_upper^2 / (2 * e_f)
      + e_w * _x_h * f_ay_d * (e_f + _x_h / 2)
      + _F_l * (e_f + h_h) + e_w * _x_l^2 / 2 * f_ay_x(x = 2 * _x_l / 3) / gamma_M_fi_a
      + F_lower * _x_lower / e_f * (h - e_f + _x_lower / 2)
  _F_steel:
    unit: kN
    formula: F_upper + F_web + F_lower

  # The section
  T_pos:
    about: {en: Plastic tension of the steel section and the bars, es: Tracción plástica del perfil y la armadura}
    symbol: T^+
    cite: 4.3.4.3.3(2)
    unit: kN
    formula: _F_steel + (if A_s_total > 0 then sum(layer.F for layer in bar_forces) else 0)
  z_T:
    about: {en: Depth of that tension, es: Profundidad de esa tracción}
    cite: 4.3.4.3.3(3)
    unit: mm
    formula: (_Q_above(_z = h) + sum(layer.F * layer.z for layer in bar_forces)) / T_pos
  _z_in_steel:
    unit: mm
    solve:
      for: _z
      from: 0 mm
      to: h
      until: F_c_max + _F_above >= _F_steel - _F_above + sum(layer.F for layer in bar_forces if layer.z > _z)
  z_pl_pos:
    about: {en: Neutral axis below the top of the steel, es: Fibra neutra bajo la cara superior del perfil}
    symbol: z_{pl}^+
    cite: 4.3.4.3.3(3)
    unit: mm
    signed: yes
    cases:
      - {when: T_pos <= F_c_max, is: T_pos / (b_eff * f_c_d) - h_c}
      - is: _z_in_steel
    jumps: {en: The axis passes at once through the lost part of the slab., es: La fibra neutra atraviesa de golpe la parte perdida de la losa.}
  # Moments are taken about the axis, so a layer that the axis stops at adds nothing, whatever share of its force equilibrium needs.
  _M_about_axis:
    unit: kNm
    formula: >-
      (if F_c_max > 0 then F_c_max * (_z + h_c - h_c_h / 2) else 0)
      + (2 * _F_above - _F_steel) * _z + _Q_above(_z = h) - 2 * _Q_above
      + sum(layer.F * max(layer.z - _z, 0) for layer in bar_forces)
  M_fi_Rd_pos:
    above: 0
    about: {en: Sagging moment resistance in fire, es: Momento resistente positivo en incendio}
    symbol: M_{fi,Rd}^+
    cite: 4.3.4.3.3(3)
    unit: kNm
    usual: [5 kNm, 20000 kNm]
    cases:
      - {when: T_pos <= F_c_max, is: T_pos * (z_T + (h_c - z_pl_pos) / 2)}
      - is: _M_about_axis(_z = z_pl_pos)
    valid: [in_field]
  V_fi_pl_Rd:
    above: 0
    about: {en: Shear resistance of the web in fire, es: Resistencia a cortante del alma en incendio}
    cite: F.2(7) F.1(11)
    unit: kN
    usual: [20 kN, 8000 kN]
    formula: F_web / sqrt(3)
    valid: [in_field]
    standing: derived
    source: The strengths of F.1(7) over the web between the flanges, with the von Mises shear stress.
tables:
  slab_loss:
    cite: table F.1
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  h_c_fi[mm]
      30               10
      60               20
      90               30
      120              40
      180              55
  flange_loss:
    cite: table F.2
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  added[mm]
      30               0
      60               10
      90               30
      120              40
      180              60
  web:
    about:
      en: The printed formulas for 1 < h/bc < 2 are the linear interpolation of these rows.
      es: Las fórmulas impresas para 1 < h/bc < 2 son la interpolación lineal de estas filas.
    cite: table F.3
    keys: {fire_class: exact, _h_b_c: linear}
    rows: |
      fire_class[min]  _h_b_c  a_1[mm^2]  a_2[mm^2]  h_l_min[mm]
      30               <=1     3600       0          20
      30               >=2     3600       0          20
      60               <=1     9500       20000      30
      60               >=2     9500       0          30
      90               <=1     14000      160000     40
      90               >=2     14000      75000      40
      120              <=1     23000      180000     45
      120              >=2     23000      110000     45
      180              <=1     35000      400000     55
      180              >=2     35000      250000     55
  bar_factors:
    cite: table F.5
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  a_3    a_4     a_5
      30               0.062  0.16    0.126
      60               0.034  -0.04   0.101
      90               0.026  -0.154  0.090
      120              0.026  -0.284  0.082
      180              0.024  -0.562  0.076
examples:
  - {given: {required: R30, slab: solid, h_c: 160 mm, b: 260 mm, b_c: 244 mm, e_w: 10 mm, e_f: 17 mm}, expect: {h_c_fi: 10.0 mm, h_c_h: 150.0 mm, b_fi: 16.5 mm}, source: tables F.1 and F.2}
  - {given: {required: R60, slab: solid, h_c: 160 mm, b: 260 mm, b_c: 244 mm, e_w: 10 mm, e_f: 17 mm}, expect: {h_c_fi: 20.0 mm, h_c_h: 140.0 mm, b_fi: 26.5 mm}, source: tables F.1 and F.2}
  - {given: {required: R90, slab: solid, h_c: 160 mm, b: 260 mm, b_c: 244 mm, e_w: 10 mm, e_f: 17 mm}, expect: {h_c_fi: 30.0 mm, h_c_h: 130.0 mm, b_fi: 46.5 mm}, source: tables F.1 and F.2}
  - {given: {required: R120, slab: solid, h_c: 160 mm, b: 260 mm, b_c: 244 mm, e_w: 10 mm, e_f: 17 mm}, expect: {h_c_fi: 40.0 mm, h_c_h: 120.0 mm, b_fi: 56.5 mm}, source: tables F.1 and F.2}
  - {given: {required: R180, slab: solid, h_c: 160 mm, b: 260 mm, b_c: 244 mm, e_w: 10 mm, e_f: 17 mm}, expect: {h_c_fi: 55.0 mm, h_c_h: 105.0 mm, b_fi: 76.5 mm}, source: tables F.1 and F.2}
  # Table F.3: squat, middling and deep sections, then the least height.
  - {given: {required: R30, h: 150 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 21.1765 mm}, source: independent calculation}
  - {given: {required: R30, h: 255 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 21.1765 mm}, source: independent calculation}
  - {given: {required: R30, h: 430 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 21.1765 mm}, source: independent calculation}
  - {given: {required: R30, h: 2000 mm, b: 900 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 20.0 mm}, source: independent calculation}
  - {given: {required: R60, h: 150 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 62.9412 mm}, source: independent calculation}
  - {given: {required: R60, h: 255 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 57.9585 mm}, source: independent calculation}
  - {given: {required: R60, h: 430 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 55.8824 mm}, source: independent calculation}
  - {given: {required: R60, h: 2000 mm, b: 900 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 30.0 mm}, source: independent calculation}
  - {given: {required: R90, h: 150 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 138.824 mm}, source: independent calculation}
  - {given: {required: R90, h: 255 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 106.747 mm}, source: independent calculation}
  - {given: {required: R90, h: 430 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 91.5869 mm}, source: independent calculation}
  - {given: {required: R90, h: 2000 mm, b: 900 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 40.0 mm}, source: independent calculation}
  - {given: {required: R120, h: 230 mm, b: 250 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 120.174 mm}, source: independent calculation}
  - {given: {required: R120, h: 255 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 165.398 mm}, source: independent calculation}
  - {given: {required: R120, h: 430 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 148.837 mm}, source: independent calculation}
  - {given: {required: R120, h: 2000 mm, b: 900 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 45.0 mm}, source: independent calculation}
  - {given: {required: R180, h: 300 mm, b: 340 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 138.235 mm}, source: independent calculation}
  - {given: {required: R180, h: 255 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 249.0 mm}, source: independent calculation}
  - {given: {required: R180, h: 430 mm, b: 170 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 236.662 mm}, source: independent calculation}
  - {given: {required: R180, h: 2000 mm, b: 900 mm, e_w: 9 mm, e_f: 3 mm}, expect: {h_l: 55.0 mm}, source: independent calculation}
  - {given: {required: R180, h: 190 mm, b: 200 mm, e_w: 9 mm, e_f: 14 mm}, expect: {h_l: 162.0 mm, h_h: 0.000 mm}, source: independent calculation}
  # Table F.4: the formula, then each bound.
  - {given: {required: R30, h: 230 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.718978}, source: independent calculation}
  - {given: {required: R30, h: 370 mm, b: 110 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.500}, source: independent calculation}
  - {given: {required: R30, h: 900 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.800}, source: independent calculation}
  - {given: {required: R60, h: 370 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.149069}, source: independent calculation}
  - {given: {required: R60, h: 170 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.120}, source: independent calculation}
  - {given: {required: R60, h: 1500 mm, b: 130 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.400}, source: independent calculation}
  - {given: {required: R90, h: 370 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.0797762}, source: independent calculation}
  - {given: {required: R90, h: 170 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.060}, source: independent calculation}
  - {given: {required: R90, h: 900 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.120}, source: independent calculation}
  - {given: {required: R120, h: 370 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.0678262}, source: independent calculation}
  - {given: {required: R120, h: 170 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.050}, source: independent calculation}
  - {given: {required: R120, h: 900 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.100}, source: independent calculation}
  - {given: {required: R180, h: 370 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.0475895}, source: independent calculation}
  - {given: {required: R180, h: 130 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.030}, source: independent calculation}
  - {given: {required: R180, h: 560 mm, b: 210 mm, e_w: 9 mm, e_f: 13 mm}, expect: {k_a: 0.060}, source: independent calculation}
  - {given: {required: R30, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 35 mm, u_si: 28 mm}, expect: {u: 14.5326 mm, k_r_i: 1.000}, source: independent calculation}
  - {given: {required: R60, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 115 mm, u_si: 62 mm}, expect: {u: 33.1430 mm, k_r_i: 1.000}, source: independent calculation}
  - {given: {required: R90, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 115 mm, u_si: 62 mm}, expect: {u: 33.1430 mm, k_r_i: 0.649560}, source: independent calculation}
  - {given: {required: R120, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 115 mm, u_si: 62 mm}, expect: {u: 33.1430 mm, k_r_i: 0.483111}, source: independent calculation}
  - {given: {required: R180, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 115 mm, u_si: 62 mm}, expect: {u: 33.1430 mm, k_r_i: 0.180922}, source: independent calculation}
  - {given: {required: R30, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 115 mm, u_si: 62 mm}, expect: {u: 33.1430 mm, k_r_i: 1.000}, source: independent calculation}
  - {given: {required: R180, h: 520 mm, b: 260 mm, e_w: 11 mm, u_i: 50 mm, u_si: 40 mm}, expect: {u: 20.0865 mm, k_r_i: 0.100}, source: independent calculation}
  - {given: {b: 260 mm, e_w: 11 mm, u_i: 90 mm, u_si: 248 mm}, expect: {u: 0.985083 mm}, source: geometry}
  - {given: {b: 260 mm, e_w: 11 mm, u_i: 90 mm, u_si: 249 mm}, expect: {u: none}, status: invalid, source: geometry}
  - {given: {f_y: 275 MPa, k_a: 0.23, h_l: 64 mm, x: 27 mm}, expect: {f_ay_x: 185.668 MPa}, source: eq F.1}
  - {given: {f_y: 275 MPa, k_a: 0.23, h_l: 64 mm, x: 64 mm}, expect: {f_ay_x: 63.25 MPa}, source: eq F.1}
  - {given: {f_y: 275 MPa, k_a: 0.23, h_l: 64 mm, x: 64.1 mm}, expect: {f_ay_x: none}, status: out-of-scope, source: eq F.1}
  - {given: {required: R90, h_c: 150 mm, slab: trapezoidal, h_2: 58 mm}, expect: {h_face: 58.0 mm, h_c_fi: 30.0 mm, h_c_h: 62.0 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: re-entrant, h_2: 51 mm}, expect: {h_face: 0.000 mm, h_c_fi: 51.0 mm, h_c_h: 99.0 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: re-entrant, h_2: 16 mm}, expect: {h_face: 0.000 mm, h_c_fi: 30.0 mm, h_c_h: 120.0 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: precast, h_joint: 45 mm}, expect: {h_face: 0.000 mm, h_c_fi: 45.0 mm, h_c_h: 105.0 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: precast, h_joint: 20 mm}, expect: {h_face: 0.000 mm, h_c_fi: 30.0 mm, h_c_h: 120.0 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: re-entrant-parallel}, expect: {h_face: 0.000 mm, h_c_fi: 30.0 mm, h_c_h: 120.0 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: trapezoidal-parallel, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}, expect: {h_face: 35.16425 mm, h_c_fi: 30.0 mm, h_c_h: 84.83575 mm}, source: independent calculation}
  - {given: {required: R90, h_c: 150 mm, slab: trapezoidal, h_2: 119 mm}, expect: {h_c_h: 1.000 mm}, source: F.1(2)}
  - {given: {required: R90, h_c: 150 mm, slab: trapezoidal, h_2: 120 mm}, expect: {h_c_h: none}, status: out-of-scope, source: F.1(2)}
  - {given: {required: R90, h_c: 150 mm, slab: trapezoidal, h_2: 150 mm}, expect: {h_face: none}, status: invalid, source: geometry}
  - {given: {required: R180, e_w: 9 mm, e_f: 20 mm, f_y: 300 MPa, b: 141 mm}, expect: {F_upper: 6.000 kN}, source: F.1(4)}
  - {given: {required: R180, e_w: 9 mm, e_f: 20 mm, f_y: 300 MPa, b: 140 mm}, expect: {F_upper: none}, status: out-of-scope, source: F.1(4)}
  # The neutral axis lies in the slab, the upper flange, the cool web, the hot web, a layer of bars and the lower flange in turn.
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, b_eff: 2300 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}]}, expect: {k_r: 0.537565, T_pos: 2164.38 kN, z_pl_pos: -95.72 mm ± 0.02, M_fi_Rd_pos: 667.044 kNm, V_fi_pl_Rd: 667.840 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, b_eff: 700 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}]}, expect: {k_r: 0.537565, T_pos: 2164.38 kN, z_pl_pos: 7.82 mm ± 0.02, M_fi_Rd_pos: 548.971 kNm, V_fi_pl_Rd: 667.840 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, b_eff: 230 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}]}, expect: {k_r: 0.537565, T_pos: 2164.38 kN, z_pl_pos: 99.96 mm ± 0.02, M_fi_Rd_pos: 419.931 kNm, V_fi_pl_Rd: 667.840 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}], shear_connection: none}, expect: {k_r: 0.537565, T_pos: 2164.38 kN, z_pl_pos: 193.28 mm ± 0.02, M_fi_Rd_pos: 295.406 kNm, V_fi_pl_Rd: 667.840 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 290 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, required: R60, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, bars: [{A_s: 5200 mm^2, u: 30 mm, u_s: 90 mm}], shear_connection: none}, expect: {k_r: 0.519511, T_pos: 2798.67 kN, z_pl_pos: 243.00 mm ± 0.02, M_fi_Rd_pos: 255.791 kNm, V_fi_pl_Rd: 391.398 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 2600 mm^2, u: 225 mm, u_s: 66 mm}], shear_connection: none}, expect: {k_r: 0.616625, T_pos: 2830.60 kN, z_pl_pos: 228.00 mm ± 0.02, M_fi_Rd_pos: 292.683 kNm, V_fi_pl_Rd: 667.840 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 170 mm, b: 420 mm, b_c: 130 mm, e_w: 6 mm, e_f: 17 mm, f_y: 275 MPa, f_sy: 500 MPa, slab: solid, h_c: 140 mm, required: R30, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, shear_connection: none}, expect: {T_pos: 1709.98 kN, z_pl_pos: 155.51 mm ± 0.02, M_fi_Rd_pos: 95.2953 kNm, V_fi_pl_Rd: 117.565 kN}, source: independent calculation}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: trapezoidal, h_c: 140 mm, b_eff: 1100 mm, required: R60, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}], h_2: 58 mm}, expect: {k_r: 0.921500, T_pos: 2708.34 kN, z_pl_pos: 14.22 mm ± 0.02, M_fi_Rd_pos: 697.423 kNm, V_fi_pl_Rd: 693.754 kN}, source: independent calculation}
  - {given: {h: 470 mm, b: 220 mm, e_w: 11 mm, e_f: 17 mm}, expect: {k_r: none}, source: independent calculation}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 99 mm, b_eff: 2300 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}]}, expect: {M_fi_Rd_pos: none}, status: out-of-scope, source: table 4.8}
  - {given: {shape: rolled-i, h: 470 mm, b: 220 mm, b_c: 206 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, f_c: 30 MPa, f_sy: 500 MPa, slab: solid, h_c: 99 mm, b_eff: 2300 mm, required: R90, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2, bars: [{A_s: 980 mm^2, u: 105 mm, u_s: 58 mm}, {A_s: 400 mm^2, u: 170 mm, u_s: 66 mm}]}, expect: {V_fi_pl_Rd: none}, status: out-of-scope, source: table 4.8}
  - {given: {h: 430 mm, b: 210 mm, t_w: 9 mm, t_f: 15 mm, shape: welded-i, f_y: 345 MPa, f_sy: 500 MPa, required: R30, f_c: 28 MPa, A_s: 760 mm^2, b_eff: 1900 mm, h_c: 165 mm, b_c: 196 mm, u_1: 93 mm, u_s1: 56 mm, slab: solid}, expect: {b_fi: 14.5000 mm, h_l: 20.0000 mm, k_a: 0.767416, k_r: 1.00000, M_fi_Rd_pos: 1177.70 kNm ± 0.02, V_fi_pl_Rd: 712.900 kN}, source: independent calculation}
  - {given: {h: 270 mm, b: 290 mm, t_w: 10 mm, t_f: 16 mm, shape: welded-i, f_y: 345 MPa, f_sy: 500 MPa, required: R60, f_c: 28 MPa, A_s: 760 mm^2, b_eff: 450 mm, h_c: 165 mm, b_c: 283 mm, u_1: 93 mm, u_s1: 56 mm, slab: solid}, expect: {b_fi: 21.5000 mm, h_l: 36.1864 mm, k_a: 0.155985, k_r: 0.957167, M_fi_Rd_pos: 372.468 kNm ± 0.007, V_fi_pl_Rd: 443.645 kN}, source: independent calculation}
  - {given: {h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, shape: welded-i, f_y: 345 MPa, f_sy: 500 MPa, required: R90, f_c: 28 MPa, A_s: 760 mm^2, b_eff: 1900 mm, h_c: 165 mm, b_c: 247 mm, u_1: 93 mm, u_s1: 56 mm, slab: solid}, expect: {b_fi: 44.0000 mm, h_l: 64.9018 mm, k_a: 0.0940774, k_r: 0.536311, M_fi_Rd_pos: 685.981 kNm ± 0.01, V_fi_pl_Rd: 664.368 kN}, source: independent calculation}
  - {given: {h: 610 mm, b: 270 mm, t_w: 12 mm, t_f: 21 mm, shape: welded-i, f_y: 345 MPa, f_sy: 500 MPa, required: R120, f_c: 28 MPa, A_s: 760 mm^2, b_eff: 700 mm, h_c: 165 mm, b_c: 262 mm, u_1: 93 mm, u_s1: 56 mm, slab: solid}, expect: {b_fi: 54.5000 mm, h_l: 96.0456 mm, k_a: 0.100000, k_r: 0.413883, M_fi_Rd_pos: 1026.88 kNm ± 0.02, V_fi_pl_Rd: 1254.34 kN}, source: independent calculation}
  - {given: {h: 470 mm, b: 310 mm, t_w: 13 mm, t_f: 23 mm, shape: welded-i, f_y: 345 MPa, f_sy: 500 MPa, required: R180, f_c: 28 MPa, A_s: 760 mm^2, b_eff: 2300 mm, h_c: 165 mm, b_c: 301 mm, u_1: 93 mm, u_s1: 56 mm, slab: solid}, expect: {b_fi: 76.0000 mm, h_l: 145.297 mm, k_a: 0.0571064, k_r: 0.135541, M_fi_Rd_pos: 838.695 kNm ± 0.02, V_fi_pl_Rd: 920.538 kN}, source: independent calculation}
  - {given: {required: R30, h: 400 mm, b: 400 mm, e_w: 10 mm, e_f: 20 mm}, expect: {h_l: 20.000 mm}, source: table F.3}
  - {given: {required: R60, h: 500 mm, b: 500 mm, e_w: 10 mm, e_f: 20 mm}, expect: {h_l: 30.000 mm}, source: table F.3}
  - {given: {required: R90, h: 600 mm, b: 600 mm, e_w: 10 mm, e_f: 20 mm}, expect: {h_l: 40.000 mm}, source: table F.3}
  - {given: {required: R120, h: 700 mm, b: 700 mm, e_w: 10 mm, e_f: 20 mm}, expect: {h_l: 45.000 mm}, source: table F.3}
  - {given: {required: R180, h: 900 mm, b: 900 mm, e_w: 10 mm, e_f: 20 mm}, expect: {h_l: 55.000 mm}, source: table F.3}
  - {given: {required: R30, h: 300 mm, b: 150 mm, e_w: 10 mm, u_i: 25 mm, u_si: 24 mm}, expect: {k_r_i: 0.826369}, source: independent calculation}
  - {given: {b: 150 mm, e_w: 10 mm, u_i: 25 mm, u_si: 20 mm}, expect: {u: none}, status: out-of-scope, says: ['20 mm of cover'], source: limit of the clause}
  - {given: {b: 150 mm, e_w: 10 mm, u_i: 25 mm, u_si: 20.5 mm}, expect: {u: 10.29350 mm}, source: independent calculation}
  - {given: {shape: welded-i, h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, f_y: 345 MPa, f_c: 28 MPa, f_sy: 500 MPa, required: R90, h_c: 165 mm, slab: solid, b_eff: 500 mm, T_pos: 1606.5 kN}, expect: {z_pl_pos: -30.0000 mm}, source: independent calculation}
  - {given: {shape: welded-i, h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, f_y: 345 MPa, f_c: 28 MPa, f_sy: 500 MPa, required: R90, h_c: 165 mm, slab: solid, b_eff: 685 mm}, expect: {z_pl_pos: 0.3064 mm ± 0.0002, M_fi_Rd_pos: 508.432 kNm ± 0.002}, source: independent calculation}
  - {given: {shape: welded-i, h: 430 mm, b: 260 mm, t_w: 9 mm, t_f: 15 mm, f_y: 345 MPa, required: R90, h_c: 165 mm, slab: trapezoidal, shear_connection: none, f_c: 30 MPa, b_eff: 2 m}, expect: {M_fi_Rd_pos: 266.092 kNm ± 0.002}, source: independent calculation}
