title: {en: Components that act together, es: Simultaneidad de las componentes}
use:
  en1991-1-5/7.4: [process_layers]
  en1991-1-5/7.5: [structure, dT_u_max, dT_u_min, dT_M, dT_step]
rules:
  climate_cases:
    about: {en: Load cases from the climate alone; dT_M is outer face less inner face, es: Casos de carga solo climáticos; dT_M es cara exterior menos interior}
    cite: (1) figure 7.1
    fields: {dT_u: K, dT_M: K, dT_step: K}
    items:
      - {dT_u: dT_u_max, dT_M: dT_M, dT_step: dT_step}
      - {dT_u: dT_u_max, dT_M: -dT_M, dT_step: dT_step}
      - {dT_u: dT_u_min, dT_M: dT_M, dT_step: dT_step}
      - {dT_u: dT_u_min, dT_M: -dT_M, dT_step: dT_step}
    valid:
      - that: dT_u_max > dT_u_min
        else: invalid
        about: {en: The highest air temperature is above the lowest, es: La temperatura máxima del aire supera a la mínima}
    requires:
      - cite: (3)
        text: {en: The stepped component acts together with wind., es: La componente escalonada actúa junto con el viento.}
      - when: structure in ('silo', 'tank')
        cite: 7.1(1)
        text:
          en: The interaction of the wall with its contents as either changes size is considered separately (for silos, EN 1991-4).
          es: La interacción entre la pared y el contenido al dilatarse o contraerse se estudia aparte (en silos, EN 1991-4).
  process_cases:
    about:
      en: Load cases from the process and the climate together, layer by layer; dT_M is outer face less inner face
      es: Casos de carga de proceso y clima, capa a capa; dT_M es cara exterior menos interior
    cite: (2)
    fields: {T_in: degC, T_out: degC, layer: '-', T: degC, dT_u: K, dT_M: K, dT_step: K}
    items:
      - {for: row in process_layers, T_in: row.T_in, T_out: row.T_out, layer: row.layer, T: row.T, dT_u: row.dT_u, dT_M: row.dT_M, dT_step: dT_step}
examples:
  - given: {structure: tank, T_max: 37 degC, T_min: -13 degC, T_0: 14 degC, T_process_max: 85 degC, T_process_min: 6 degC, R_in: 0.02 m^2*K/W,
            layers: [{h: 50 mm, conductivity: 0.06 W/m/K}, {h: 250 mm, conductivity: 1.7 W/m/K}], dT_M: 9 K, dT_step: 17 K}
    expect:
      climate_cases:
        - {dT_u: 23.0000 K, dT_M: 9.00000 K, dT_step: 17.0000 K}
        - {dT_u: 23.0000 K, dT_M: -9.00000 K, dT_step: 17.0000 K}
        - {dT_u: -27.0000 K, dT_M: 9.00000 K, dT_step: 17.0000 K}
        - {dT_u: -27.0000 K, dT_M: -9.00000 K, dT_step: 17.0000 K}
      process_cases:
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 1, T: 64.8538 degC, dT_u: 50.8538 K, dT_M: -38.4470 K, dT_step: 17.0000 K}
        - {T_in: 85.0000 degC, T_out: 37.0000 degC, layer: 2, T: 42.2378 degC, dT_u: 28.2378 K, dT_M: -6.78477 K, dT_step: 17.0000 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 1, T: 43.8681 degC, dT_u: 29.8681 K, dT_M: -78.4960 K, dT_step: 17.0000 K}
        - {T_in: 85.0000 degC, T_out: -13.0000 degC, layer: 2, T: -2.30607 degC, dT_u: -16.3061 K, dT_M: -13.8522 K, dT_step: 17.0000 K}
        - {T_in: 6.00000 degC, T_out: 37.0000 degC, layer: 1, T: 19.0111 degC, dT_u: 5.01112 K, dT_M: 24.8304 K, dT_step: 17.0000 K}
        - {T_in: 6.00000 degC, T_out: 37.0000 degC, layer: 2, T: 33.6172 degC, dT_u: 19.6172 K, dT_M: 4.38183 K, dT_step: 17.0000 K}
        - {T_in: 6.00000 degC, T_out: -13.0000 degC, layer: 1, T: -1.97456 degC, dT_u: -15.9746 K, dT_M: -15.2186 K, dT_step: 17.0000 K}
        - {T_in: 6.00000 degC, T_out: -13.0000 degC, layer: 2, T: -10.9267 degC, dT_u: -24.9267 K, dT_M: -2.68564 K, dT_step: 17.0000 K}
    says: [EN 1991-4]
    source: independent calculation
  - given: {structure: silo, wall: concrete, T_max: 7 degC, T_min: 7 degC}
    expect: {climate_cases: none}
    status: invalid
    source: inconsistent or missing input
