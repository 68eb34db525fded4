title: {en: Temperature components of a building element, es: Componentes de temperatura de un elemento de edificación}
use:
  en1991-1-5/A.1: [T_0]
  en1991-1-5/D: [layers, layer_faces, T_in, T_out, x, T_x]
inputs:
  structural_layer:
    about:
      en: Number of the layer that is the structural element, counted from the inside
      es: Número de la capa que es el elemento estructural, contada desde dentro
    whole: yes
    min: 1
    aliases: [capa_estructural]
  T_other:
    about: {en: Mean temperature of another part of the structure, es: Temperatura media de otra parte de la estructura}
    unit: degC
    usual: [-50 degC, 120 degC]
rules:
  dT_u:
    about: {en: Uniform temperature component, es: Componente uniforme de temperatura}
    symbol: \Delta T_u
    cite: (5) eq 5.1
    unit: K
    signed: yes
    formula: T - T_0
    requires:
      - cite: (4)
        text: {en: Local effects at supports and fixings are considered separately., es: Los efectos locales en apoyos y fijaciones se estudian aparte.}
  T:
    about: {en: Mean temperature of the element, es: Temperatura media del elemento}
    unit: degC
    cases:
      - when: count(layers) == 0
        is: mean(T_in, T_out)
        cite: 5.3(1)
        # The standard does not say how alike the two sides must be. At 10 K apart, Annex D moves the mean by up to about 3 K.
        warnings:
          - when: abs(T_out - T_in) > 10 K
            text:
              en: >-
                Note 2 of 5.3(1) takes the mean of the two environments only where they are similar, and here they are more than 10 K apart.
                The uniform component may be too small: give layers, or inner_face = outdoors if both faces meet the outer one.
              es: >-
                La nota 2 de 5.3(1) solo admite la media de los dos ambientes si son parecidos, y aquí difieren en más de 10 K.
                La componente uniforme puede quedarse corta: indique layers, o inner_face = outdoors si ambas caras dan al exterior.
        requires:
          - en: The element is a single layer with similar conditions on both faces; otherwise give layers.
            es: El elemento es de una sola capa, con condiciones parecidas en ambas caras; si no, indique layers.
      - is: sum(row.T - 0 degC for row in layer_temperatures if row.index == _layer) + 0 degC
        cite: 5.3(1)
  dT_M:
    about: {en: 'Linear temperature difference, outer face less inner face', es: 'Diferencia lineal de temperatura, cara exterior menos interior'}
    symbol: \Delta T_M
    unit: K
    signed: yes
    cases:
      - when: count(layers) == 0
        is: T_out - T_in
        cite: (3)
        notes:
          - en: Without layers, the faces are taken at the temperatures of their environments, which bounds the linear difference from above.
            es: Sin layers, las caras se toman a la temperatura de su ambiente, lo que acota superiormente la diferencia lineal.
      - is: sum(row.dT_M for row in layer_temperatures if row.index == _layer)
        cite: (3)
  dT_p:
    about: {en: Mean temperature of the element less that of another part, es: Temperatura media del elemento menos la de otra parte}
    symbol: \Delta T_p
    cite: (3)
    unit: K
    signed: yes
    formula: T - T_other
  layer_temperatures:
    about:
      en: Face and mean temperatures of each layer, with its uniform and linear components
      es: Temperaturas en las caras y media de cada capa, con sus componentes uniforme y lineal
    cite: [(3), (5) eq 5.1]
    fields: {layer: '-', T_inner: degC, T_outer: degC, T: degC, dT_u: K, dT_M: K}
    items:
      - for: face in _faces
        layer: face.index
        T_inner: face.T_inner
        T_outer: face.T_outer
        T: mean(face.T_inner, face.T_outer)
        dT_u: mean(face.T_inner, face.T_outer) - T_0
        dT_M: face.T_outer - face.T_inner
  _faces:
    fields: {T_inner: degC, T_outer: degC}
    items:
      - for: layer in layer_faces
        T_inner: T_x(x = layer.x_in)
        T_outer: T_x(x = layer.x_in + layer.h)
  _layer:
    formula: if count(layers) == 1 and not given(structural_layer) then 1 else structural_layer
    valid:
      - that: _layer <= count(layers)
        else: invalid
        about: {en: structural_layer is one of the layers, es: structural_layer es una de las capas}
examples:
  - given: {T_in: 21 degC, T_out: -14 degC, T_0: 12 degC, T_other: 17 degC}
    expect: {T: 3.50000 degC, dT_u: -8.50000 K, dT_M: -35.0000 K, dT_p: -13.5000 K}
    source: independent calculation
  - given: {layers: [{h: 15 mm, conductivity: 0.57 W/m/K}, {h: 180 mm, conductivity: 1.63 W/m/K}, {h: 60 mm, conductivity: 0.037 W/m/K}], T_in: 21 degC,
            T_out: -13 degC, R_in: 0.13 m^2*K/W, T_0: 12 degC, structural_layer: 2}
    expect:
      T: 17.2704 degC
      dT_u: 5.27040 K
      dT_M: -1.94704 K
      layer_temperatures:
        - {layer: 1, T_inner: 18.7079 degC, T_outer: 18.2439 degC, T: 18.4759 degC, dT_u: 6.47591 K, dT_M: -0.463987 K}
        - {layer: 2, T_inner: 18.2439 degC, T_outer: 16.2969 degC, T: 17.2704 degC, dT_u: 5.27040 K, dT_M: -1.94704 K}
        - {layer: 3, T_inner: 16.2969 degC, T_outer: -12.2947 degC, T: 2.00107 degC, dT_u: -9.99893 K, dT_M: -28.5916 K}
    source: independent calculation
