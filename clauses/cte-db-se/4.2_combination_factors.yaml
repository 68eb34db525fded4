title: {en: Combination factors, es: Coeficientes de simultaneidad}
inputs:
  load_category:
    choices:
      A: [residential, residencial]
      B: [offices, administrativa]
      C: [public, pública]
      D: [commercial, comercial]
      E: [light vehicles, vehículos ligeros, aparcamiento]
      F: [accessible roof, cubierta transitable]
      G: [maintenance roof, cubierta de mantenimiento]
      snow: [nieve]
      snow-above-1000m: [nieve a más de 1000 m]
      wind: [viento]
      temperature: [temperatura]
      ground: [terreno]
    aliases: [categoría de uso]
    about:
      en: The leading variable action, as the CTE's category of use or a climatic action. The CTE's E is light traffic, not storage
      es: Acción variable dominante, como categoría de uso del CTE o acción climática. La E del CTE es tráfico ligero, no almacenamiento
tables:
  factors:
    cite: table 4.2
    standing: secondary
    source: open implementations of the CTE, two for the imposed loads and snow and one for wind; Espinós et al. (2023) for ψ1 of category B
    keys: {_row: exact}
    rows: |
      _row              psi_0  psi_1  psi_2
      A                 0.7    0.5    0.3
      B                 0.7    0.5    0.3
      C                 0.7    0.7    0.6
      D                 0.7    0.7    0.6
      E                 0.7    0.7    0.6
      G                 0      0      0
      snow              0.5    0.2    0
      snow-above-1000m  0.7    0.5    0.2
      wind              0.6    0.5    0
      temperature       0.6    0.5    0
      ground            0.7    0.7    0.7
rules:
  _row:
    cases:
      - when: load_category == 'F'
        invalid:
          en: An accessible roof takes the factors of the use from which it is reached. Give that category.
          es: Una cubierta transitable toma los coeficientes del uso desde el que se accede. Indique esa categoría.
      - {when: "load_category in ('snow-above-1000m', 'temperature', 'ground')", is: load_category, cite: table 4.2, standing: unconfirmed}
      - is: load_category
  psi_0:
    cite: table 4.2
    max: 1
    about: {en: Factor for the combination value, es: Coeficiente del valor de combinación}
    table: factors
  psi_1:
    cite: table 4.2
    max: 1
    about:
      en: Factor for the frequent value, which the CTE uses for the leading action in fire
      es: Coeficiente del valor frecuente, que el CTE aplica a la acción dominante en incendio
    table: factors
  psi_2:
    cite: table 4.2
    max: 1
    about: {en: Factor for the quasi-permanent value, es: Coeficiente del valor casi permanente}
    table: factors
examples:
  - {given: {load_category: A}, expect: {psi_0: 0.700, psi_1: 0.500, psi_2: 0.300}, source: table 4.2}
  - {given: {load_category: F}, expect: {psi_1: none}, status: invalid, source: table 4.2}
