title: {en: Coefficients of linear expansion, es: Coeficientes de dilatación lineal}
inputs:
  material:
    about: {en: Material that expands; composite is steel acting with concrete, es: Material que se dilata; composite es el acero de una estructura mixta}
    choices:
      aluminium: [aluminio]
      stainless-steel: [acero inoxidable]
      steel: [acero, iron, hierro, fundición]
      composite: [mixto]
      concrete: [hormigón]
      lightweight-concrete: [hormigón ligero]
      masonry: [fábrica]
      glass: [vidrio]
      timber-along-grain: [madera paralela]
      timber-across-grain: [madera perpendicular]
tables:
  expansion:
    about: {en: In millionths per kelvin, es: En millonésimas por kelvin}
    cite: table C.1
    keys: {material: exact}
    rows: |
      material              least  greatest
      aluminium             24     24
      stainless-steel       16     16
      steel                 12     12
      composite             10     10
      concrete              10     10
      lightweight-concrete  7      7
      masonry               6      10
      glass                 -      -
      timber-along-grain    5      5
      timber-across-grain   30     70
rules:
  alpha_T:
    about: {en: Coefficient of linear expansion, es: Coeficiente de dilatación lineal}
    unit: 1/K
    usual: [2e-6 1/K, 80e-6 1/K]
    above: 0
    cases:
      - when: material == 'glass'
        cite: table C.1
        refuse:
          en: Table C.1 has no value for glass; give alpha_T from the product standard.
          es: La tabla C.1 no da valor para el vidrio; indique alpha_T según la norma de producto.
      - is: _greatest * 1e-6 / (1 K)
        cite: table C.1
        notes:
          - when: _least < _greatest
            text:
              en: Table C.1 gives a range for this material, and its upper end is taken. Moisture moves the material too.
              es: La tabla C.1 da un intervalo para este material y se toma su extremo superior. La humedad también lo deforma.
  _least: {table: expansion.least}
  _greatest: {table: expansion.greatest}
examples:
  - {given: {material: steel}, expect: {alpha_T: 0.00001200 1/K, _least: 12.0}, source: table C.1}
  - {given: {material: concrete}, expect: {alpha_T: 0.00001000 1/K, _least: 10.0}, source: table C.1}
  - {given: {material: glass}, expect: {alpha_T: none}, status: out-of-scope, says: [glass], source: limit of the clause}
