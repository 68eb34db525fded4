title: {en: Types of bridge deck, es: Tipos de tablero}
inputs:
  deck:
    about: {en: Kind of deck; steel-girder stands for plate girders and trusses, es: Clase de tablero; steel-girder abarca vigas armadas y celosías}
    aliases: [tablero]
    choices:
      steel-box: [cajón de acero, cajón metálico]
      steel-girder: [steel-truss, viga armada, celosía]
      composite: [mixto]
      concrete-slab: [losa de hormigón, losa]
      concrete-beam: [viga de hormigón, vigas de hormigón]
      concrete-box: [cajón de hormigón]
tables:
  types:
    cite: (1)
    keys: {deck: exact}
    rows: |
      deck           deck_type
      steel-box      1
      steel-girder   1
      composite      2
      concrete-slab  3
      concrete-beam  3
      concrete-box   3
rules:
  deck_type:
    about: {en: 'Type of the deck: 1 steel, 2 composite, 3 concrete', es: 'Tipo de tablero: 1 de acero, 2 mixto, 3 de hormigón'}
    cite: (1)
    national: yes
    whole: yes
    min: 1
    max: 3
    table: types
examples:
  - {given: {deck: steel-box}, expect: {deck_type: 1.0}, source: 6.1.1(1)}
  - {given: {deck: composite}, expect: {deck_type: 2.0}, source: 6.1.1(1)}
