title: {en: Walls of concrete box girders, es: Paredes de cajones de hormigón}
rules:
  dT_M_wall:
    about: {en: Linear difference through a web, es: Diferencia lineal en el espesor de un alma}
    symbol: \Delta T_{M,wall}
    cite: (1)
    unit: K
    usual: [1 K, 40 K]
    national: yes
    formula: 15 K
examples:
  - {expect: {dT_M_wall: 15.0000 K}, source: 6.1.4.4(1)}
