title: {en: Thermal properties of structural and reinforcing steel, es: Propiedades térmicas del acero estructural y de armar}
about:
  en: >-
    The laws of Anejo 23, and simpler ones that the simple models may use instead. At the very temperature where two branches
    meet, this standard takes the cooler branch and Anejo 23 mostly the hotter; the latter is followed, and they differ by at most 0.22 %.
  es: >-
    Las leyes del Anejo 23 y otras más sencillas que admiten los modelos simplificados. Justo en la temperatura donde se unen dos
    tramos, esta norma toma el más frío y el Anejo 23 casi siempre el más caliente; se sigue este, y difieren como mucho un 0,22 %.
use:
  anejo23/3.4.1: [theta_a, Delta_l_l, c_a, lambda_a]
rules:
  Delta_l_l_simplified:
    about: {en: Thermal elongation for the simple models, es: Dilatación térmica unitaria para los modelos simplificados}
    symbol: '\Delta l/l'
    cite: (3) eq 3.1d
    reads: {theta_a: degC}
    formula: 14e-6 * (theta_a - 20)
    valid: [20 degC <= theta_a <= 1200 degC]
  c_a_simplified:
    about: {en: Specific heat for the simple models, es: Calor específico para los modelos simplificados}
    symbol: c_a
    cite: (6) eq 3.2e
    unit: J/kg/K
    above: 0
    usual: [400 J/kg/K, 1000 J/kg/K]
    formula: 600 J/kg/K
  lambda_a_simplified:
    about: {en: Thermal conductivity for the simple models, es: Conductividad térmica para los modelos simplificados}
    symbol: '\lambda_a'
    cite: (9) eq 3.3c
    unit: W/m/K
    above: 0
    usual: [15 W/m/K, 60 W/m/K]
    formula: 45 W/m/K
examples:
  - {given: {theta_a: 837 degC}, expect: {Delta_l_l: 0.0110000, c_a: 713.113 J/kg/K, lambda_a: 27.3000 W/m/K}, source: independent calculation}
  - {given: {theta_a: 19.9 degC}, expect: {Delta_l_l_simplified: none}, status: out-of-scope, source: limit of the clause}
  - {given: {}, expect: {c_a_simplified: 600.000 J/kg/K, lambda_a_simplified: 45.0000 W/m/K}, source: eq 3.2e and 3.3c}
