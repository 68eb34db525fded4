title: {en: Resistance from a temperature field, es: Resistencia a partir de un campo de temperaturas}
about:
  en: >-
    The thermal model of 4.4.2 feeds the sums of 4.3.1 and 4.3.5.1, as 4.4.1(4) and 4.1(12) allow. This is not a mechanical model
    in the sense of 4.4.3.
  es: >-
    El modelo térmico de 4.4.2 alimenta las sumas de 4.3.1 y 4.3.5.1, como permiten 4.4.1(4) y 4.1(12). No es un modelo mecánico
    en el sentido de 4.4.3.
use:
  sections/properties: [section, shape, h, b, t_w, t_f, t_max]
  sections/filled-tube: [shape as tube_shape, d, b as b_tube, h as h_tube, e, bar_layout]
  en1994-1-2/4.3.1: [M_fi_t_Rd as _moment, z_pl as _axis, bending]
  en1994-1-2/4.3.5.1: [N_fi_pl_Rd as _squash, EI_fi_eff as _stiffness, N_fi_Rd as _buckling, l_theta]
  en1994-1-2/4.4.2: [cross_section, h_slab, b_slab, fibres]
wire:
  materials/steel:t_max: _thickness
  en1994-1-2/4.3.1:elements: _elements
  en1994-1-2/4.3.5.1:parts: _parts
inputs:
  bars:
    about:
      en: Longitudinal bars, in the coordinates of the temperature field
      es: Barras longitudinales, en las coordenadas del campo de temperaturas
    aliases: [barras]
    default: []
    fields:
      y: {unit: mm, signed: yes, usual: [2 mm, 3000 mm]}
      z: {unit: mm, signed: yes, usual: [2 mm, 3000 mm]}
      A: {unit: mm^2, above: 0, usual: [10 mm^2, 8000 mm^2]}
rules:
  _thickness:
    unit: mm
    formula: if cross_section == 'filled-tube' then e else t_max
  _bars:
    fields: {y: mm, z: mm, A: mm^2}
    formula: if cross_section == 'filled-tube' and not given(bars) then bar_layout else bars
  # Each bar displaces its own area of concrete.
  _pieces:
    fields: {material: text, y: mm, z: mm, A: mm^2, theta: degC}
    items:
      - for: fibre in fibres
        material: if fibre.region in ('concrete', 'slab') then 'concrete' else 'steel'
        y: fibre.y
        z: fibre.z
        A: fibre.A
        theta: fibre.theta
      - {for: bar in _bars, material: "'bars'", y: bar.y, z: bar.z, A: bar.A, theta: 'probe(fibres, bar.y, bar.z)'}
      - {for: bar in _bars, material: "'concrete'", y: bar.y, z: bar.z, A: -bar.A, theta: 'probe(fibres, bar.y, bar.z)'}
  _elements:
    fields: {material: text, z: mm, A: mm^2, theta: degC}
    items:
      - {for: piece in _pieces, material: piece.material, z: piece.z, A: piece.A, theta: piece.theta}
  _parts:
    fields: {material: text, A: mm^2, I_y: mm^4, I_z: mm^4, theta: degC}
    items:
      - for: piece in _pieces
        material: piece.material
        A: piece.A
        I_y: piece.A * piece.z^2
        I_z: piece.A * piece.y^2
        theta: piece.theta
    valid:
      - that: not given(h_slab)
        cite: 4.3.5.1(11)
        about: {en: 'A column is heated on all sides, so it has no slab.', es: 'Un pilar se calienta por todas sus caras, así que no lleva losa.'}
      - that: >-
          abs(sum(bar.A * bar.y for bar in _bars)) + abs(sum(bar.A * bar.z for bar in _bars)) <= 1 mm * sum(bar.A for bar in _bars)
        about: {en: The bars of a column are centred on its axis., es: Las barras de un pilar están centradas en su eje.}
  z_pl:
    about: {en: Height of the plastic neutral axis, es: Altura de la fibra neutra plástica}
    cite: (4)
    unit: mm
    signed: yes
    formula: _axis
  M_fi_t_Rd:
    about: {en: Moment resistance of the heated section, es: Momento resistente de la sección calentada}
    cite: (4) 4.1(12)
    unit: kNm
    formula: _moment
  N_fi_pl_Rd:
    about: {en: Plastic resistance of the heated section to compression, es: Resistencia plástica a compresión de la sección calentada}
    cite: (4)
    unit: kN
    formula: _squash
  EI_fi_eff:
    about: {en: Effective bending stiffness of the heated section, es: Rigidez eficaz a flexión de la sección calentada}
    cite: (4)
    symbol: (EI)_{fi,eff}
    unit: kN*m^2
    formula: _stiffness
  N_fi_Rd:
    about: {en: Buckling resistance of the heated column, es: Resistencia a pandeo del pilar calentado}
    cite: (4)
    unit: kN
    formula: _buckling
    valid:
      - that: cross_section != 'bare'
        cite: 4.3.5.1(2)
        about:
          en: Curve c is for composite columns; check a bare one as a steel member.
          es: La curva c es para pilares mixtos; uno desnudo se comprueba como pieza de acero.
requires:
  - cite: [(5), anejo23 4.3.1(2)]
    text:
      en: 'Failures that the model leaves out are prevented: local buckling, lack of rotation capacity, spalling and shear.'
      es: 'Se evitan los fallos que el modelo no recoge: abolladura, falta de capacidad de giro, desconchado y cortante.'
  - cite: 4.1(1) 4.4.4(4)
    text:
      en: The national annex allows advanced models, and the result has been tried with a finer mesh and step.
      es: El anexo nacional admite los modelos avanzados, y el resultado se ha contrastado con una malla y un paso más finos.
examples:
  - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, moisture: 3 %, time_step: 60 s, cross_section: partially-encased, h_slab: 80 mm,
            b_slab: 400 mm, required: R30, f_y: 355 MPa, f_c: 30 MPa, f_sy: 500 MPa, bending: sagging,
            bars: [{y: 45 mm, z: -50 mm, A: 490 mm^2}, {y: -45 mm, z: -50 mm, A: 490 mm^2}]}
    expect: {M_fi_t_Rd: 199.5 kNm ± 4, z_pl: 89.0 mm ± 7}
    source: independent calculation by explicit finite differences
  - given: {moisture: 3 %, time_step: 60 s, phi_a_theta: 0.9, phi_s_theta: 0.85, phi_c_theta: 0.8, l_theta: 3 m, n_s: 6, d_s: 16 mm, u_s: 35 mm,
            cross_section: filled-tube, tube_shape: circular, d: 273 mm, e: 6.3 mm, grade: S355, f_c: 30 MPa, f_sy: 500 MPa, required: R60}
    expect: {N_fi_pl_Rd: 1699.9 kN ± 25, EI_fi_eff: 1368.4 kN*m^2 ± 34, N_fi_Rd: 856.0 kN ± 17}
    source: independent calculation by explicit finite differences
