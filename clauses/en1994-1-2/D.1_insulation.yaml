title: {en: Thermal insulation of a composite slab, es: Aislamiento térmico de una losa mixta}
about:
  en: The time until the upper face has risen by 140 K on average or by 180 K anywhere.
  es: Tiempo hasta que la cara superior sube 140 K de media o 180 K en algún punto.
use:
  en1994-1-2/3.2.2: [concrete]
  en1994-1-2/D.4: [h_1, h_2, l_1, l_2, l_3]
  en1994-1-2/D.5: [covered]
tables:
  coefficients:
    cite: table D.1
    keys: {concrete: exact}
    rows: |
      concrete     a_0    a_1   a_2    a_3   a_4   a_5
      normal       -28.8  1.55  -12.6  0.33  -735  48.0
      lightweight  -79.2  2.18  -2.44  0.56  -542  52.3
rules:
  l_w:
    unit: mm
    cite: (1) eq D.2
    about: {en: Length of one web of the sheeting, es: Longitud de un alma de la chapa}
    formula: sqrt(h_2^2 + ((l_1 - l_2) / 2)^2)
  A_L_r:
    unit: mm
    symbol: A/L_r
    cite: (1) eq D.2
    about: {en: Area of a rib over its heated perimeter, es: Área del nervio entre su perímetro expuesto}
    formula: h_2 * ((l_1 + l_2) / 2) / (l_2 + 2 * l_w)
  Phi:
    cite: (2) eq D.3
    about: {en: View factor of the upper flange of the sheeting, es: Factor de vista del ala superior de la chapa}
    formula: (sqrt(h_2^2 + (l_3 + (l_1 - l_2) / 2)^2) - l_w) / l_3
  _a_0: {table: coefficients.a_0}
  _a_1: {table: coefficients.a_1}
  _a_2: {table: coefficients.a_2}
  _a_3: {table: coefficients.a_3}
  _a_4: {table: coefficients.a_4}
  _a_5: {table: coefficients.a_5}
  t_i:
    unit: min
    above: 0
    usual: [10 min, 400 min]
    cite: (1) eq D.1
    about: {en: Time for which the slab insulates, es: Tiempo durante el que la losa aísla}
    reads: {h_1: mm, A_L_r: mm, l_3: mm}
    formula: _a_0 + _a_1 * h_1 + _a_2 * Phi + _a_3 * A_L_r + _a_4 / l_3 + _a_5 * A_L_r / l_3
    valid:
      - covered
      - that: t_i > 0
        about: {en: Equation D.1 gives this deck no time at all., es: La ecuación D.1 no da tiempo alguno a esta chapa.}
examples:
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}
    expect: {l_w: 61.1903 mm, A_L_r: 25.6372 mm, Phi: 0.727019, t_i: 103.825 min}
    source: independent calculation
    cites: [table D.1]
  - {given: {h_1: 77 mm, h_2: 51 mm, l_1: 114 mm, l_2: 137 mm, l_3: 41 mm, concrete: normal}, expect: {t_i: 110.348 min}, source: independent calculation}
