title: {en: Required fire resistance, es: Resistencia al fuego exigida}
inputs:
  required:
    cite: '2.5'
    unit: min
    symbol: t_{fi,requ}
    above: 0
    max: 360 min
    usual: [5 min, 360 min]
    spellings: {'R{}': '{} min', 'REI{}': '{} min', 'EF{}': '{} min'}
    aliases: [resistencia, resistencia al fuego, resistencia exigida]
    about:
      en: Time for which the member must carry its load, as a class (R60) or a time (60 min)
      es: Tiempo durante el que el elemento debe soportar su carga, como clase (R60) o como tiempo (60 min)
examples:
  - {given: {required: R15}, expect: {required: 15.000 min}, source: meaning of the class}
  - {given: {required: R 120}, expect: {required: 120.00 min}, source: meaning of the class}
