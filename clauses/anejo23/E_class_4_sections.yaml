title: {en: Strength of class 4 sections, es: Resistencia de las secciones de clase 4}
about:
  en: >-
    A class 4 member is checked by the equations of 4.2.3.2, 4.2.3.4 and 4.2.3.5, with the effective section found at 20 °C and the
    0.2 % proof strength in place of the yield strength. Those clauses hold the class 4 cases.
  es: >-
    Un elemento de clase 4 se comprueba con las ecuaciones de 4.2.3.2, 4.2.3.4 y 4.2.3.5, con la sección eficaz obtenida a 20 °C y el límite
    elástico convencional al 0,2 %. Los casos de clase 4 figuran en esos apartados.
use:
  materials/steel: [steel]
  anejo23/3.2.1: [theta_a]
  anejo23/3.3: [k_p02 as k_p02_stainless]
tables:
  proof_strength:
    cite: E.2(4) table E.1
    about:
      en: The same factors serve rolled, welded and cold-formed sections; for the last, f_y is that of the base material.
      es: Los mismos coeficientes valen para secciones laminadas, soldadas y conformadas en frío; en estas, f_y es el del material base.
    keys: {theta_a: linear}
    rows: |
      theta_a[degC]  k_p02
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
    about: {en: 0.2 % proof strength over f_y, es: 'Límite elástico convencional al 0,2 % respecto a f_y'}
    symbol: k_{0.2p,\theta}
    cases:
      - {when: steel == 'carbon', is: _k_p02_carbon, cite: E.2(4)}
      - {when: steel == 'stainless', is: k_p02_stainless, cite: E.2(5)}
  _k_p02_carbon: {table: proof_strength.k_p02, symbol: 'k_{0.2p,\theta}'}
examples:
  - {given: {theta_a: 20 degC}, expect: {k_p02_theta: 1.00000}, source: table E.1}
  - {given: {theta_a: 1200 degC}, expect: {k_p02_theta: 0.00000}, source: table E.1}
  - {given: {theta_a: 1201 degC}, expect: {k_p02_theta: none}, status: out-of-scope, source: limit of the clause}
