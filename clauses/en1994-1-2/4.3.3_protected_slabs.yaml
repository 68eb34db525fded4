title: {en: Protected composite slabs, es: Losas mixtas protegidas}
about:
  en: A slab whose sheeting is shielded by a coating, boards or a ceiling. What the protection achieves comes from its test report.
  es: Losa con la chapa protegida por un revestimiento, placas o un falso techo. La eficacia de la protección se toma de su informe de ensayo.
use:
  en1991-1-2/2.5: [required]
  en1994-1-2/4.3.2: [insulation, utilisation_R as utilisation_R_bare]
  en1994-1-2/D.4: [h_eff, h_eff_min]
inputs:
  theta_sheet:
    unit: degC
    min: 20 degC
    usual: [80 degC, 1000 degC]
    aliases: [temperatura de la chapa]
    about:
      en: Temperature of the protected sheeting at the required time, by test
      es: Temperatura de la chapa protegida en el tiempo exigido, según ensayo
  h_eq:
    unit: mm
    usual: [3 mm, 150 mm]
    default: 0 mm
    cite: (3)
    aliases: [espesor equivalente]
    about: {en: 'Thickness of concrete that the protection is worth, by test', es: 'Espesor equivalente de hormigón de la protección, según ensayo'}
rules:
  utilisation_R:
    cite: (4)
    about: {en: Utilisation of the load-bearing criterion, es: Aprovechamiento del criterio de capacidad portante}
    reads: {theta_sheet: degC}
    jumps: {en: Up to 30 min the design at normal temperature is enough., es: Hasta 30 min basta el cálculo a temperatura ambiente.}
    cases:
      - {when: required <= 30 min, is: utilisation_R_bare}
      - is: theta_sheet / 350
        requires:
          - cite: (2)
            text:
              en: The protection is assessed to ENV 13381-5, or to ENV 13381-1 if it is a suspended ceiling.
              es: La protección está evaluada según ENV 13381-5, o según ENV 13381-1 si es un falso techo.
          - cite: (4)
            text:
              en: The slab is designed to EN 1994-1-1 for its loads; the moments in fire are not used.
              es: La losa está dimensionada para sus cargas según EN 1994-1-1; no se usan los momentos en incendio.
  utilisation_I:
    cite: (3)
    about: {en: 'Utilisation of the insulation criterion, always by thickness', es: 'Aprovechamiento del criterio de aislamiento, siempre por espesor'}
    cases:
      - {when: insulation != 'not-required', is: h_eff_min / (h_eff + h_eq)}
      - is: 0
        notes:
          - {en: Insulation (criterion I) is not checked., es: No se comprueba el aislamiento (criterio I).}
        warnings:
          - when: spelt(required, 'REI{}')
            cite: 2.1.2(1)
            text:
              en: An REI class is required, but with insulation = not-required criterion I is not checked; the verdict is for R and E alone.
              es: Se exige una clase REI, pero con insulation = not-required no se comprueba el criterio I; el veredicto solo vale para R y E.
  utilisation:
    cite: (1)
    about: {en: The greater of the two, es: El mayor de los dos}
    formula: max(utilisation_R, utilisation_I)
examples:
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, required: 120 min, theta_sheet: 310 degC, h_eq: 35 mm}
    expect: {utilisation_R: 0.885714, utilisation_I: 0.852056, utilisation: 0.885714}
    says: [13381-5]
    source: independent calculation
  - {given: {required: 30.1 min, theta_sheet: 290 degC}, expect: {utilisation_R: 0.828571}, source: independent calculation}
