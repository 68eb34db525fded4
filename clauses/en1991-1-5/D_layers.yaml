title: {en: Steady temperatures through layers, es: Temperaturas en régimen estacionario a través de capas}
inputs:
  layers:
    about: {en: 'Layers of the wall or slab, from the inside outwards', es: 'Capas del muro o losa, de dentro afuera'}
    default: []
    aliases: [capas]
    fields:
      h: {unit: mm, usual: [0.5 mm, 2000 mm], above: 0, about: {en: Thickness, es: Espesor}}
      conductivity:
        unit: W/m/K
        usual: [0.015 W/m/K, 240 W/m/K]
        above: 0
        about: {en: Thermal conductivity; 1.16 to 1.71 W/m/K for concrete, es: 'Conductividad térmica; de 1,16 a 1,71 W/m/K en hormigón'}
  T_in:
    about: {en: Temperature of the inner environment, es: Temperatura del ambiente interior}
    unit: degC
    usual: [-200 degC, 1200 degC]
  T_out:
    about: {en: Temperature of the outer environment, es: Temperatura del ambiente exterior}
    unit: degC
    usual: [-60 degC, 100 degC]
  R_in:
    about:
      en: Thermal resistance of the inner surface; in buildings 0.10 to 0.17 m²K/W, by the direction of the heat flow
      es: Resistencia térmica superficial interior; en edificios, de 0,10 a 0,17 m²K/W según el sentido del flujo
    cite: (2)
    unit: m^2*K/W
    usual: [0.0005 m^2*K/W, 0.4 m^2*K/W]
    aliases: [resistencia_interior]
  R_out:
    about: {en: Thermal resistance of the outer surface, es: Resistencia térmica superficial exterior}
    cite: (2)
    unit: m^2*K/W
    usual: [0.005 m^2*K/W, 4 m^2*K/W]
    default: 0.04 m^2*K/W
    aliases: [resistencia_exterior]
  x:
    about: {en: Distance from the inner surface, es: Distancia a la cara interior}
    unit: mm
    usual: [1 mm, 3000 mm]
rules:
  T_x:
    about: {en: Temperature at the distance x, es: Temperatura a la distancia x}
    symbol: T(x)
    cite: (1) eq D.1
    unit: degC
    formula: T_in - R_x / R_tot * (T_in - T_out)
    requires:
      - cite: (1)
        text:
          en: The heat flow is steady and the element has no thermal bridges.
          es: El flujo de calor es estacionario y el elemento no tiene puentes térmicos.
  R_tot:
    about: {en: Thermal resistance of the element with both surfaces, es: 'Resistencia térmica total, con las dos superficiales'}
    cite: (2) eq D.2
    unit: m^2*K/W
    formula: R_in + sum(layer.h / layer.conductivity for layer in layer_faces) + R_out
  R_x:
    about: {en: Thermal resistance from the inner environment to x, es: Resistencia térmica desde el ambiente interior hasta x}
    symbol: R(x)
    cite: (2) eq D.3
    unit: m^2*K/W
    formula: R_in + sum(min(layer.h, max(x - layer.x_in, 0)) / layer.conductivity for layer in layer_faces)
    valid:
      - that: x <= sum(layer.h for layer in layers)
        about: {en: The point lies within the element, es: El punto está dentro del elemento}
  layer_faces:
    about: {en: The layers with the position of their inner faces, es: Las capas con la posición de su cara interior}
    cite: figure D.1
    fields: {x_in: mm, h: mm, conductivity: W/m/K}
    items:
      - for: layer in layers
        x_in: sum(other.h for other in layers if other.index < layer.index)
        h: layer.h
        conductivity: layer.conductivity
    valid:
      - that: count(layers) > 0
        else: invalid
        about: {en: 'Give layers, each with its thickness and conductivity', es: 'Indique layers, con el espesor y la conductividad de cada capa'}
examples:
  - given: {layers: [{h: 15 mm, conductivity: 0.57 W/m/K}, {h: 180 mm, conductivity: 1.63 W/m/K}, {h: 60 mm, conductivity: 0.037 W/m/K}], T_in: 21 degC,
            T_out: -13 degC, R_in: 0.13 m^2*K/W, x: 85 mm}
    expect: {T_x: 17.4867 degC, R_tot: 1.92837 m^2*K/W, R_x: 0.199261 m^2*K/W}
    source: independent calculation
  - {given: {R_in: 0.13 m^2*K/W}, expect: {R_tot: none}, status: invalid, says: [layers], source: inconsistent or missing input}
