title: {en: Process temperatures in the layers of a wall, es: Temperaturas de proceso en las capas de una pared}
use:
  en1991-1-5/5.2: [layer_temperatures]
  en1991-1-5/7.5: [structure]
  en1991-1-5/A.2: [T_max_p, T_min_p]
  en1991-1-5/D: [T_in, T_out]
inputs:
  T_process_max:
    about: {en: 'Highest temperature of the gas, liquid or stored material', es: 'Temperatura máxima del gas, líquido o material almacenado'}
    cite: 7.2.2(1)
    unit: degC
    usual: [-200 degC, 1200 degC]
    aliases: [temperatura_proceso_maxima]
  T_process_min:
    about: {en: 'Lowest temperature of the gas, liquid or stored material', es: 'Temperatura mínima del gas, líquido o material almacenado'}
    cite: 7.2.2(1)
    unit: degC
    usual: [-200 degC, 600 degC]
    aliases: [temperatura_proceso_minima]
rules:
  process_layers:
    about:
      en: Components of each layer for each extreme of the contents and of the air; dT_M is outer face less inner face
      es: Componentes de cada capa para cada extremo del contenido y del aire; dT_M es cara exterior menos interior
    cite: [(3), (4), 7.3(1), 7.3(4)]
    fields: {T_in: degC, T_out: degC, layer: '-', T: degC, dT_u: K, dT_M: K}
    items:
      - for: [side in _extremes, 'row in layer_temperatures(T_in = side.T_in, T_out = side.T_out)']
        T_in: side.T_in
        T_out: side.T_out
        layer: row.layer
        T: row.T
        dT_u: row.dT_u
        dT_M: row.dT_M
    requires:
      - cite: 7.1(1)
        text:
          en: The process temperatures cover abnormal as well as normal operation.
          es: Las temperaturas de proceso cubren el funcionamiento normal y el anormal.
      - cite: D(1)
        text:
          en: The wall is thin beside its radius, since Annex D treats it as flat.
          es: La pared es delgada frente a su radio, pues el anexo D la trata como plana.
      - when: structure == 'chimney'
        cite: (3)
        text: {en: The flue gas temperatures come from EN 13084-1., es: Las temperaturas de los humos proceden de la EN 13084-1.}
  _extremes:
    fields: {T_in: degC, T_out: degC}
    items:
      - {T_in: T_process_max, T_out: T_max_p}
      - {T_in: T_process_max, T_out: T_min_p}
      - {T_in: T_process_min, T_out: T_max_p}
      - {T_in: T_process_min, T_out: T_min_p}
    valid:
      - that: T_process_min <= T_process_max
        else: invalid
        about: {en: The lowest process temperature is not above the highest, es: La temperatura mínima de proceso no supera a la máxima}
examples:
  - given: {structure: tank, T_max: 37 degC, T_min: -13 degC, T_0: 14 degC, T_process_max: 85 degC, T_process_min: 6 degC, R_in: 0.02 m^2*K/W,
            layers: [{h: 50 mm, conductivity: 0.06 W/m/K}, {h: 250 mm, conductivity: 1.7 W/m/K}]}
    expect:
      process_layers:
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 1, T: 64.8538 degC, dT_u: 50.8538 K, dT_M: -38.4470 K}
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 2, T: 42.2378 degC, dT_u: 28.2378 K, dT_M: -6.78477 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 1, T: 43.8681 degC, dT_u: 29.8681 K, dT_M: -78.4960 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 2, T: -2.30607 degC, dT_u: -16.3061 K, dT_M: -13.8522 K}
        - {T_in: 6.00000 degC, T_out: 37.0000 degC, layer: 1, T: 19.0111 degC, dT_u: 5.01112 K, dT_M: 24.8304 K}
        - {T_in: 6.00000 degC, T_out: 37.0000 degC, layer: 2, T: 33.6172 degC, dT_u: 19.6172 K, dT_M: 4.38183 K}
        - {T_in: 6.00000 degC, T_out: -13.0000 degC, layer: 1, T: -1.97456 degC, dT_u: -15.9746 K, dT_M: -15.2186 K}
        - {T_in: 6.00000 degC, T_out: -13.0000 degC, layer: 2, T: -10.9267 degC, dT_u: -24.9267 K, dT_M: -2.68564 K}
    source: independent calculation
  - given: {structure: chimney, T_max: 37 degC, T_min: -13 degC, T_0: 14 degC, T_process_max: 85 degC, T_process_min: 85 degC, R_in: 0.02 m^2*K/W,
            layers: [{h: 50 mm, conductivity: 0.06 W/m/K}, {h: 250 mm, conductivity: 1.7 W/m/K}]}
    expect:
      process_layers:
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 1, T: 64.8538 degC, dT_u: 50.8538 K, dT_M: -38.4470 K}
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 2, T: 42.2378 degC, dT_u: 28.2378 K, dT_M: -6.78477 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 1, T: 43.8681 degC, dT_u: 29.8681 K, dT_M: -78.4960 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 2, T: -2.30607 degC, dT_u: -16.3061 K, dT_M: -13.8522 K}
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 1, T: 64.8538 degC, dT_u: 50.8538 K, dT_M: -38.4470 K}
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 2, T: 42.2378 degC, dT_u: 28.2378 K, dT_M: -6.78477 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 1, T: 43.8681 degC, dT_u: 29.8681 K, dT_M: -78.4960 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 2, T: -2.30607 degC, dT_u: -16.3061 K, dT_M: -13.8522 K}
    says: [13084]
    source: independent calculation
  - given: {structure: tank, T_max: 37 degC, T_min: -13 degC, T_0: 14 degC, T_process_max: 85 degC, T_process_min: 86 degC, R_in: 0.02 m^2*K/W,
            layers: [{h: 50 mm, conductivity: 0.06 W/m/K}, {h: 250 mm, conductivity: 1.7 W/m/K}]}
    expect: {process_layers: none}
    status: invalid
    source: inconsistent or missing input
