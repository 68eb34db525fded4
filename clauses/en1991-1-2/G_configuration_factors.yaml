title: {en: Configuration factors, es: Factores de configuración}
about:
  en: The share of the view from a point P that a radiating rectangle fills.
  es: Fracción del campo de visión de un punto P que ocupa un rectángulo radiante.
inputs:
  h:
    unit: m
    usual: [0.05 m, 100 m]
    above: 0
    about:
      en: "Side of the rectangle; where the planes meet, the side along their common line"
      es: "Lado del rectángulo; si los planos se cortan, el situado sobre su intersección"
  w: {unit: m, usual: [0.05 m, 100 m], above: 0, about: {en: Other side of the rectangle, es: Otro lado del rectángulo}}
  s:
    unit: m
    usual: [0.05 m, 100 m]
    above: 0
    about:
      en: "Distance from P to the rectangle's plane, or to the line where the planes meet"
      es: "Distancia de P al plano del rectángulo, o a la intersección de los planos"
  theta: {unit: deg, above: 0 deg, about: {en: Angle between the receiving and the radiating plane, es: Ángulo entre el plano receptor y el radiante}}
  h_1:
    unit: m
    usual: [0.05 m, 100 m]
    signed: yes
    about: {en: "Start of the rectangle along h, from the point opposite P", es: "Inicio del rectángulo según h, desde el punto situado frente a P"}
  h_2: {unit: m, usual: [0.05 m, 100 m], signed: yes, about: {en: End of the rectangle along h, es: Final del rectángulo según h}}
  w_1:
    unit: m
    usual: [0.05 m, 100 m]
    signed: yes
    about:
      en: "Start of the rectangle along w, from the point opposite P or from the common line"
      es: "Inicio del rectángulo según w, desde el punto situado frente a P o desde la intersección"
  w_2: {unit: m, usual: [0.05 m, 100 m], signed: yes, about: {en: End of the rectangle along w, es: Final del rectángulo según w}}
rules:
  a: {cite: EN 1991-1-2 Annex G, signed: yes, formula: h / s, about: {en: Side h over the distance, es: Lado h dividido por la distancia}}
  b: {cite: EN 1991-1-2 Annex G, signed: yes, formula: w / s, about: {en: Side w over the distance, es: Lado w dividido por la distancia}}
  Phi_parallel:
    about: {en: Factor opposite a corner of a parallel rectangle, es: Factor frente a la esquina de un rectángulo paralelo}
    cite: eq G.2
    standing: secondary
    source: magnelPy 0.3.4; agrees with a numerical integration
    formula: (a / sqrt(1 + a^2) * atan(b / sqrt(1 + a^2)) + b / sqrt(1 + b^2) * atan(a / sqrt(1 + b^2))) / (2 * pi)
  Phi_perpendicular:
    about: {en: Factor opposite a corner of a perpendicular rectangle, es: Factor frente a la esquina de un rectángulo perpendicular}
    cite: eq G.3
    standing: derived
    source: the factor of an inclined rectangle at 90 degrees; agrees with a numerical integration
    formula: (atan(a) - atan(a / sqrt(1 + b^2)) / sqrt(1 + b^2)) / (2 * pi)
  _p: {formula: sqrt(a^2 + sin(theta)^2)}
  _q: {formula: sqrt(1 + b^2 - 2 * b * cos(theta))}
  Phi_inclined:
    about: {en: Factor opposite a corner of a rectangle at an angle, es: Factor frente a la esquina de un rectángulo inclinado}
    cite: EN 1991-1-2 Annex G
    standing: secondary
    source: fsetools; agrees with a numerical integration
    formula: (atan(a) - (1 - b * cos(theta)) / _q * atan(a / _q) + a * cos(theta) / _p * (atan((b - cos(theta)) / _p) + atan(cos(theta) / _p))) / (2 * pi)
    valid:
      - {that: theta < 180 deg, else: invalid}

  # The corner formulas are odd in a (the parallel one in b too), so signed corners add up to any rectangle.
  _corner:
    cases:
      - {when: theta == 90 deg, is: Phi_perpendicular}
      - {is: Phi_inclined}
  _b_1: {formula: "max(w_1, 0) / s"}
  _b_2: {formula: "max(w_2, 0) / s"}
  Phi_facing:
    about: {en: "Factor of any parallel rectangle, from its four corners", es: "Factor de un rectángulo paralelo cualquiera, a partir de sus cuatro esquinas"}
    cite: EN 1991-1-2 Annex G
    formula: >-
      Phi_parallel(a = h_2 / s, b = w_2 / s) - Phi_parallel(a = h_1 / s, b = w_2 / s)
      - Phi_parallel(a = h_2 / s, b = w_1 / s) + Phi_parallel(a = h_1 / s, b = w_1 / s)
    valid:
      - {that: h_1 <= h_2 and w_1 <= w_2, else: invalid}
  Phi_angled:
    about:
      en: Factor of any rectangle at an angle; the part behind the receiving face is not seen
      es: Factor de un rectángulo cualquiera en ángulo; la parte situada tras la cara receptora no se ve
    cite: EN 1991-1-2 Annex G
    formula: >-
      _corner(a = h_2 / s, b = _b_2) - _corner(a = h_1 / s, b = _b_2)
      - _corner(a = h_2 / s, b = _b_1) + _corner(a = h_1 / s, b = _b_1)
    valid:
      - {that: h_1 <= h_2 and w_1 <= w_2, else: invalid}
examples:
  - {given: {h: 2 m, w: 3 m, s: 1.5 m}, expect: {Phi_parallel: 0.188084, Phi_perpendicular: 0.109313}, source: independent calculation by a contour integral}
  - given: {s: 1.3 m, theta: 90 deg, h_1: 0.6 m, h_2: 0.6 m, w_1: 0.5 m, w_2: 0.5 m}
    expect: {Phi_facing: 0.000000, Phi_angled: 0.000000}
    source: independent calculation by a contour integral
