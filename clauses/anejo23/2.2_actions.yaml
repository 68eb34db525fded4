title: {en: Actions, es: Acciones}
use:
  materials/steel: [steel]
rules:
  epsilon_m_steel:
    about: {en: Emissivity of the steel surface, es: Emisividad de la superficie del acero}
    symbol: '\varepsilon_m'
    cite: '2.2'
    above: 0
    max: 1
    cases:
      - {when: steel == 'carbon', is: 0.7}
      - {when: steel == 'stainless', is: 0.4}
examples:
  - {given: {grade: S275}, expect: {epsilon_m_steel: 0.700000}, source: text of 2.2}
  - {given: {grade: 1.4301}, expect: {epsilon_m_steel: 0.400000}, source: text of 2.2}
