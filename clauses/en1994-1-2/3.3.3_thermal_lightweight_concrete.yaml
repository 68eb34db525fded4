title: {en: Thermal properties of lightweight concrete, es: Propiedades térmicas del hormigón ligero}
about:
  en: The laws are applied up to 1200 °C, where table 3.3 ends. Without data, the moisture content is not taken above 5 %.
  es: Las leyes se aplican hasta 1200 °C, donde acaba la tabla 3.3. A falta de datos, la humedad no se toma mayor del 5 %.
use:
  en1994-1-2/3.2.2: [theta_c]
rules:
  Delta_l_l_LC:
    about: {en: Thermal elongation of lightweight concrete from 20 °C, es: Dilatación térmica unitaria del hormigón ligero desde 20 °C}
    symbol: '\Delta l/l'
    cite: (1) eq 3.7
    reads: {theta_c: degC}
    formula: 8e-6 * (theta_c - 20)
    valid: [20 degC <= theta_c <= 1200 degC]
  c_c_LC:
    about: {en: Specific heat of lightweight concrete, es: Calor específico del hormigón ligero}
    cite: (2) eq 3.8
    unit: J/kg/K
    above: 0
    usual: [700 J/kg/K, 1500 J/kg/K]
    formula: 840 J/kg/K
  lambda_c_LC:
    about: {en: Thermal conductivity of lightweight concrete, es: Conductividad térmica del hormigón ligero}
    unit: W/m/K
    above: 0
    usual: [0.3 W/m/K, 1.5 W/m/K]
    reads: {theta_c: degC}
    cases:
      - {when: 20 degC <= theta_c <= 800 degC, is: 1.0 - (theta_c / 1600), cite: (3) eq 3.9a}
      - {when: 800 degC < theta_c <= 1200 degC, is: 0.5, cite: (3) eq 3.9b}
      - {refuse: {en: The law holds from 20 to 1200 °C., es: La ley es válida de 20 a 1200 °C.}, cite: (3)}
examples:
  - {given: {theta_c: 20 degC}, expect: {Delta_l_l_LC: 0.00000, c_c_LC: 840.000 J/kg/K, lambda_c_LC: 0.987500 W/m/K}, source: independent calculation}
  - {given: {theta_c: 19.9 degC}, expect: {Delta_l_l_LC: none}, status: out-of-scope, source: limit of the clause}
  - {given: {theta_c: 19.9 degC}, expect: {lambda_c_LC: none}, status: out-of-scope, source: limit of the clause}
