title: {en: Design values of material properties, es: Valores de cálculo de las propiedades de los materiales}
about:
  en: The tabulated data of 4.2 were drawn up for partial factors of 1.0, and may not hold for others.
  es: Los valores tabulados de 4.2 corresponden a coeficientes parciales de 1,0 y pueden no valer para otros.
use:
  anejo23/2.3: [X_k, k_theta, X_k_theta, increase, gamma_M_fi, X_d_fi as X_fi_d, X_d_fi_thermal as X_fi_d_thermal]
  en1994-1-2/3.2.2: [f_c, k_c_theta]
rules:
  gamma_M_fi_a:
    about: {en: Partial factor for structural steel in fire, es: Coeficiente parcial del acero estructural en incendio}
    cite: (1)
    national: yes
    min: 1
    usual: [1, 1.5]
    formula: 1.0
  gamma_M_fi_s:
    about: {en: Partial factor for reinforcement in fire, es: Coeficiente parcial de las armaduras en incendio}
    cite: (1)
    national: yes
    min: 1
    usual: [1, 1.5]
    formula: 1.0
  gamma_M_fi_c:
    about: {en: Partial factor for concrete in fire, es: Coeficiente parcial del hormigón en incendio}
    cite: (1)
    national: yes
    min: 1
    usual: [1, 1.5]
    formula: 1.0
  gamma_M_fi_v:
    about: {en: Partial factor for shear connectors in fire, es: Coeficiente parcial de los conectores en incendio}
    cite: (1)
    national: yes
    min: 1
    usual: [1, 1.5]
    formula: 1.0
  f_c_fi_d:
    about: {en: Design compressive strength of concrete at its temperature, es: Resistencia de cálculo a compresión del hormigón a su temperatura}
    cite: (3)
    unit: MPa
    formula: k_c_theta * 1.0 * f_c / gamma_M_fi_c
    erratum:
      printed: {en: The reduction for temperature is that of 3.3.2., es: La reducción por temperatura es la de 3.3.2.}
      applied: {en: That of 3.2.2., es: La de 3.2.2.}
      why: {en: 3.3.2 holds only thermal properties., es: 3.3.2 solo contiene propiedades térmicas.}
examples:
  - {given: {X_k: 355 MPa, k_theta: 0.47}, expect: {X_fi_d: 166.850 MPa, gamma_M_fi: 1.00000}, source: independent calculation}
  - {given: {}, expect: {gamma_M_fi_a: 1.00000, gamma_M_fi_s: 1.00000, gamma_M_fi_c: 1.00000, gamma_M_fi_v: 1.00000}, source: recommended values}
