title: {en: Class of a compressed part, es: Clase de un elemento comprimido de la sección}
standing: confirmed
use:
  materials/steel: [f_y, E_a, steel]
  anejo25/4.4: [k_sigma]
inputs:
  part:
    about: {en: 'Kind of part: held on both edges, held on one, or a circular tube', es: 'Tipo de elemento: interior, en voladizo o tubo circular'}
    cite: table 5.2
    choices: {internal: [interior], outstand: [voladizo], tube: [tubo]}
  c_t:
    about: {en: Flat width or diameter over thickness, es: Anchura recta o diámetro entre espesor}
    cite: table 5.2
    symbol: c/t
    above: 0
  alpha_part:
    about: {en: Share of the width that is compressed when the section is plastic, es: Fracción comprimida de la anchura con la sección plastificada}
    cite: table 5.2
    symbol: \alpha
    above: 0
    max: 1
    default: 1
  psi_part:
    about: {en: Ratio of the elastic stresses at the two edges, es: Relación entre las tensiones elásticas de los dos bordes}
    cite: table 5.2
    symbol: \psi
    signed: yes
    max: 1
    default: 1
rules:
  epsilon:
    about: {en: Material factor for the limits, es: Factor del material para los límites}
    cite: table 5.2
    above: 0
    formula: sqrt(235 MPa / f_y)
  limit_1:
    about: {en: Greatest c/t of class 1, es: Máxima relación c/t de la clase 1}
    cite: table 5.2
    jumps: {en: Each kind of part and of steel has its own limit., es: Cada tipo de elemento y de acero tiene su propio límite.}
    source: metku 0.1.35 and steelsnakes 0.0.1a11
    cases:
      - {when: steel == 'stainless' and _stainless_part == 'bent-and-compressed', is: _between_1 * _epsilon_stainless}
      - {when: steel == 'stainless', is: _stainless_1 * _epsilon_stainless}
      - {when: part == 'tube', is: 50 * epsilon^2}
      - {when: part == 'outstand', is: 9 * epsilon}
      - {when: alpha_part > 0.5, is: 396 * epsilon / (13 * alpha_part - 1)}
      - is: 36 * epsilon / alpha_part
  limit_2:
    about: {en: Greatest c/t of class 2, es: Máxima relación c/t de la clase 2}
    cite: table 5.2
    jumps: {en: The printed branches differ by 0.1 % in pure bending., es: 'Las ramas impresas difieren un 0,1 % en flexión pura.'}
    source: metku 0.1.35 and steelsnakes 0.0.1a11
    cases:
      - {when: steel == 'stainless' and _stainless_part == 'bent-and-compressed', is: _between_2 * _epsilon_stainless}
      - {when: steel == 'stainless', is: _stainless_2 * _epsilon_stainless}
      - {when: part == 'tube', is: 70 * epsilon^2}
      - {when: part == 'outstand', is: 10 * epsilon}
      - {when: alpha_part > 0.5, is: 456 * epsilon / (13 * alpha_part - 1)}
      - is: 41.5 * epsilon / alpha_part
  limit_3:
    about: {en: Greatest c/t of class 3, es: Máxima relación c/t de la clase 3}
    cite: table 5.2
    jumps: {en: The printed branches differ by 0.4 % in pure bending., es: 'Las ramas impresas difieren un 0,4 % en flexión pura.'}
    source: metku 0.1.35 and steelsnakes 0.0.1a11
    cases:
      - {when: steel == 'stainless' and _stainless_part == 'bent-and-compressed', is: _between_3 * _epsilon_stainless}
      - {when: steel == 'stainless', is: _stainless_3 * _epsilon_stainless}
      - {when: part == 'tube', is: 90 * epsilon^2}
      - {when: part == 'outstand', is: 14 * epsilon}
      - {when: psi_part > -1, is: 42 * epsilon / (0.67 + 0.33 * psi_part)}
      - is: 62 * epsilon * (1 - psi_part) * sqrt(-psi_part)
  part_class:
    about: {en: Class of the part. Outstands are taken as uniformly compressed., es: Clase del elemento. Los voladizos se suponen en compresión uniforme.}
    cite: table 5.2
    jumps: {en: A class is a whole number., es: La clase es un número entero.}
    cases:
      - {when: c_t <= limit_1, is: 1}
      - {when: c_t <= limit_2, is: 2}
      - {when: c_t <= limit_3, is: 3}
      - is: 4
  _stainless_part:
    choices: [compressed, bent-and-compressed, bent, outstand, tube]
    cases:
      - {when: part == 'tube', is: "'tube'"}
      - {when: part == 'outstand', is: "'outstand'"}
      - when: psi_part <= -1
        is: "'bent'"
        standing: unconfirmed
        source: no public source was found for the limits of a stainless web in pure bending
      - when: psi_part < 1
        is: "'bent-and-compressed'"
        standing: unconfirmed
        source: EN 1993-1-4:2006 table 5.2, recalled; its formulas meet the limits for pure compression and for pure bending within 0.4 %
      - is: "'compressed'"
  # A web in bending and compression, held between the limits of the two pure cases.
  _between_1: {formula: "max(25.7, 308 / (13 * max(alpha_part, 0.5) - 1))"}
  _between_2: {formula: "max(26.7, 320 / (13 * max(alpha_part, 0.5) - 1))"}
  _between_3: {formula: "max(30.7, 15.3 * sqrt(k_sigma))"}
  _epsilon_stainless:
    cases:
      - {when: part == 'tube', is: epsilon^2 * E_a / 210000 MPa}
      - is: epsilon * sqrt(E_a / 210000 MPa)
  _stainless_1: {table: stainless.class_1}
  _stainless_2: {table: stainless.class_2}
  _stainless_3: {table: stainless.class_3}
tables:
  stainless:
    cite: EN 1993-1-4:2006 classification limits
    about:
      en: Limits for stainless steel, as multiples of epsilon. Outstands take the limits for welded sections.
      es: Límites del acero inoxidable, en múltiplos de épsilon. Los voladizos toman los límites de las secciones soldadas.
    standing: secondary
    source: one public implementation of EN 1993-1-4:2006
    keys: {_stainless_part: exact}
    rows: |
      _stainless_part  class_1  class_2  class_3
      compressed       25.7     26.7     30.7
      bent             56.0     58.2     74.8
      outstand         9.0      9.4      11.0
      tube             50       70       90
examples:
  - {given: {f_y: 355 MPa, part: internal}, expect: {epsilon: 0.81362, limit_1: 26.849, limit_2: 30.917, limit_3: 34.172}, source: independent calculation}
  - {given: {f_y: 235 MPa, part: outstand, c_t: 9}, expect: {part_class: 1 ± 0}, source: independent calculation}
