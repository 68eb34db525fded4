title: {en: Temperatures in a filled tube, es: Temperaturas en un tubo relleno}
use:
  sections/filled-tube: [shape, d, b, e, bar_layout]
  en1994-1-2/4.4.2: [cross_section, fibres as _field, theta_steel]
wire:
  en1994-1-2/4.4.2:cross_section: _filled_tube
rules:
  _filled_tube:
    formula: "'filled-tube'"
  fibres:
    about: {en: 'Fibres of the tube and its concrete, in perfect contact', es: 'Fibras del tubo y de su hormigón, en contacto perfecto'}
    cite: (1) (2)
    fields: {y: {unit: mm, signed: yes}, z: {unit: mm, signed: yes}, A: mm^2, theta: degC, region: {unit: text, choices: [steel, concrete]}}
    formula: _field
  bars:
    about: {en: 'The bars, at the temperature of the concrete at their axes', es: 'Las barras, a la temperatura del hormigón en su eje'}
    cite: (1)
    fields: {y: {unit: mm, signed: yes}, z: {unit: mm, signed: yes}, A: mm^2, theta: degC}
    items:
      - {for: bar in bar_layout, y: bar.y, z: bar.z, A: bar.A, theta: 'probe(_field, bar.y, bar.z)'}
  theta_tube:
    about: {en: Mean temperature of the tube, es: Temperatura media del tubo}
    cite: (1)
    unit: degC
    formula: theta_steel
  theta_core:
    about: {en: Temperature at the centre, es: Temperatura en el centro}
    cite: (1)
    unit: degC
    formula: probe(_field, 0 mm, 0 mm)
  theta_bars:
    about: {en: Temperature of the hottest bar, es: Temperatura de la barra más caliente}
    cite: (1)
    unit: degC
    formula: max(bar.theta for bar in bars)
examples:
  - given: {shape: circular, d: 273 mm, e: 6.3 mm, moisture: 3 %, n_s: 6, d_s: 16 mm, u_s: 35 mm, required: R60, mesh: 5 mm}
    expect: {theta_tube: 893.3 degC ± 2, theta_core: 111.2 degC ± 2, theta_bars: 416.5 degC ± 2}
    source: independent calculation by explicit finite differences
  - given: {moisture: 3 %, time_step: 60 s, shape: square, b: 250 mm, e: 8 mm, n_s: 8, d_s: 16 mm, u_s: 35 mm, required: R60}
    expect: {theta_tube: 893.6 degC ± 3, theta_bars: 532.6 degC ± 6}
    source: independent calculation by explicit finite differences
  - given: {shape: circular, d: 8 mm, e: 1 mm, required: 1 min, mesh: 0.25 mm, time_step: 0.25 s}
    expect: {theta_core: 96.55 degC ± 0.4}
    source: independent calculation by radial finite volumes of a rod so thin that the centre stands out
