title: {en: Density, es: Densidad}
use:
  anejo23/3.2.2: [rho_a]
  en1994-1-2/3.2.2: [concrete, theta_c]
rules:
  rho_c:
    about: {en: Density of the plain concrete, es: Densidad del hormigón sin armar}
    aliases: [densidad del hormigón]
    unit: kg/m^3
    above: 0
    usual: [1400 kg/m^3, 2800 kg/m^3]
    cases:
      - {when: concrete == 'normal', is: 2300 kg/m^3, cite: (3) eq 3.12a}
      - when: concrete == 'lightweight'
        is: 1600 kg/m^3
        cite: (4) eq 3.12b
        notes:
          - en: The lightest concrete allowed is assumed. That is safe for heating but not for self-weight; give rho_c if you know it.
            es: Se supone el hormigón más ligero admitido, seguro para el calentamiento pero no para el peso propio; indique rho_c si lo conoce.
    valid:
      - that: concrete == 'normal' or 1600 kg/m^3 <= rho_c <= 2000 kg/m^3
        cite: (4) eq 3.12b
  rho_c_theta:
    about:
      en: Density of normal weight concrete as it loses water, which a thermal analysis may use
      es: Densidad del hormigón de peso normal al perder agua, que puede usarse en el cálculo térmico
    cite: (2) eq 3.11
    unit: kg/m^3
    reads: {theta_c: degC}
    formula: 2354 - 23.47 * (theta_c / 100)
    valid: [concrete == 'normal', 20 degC <= theta_c <= 1200 degC]
examples:
  - {given: {}, expect: {rho_a: 7850.00 kg/m^3, rho_c: 2300.00 kg/m^3}, source: eq 3.10 and 3.12a}
  - {given: {concrete: lightweight, rho_c: 1599 kg/m^3}, expect: {rho_c: none}, status: out-of-scope, source: limit of the clause}
  - {given: {theta_c: 20 degC}, expect: {rho_c_theta: 2349.31 kg/m^3}, source: independent calculation}
