title: {en: Beam wholly or partly engulfed in flame, es: Viga total o parcialmente envuelta en llamas}
use:
  anejo23/B.1.2: [member_type, d_1, d_2, s, y, z_beam, s_inner, spread, w, y_opening, forced, h, x, z, X]
  anejo23/B.1.3: [sigma]
  anejo23/B.1.4: [C_1, C_2, C_3, C_4, exposed]
  en1991-1-2/B.4: [epsilon_f as epsilon, d_f, T_z as T_axis, L_x, T_w as T_o]
  en1991-1-2/G: [Phi_angled, s as distance, theta as angle, h_1, h_2, w_1, w_2]
inputs:
  _level: {unit: m}
rules:
  _flame:
    choices: [above, below, forced, forced-at-wall]
    cases:
      - {when: not forced and z >= z_beam + d_2, is: "'above'", cite: B.5.1.2(1)}
      - {when: not forced, is: "'below'", cite: B.5.1.2(1)}
      - {when: member_type == 'parallel-beam' and s_inner == 0, is: "'forced-at-wall'", cite: B.5.1.3(1)}
      - {is: "'forced'", cite: B.5.1.3(1)}
  _width: {unit: m, formula: w + spread}
  lambda_1:
    about: {en: Thickness of the flame before face 1, es: Espesor de la llama ante la cara 1}
    cite: B.5.2(1) figure B.7
    unit: m
    standing: derived
    source: the geometry of figure B.7
    cases:
      - {when: not forced, is: z_beam + 2 * h / 3}
      - {when: _flame == 'forced', is: "min(h, max(0, z_beam + h - s * z / x))"}
      - {is: h}
  lambda_2:
    about: {en: Thickness of the flame before face 2, es: Espesor de la llama ante la cara 2}
    cite: B.5.2(1) figure B.7
    unit: m
    standing: derived
    source: the geometry of figure B.7
    cases:
      - {when: not forced, is: "max(0, z - z_beam - d_2)"}
      - {when: _flame == 'forced', is: "min(h, max(0, s * z / x - z_beam - d_2))"}
      # The top sees the upper surface of the flame, which has its whole depth behind it.
      - {is: h}
  lambda_3:
    about: {en: Thickness of the flame before face 3, es: Espesor de la llama ante la cara 3}
    cite: B.5.2(1) figure B.7
    unit: m
    standing: derived
    source: the geometry of figure B.7
    cases:
      - {when: member_type == 'perpendicular-beam', is: "min(_width, max(0, _width / 2 - (y - y_opening) - d_1 / 2))"}
      - {when: not forced, is: "max(0, 2 * h / 3 - lambda_4 - d_1)"}
      - {when: _flame == 'forced', is: "max(0, min(x, (h + z_beam + d_2 / 2) * x / z) - lambda_4 - d_1)"}
      - {is: "max(0, h * x / z - d_1)"}
  lambda_4:
    about: {en: Thickness of the flame before face 4, es: Espesor de la llama ante la cara 4}
    cite: B.5.2(1) figure B.7
    unit: m
    standing: derived
    source: the geometry of figure B.7
    cases:
      - {when: member_type == 'perpendicular-beam', is: "min(_width, max(0, _width / 2 + (y - y_opening) - d_1 / 2))"}
      - {is: s_inner}
  epsilon_z_1:
    cite: B.5.2(1)
    max: 1
    formula: epsilon(d_f = lambda_1)
    about: {en: Emissivity of the flame for face 1, es: Emisividad de la llama para la cara 1}
  epsilon_z_2:
    cite: B.5.2(1)
    max: 1
    formula: epsilon(d_f = lambda_2)
    about: {en: Emissivity of the flame for face 2, es: Emisividad de la llama para la cara 2}
  epsilon_z_3:
    cite: B.5.2(1)
    max: 1
    formula: epsilon(d_f = lambda_3)
    about: {en: Emissivity of the flame for face 3, es: Emisividad de la llama para la cara 3}
  epsilon_z_4:
    cite: B.5.2(1)
    max: 1
    formula: epsilon(d_f = lambda_4)
    about: {en: Emissivity of the flame for face 4, es: Emisividad de la llama para la cara 4}
  # The distance along the axis of the flame to a level. The axis passes the window head after h/2, or
  # rises straight from the middle of the window when the draught is forced.
  _l:
    unit: m
    standing: derived
    source: the geometry of figure B.7
    formula: min(X, if forced then (_level + h / 2) * X / z else h / 2 + _level * (X - h / 2) / z)
  T_z_1:
    about: {en: Temperature of the flame level with the underside, es: Temperatura de la llama a la altura de la cara inferior}
    cite: B.5.1.2(2)
    unit: K
    formula: T_axis(L_x = _l(_level = z_beam))
  T_z_2:
    about:
      en: Temperature of the flame level with the top, or at its tip if that is lower
      es: Temperatura de la llama a la altura de la cara superior, o en su punta si queda más baja
    cite: B.5.1.2(2)
    unit: K
    formula: T_axis(L_x = _l(_level = z_beam + d_2))
  T_z:
    about: {en: Temperature of the flame that heats the beam by convection, es: Temperatura de la llama que calienta la viga por convección}
    cite: B.1.3(3)
    unit: K
    standing: derived
    source: the mean over the depth of the beam, since the text names no level
    formula: (T_z_1 + T_z_2) / 2
  T_x: {cite: B.5.1.2(4), unit: K, formula: 813 K, about: {en: Temperature at the tip of the flame, es: Temperatura en la punta de la llama}}
  h_z: {cite: B.5.1.2(4), unit: m, formula: z - z_beam, about: {en: Height of the flame above the underside, es: Altura de la llama sobre la cara inferior}}

  # The upper surface of a forced flame slopes from the window head to the tip. A face beneath it is in the flame.
  _slope: {unit: deg, formula: atan(z / x)}
  _half_surface: {unit: m, formula: (w + 0.4 * x) / 2}
  _to_surface_2: {unit: m, formula: (z_beam + d_2) * x / z - d_1 / 2}
  _to_surface_3: {unit: m, formula: z_beam + d_2 / 2 - d_1 * z / x}
  phi_z_2:
    about:
      en: Factor of the top of a beam against the wall for the upper surface of the flame
      es: Factor de la cara superior de una viga adosada al muro para la superficie superior de la llama
    cite: B.5.1.3(3)
    max: 1
    standing: derived
    source: the geometry of figure B.7
    jumps: {en: A face in the flame sees nothing else., es: Una cara dentro de la llama no ve nada más.}
    cases:
      - {when: (z_beam + d_2) * x / z <= d_1 / 2, is: 1}
      - is: >-
          Phi_angled(distance = _to_surface_2, angle = 180 deg - _slope, h_1 = -_half_surface, h_2 = _half_surface,
          w_1 = -X * (z_beam + d_2) / z, w_2 = X * (1 - (z_beam + d_2) / z))
  phi_z_3:
    about: {en: Factor of the outer face of that beam for the same surface, es: Factor de la cara exterior de esa viga para la misma superficie}
    cite: B.5.1.3(3)
    max: 1
    standing: derived
    source: the geometry of figure B.7
    jumps: {en: A face in the flame sees nothing else., es: Una cara dentro de la llama no ve nada más.}
    cases:
      - {when: z_beam + d_2 / 2 <= d_1 * z / x, is: 1}
      - is: >-
          Phi_angled(distance = _to_surface_3, angle = 90 deg - _slope, h_1 = -_half_surface, h_2 = _half_surface,
          w_1 = -X * d_1 / x, w_2 = X * (1 - d_1 / x))
  I_z_1:
    about: {en: Radiation from the flame on face 1, es: Radiación de la llama sobre la cara 1}
    cite: B.5.1
    unit: kW/m^2
    cases:
      - {when: _flame == 'above', is: C_1 * epsilon_z_1 * sigma * T_o^4, cite: B.5.1.2(2) eq B.22a}
      - {when: _flame == 'below', is: C_1 * epsilon_z_1 * sigma * T_o^4, cite: B.5.1.2(4) eq B.23a}
      - {when: _flame == 'forced', is: C_1 * epsilon_z_1 * sigma * T_o^4, cite: B.5.1.3(2) eq B.24a}
      - {when: _flame == 'forced-at-wall', is: C_1 * epsilon_z_1 * sigma * T_o^4, cite: B.5.1.3(3) eq B.25a}
  I_z_2:
    about: {en: Radiation from the flame on face 2, es: Radiación de la llama sobre la cara 2}
    cite: B.5.1
    unit: kW/m^2
    cases:
      - {when: _flame == 'above', is: C_2 * epsilon_z_2 * sigma * T_z_2^4, cite: B.5.1.2(2) eq B.22b}
      - {when: _flame == 'below', is: 0, cite: B.5.1.2(4) eq B.23b}
      - {when: _flame == 'forced', is: C_2 * epsilon_z_2 * sigma * T_z_2^4, cite: B.5.1.3(2) eq B.24b}
      - {when: _flame == 'forced-at-wall', is: phi_z_2 * C_2 * epsilon_z_2 * sigma * T_z_2^4, cite: B.5.1.3(3) eq B.25b}
  I_z_3:
    about: {en: Radiation from the flame on face 3, es: Radiación de la llama sobre la cara 3}
    cite: B.5.1
    unit: kW/m^2
    cases:
      - {when: _flame == 'above', is: C_3 * epsilon_z_3 * sigma * (T_z_1^4 + T_z_2^4) / 2, cite: B.5.1.2(2) eq B.22c}
      - {when: _flame == 'below', is: h_z / d_2 * C_3 * epsilon_z_3 * sigma * (T_z_1^4 + T_x^4) / 2, cite: B.5.1.2(4) eq B.23c}
      - {when: _flame == 'forced', is: C_3 * epsilon_z_3 * sigma * (T_z_1^4 + T_z_2^4) / 2, cite: B.5.1.3(2) eq B.24c}
      - {when: _flame == 'forced-at-wall', is: phi_z_3 * C_3 * epsilon_z_3 * sigma * (T_z_1^4 + T_z_2^4) / 2, cite: B.5.1.3(3) eq B.25c}
  I_z_4:
    about: {en: Radiation from the flame on face 4, es: Radiación de la llama sobre la cara 4}
    cite: B.5.1
    unit: kW/m^2
    cases:
      - {when: _flame == 'above', is: C_4 * epsilon_z_4 * sigma * (T_z_1^4 + T_z_2^4) / 2, cite: B.5.1.2(2) eq B.22d}
      - {when: _flame == 'below', is: h_z / d_2 * C_4 * epsilon_z_4 * sigma * (T_z_1^4 + T_x^4) / 2, cite: B.5.1.2(4) eq B.23d}
      - {when: _flame == 'forced', is: C_4 * epsilon_z_4 * sigma * (T_z_1^4 + T_z_2^4) / 2, cite: B.5.1.3(2) eq B.24d}
      - {when: _flame == 'forced-at-wall', is: 0, cite: B.5.1.3(3) eq B.25d}
  I_z:
    about: {en: Radiation from the flame, es: Radiación de la llama}
    cite: B.5.1.1(5) eq B.21
    unit: kW/m^2
    formula: ((I_z_1 + I_z_2) * d_1 + (I_z_3 + I_z_4) * d_2) / exposed
  a_z:
    about: {en: Absorptivity of the flame, es: Coeficiente de absorción de la llama}
    cite: B.5.3(1) eq B.26
    max: 1
    reads: {h: m}
    formula: 1 - exp(-0.3 * h)
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 820 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: parallel-beam,
            d_1: 0.18 m, d_2: 0.33 m, s: 4.38 m, y: 0.4 m, z_beam: 1.96 m}
    expect: {lambda_1: 1.09477 m, lambda_2: 0.275235 m, lambda_3: 2.06098 m, lambda_4: 4.29000 m, T_z_1: 870.019 K, T_z_2: 851.938 K, T_z: 860.979 K,
             I_z: 15.4507 kW/m^2, a_z: 0.399504}
    source: independent calculation
    cites: [eq B.24a, eq B.24b, eq B.24c, eq B.24d]
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes',
            member_type: parallel-beam, s: 0.5 m, y: 3 m, d_1: 0.2 m, d_2: 0.6 m, z_beam: 0.3 m, z: 0.9 m, x: 0.6 m}
    expect: {I_z_2: 0.000000000 kW/m^2, I_z_3: 7.37327 kW/m^2, I_z_4: 5.06142 kW/m^2}
    source: independent calculation
