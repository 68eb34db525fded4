title: {en: Temperature differences in piers, es: Diferencias de temperatura en pilas}
inputs:
  pier:
    about: {en: Kind of pier; a hollow concrete one has both differences, es: Clase de pila; la hueca de hormigón tiene las dos diferencias}
    cite: 6.2.1(1)
    choices: {concrete-hollow: [hueca, hormigón hueca], concrete-solid: [maciza, hormigón maciza], steel: [acero, metálica], none: [ninguna, sin pilas]}
    default: "'concrete-hollow'"
    aliases: [pila]
rules:
  dT_M_pier:
    about: {en: Linear difference across a pier, es: Diferencia lineal entre caras opuestas de una pila}
    symbol: \Delta T_{M,pier}
    cite: [(1), 6.2.1(1)]
    unit: K
    usual: [1 K, 40 K]
    national: yes
    cases:
      - when: pier in ('concrete-hollow', 'concrete-solid')
        is: 5 K
        requires:
          - cite: 6.2.1(2)
            text:
              en: The overall temperature of the piers is considered where it loads or moves what adjoins them.
              es: Se considera la temperatura global de las pilas si produce reacciones o movimientos en lo contiguo.
      - when: pier == 'steel'
        none:
          en: The standard has no value for steel piers; they need a specialist study.
          es: La norma no da valores para pilas metálicas; requieren un estudio específico.
      - none: {en: The bridge has no piers., es: El puente no tiene pilas.}
  dT_M_pier_wall:
    about: {en: Linear difference through a pier's wall, es: Diferencia lineal en la pared de una pila}
    symbol: \Delta T_{M,pier,wall}
    cite: (2)
    unit: K
    usual: [1 K, 40 K]
    national: yes
    cases:
      - {when: pier == 'concrete-hollow', is: 15 K}
      - none: {en: The value is for hollow concrete piers only., es: El valor es solo para pilas huecas de hormigón.}
examples:
  - {given: {pier: concrete-solid}, expect: {dT_M_pier: 5.00000 K, dT_M_pier_wall: none}, source: 6.2.2}
  - {given: {pier: none}, expect: {dT_M_pier: none, dT_M_pier_wall: none}, source: 6.2.2}
