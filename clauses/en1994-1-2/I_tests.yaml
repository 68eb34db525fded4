title: {en: Design by fire tests, es: Dimensionamiento mediante ensayos de fuego}
use:
  en1991-1-2/2.5: [required]
inputs:
  test_purpose:
    about:
      en: Whether the test assesses the member whole, or gives part of a calculation (a temperature field, a mode of failure)
      es: Si el ensayo evalúa el elemento completo o aporta una parte de un cálculo (un campo de temperaturas, un modo de fallo)
    cite: I.1(3) I.1(5)
    choices: {global: [], partial: [parcial]}
  t_test:
    about: {en: Time of resistance that the test supports, es: Tiempo de resistencia que avala el ensayo}
    cite: I.1(4)
    unit: min
    above: 0
    usual: [10 min, 360 min]
  age_in_months:
    about: {en: 'Age of the concrete at the test, in months', es: 'Edad del hormigón en el ensayo, en meses'}
    usual: [1, 60]
rules:
  utilisation:
    about: {en: Required time over the time that the test supports, es: Tiempo exigido entre el tiempo que avala el ensayo}
    cite: I.1(1) I.3(6)
    formula: required / t_test
    valid:
      - that: not given(age_in_months) or age_in_months >= 5
        cite: I.1(7)
        about: {en: The concrete is 5 months old or more., es: El hormigón tiene al menos 5 meses.}
    requires:
      - cite: I.1(1) I.1(2)
        text: {en: The test was properly run under a fire of EN 1991-1-2., es: El ensayo se hizo correctamente con un fuego de EN 1991-1-2.}
      - cite: I.1(7)
        when: not given(age_in_months)
        text: {en: The concrete was 5 months old or more., es: El hormigón tenía al menos 5 meses.}
      - cite: I.2(1) I.2(3)
        when: test_purpose == 'global'
        text:
          en: Specimen and loads reflect the use, and the member lies within the test's conditions or its field of application.
          es: La probeta y las cargas reflejan el uso, y el elemento queda dentro de las condiciones del ensayo o de su campo de aplicación.
      - cite: I.3(2) I.3(3) I.3(4) I.3(5)
        when: test_purpose == 'partial'
        text:
          en: >-
            The parameters that matter are those tested: section and heating for temperatures; design, supports and load level
            for a mode of failure.
          es: >-
            Los parámetros relevantes son los ensayados: sección y calentamiento para las temperaturas; dimensionamiento, apoyos
            y nivel de carga para un modo de fallo.
examples:
  - {given: {required: R60, t_test: 71 min, test_purpose: partial}, expect: {utilisation: 0.845070}, says: [5 months], source: independent calculation}
  - given: {required: R60, t_test: 75 min, test_purpose: partial}
    expect: {utilisation: 0.800000}
    says: [parameters that matter]
    source: independent calculation
