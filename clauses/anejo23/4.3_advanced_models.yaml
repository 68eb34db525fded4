title: {en: Advanced models, es: Modelos avanzados}
about:
  en: >-
    An advanced model follows the physics of heating and of the structure's response, for any section and any fire for which the
    properties are known. The catalogue gives it the material laws and the imperfection; it is not itself such a model.
  es: >-
    Un modelo avanzado reproduce la física del calentamiento y de la respuesta de la estructura, para cualquier sección y cualquier fuego
    con propiedades conocidas. El catálogo le aporta las leyes del material y la imperfección, pero no es un modelo de ese tipo.
use:
  anejo23/4.2.3.2: [length]
rules:
  e_0:
    about: {en: Sinusoidal bow of an isolated column at mid-height, es: Imperfección sinusoidal de un pilar aislado a media altura}
    cite: 4.3.3(7)
    unit: mm
    formula: length / 1000
    erratum:
      printed: {en: a protected vertical member, es: un elemento vertical protegido}
      applied: {en: an isolated vertical member, es: un elemento vertical aislado}
      why:
        en: The Eurocode speaks of a member analysed alone; protection has no bearing on the bow.
        es: El Eurocódigo habla de un elemento calculado por separado; la protección no influye en la imperfección.
    requires:
      - cite: 4.3.3(7)
        text: {en: No product standard sets another imperfection., es: Ninguna norma de producto fija otra imperfección.}
      - cite: 4.3.1(2)
        text:
          en: Failures that the model leaves out, such as local buckling and shear, are prevented by other means.
          es: Los fallos que el modelo no recoge, como la abolladura y el cortante, se evitan por otros medios.
      - cite: 4.3.2(2) 4.3.3(2) 4.3.3(3)
        text:
          en: The model has temperature-dependent properties, thermal strains, imperfections, and geometric and material non-linearity.
          es: El modelo incluye propiedades dependientes de la temperatura, deformaciones térmicas, imperfecciones y no linealidad geométrica y del material.
      - cite: 4.3.3(5) 4.3.3(6)
        text:
          en: The deformations keep the parts compatible and take no member off its support.
          es: Las deformaciones mantienen la compatibilidad entre las partes y no hacen perder el apoyo a ningún elemento.
      - cite: 4.3.4(1) 4.3.4(3)
        text:
          en: The model has been checked against tests, and its critical parameters by a sensitivity study.
          es: El modelo se ha contrastado con ensayos, y sus parámetros críticos con un análisis de sensibilidad.
examples:
  - {given: {length: 3.45 m}, expect: {e_0: 3.45000 mm}, source: independent calculation}
