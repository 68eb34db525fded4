title: {en: Conditions of the column tables, es: Condiciones de las tablas de pilares}
inputs:
  L:
    about: {en: Length of the column, es: Longitud del pilar}
    unit: m
    above: 0
    usual: [1 m, 30 m]
    aliases: [longitud]
  d_min:
    about: {en: Least outer dimension of the cross-section, es: Menor dimensión exterior de la sección}
    unit: mm
    above: 0
    usual: [80 mm, 2000 mm]
rules:
  length_ratio:
    about: {en: Length over least outer dimension, es: Longitud entre menor dimensión exterior}
    cite: (5)
    formula: L / d_min
    valid:
      - that: length_ratio <= 30
        about: {en: The tables hold up to a length of 30 times the least dimension., es: Las tablas valen hasta una longitud de 30 veces la menor dimensión.}
    requires:
      - cite: (1) 4.1(15)
        text:
          en: The frame is braced and the column is heated alike on all sides.
          es: El pórtico es arriostrado y el pilar se calienta por igual en todas sus caras.
      - cite: (4)
        text:
          en: The resistance at normal temperature allows for any eccentricity of the load.
          es: La resistencia a temperatura normal tiene en cuenta la excentricidad de la carga.
examples:
  - {given: {L: 3.7 m, d_min: 260 mm}, expect: {length_ratio: 14.2308}, source: independent calculation}
  - {given: {d_min: 200 mm, L: 6 m}, expect: {length_ratio: 30.0}, source: 4.2.3.1(5)}
  - {given: {d_min: 200 mm, L: 6.01 m}, expect: {length_ratio: none}, status: out-of-scope, source: 4.2.3.1(5)}
