title: {en: Strength of class 4 sections, es: Resistencia de las secciones de clase 4}
use:
  anejo23/3.2.1: [theta_a]
  materials/steel: [steel]
tables:
  proof_strength:
    cite: table 46.7
    keys: {theta_a: linear}
    rows: |
      theta_a[degC]  k_p02_theta
      20             1.00
      100            1.00
      200            0.89
      300            0.78
      400            0.65
      500            0.53
      600            0.30
      700            0.13
      800            0.07
      900            0.05
      1000           0.03
      1100           0.02
      1200           0.00
rules:
  k_p02_theta:
    cite: '46.7'
    symbol: k_{p0.2,\theta}
    about:
      en: Reduction of the design strength of a rolled, welded or cold-formed class 4 section
      es: Coeficiente de reducción de la resistencia de cálculo de una sección de clase 4 laminada, soldada o conformada en frío
    table: proof_strength
    valid: [steel == 'carbon']
examples:
  - {given: {theta_a: 20 degC}, expect: {k_p02_theta: 1.00000}, source: table 46.7}
  - {given: {theta_a: 140 degC}, expect: {k_p02_theta: 0.956000}, source: table 46.7}
  - {given: {theta_a: 500 degC, steel: stainless}, expect: {k_p02_theta: none}, status: out-of-scope, source: the table is for carbon steel}
