title: {en: Temperature field of a section, es: Campo de temperaturas de una sección}
about:
  en: >-
    Heat conduction through slabs, filled tubes and I-sections, bare or encased, under any fire. Steel and concrete are in perfect
    contact, bars take the temperature of the concrete round them, and every heated face sees the whole fire. z points up from the
    centre of the steel section, or from the soffit of a slab.
  es: >-
    Conducción del calor en losas, tubos rellenos y perfiles en I, desnudos o embebidos, con cualquier fuego. El contacto entre acero
    y hormigón es perfecto, las barras toman la temperatura del hormigón que las rodea y toda cara expuesta ve el fuego completo.
    z sube desde el centro del perfil, o desde la cara inferior de una losa.
use:
  sections/properties: [section, shape, h, b, t_w, t_f]
  sections/filled-tube: [shape as tube_shape, d, b as b_tube, h as h_tube, e, width, height, d_min, A_core]
  en1991-1-2/2.5: [required]
  en1991-1-2/3.1: [h_net, theta_m, epsilon_m]
  en1991-1-2/3.2: [t, fire]
  en1994-1-2/2.2: [epsilon_m_composite]
  en1994-1-2/3.3.1: [theta_a, c_a, lambda_a]
  en1994-1-2/3.3.2: [theta_c, c_c, lambda_c, moisture, conductivity]
  en1994-1-2/3.4: [rho_a, rho_c]
inputs:
  cross_section:
    about: {en: Kind of section, es: Tipo de sección}
    aliases: [tipo de sección]
    choices:
      slab: [losa]
      filled-tube: [tubo relleno]
      bare: [desnudo]
      partially-encased: [parcialmente embebido]
      totally-encased: [totalmente embebido]
  h_slab:
    about:
      en: Depth of a solid slab heated from below, alone or on an I-section; without one the section is heated all round
      es: Canto de una losa maciza calentada por debajo, sola o sobre un perfil en I; sin ella la sección se calienta por todas sus caras
    aliases: [canto de la losa]
    unit: mm
    above: 0
    usual: [40 mm, 600 mm]
  b_slab:
    about: {en: Width of the slab, es: Ancho de la losa}
    aliases: [ancho de la losa]
    unit: mm
    above: 0
    usual: [10 mm, 8000 mm]
  c_y:
    about: {en: Concrete beyond the tips of the flanges, es: Recubrimiento de hormigón en los bordes de las alas}
    unit: mm
    above: 0
    usual: [10 mm, 350 mm]
  c_z:
    about: {en: Concrete over the outer faces of the flanges, es: Recubrimiento de hormigón en las caras exteriores de las alas}
    unit: mm
    above: 0
    usual: [10 mm, 350 mm]
  y:
    about: {en: Horizontal coordinate of a point, es: Coordenada horizontal de un punto}
    unit: mm
    signed: yes
    usual: [1 mm, 4000 mm]
  z:
    about: {en: Vertical coordinate of a point, es: Coordenada vertical de un punto}
    unit: mm
    signed: yes
    usual: [1 mm, 3000 mm]
  mesh:
    about: {en: Greatest size of an element, es: Tamaño máximo de un elemento}
    cite: 4.4.4(4)
    aliases: [malla]
    unit: mm
    above: 0
    max: 25 mm
    usual: [0.2 mm, 25 mm]
    default: 10 mm
  time_step:
    about: {en: Step of the thermal analysis, es: Paso del análisis térmico}
    cite: 4.4.4(4)
    aliases: [paso de tiempo]
    unit: s
    above: 0
    max: 120 s
    usual: [0.2 s, 120 s]
    default: 20 s
  alpha_unexposed:
    about:
      en: Heat transfer from the top of a slab to air at 20 °C, radiation included
      es: Transferencia de calor de la cara superior de una losa al aire a 20 °C, radiación incluida
    cite: en1991-1-2 3.1(5)
    standing: secondary
    source: CTE DB SI, which gives the value for the unexposed side
    unit: W/m^2/K
    usual: [2 W/m^2/K, 25 W/m^2/K]
    default: 9 W/m^2/K
  _theta:
    unit: degC
    symbol: \theta
rules:
  _fire_flux:
    cite: (2)
    unit: W/m^2
    formula: h_net(theta_m = _theta, epsilon_m = _emissivity)
  _emissivity:
    formula: if given(epsilon_m) then epsilon_m else epsilon_m_composite
  _air_flux:
    cite: (3)
    unit: W/m^2
    formula: alpha_unexposed * (20 degC - _theta)
  _lambda_steel: {unit: W/m/K, formula: lambda_a(theta_a = _theta)}
  _lambda_concrete: {unit: W/m/K, formula: lambda_c(theta_c = _theta)}
  _rho_c_steel: {unit: J/m^3/K, formula: rho_a * c_a(theta_a = _theta)}
  _rho_c_concrete: {unit: J/m^3/K, formula: rho_c * c_c(theta_c = _theta)}
  _slab:
    conduction:
      temperature: _theta
      time: t
      start: 20 degC
      until: required
      step: time_step
      mesh: mesh
      mirror: [y]
      regions:
        - {name: concrete, rectangle: [-b_slab / 2, 0 mm, b_slab / 2, h_slab], conductivity: _lambda_concrete, capacity: _rho_c_concrete}
      faces: {bottom: _fire_flux, top: _air_flux}
  _round_tube:
    conduction:
      temperature: _theta
      time: t
      start: 20 degC
      until: required
      step: time_step
      mesh: mesh
      regions:
        - {name: steel, circle: d_min / 2, conductivity: _lambda_steel, capacity: _rho_c_steel}
        - {name: concrete, circle: d_min / 2 - e, conductivity: _lambda_concrete, capacity: _rho_c_concrete}
      faces: {all: _fire_flux}
  _box_tube:
    conduction:
      temperature: _theta
      time: t
      start: 20 degC
      until: required
      step: time_step
      mesh: mesh
      mirror: [y, z]
      regions:
        - name: steel
          rectangle: [-width / 2, -height / 2, width / 2, height / 2]
          conductivity: _lambda_steel
          capacity: _rho_c_steel
        - name: concrete
          rectangle: [e - width / 2, e - height / 2, width / 2 - e, height / 2 - e]
          conductivity: _lambda_concrete
          capacity: _rho_c_concrete
      faces: {all: _fire_flux}
  # The concrete round an I-section reaches this far from its centre; the steel then covers part of it.
  _y_concrete:
    unit: mm
    cases:
      - {when: cross_section == 'totally-encased', is: b / 2 + c_y}
      - {when: cross_section == 'partially-encased', is: b / 2}
      - is: 0
  _z_concrete:
    unit: mm
    formula: if cross_section == 'totally-encased' then h / 2 + c_z else h / 2
    valid:
      - that: shape in ('rolled-i', 'welded-i')
        about: {en: The steel section is an I or an H., es: El perfil de acero es en I o en H.}
    notes:
      - en: Root fillets are left out.
        es: No se consideran los radios de acuerdo.
  _column:
    conduction:
      temperature: _theta
      time: t
      start: 20 degC
      until: required
      step: time_step
      mesh: mesh
      mirror: [y, z]
      regions:
        - name: concrete
          rectangle: [-_y_concrete, -_z_concrete, _y_concrete, _z_concrete]
          conductivity: _lambda_concrete
          capacity: _rho_c_concrete
        - {name: web, rectangle: [-t_w / 2, -h / 2, t_w / 2, h / 2], conductivity: _lambda_steel, capacity: _rho_c_steel}
        - {name: lower-flange, rectangle: [-b / 2, -h / 2, b / 2, t_f - h / 2], conductivity: _lambda_steel, capacity: _rho_c_steel}
        - {name: upper-flange, rectangle: [-b / 2, h / 2 - t_f, b / 2, h / 2], conductivity: _lambda_steel, capacity: _rho_c_steel}
      faces: {all: _fire_flux}
  _beam:
    conduction:
      temperature: _theta
      time: t
      start: 20 degC
      until: required
      step: time_step
      mesh: mesh
      mirror: [y]
      regions:
        - name: concrete
          rectangle: [-_y_concrete, -_z_concrete, _y_concrete, h / 2]
          conductivity: _lambda_concrete
          capacity: _rho_c_concrete
        - name: slab
          rectangle: [-b_slab / 2, h / 2, b_slab / 2, h / 2 + h_slab]
          conductivity: _lambda_concrete
          capacity: _rho_c_concrete
        - {name: web, rectangle: [-t_w / 2, -h / 2, t_w / 2, h / 2], conductivity: _lambda_steel, capacity: _rho_c_steel}
        - {name: lower-flange, rectangle: [-b / 2, -h / 2, b / 2, t_f - h / 2], conductivity: _lambda_steel, capacity: _rho_c_steel}
        - {name: upper-flange, rectangle: [-b / 2, h / 2 - t_f, b / 2, h / 2], conductivity: _lambda_steel, capacity: _rho_c_steel}
      # The slab goes on past its sides.
      faces: {all: _fire_flux, top: _air_flux, left: 0 W/m^2, right: 0 W/m^2}
  fibres:
    about: {en: 'Fibres of the section, with their temperatures at the required time', es: 'Fibras de la sección, con sus temperaturas en el tiempo exigido'}
    cite: (1) (2)
    also: anejo23 4.3.2(1) 4.3.2(2)
    cases:
      - {when: cross_section == 'slab', is: _slab}
      - when: cross_section == 'filled-tube' and tube_shape == 'circular'
        is: _round_tube
      - when: cross_section == 'filled-tube'
        is: _box_tube
        valid: [checked(A_core)]
        notes:
          - en: The corners of the tube are taken as sharp.
            es: Las esquinas del tubo se toman vivas.
      - when: given(h_slab) or given(b_slab)
        is: _beam
        valid:
          - that: b_slab > max(b, 2 * _y_concrete)
            about: {en: The slab is wider than the beam., es: La losa es más ancha que la viga.}
      - is: _column
  theta_point:
    about: {en: 'Temperature at the point (y, z)', es: 'Temperatura en el punto (y, z)'}
    cite: [(1), anejo23 4.3.2(1)]
    symbol: \theta(y,z)
    unit: degC
    formula: probe(fibres, y, z)
  theta_steel:
    about: {en: Mean temperature of the steel section, es: Temperatura media del perfil de acero}
    cite: [(1), anejo23 4.3.2(1)]
    unit: degC
    formula: >-
      0 degC + sum(fibre.A * (fibre.theta - 0 degC) for fibre in fibres if fibre.region not in ('concrete', 'slab'))
      / sum(fibre.A for fibre in fibres if fibre.region not in ('concrete', 'slab'))
examples:
  - {expect: {mesh: 10.00 mm, time_step: 20.00 s, alpha_unexposed: 9.000 W/m^2/K}, source: declared defaults}
  - given: {required: 15 min, mesh: 4 mm, time_step: 10 s, cross_section: filled-tube, tube_shape: circular, d: 168 mm, e: 8 mm, y: 50 mm, z: 0 mm}
    expect: {theta_point: 159.2 degC ± 3, theta_steel: 452.2 degC ± 3}
    source: independent calculation by radial finite volumes
