title: {en: Column engulfed in flame, es: Pilar envuelto en llamas}
about:
  en: A column that the flame covers only in part counts as engulfed, with no thickness of flame before the faces that are outside it.
  es: Un pilar que la llama cubre solo en parte se considera envuelto, sin espesor de llama ante las caras que quedan fuera.
use:
  anejo23/B.1.2: [d_1, d_2, s, y, s_inner, gap, w, y_opening, forced, h, x, z, X]
  anejo23/B.1.3: [sigma]
  anejo23/B.1.4: [C_1, C_2, C_3, C_4, exposed]
  en1991-1-2/B.4: [epsilon_f as epsilon, d_f, T_z as T_axis, L_x, T_w as T_o]
rules:
  # From the centre of the flame to the column's axis. The wind carries the flame sideways by up to s.
  _offset:
    unit: m
    jumps:
      en: The figure draws no wind for a column wholly before the opening.
      es: La figura no dibuja viento para un pilar situado por entero frente al hueco.
    cases:
      - {when: forced or gap <= -d_2 / 2, is: y - y_opening}
      - {is: "y - y_opening - max(-s, min(s, y - y_opening))", standing: derived, source: a flame deflected by up to 45 degrees}
  lambda_1:
    about: {en: Thickness of the flame before face 1, es: Espesor de la llama ante la cara 1}
    cite: (2) figure B.6
    unit: m
    formula: min(w, max(0, w / 2 + _offset - d_2 / 2))
  lambda_2:
    about: {en: Thickness of the flame before face 2, es: Espesor de la llama ante la cara 2}
    cite: (2) figure B.6
    unit: m
    formula: min(w, max(0, w / 2 - _offset - d_2 / 2))
  lambda_3:
    about: {en: Thickness of the flame before face 3, es: Espesor de la llama ante la cara 3}
    cite: (2) figure B.6
    unit: m
    formula: s_inner
  lambda_4:
    about: {en: Thickness of the flame before face 4, es: Espesor de la llama ante la cara 4}
    cite: (2) figure B.6
    unit: m
    cases:
      - {when: not forced, is: "max(0, 2 * h / 3 - lambda_3 - d_1)", cite: (3)}
      - when: forced and s * z / x < h / 2
        is: max(0, min(x, s + h * x / (2 * z)) - lambda_3 - d_1)
        cite: (4)
        standing: derived
        source: the geometry of figure B.6
      - is: max(0, min(x, h * x / z) - lambda_3 - d_1)
        cite: (4)
        standing: derived
        source: the geometry of figure B.6
  epsilon_z_1: {cite: (2), max: 1, formula: epsilon(d_f = lambda_1), about: {en: Emissivity of the flame for face 1, es: Emisividad de la llama para la cara 1}}
  epsilon_z_2: {cite: (2), max: 1, formula: epsilon(d_f = lambda_2), about: {en: Emissivity of the flame for face 2, es: Emisividad de la llama para la cara 2}}
  epsilon_z_3: {cite: (2), max: 1, formula: epsilon(d_f = lambda_3), about: {en: Emissivity of the flame for face 3, es: Emisividad de la llama para la cara 3}}
  epsilon_z_4: {cite: (2), max: 1, formula: epsilon(d_f = lambda_4), about: {en: Emissivity of the flame for face 4, es: Emisividad de la llama para la cara 4}}
  l:
    about: {en: Distance along the axis at which the flame's temperature is taken, es: Distancia según el eje a la que se toma la temperatura de la llama}
    cite: (5)
    unit: m
    cases:
      - {when: not forced, is: h / 2, cite: eq B.19a}
      - {when: forced, is: "min((lambda_3 + 0.5 * d_1) * X / x, 0.5 * h * X / z, X)", cite: eq B.19b}
  T_z: {cite: (5), unit: K, formula: T_axis(L_x = l), about: {en: Temperature of the flame, es: Temperatura de la llama}}
  I_z_1:
    cite: (1)
    unit: kW/m^2
    formula: C_1 * epsilon_z_1 * sigma * T_z^4
    about: {en: Radiation from the flame on face 1, es: Radiación de la llama sobre la cara 1}
  I_z_2:
    cite: (1)
    unit: kW/m^2
    formula: C_2 * epsilon_z_2 * sigma * T_z^4
    about: {en: Radiation from the flame on face 2, es: Radiación de la llama sobre la cara 2}
  I_z_3:
    cite: (1)
    unit: kW/m^2
    formula: C_3 * epsilon_z_3 * sigma * T_o^4
    about: {en: Radiation from the flame on face 3, es: Radiación de la llama sobre la cara 3}
  I_z_4:
    cite: (1)
    unit: kW/m^2
    formula: C_4 * epsilon_z_4 * sigma * T_z^4
    about: {en: Radiation from the flame on face 4, es: Radiación de la llama sobre la cara 4}
  I_z:
    about: {en: Radiation from the flame, es: Radiación de la llama}
    cite: (1) eq B.18
    unit: kW/m^2
    formula: ((I_z_1 + I_z_2) * d_1 + (I_z_3 + I_z_4) * d_2) / exposed
  a_z:
    about: {en: Absorptivity of the flame, es: Coeficiente de absorción de la llama}
    cite: (6) eq B.20
    max: 1
    formula: (epsilon_z_1 + epsilon_z_2 + epsilon_z_3) / 3
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 340 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.62 m,
            d_2: 0.45 m, s: 2.74 m, y: -0.96 m}
    expect: {lambda_1: 0.000000 m, lambda_2: 2.43500 m, lambda_3: 2.43000 m, lambda_4: 0.000000 m, l: 2.78957 m, T_z: 813.150 K, I_z: 9.67600 kW/m^2,
             a_z: 0.345314}
    source: independent calculation
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 520 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: forced, member_type: column, s: 1.03 m,
            y: 3.2 m, d_1: 0.3 m, d_2: 0.24 m, level: 0 m, z: 3 m, x: 4 m}
    expect: {lambda_4: 1.05000 m}
    source: independent calculation
