title: {en: Actions, es: Acciones}
rules:
  epsilon_m_composite:
    about: {en: Emissivity of steel and concrete surfaces, es: Emisividad de las superficies de acero y de hormigón}
    symbol: '\varepsilon_m'
    cite: (2)
    above: 0
    max: 1
    usual: [0.3, 1]
    formula: 0.7
examples:
  - {given: {}, expect: {epsilon_m_composite: 0.700000}, source: text of 2.2(2)}
