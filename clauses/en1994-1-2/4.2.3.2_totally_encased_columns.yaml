title: {en: Tabulated data for totally encased columns, es: Valores tabulados para pilares totalmente embebidos}
use:
  sections/properties: [section]
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/4.2.1: [least, provided, demand, any_load_level, tables_apply]
  en1994-1-2/4.2.3.1: [d_min, length_ratio]
  en1994-1-2/4.3.5.2: [A_s, u_s]
  en1994-1-2/5.1: [h, b]
inputs:
  h_c:
    about: {en: Outer depth of the concrete, es: Canto exterior del hormigón}
    unit: mm
    above: 0
    usual: [120 mm, 2000 mm]
    aliases: [canto_hormigon]
  b_c:
    about: {en: Outer width of the concrete, es: Anchura exterior del hormigón}
    unit: mm
    above: 0
    usual: [120 mm, 2000 mm]
    aliases: [ancho_hormigon]
  c:
    about: {en: Concrete cover to the steel section, es: Recubrimiento de hormigón del perfil}
    cite: (1)
    unit: mm
    usual: [10 mm, 350 mm]
    default: _room
    aliases: [recubrimiento_perfil]
    valid:
      - that: not (given(section) or given(h) or given(b)) or 0 <= c <= _room
        else: invalid
        about: {en: The section and its cover fit within the concrete., es: El perfil y su recubrimiento caben dentro del hormigón.}
  n_bars:
    about: {en: Number of longitudinal bars, es: Número de barras longitudinales}
    whole: yes
    usual: [4, 60]
    aliases: [numero_barras]
  phi_bars:
    about: {en: Diameter of the longitudinal bars, es: Diámetro de las barras longitudinales}
    unit: mm
    above: 0
    usual: [6 mm, 50 mm]
    aliases: [diametro_barras]
  _solution:
    about: {en: One of the two alternatives of table 4.4, es: Una de las dos alternativas de la tabla 4.4}
rules:
  _room:
    unit: mm
    formula: min(h_c - h, b_c - b) / 2
  _d: {unit: mm, table: solutions.h_c_b_c}
  _c: {unit: mm, table: solutions.c}
  _u_s: {unit: mm, table: solutions.u_s}
  _offered:
    formula: applies(_d)
  _fit:
    about: {en: Least size or cover over the one provided, es: Dimensión o recubrimiento mínimo entre el dispuesto}
    cite: (1) table 4.4
    formula: max(_d / min(h_c, b_c), demand(least = _c / 1 mm, provided = c / 1 mm), _u_s / u_s)
  solution:
    about: {en: The alternative of table 4.4 that suits the column best, es: Alternativa de la tabla 4.4 más favorable para el pilar}
    cite: (1) table 4.4
    formula: if _offered(_solution = 2) and _fit(_solution = 2) < _fit(_solution = 1) then 2 else 1
  h_c_b_c_min:
    about: {en: Least outer dimensions, es: Dimensiones exteriores mínimas}
    symbol: (h_c, b_c)_{min}
    cite: (1) table 4.4
    unit: mm
    formula: _d(_solution = solution)
  c_min:
    about: {en: Least cover to the steel section, es: Recubrimiento mínimo del perfil}
    cite: (1) table 4.4
    unit: mm
    formula: _c(_solution = solution)
  u_s_min:
    about: {en: Least axis distance of the bars, es: Distancia mínima al eje de las barras}
    cite: (1) table 4.4
    unit: mm
    formula: _u_s(_solution = solution)
  _short_enough:
    formula: checked(length_ratio(d_min = min(h_c, b_c)))
  utilisation_total:
    about: {en: Greatest ratio of a least value of table 4.4 to the one provided, es: Mayor cociente entre un mínimo de la tabla 4.4 y el valor dispuesto}
    cite: (1) (2)
    formula: max(_fit(_solution = solution), any_load_level)
    valid:
      - tables_apply
      - _short_enough
      - that: 2 * u_s < min(h_c, b_c)
        else: invalid
        about:
          en: The axis distance is to the nearest face of the concrete.
          es: La distancia al eje se mide a la cara más próxima del hormigón.
      - {that: not given(n_bars) or n_bars >= 4, cite: (3)}
      - {that: not given(phi_bars) or phi_bars >= 12 mm, cite: (3)}
      - that: not given(A_s) or A_s >= 452 mm^2
        cite: (3)
        about: {en: Four bars of 12 mm have 452 mm²., es: Cuatro barras de 12 mm suman 452 mm².}
    requires:
      - when: not (given(n_bars) and given(phi_bars))
        cite: (3)
        text: {en: There are at least 4 bars of 12 mm., es: Hay al menos 4 barras de 12 mm.}
      - cite: (3) (4)
        text:
          en: The reinforcement ratio meets EN 1994-1-1, and the stirrups EN 1992-1-1.
          es: La cuantía de armadura cumple EN 1994-1-1, y los estribos EN 1992-1-1.
      - when: u_s_min == 20 mm
        cite: table 4.4
        text: {en: The cover of the bars also meets EN 1992-1-1 4.4.1.2., es: El recubrimiento de las barras cumple también EN 1992-1-1 4.4.1.2.}
  c_min_insulated:
    about: {en: Least cover where the concrete only insulates, es: Recubrimiento mínimo cuando el hormigón solo aísla}
    cite: (5) table 4.5
    unit: mm
    table: covers.c
  _cover:
    about: {en: Least cover over the one provided, es: Recubrimiento mínimo entre el dispuesto}
    cite: (5) table 4.5
    formula: demand(least = c_min_insulated / 1 mm, provided = c / 1 mm)
  utilisation_insulated:
    about: {en: Utilisation of a column whose concrete only insulates, es: Aprovechamiento de un pilar cuyo hormigón solo aísla}
    cite: (5)
    formula: max(_cover, any_load_level)
    valid: [tables_apply, _short_enough]
    requires:
      - en: The concrete fills the space between the flanges and is left out of the resistance at normal temperature.
        es: El hormigón rellena el espacio entre las alas y no se cuenta en la resistencia a temperatura normal.
tables:
  solutions:
    cite: table 4.4
    keys: {_solution: exact, fire_class: exact}
    rows: |
      _solution  fire_class[min]  h_c_b_c[mm]  c[mm]  u_s[mm]
      1          30               150          40     20
      1          60               180          50     30
      1          90               220          50     30
      1          120              300          75     40
      1          180              350          75     50
      1          240              400          75     50
      2          30               -            -      -
      2          60               200          40     20
      2          90               250          40     20
      2          120              350          50     30
      2          180              400          60     40
      2          240              -            -      -
  covers:
    cite: table 4.5
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  c[mm]
      30               0
      60               25
      90               30
      120              40
      180              50
examples:
  - {given: {required: R30, solution: 1}, expect: {h_c_b_c_min: 150.0 mm, c_min: 40.0 mm, u_s_min: 20.0 mm}, source: table 4.4}
  - {given: {required: R30, solution: 2}, expect: {c_min: none}, status: out-of-scope, source: table 4.4}
  - {given: {required: R30, h: 300 mm, b: 280 mm, h_c: 300 mm, b_c: 280 mm, L: 4 m}, expect: {c: 0.000 mm, utilisation_insulated: 0.000}, source: table 4.5}
