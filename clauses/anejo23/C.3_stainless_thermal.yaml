title: {en: Thermal properties of stainless steel, es: Propiedades térmicas del acero inoxidable}
about:
  en: The equations print no range; they are applied from 20 to 1200 °C, like the tables of the appendix.
  es: Las ecuaciones no indican intervalo; se aplican de 20 a 1200 °C, como las tablas del apéndice.
use:
  materials/steel: [grade]
  anejo23/3.2.1: [theta_a]
rules:
  Delta_l_l:
    about: {en: Thermal elongation of austenitic steel from 20 °C, es: Dilatación térmica unitaria del acero austenítico desde 20 °C}
    symbol: '\Delta l/l'
    cite: C.3.1(1) eq C.1
    reads: {theta_a: degC}
    formula: (16 + 4.79e-3 * theta_a - 1.243e-6 * theta_a^2) * (theta_a - 20) * 1e-6
    valid:
      - 20 degC <= theta_a <= 1200 degC
      - that: not given(grade) or grade in ('1.4301', '1.4401', '1.4571', 'other-stainless')
        about: {en: This law is for austenitic steel., es: Esta ley es para acero austenítico.}
    requires:
      - text: {en: The steel is austenitic., es: El acero es austenítico.}
        when: not given(grade) or grade == 'other-stainless'
    erratum:
      printed: {en: 'The number C.1, which the yield strength of C.2.1 also has.', es: 'El número C.1, que también lleva el límite elástico de C.2.1.'}
      applied: {en: Each is cited with its clause., es: Cada una se cita con su apartado.}
      why: {en: They are different equations., es: Son ecuaciones distintas.}
  c_a:
    about: {en: Specific heat of stainless steel, es: Calor específico del acero inoxidable}
    cite: C.3.2(1) eq C.2
    unit: J/kg/K
    above: 0
    usual: [400 J/kg/K, 5000 J/kg/K]
    reads: {theta_a: degC}
    formula: 450 + 0.280 * theta_a - 2.91e-4 * theta_a^2 + 1.34e-7 * theta_a^3
    valid: [20 degC <= theta_a <= 1200 degC]
  lambda_a:
    about: {en: Thermal conductivity of stainless steel, es: Conductividad térmica del acero inoxidable}
    cite: C.3.3(1) eq C.3
    unit: W/m/K
    above: 0
    usual: [10 W/m/K, 60 W/m/K]
    reads: {theta_a: degC}
    formula: 14.6 + 1.27e-2 * theta_a
    valid: [20 degC <= theta_a <= 1200 degC]
    erratum:
      printed: {en: θa on the left-hand side, es: θa en el primer miembro}
      applied: λa
      why: {en: The equation gives a conductivity., es: La ecuación da una conductividad.}
examples:
  - {given: {theta_a: 573 degC}, expect: {Delta_l_l: 0.0101401, c_a: 540.106 J/kg/K, lambda_a: 21.8771 W/m/K}, source: independent calculation}
  - {given: {theta_a: 19.9 degC}, expect: {Delta_l_l: none}, status: out-of-scope, source: limit of the clause}
  - {given: {theta_a: 19.9 degC}, expect: {c_a: none}, status: out-of-scope, source: limit of the clause}
