title: {en: Partially encased columns, es: Pilares parcialmente embebidos}
about:
  en: The bars of an encased column, which table 4.6 and Annex G both read.
  es: La armadura de un pilar embebido, que usan tanto la tabla 4.6 como el anexo G.
use:
  en1994-1-2/5.1: [h, b, e_w, e_f, A_chambers]
inputs:
  A_s:
    about: {en: Area of all the longitudinal bars, es: Área de toda la armadura longitudinal}
    unit: mm^2
    usual: [100 mm^2, 40000 mm^2]
    aliases: [armadura]
  u_1:
    about: {en: From the axis of the outer bar to the inner face of the flange, es: Del eje de la barra exterior a la cara interior del ala}
    unit: mm
    above: 0
    usual: [15 mm, 200 mm]
    valid:
      - that: 2 * u_1 <= h - 2 * e_f
        else: invalid
        about: {en: The distance is to the nearer flange., es: La distancia se mide al ala más próxima.}
  u_2:
    about: {en: From the axis of the outer bar to the face of the concrete, es: Del eje de la barra exterior a la superficie del hormigón}
    unit: mm
    above: 0
    usual: [15 mm, 200 mm]
    valid:
      - that: 2 * u_2 < b - e_w
        else: invalid
        about: {en: The bar lies between the face of the concrete and the web., es: La barra queda entre la superficie del hormigón y el alma.}
  u_s:
    about: {en: Least axis distance of the bars, es: Menor distancia al eje de las barras}
    cite: 4.2.3.3(1)
    unit: mm
    above: 0
    usual: [15 mm, 200 mm]
    default: min(u_1, u_2)
    aliases: [distancia_eje]
    valid:
      - that: (not given(u_1) or u_s <= u_1) and (not given(u_2) or u_s <= u_2)
        else: invalid
        about:
          en: The least axis distance cannot exceed u_1 or u_2.
          es: La menor distancia al eje no puede superar u_1 ni u_2.
rules:
  rho_s:
    about: {en: Area of the bars over the whole area between the flanges, es: Área de armadura entre toda el área comprendida entre las alas}
    symbol: A_s/(A_c+A_s)
    cite: (1) 4.2.3.3(2)
    unit: '%'
    usual: [0.2 %, 10 %]
    formula: A_s / A_chambers
    valid:
      - {that: rho_s < 100 %, else: invalid}
      - that: not (given(rho_s) and given(A_s)) or abs(rho_s * A_chambers - A_s) <= 0.05 * A_s
        else: invalid
        about:
          en: The ratio given is more than 5 % off that of the bars given. Give one or the other.
          es: La cuantía indicada difiere más de un 5 % de la de las barras indicadas. Indique una u otras.
examples:
  - given: {shape: rolled-i, h: 320 mm, b: 290 mm, e_w: 12 mm, e_f: 19 mm, A_s: 1963 mm^2, u_1: 55 mm, u_2: 48 mm}
    expect: {rho_s: 2.50395 %, u_s: 48.0 mm}
    source: independent calculation
  - {given: {section: HEB 300, A_s: 3028.72 mm^2, rho_s: 4.19 %}, expect: {rho_s: 4.19 %}, source: the bars are 4 % of the chambers}
