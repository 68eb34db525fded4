title: {en: Thermal properties of carbon or stainless steel, es: Propiedades térmicas del acero al carbono o inoxidable}
about:
  en: >-
    The laws that the heating models use, according to the steel. The standard gives none for protection materials, whose
    properties must come from tests to EN 13381 (3.4.3).
  es: >-
    Leyes que usan los modelos de calentamiento, según el acero. La norma no da ninguna para los materiales de protección,
    cuyas propiedades deben proceder de ensayos según la EN 13381 (3.4.3).
use:
  materials/steel: [steel]
  anejo23/3.2.1: [theta_a]
  anejo23/3.4.1: [c_a, lambda_a]
  anejo23/C.3: [c_a as c_a_stainless, lambda_a as lambda_a_stainless]
rules:
  c_steel:
    about: {en: Specific heat of the steel, es: Calor específico del acero}
    symbol: c_a
    unit: J/kg/K
    above: 0
    usual: [400 J/kg/K, 5000 J/kg/K]
    cases:
      - {when: steel == 'carbon', is: c_a, cite: 3.4.1.2(1)}
      - {when: steel == 'stainless', is: c_a_stainless, cite: 3.4.2(1)}
  lambda_steel:
    about: {en: Thermal conductivity of the steel, es: Conductividad térmica del acero}
    symbol: '\lambda_a'
    unit: W/m/K
    above: 0
    usual: [10 W/m/K, 60 W/m/K]
    cases:
      - {when: steel == 'carbon', is: lambda_a, cite: 3.4.1.3(1)}
      - {when: steel == 'stainless', is: lambda_a_stainless, cite: 3.4.2(1)}
examples:
  - {given: {theta_a: 573 degC}, expect: {c_steel: 730.707 J/kg/K, lambda_steel: 34.9191 W/m/K}, source: independent calculation}
  - {given: {theta_a: 573 degC, grade: 1.4003}, expect: {c_steel: 540.106 J/kg/K, lambda_steel: 21.8771 W/m/K}, source: independent calculation}
