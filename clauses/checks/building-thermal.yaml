title: {en: Thermal actions on a building element, es: Acciones térmicas en un elemento de edificación}
about:
  en: Summer and winter load cases of a wall, roof or other element, above or below ground, of one layer or many.
  es: Casos de carga de verano e invierno de un muro, cubierta u otro elemento, sobre o bajo rasante, de una o varias capas.
standard: en1991-1-5
use:
  en1991-1-5/5.2: [structural_layer, T_other, T, dT_u, dT_M, dT_p, layer_temperatures]
  en1991-1-5/5.3: [surface, orientation, inner_face, below_ground, T_in_summer, T_in_winter, T_out_summer, T_out_winter]
  en1991-1-5/A.1: [T_max, T_min, altitude, T_0]
  en1991-1-5/A.2: [return_period, T_max_p, T_min_p]
  en1991-1-5/D: [layers, T_in, T_out, R_in, R_out]
check:
  results:
    - T_in_summer
    - T_out_summer
    - T_in_winter
    - T_out_winter
    - T_0
    - dT_u_summer if _one_element
    - dT_M_summer if _one_element
    - dT_u_winter if _one_element
    - dT_M_winter if _one_element
    - dT_p_summer if given(T_other_summer)
    - dT_p_winter if given(T_other_winter)
    - layers_summer if count(layers) > 0
    - layers_winter if count(layers) > 0
inputs:
  T_other_summer:
    about: {en: Mean summer temperature of another part of the structure, es: Temperatura media en verano de otra parte de la estructura}
    unit: degC
    usual: [-50 degC, 120 degC]
  T_other_winter:
    about: {en: Mean winter temperature of another part of the structure, es: Temperatura media en invierno de otra parte de la estructura}
    unit: degC
    usual: [-50 degC, 120 degC]
rules:
  dT_u_summer:
    about: {en: Uniform component in summer, es: Componente uniforme en verano}
    symbol: \Delta T_{u,summer}
    cite: en1991-1-5 5.2(5) eq 5.1
    unit: K
    formula: dT_u(T_in = T_in_summer, T_out = T_out_summer)
  dT_M_summer:
    about: {en: 'Linear difference in summer, outer face less inner face', es: 'Diferencia lineal en verano, cara exterior menos interior'}
    symbol: \Delta T_{M,summer}
    cite: en1991-1-5 5.2(3)
    unit: K
    formula: dT_M(T_in = T_in_summer, T_out = T_out_summer)
  dT_p_summer:
    about: {en: Difference from the other part in summer, es: Diferencia con la otra parte en verano}
    symbol: \Delta T_{p,summer}
    cite: en1991-1-5 5.2(3)
    unit: K
    formula: dT_p(T_in = T_in_summer, T_out = T_out_summer, T_other = T_other_summer)
  layers_summer:
    about: {en: Temperatures and components of each layer in summer, es: Temperaturas y componentes de cada capa en verano}
    cite: en1991-1-5 5.3(1)
    fields: {layer: '-', T_inner: degC, T_outer: degC, T: degC, dT_u: K, dT_M: K}
    formula: layer_temperatures(T_in = T_in_summer, T_out = T_out_summer)
  dT_u_winter:
    about: {en: Uniform component in winter, es: Componente uniforme en invierno}
    symbol: \Delta T_{u,winter}
    cite: en1991-1-5 5.2(5) eq 5.1
    unit: K
    formula: dT_u(T_in = T_in_winter, T_out = T_out_winter)
  dT_M_winter:
    about: {en: 'Linear difference in winter, outer face less inner face', es: 'Diferencia lineal en invierno, cara exterior menos interior'}
    symbol: \Delta T_{M,winter}
    cite: en1991-1-5 5.2(3)
    unit: K
    formula: dT_M(T_in = T_in_winter, T_out = T_out_winter)
  dT_p_winter:
    about: {en: Difference from the other part in winter, es: Diferencia con la otra parte en invierno}
    symbol: \Delta T_{p,winter}
    cite: en1991-1-5 5.2(3)
    unit: K
    formula: dT_p(T_in = T_in_winter, T_out = T_out_winter, T_other = T_other_winter)
  layers_winter:
    about: {en: Temperatures and components of each layer in winter, es: Temperaturas y componentes de cada capa en invierno}
    cite: en1991-1-5 5.3(1)
    fields: {layer: '-', T_inner: degC, T_outer: degC, T: degC, dT_u: K, dT_M: K}
    formula: layer_temperatures(T_in = T_in_winter, T_out = T_out_winter)
  _seasonless: {formula: given(T_in) or given(T_out) or given(T_other) or given(T) or given(dT_u) or given(dT_M) or given(dT_p)}
  # Every run of the check asks this, so it also guards the inputs as a whole.
  _one_element:
    formula: count(layers) <= 1 or given(structural_layer)
    valid:
      - that: not _seasonless
        else: invalid
        about: {en: 'Name the season, as in T_in_summer and T_in_winter', es: 'Indique la estación, como en T_in_summer y T_in_winter'}
      - that: below_ground > 0 or given(T_out_summer) or given(T_out_winter) or T_max_p > T_min_p
        else: invalid
        about: {en: The highest air temperature is above the lowest, es: La temperatura máxima del aire supera a la mínima}
      - that: count(layers) > 0 or not given(structural_layer)
        else: invalid
        about: {en: structural_layer needs layers, es: structural_layer necesita layers}
    warnings:
      - when: below_ground > 0 and given(orientation)
        cite: en1991-1-5 5.3(2)
        text:
          en: The part is below ground, so its orientation and the sun play no part. Check any part above ground without below_ground.
          es: La parte está bajo rasante, así que su orientación y el sol no intervienen. Calcule la parte sobre rasante sin below_ground.
      - when: (given(T_in_summer) or given(T_in_winter)) and given(inner_face) and inner_face != 'indoors'
        text:
          en: The inner face is in the open air, but a given T_in_summer or T_in_winter takes the place of the air's temperature.
          es: La cara interior está al aire libre, pero el valor dado a T_in_summer o T_in_winter sustituye a la temperatura del aire.
    notes:
      - when: count(layers) > 0 and inner_face == 'indoors' and not (0.10 m^2*K/W <= R_in <= 0.17 m^2*K/W)
        cite: en1991-1-5 D(2)
        text: {en: R_in is outside the 0.10 to 0.17 m²K/W of buildings., es: 'R_in queda fuera del intervalo de 0,10 a 0,17 m²K/W de los edificios.'}
      - when: count(layers) > 0 and below_ground > 0 and not given(R_out)
        cite: en1991-1-5 D(2)
        text: {en: The default R_out is that of a face in the open air; give R_out for a face against the ground., es: El valor por defecto de R_out es el de una cara al aire; indique R_out para una cara contra el terreno.}
examples:
  - given: {T_max: 34 degC, T_min: -15 degC, T_0: 10 degC, surface: dark, orientation: south-west}
    expect: {T_out_summer: 76 degC ± 0.01, dT_u_summer: 38 K ± 0.01, dT_u_winter: -5 K ± 0.01}
    source: independent calculation
  - given: {T_max: 34 degC, T_min: -15 degC, T_0: 10 degC, surface: dark, orientation: south-west, T_other_summer: 23 degC, T_other_winter: 18 degC}
    expect: {dT_M_summer: 56.0000 K, dT_M_winter: -40.0000 K, dT_p_summer: 25.0000 K, dT_p_winter: -13.0000 K}
    source: independent calculation
  - given:
      T_max: 34 degC
      T_min: -15 degC
      T_0: 10 degC
      surface: dark
      orientation: south-west
      layers:
        - {h: 15 mm, conductivity: 0.57 W/m/K}
        - {h: 180 mm, conductivity: 1.63 W/m/K}
        - {h: 60 mm, conductivity: 0.037 W/m/K}
      R_in: 0.13 m^2*K/W
    expect:
      layers_summer:
        - {layer: 1, T_inner: 23.7752 degC, T_outer: 24.5394 degC, T: 24.1573 degC, dT_u: 14.1573 K, dT_M: 0.764214 K}
        - {layer: 2, T_inner: 24.5394 degC, T_outer: 27.7463 degC, T: 26.1429 degC, dT_u: 16.1429 K, dT_M: 3.20688 K}
        - {layer: 3, T_inner: 27.7463 degC, T_outer: 74.8384 degC, T: 51.2924 degC, dT_u: 41.2924 K, dT_M: 47.0921 K}
      layers_winter:
        - {layer: 1, T_inner: 22.3034 degC, T_outer: 21.7576 degC, T: 22.0305 degC, dT_u: 12.0305 K, dT_M: -0.545867 K}
        - {layer: 2, T_inner: 21.7576 degC, T_outer: 19.4669 degC, T: 20.6122 degC, dT_u: 10.6122 K, dT_M: -2.29063 K}
        - {layer: 3, T_inner: 19.4669 degC, T_outer: -14.1703 degC, T: 2.64832 degC, dT_u: -7.35168 K, dT_M: -33.6372 K}
    source: independent calculation
  - given:
      T_max: 34 degC
      T_min: -15 degC
      T_0: 10 degC
      surface: dark
      orientation: south-west
      layers:
        - {h: 15 mm, conductivity: 0.57 W/m/K}
        - {h: 180 mm, conductivity: 1.63 W/m/K}
        - {h: 60 mm, conductivity: 0.037 W/m/K}
      R_in: 0.13 m^2*K/W
    status: ok
    source: independent calculation
  - {given: {T_max: 34 degC, T_min: -15 degC, T_0: 10 degC, surface: dark, orientation: south-west}, status: ok, says: ['45° N'], source: independent calculation}
  - {given: {layers: [{h: 180 mm, conductivity: 1.63 W/m/K}], below_ground: 2 m, R_in: 0.099 m^2*K/W}, status: ok, says: ['R_in is outside'], source: independent calculation}
  - {given: {layers: [{h: 180 mm, conductivity: 1.63 W/m/K}], below_ground: 2 m, R_in: 0.171 m^2*K/W}, status: ok, says: ['R_in is outside'], source: independent calculation}
  - {given: {layers: [{h: 180 mm, conductivity: 1.63 W/m/K}], below_ground: 2 m, R_in: 0.13 m^2*K/W}, status: ok, says: ['against the ground'], source: independent calculation}
  - {given: {T_max: 34 degC, T_min: -15 degC, T_0: 10 degC, surface: dark, orientation: south-west, T_in: 22 degC}, status: invalid, says: ['season'], source: inconsistent or missing input}
  - {given: {T_max: 34 degC, T_min: -15 degC, T_0: 10 degC, surface: dark, orientation: south-west, T_out: 22 degC}, status: invalid, says: ['season'], source: inconsistent or missing input}
  - given: {T_max: 34 degC, T_min: -15 degC, T_0: 10 degC, surface: dark, orientation: south-west, T_other: 22 degC}
    status: invalid
    says: ['season']
    source: inconsistent or missing input
  - {given: {T_max: 34 degC, T_min: 34 degC, T_0: 10 degC, surface: dark, orientation: south-west}, status: invalid, says: ['above the lowest'], source: inconsistent or missing input}
  - given:
      T_max: 34 degC
      T_min: -15 degC
      T_0: 10 degC
      surface: dark
      orientation: south-west
      layers:
        - {h: 15 mm, conductivity: 0.57 W/m/K}
      R_in: 0.13 m^2*K/W
    expect: {_one_element: yes}
    source: 5.3(1)
  - given:
      T_max: 34 degC
      T_min: -15 degC
      T_0: 10 degC
      surface: dark
      orientation: south-west
      layers:
        - {h: 15 mm, conductivity: 0.57 W/m/K}
        - {h: 180 mm, conductivity: 1.63 W/m/K}
      R_in: 0.13 m^2*K/W
    expect: {_one_element: no}
    source: 5.3(1)
  - given:
      T_max: 34 degC
      T_min: -15 degC
      T_0: 10 degC
      surface: dark
      orientation: south-west
      layers:
        - {h: 15 mm, conductivity: 0.57 W/m/K}
        - {h: 180 mm, conductivity: 1.63 W/m/K}
      R_in: 0.13 m^2*K/W
      structural_layer: 2
    expect: {_one_element: yes}
    source: 5.3(1)
  - {given: {below_ground: 0.5 m}, expect: {_one_element: yes}, source: 5.3(2)}
  - {given: {T_out_summer: 40 degC}, expect: {_one_element: yes}, source: 5.3(2)}
  - {given: {T_out_winter: -9 degC}, expect: {_one_element: yes}, source: 5.3(2)}
  - given: {T_max: 39 degC, T_min: -12 degC, surface: light, orientation: horizontal, layers: [{h: 170 mm, conductivity: 1.4 W/m/K}], R_in: 0.1 m^2*K/W}
    expect: {layers_summer: [{T_inner: 38.7432 degC, T_outer: 61.5027 degC, dT_u: 40.1230 K}], layers_winter: [{T_inner: 10.8470 degC, T_outer: -6.3388 degC, dT_u: -7.7459 K}]}
    status: ok
    never_says: [R_in is outside, against the ground]
    source: independent calculation
  - given: {T_max: 39 degC, T_min: -12 degC, surface: light, orientation: horizontal, layers: [{h: 170 mm, conductivity: 1.4 W/m/K}], R_in: 0.17 m^2*K/W}
    expect: {layers_summer: [{T_inner: 45.1336 degC, T_outer: 63.0862 degC, dT_u: 44.1099 K}], layers_winter: [{T_inner: 6.0216 degC, T_outer: -7.5345 degC, dT_u: -10.7565 K}]}
    status: ok
    never_says: [R_in is outside, against the ground]
    source: independent calculation
  - given: {below_ground: 2 m}
    expect: {dT_u_summer: 2.5000 K, dT_u_winter: 1.0000 K, layers_summer: none}
    status: ok
    never_says: [against the ground]
    source: independent calculation
  - given: {T_max: 39 degC, T_min: -12 degC, surface: light, orientation: horizontal, R_in: 0.3 m^2*K/W}
    expect: {dT_u_summer: 34.5000 K}
    status: ok
    never_says: [R_in is outside]
    source: independent calculation
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west}
    status: ok
    warns: [Note 2]
    source: note 2 of 5.3(1)
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, inner_face: outdoors}
    expect: {dT_u_summer: 66.00 K, dT_u_winter: -25.00 K, dT_M_summer: 0.00 K}
    status: ok
    warns: []
    source: table 5.2 on both faces, less 10 °C
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, inner_face: shaded}
    expect: {T_in_summer: 34.00 degC, T_in_winter: -15.00 degC, dT_M_summer: 42.00 K}
    status: ok
    source: table 5.2 on one face and the shade air on the other
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, inner_face: outdoors, T_in_winter: -10 degC}
    status: ok
    warns: [open air]
    source: two values that contradict each other
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, inner_face: outdoors, T_in_summer: 70 degC}
    status: ok
    warns: [open air]
    source: two values that contradict each other
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, structural_layer: 2}
    status: invalid
    says: [needs layers]
    source: a layer with no layers
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, T: 30 degC}
    status: invalid
    says: [season]
    source: one value for two seasons
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, dT_u: 20 K}
    status: invalid
    says: [season]
    source: one value for two seasons
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, dT_M: 20 K}
    status: invalid
    says: [season]
    source: one value for two seasons
  - given: {T_max: 34 degC, T_min: -15 degC, surface: dark, orientation: south-west, dT_p: 20 K}
    status: invalid
    says: [season]
    source: one value for two seasons
  - given: {annex: es, T_max: 42 degC, climate_zone: 4, altitude: 660 m, surface: dark, orientation: horizontal}
    expect: {T_0: 10.00 degC}
    status: ok
    source: DB SE-AE 3.4, as study notes give it
  - given: {below_ground: 0.5 m, orientation: south-west}
    status: ok
    warns: [below ground]
    source: table 5.3 has no orientation
