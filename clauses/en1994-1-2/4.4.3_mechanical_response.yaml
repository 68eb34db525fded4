title: {en: Advanced mechanical models, es: Modelos mecánicos avanzados}
about:
  en: What an analysis made elsewhere must satisfy before its resistance is used.
  es: Lo que debe cumplir un análisis hecho por otros medios para poder usar su resistencia.
use:
  en1991-1-2/2.5: [required]
inputs:
  t_analysis:
    about: {en: Time to failure that the analysis gives, es: Tiempo hasta el fallo que da el análisis}
    unit: min
    above: 0
    usual: [5 min, 480 min]
rules:
  utilisation:
    about: {en: Required time over the time to failure, es: Tiempo exigido entre el tiempo hasta el fallo}
    cite: 4.1(9)
    formula: required / t_analysis
    requires:
      - cite: 4.4.1(1) 4.4.2(1) (1)
        text:
          en: The model follows the physics of heat transfer and structural mechanics, with the temperature's effects.
          es: El modelo sigue la física de la transferencia de calor y la mecánica estructural, con los efectos de la temperatura.
      - cite: 4.4.1(5)
        text: {en: Failures that the model leaves out are prevented by other means., es: Los fallos que el modelo no recoge se evitan por otros medios.}
      - cite: 4.4.1(7) 4.4.2(2)
        text:
          en: The fire is from EN 1991-1-2, and the materials' properties are known over all the temperatures reached.
          es: El fuego es de EN 1991-1-2 y se conocen las propiedades de los materiales en todas las temperaturas alcanzadas.
      - cite: (2)
        text:
          en: It combines loads, imperfections and heating, with non-linear geometry and materials, unloading included.
          es: Combina cargas, imperfecciones y calentamiento, con no linealidad geométrica y de los materiales, descarga incluida.
      - cite: (3) (4)
        text:
          en: It includes thermal strains and stresses, and creep unless the laws of 3.2 are used.
          es: Incluye las deformaciones y tensiones térmicas, y la fluencia salvo que se usen las leyes de 3.2.
      - cite: (5)
        text: {en: Deformations leave all parts of the structure compatible., es: Las deformaciones mantienen compatibles todas las partes de la estructura.}
      - cite: 4.4.4(1) 4.4.4(2) 4.4.4(4)
        text:
          en: The model has been compared with tests, and its critical parameters varied.
          es: El modelo se ha contrastado con ensayos y se han variado sus parámetros críticos.
examples:
  - {given: {required: R60, t_analysis: 73 min}, expect: {utilisation: 0.821918}, says: [compared with tests], source: independent calculation}
