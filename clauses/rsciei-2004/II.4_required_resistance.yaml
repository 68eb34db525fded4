title: {en: 'Annex II, 4: required fire resistance', es: 'Anexo II, 4: estabilidad al fuego de los elementos portantes'}
use:
  cte-db-si/6.3: [element, storey, light_roof]
  rsciei-2025/I.3: [risk, R_activation]
  rsciei-2025/II.5: [configuration, sprinklers_and_venting, isolated]
inputs:
  roof_type_A:
    cite: [II.4.2.1, II.4.2.5]
    default: "'other'"
    choices: {free-standing: [exento], party-walls: [medianerías], other: [otro]}
    about:
      en: >-
        For a light roof in type A. `free-standing` is a detached building more than 3 m from the plot boundary; `party-walls` is a
        single-storey unit with a roof of its own
      es: >-
        Para una cubierta ligera en tipo A. `free-standing` es un edificio exento a más de 3 m del límite de parcela; `party-walls` es una
        nave en planta baja entre medianerías con cubierta propia
tables:
  general:
    cite: table 2.2
    about: {en: A dash is not admitted, es: El guion indica que no se admite}
    keys: {_type: exact, storey: exact, risk: exact}
    across: risk
    gives: _general[min]
    rows: |
      _type  storey        low  medium  high
      A      basement      120  -       -
      A      above-ground  90   120     -
      B      basement      90   120     180
      B      above-ground  60   90      120
      C      basement      60   90      120
      C      above-ground  30   60      90
  roofs:
    cite: table 2.3
    keys: {_roof_type: exact, risk: exact}
    across: risk
    gives: _roof[min]
    rows: |
      _roof_type  low  medium  high
      B           15   30      60
      C           0    15      30
  sprinklered:
    cite: table 2.4
    keys: {_type: exact, risk: exact}
    across: risk
    gives: _sprinklered[min]
    rows: |
      _type  low  medium  high
      A      60   90      -
      B      0    15      30
      C      0    0       15
rules:
  required:
    cite: II.4
    unit: min
    about: {en: Required fire resistance; zero where none is required, es: Estabilidad al fuego exigida; cero si no se exige ninguna}
    cases:
      - when: configuration in ('D', 'E')
        refuse: {en: No time is set for open spaces., es: No se fija un tiempo para los espacios abiertos.}
      - when: not applies(_general)
        cite: table 2.2
        refuse:
          en: RD 2267/2004 does not admit this risk on this storey of this type of establishment.
          es: El RD 2267/2004 no admite este riesgo en esta planta de este tipo de establecimiento.
      - when: element == 'secondary'
        refuse:
          en: RD 2267/2004 sets no time for secondary members. It only says that purlins are not part of a roof's main structure.
          es: >-
            El RD 2267/2004 no fija un tiempo para los elementos secundarios. Solo indica que las correas no forman parte de la estructura principal
            de cubierta.
      - {when: isolated == 'yes' and _type == 'C' and storey == 'above-ground', is: 0 min, cite: II.4.3}
      - when: _has_roof_relief
        is: if _has_systems then min(_roof, _sprinklered) else _roof
        cite: II.4.2
        requires:
          - en: >-
              The roof weighs at most 100 kg/m² with its structure and any unloaded crane, it is no escape route, and its failure endangers no
              neighbour, lower storey or compartment.
            es: >-
              La cubierta no pesa más de 100 kg/m² con su estructura y las grúas sin carga, no sirve de evacuación, y su fallo no compromete edificios
              próximos, plantas inferiores ni la sectorización.
          - when: risk != 'low'
            text: {en: The compartment has smoke extraction., es: El sector dispone de un sistema de extracción de humos.}
          - when: element == 'mezzanine'
            cite: II.4.2.3
            text:
              en: >-
                The mezzanine survives the roof's failure and takes at most 10 % of the area, with escape routes of at most 25 m (20 % and 50 m for
                low risk and fewer than 25 people).
              es: >-
                La entreplanta soporta el fallo de la cubierta y no ocupa más del 10 % de la superficie, con recorridos de evacuación de hasta 25 m
                (20 % y 50 m con riesgo bajo y menos de 25 ocupantes).
      - {when: _has_systems, is: _sprinklered, cite: II.4.3}
      - {is: _general, cite: II.4.1}
    valid:
      - that: not given(R_activation) or R_activation >= 1
        else: invalid
        cite: table 1.2
        about: {en: Ra is at least 1, es: Ra vale al menos 1}
    requires:
      - en: The establishment existed, or its works or licence were under way, before 10 May 2025; otherwise RD 164/2025 applies.
        es: El establecimiento existía, o sus obras o su licencia estaban en curso, antes del 10 de mayo de 2025; si no, rige el RD 164/2025.
      - when: _type == 'A'
        cite: II.4.1
        text:
          en: If the building has other uses, their rules ask for no more than this.
          es: Si el edificio tiene otros usos, su normativa no exige un valor mayor que este.
      - when: required == 0
        cite: II.4.3
        text:
          en: A sign at the main entrance says that the resistance is not justified.
          es: Se señaliza en el acceso principal que no se justifica la estabilidad al fuego.
  _type:
    formula: if configuration in ('AV', 'AH') then 'A' else configuration
  _has_roof_relief:
    cases:
      - {when: _type == 'A', is: element == 'light-roof-beam' and roof_type_A != 'other'}
      - is: light_roof or (element == 'mezzanine' and storey == 'above-ground')
  _roof_type:
    cases:
      - {when: _type != 'A', is: _type}
      - {when: roof_type_A == 'free-standing', is: "'C'", cite: II.4.2.1}
      - {when: roof_type_A == 'party-walls', is: "'B'", cite: II.4.2.5}
      - refuse: {en: Table 2.3 does not cover other roofs of type A., es: La tabla 2.3 no cubre otras cubiertas del tipo A.}
  _has_systems:
    formula: sprinklers_and_venting == 'yes' and storey == 'above-ground'
  _general: {table: general, unit: min, symbol: 'R_{general}'}
  _roof: {table: roofs, unit: min, symbol: 'R_{roof}'}
  _sprinklered: {table: sprinklered, unit: min, symbol: 'R_{sprinklers}'}
examples:
  - {given: {configuration: A, risk: medium, storey: basement}, expect: {required: none}, status: out-of-scope, source: table 2.2}
  - {given: {configuration: B, risk: low, storey: basement}, expect: {required: 90.00 min}, source: table 2.2}
  - given: {configuration: B, risk: low, element: mezzanine, storey: above-ground}
    expect: {required: 15.00 min}
    says: [10 %]
    source: Espinós, Romero, Tundidor (2023)
