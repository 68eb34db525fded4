title: {en: Field of application of Annex D, es: Campo de aplicación del anexo D}
use:
  en1991-1-2/3.2: [fire]
  en1994-1-2/D.4: [h_1, h_2, l_1, l_2, l_3]
rules:
  _fitted:
    cite: (1) table D.7
    valid:
      - that: fire == 'standard'
        cite: 4.3.2(2)
        about: {en: Annex D is for the standard fire only., es: El anexo D solo vale para el fuego normalizado.}
    cases:
      - when: l_1 < l_2  # re-entrant
        is: fire == 'standard'
        valid:
          - that: 77 mm <= l_1 <= 135 mm
            cite: table D.7
            unless: given(covered)
            about: &fitted {en: Annex D was fitted to the decks of table D.7., es: El anexo D se ajustó con las chapas de la tabla D.7.}
          - {that: 110 mm <= l_2 <= 150 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 38.5 mm <= l_3 <= 97.5 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 50 mm <= h_1 <= 130 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 30 mm <= h_2 <= 60 mm, cite: table D.7, unless: given(covered), about: *fitted}
      - is: fire == 'standard'  # trapezoidal
        valid:
          - {that: 80 mm <= l_1 <= 155 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 32 mm <= l_2 <= 132 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 40 mm <= l_3 <= 115 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 50 mm <= h_1 <= 125 mm, cite: table D.7, unless: given(covered), about: *fitted}
          - {that: 50 mm <= h_2 <= 100 mm, cite: table D.7, unless: given(covered), about: *fitted}
  covered:
    cite: (1) table D.7
    about:
      en: Holds for the decks to which the formulas of Annex D were fitted. Given as yes, it turns each broken limit of table D.7 into a warning
      es: Se cumple para las chapas con las que se ajustó el anexo D. Si se da como sí, cada límite incumplido de la tabla D.7 pasa a ser un aviso
    formula: _fitted
    valid:
      - that: covered and _fitted
        about: {en: 'With covered = no, Annex D is not used.', es: 'Con covered = no, no se usa el anexo D.'}
examples:
  - {given: {l_1: 77 mm, l_2: 110 mm, l_3: 38.5 mm, h_1: 50 mm, h_2: 30 mm}, expect: {covered: yes}, source: table D.7}
  - {given: {l_1: 76.9 mm, l_2: 110 mm, l_3: 38.5 mm, h_1: 50 mm, h_2: 30 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 77 mm, l_2: 109.9 mm, l_3: 38.5 mm, h_1: 50 mm, h_2: 30 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 77 mm, l_2: 110 mm, l_3: 38.4 mm, h_1: 50 mm, h_2: 30 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 77 mm, l_2: 110 mm, l_3: 38.5 mm, h_1: 49.9 mm, h_2: 30 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 77 mm, l_2: 110 mm, l_3: 38.5 mm, h_1: 50 mm, h_2: 29.9 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 135 mm, l_2: 150 mm, l_3: 97.5 mm, h_1: 130 mm, h_2: 60 mm}, expect: {covered: yes}, source: table D.7}
  - {given: {l_1: 135.1 mm, l_2: 150 mm, l_3: 97.5 mm, h_1: 130 mm, h_2: 60 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 135 mm, l_2: 150.1 mm, l_3: 97.5 mm, h_1: 130 mm, h_2: 60 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 135 mm, l_2: 150 mm, l_3: 97.6 mm, h_1: 130 mm, h_2: 60 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 135 mm, l_2: 150 mm, l_3: 97.5 mm, h_1: 130.1 mm, h_2: 60 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 135 mm, l_2: 150 mm, l_3: 97.5 mm, h_1: 130 mm, h_2: 60.1 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 80 mm, l_2: 32 mm, l_3: 40 mm, h_1: 50 mm, h_2: 50 mm}, expect: {covered: yes}, source: table D.7}
  - {given: {l_1: 79.9 mm, l_2: 32 mm, l_3: 40 mm, h_1: 50 mm, h_2: 50 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 80 mm, l_2: 31.9 mm, l_3: 40 mm, h_1: 50 mm, h_2: 50 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 80 mm, l_2: 32 mm, l_3: 39.9 mm, h_1: 50 mm, h_2: 50 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 80 mm, l_2: 32 mm, l_3: 40 mm, h_1: 49.9 mm, h_2: 50 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 80 mm, l_2: 32 mm, l_3: 40 mm, h_1: 50 mm, h_2: 49.9 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 155 mm, l_2: 132 mm, l_3: 115 mm, h_1: 125 mm, h_2: 100 mm}, expect: {covered: yes}, source: table D.7}
  - {given: {l_1: 155.1 mm, l_2: 132 mm, l_3: 115 mm, h_1: 125 mm, h_2: 100 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 155 mm, l_2: 132.1 mm, l_3: 115 mm, h_1: 125 mm, h_2: 100 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 155 mm, l_2: 132 mm, l_3: 115.1 mm, h_1: 125 mm, h_2: 100 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 155 mm, l_2: 132 mm, l_3: 115 mm, h_1: 125.1 mm, h_2: 100 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {l_1: 155 mm, l_2: 132 mm, l_3: 115 mm, h_1: 125 mm, h_2: 100.1 mm}, expect: {covered: none}, status: out-of-scope, source: table D.7}
  - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 101 mm, l_3: 106 mm}, expect: {covered: yes}, source: table D.7}
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, fire: hydrocarbon}
    expect: {covered: none}
    status: out-of-scope
    source: limit of the clause
  - given: {h_1: 89 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38.5 mm, fire: external}
    expect: {covered: none}
    status: out-of-scope
    source: limit of the clause
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, covered: yes, fire: hydrocarbon}
    expect: {covered: none}
    status: out-of-scope
    says: ['standard fire']
    source: 4.3.2(2)
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, covered: no}
    expect: {covered: none}
    status: out-of-scope
    source: D.5(1)
