title: {en: Design values of material properties, es: Valores de cálculo de las propiedades de los materiales}
inputs:
  X_k:
    about: {en: Characteristic strength or modulus at 20 °C, es: Resistencia o módulo característico a 20 °C}
    unit: MPa
    usual: [5 MPa, 220000 MPa]
  k_theta:
    about: {en: Reduction factor of the property at its temperature, es: Coeficiente de reducción de la propiedad a su temperatura}
  X_k_theta:
    about:
      en: Characteristic thermal property at its temperature, as a plain number in any unit
      es: Propiedad térmica característica a su temperatura, como número en cualquier unidad
  increase:
    about: {en: What a greater value of the thermal property does for safety, es: Efecto sobre la seguridad de un aumento de la propiedad térmica}
    choices: {favourable: [favorable], unfavourable: [unfavorable, desfavorable]}
rules:
  gamma_M_fi:
    about: {en: Partial factor for the material in fire, es: Coeficiente parcial del material en situación de incendio}
    cite: (1)
    also: en1994-1-2 2.3(1)
    national: yes
    min: 1
    usual: [1, 1.5]
    formula: 1.0
  X_d_fi:
    about: {en: Design value of a mechanical property, es: Valor de cálculo de una propiedad mecánica}
    cite: (1) eq 2.1
    also: en1994-1-2 2.3(1) eq 2.1
    unit: MPa
    formula: k_theta * X_k / gamma_M_fi
  X_d_fi_thermal:
    about: {en: 'Design value of a thermal property, in the unit of X_k_theta', es: 'Valor de cálculo de una propiedad térmica, en la unidad de X_k_theta'}
    symbol: 'X_{d,fi}'
    cases:
      - {when: increase == 'favourable', is: X_k_theta / gamma_M_fi, cite: (2) eq 2.2a, also: en1994-1-2 2.3(2) eq 2.2a}
      - {when: increase == 'unfavourable', is: gamma_M_fi * X_k_theta, cite: (2) eq 2.2b, also: en1994-1-2 2.3(2) eq 2.2b}
examples:
  - {given: {X_k: 355 MPa, k_theta: 0.47}, expect: {X_d_fi: 166.850 MPa, gamma_M_fi: 1.00000}, source: independent calculation}
  - {given: {X_k_theta: 27.3, increase: favourable, gamma_M_fi: 1.15}, expect: {X_d_fi_thermal: 23.7391}, source: independent calculation}
