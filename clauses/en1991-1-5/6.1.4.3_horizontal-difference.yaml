title: {en: Horizontal temperature difference, es: Diferencia horizontal de temperatura}
rules:
  dT_M_horizontal:
    about: {en: Linear difference across the deck, es: Diferencia lineal entre bordes del tablero}
    symbol: \Delta T_{M,horizontal}
    cite: (1)
    unit: K
    usual: [1 K, 40 K]
    national: yes
    formula: 5 K
    notes:
      - en: The horizontal difference is needed only where one side of the bridge gets much more sun than the other.
        es: La diferencia horizontal solo es necesaria si un lado del puente recibe mucho más sol que el otro.
examples:
  - {expect: {dT_M_horizontal: 5.00000 K}, source: 6.1.4.3(1)}
