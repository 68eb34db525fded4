title: {en: Tabulated data for encased beams, es: Valores tabulados para vigas embebidas}
use:
  materials/steel: [f_y_nominal]
  en1994-1-2/3.2.3: [f_sy]
  en1994-1-2/4.1: [fire_class, eta_fi_t]
  en1994-1-2/4.2.1: [least, provided, demand, any_load_level, tables_apply]
  en1994-1-2/4.3.4.3: [slab, shear_connection, h_c, b_eff, b_c, layers, A_s_total]
  en1994-1-2/5.1: [h, b, e_w, e_f, A_chambers]
inputs:
  c:
    about: {en: Concrete cover to the steel section, es: Recubrimiento de hormigón del perfil}
    unit: mm
    usual: [10 mm, 200 mm]
    aliases: [recubrimiento_perfil]
  _h_b:
    about: {en: 'A row of table 4.1, or a point between two rows', es: 'Una fila de la tabla 4.1, o un punto entre dos filas'}
rules:
  _b:
    unit: mm
    table: widths
  _A_s_A_f:
    table: reinforcement
  _offered:
    formula: applies(_b)
  _fit:
    formula: max(_b / b, _h_b * _b / h, demand(least = _A_s_A_f * _grade_factor, provided = A_s_A_f))
  _grade_factor:
    cite: (4)
    formula: f_y_nominal / 355 MPa
  _best_fit:
    formula: min(_fit(_h_b = tenths / 10) for tenths in range(9, 30, 1) if _offered(_h_b = tenths / 10))
  h_b:
    about:
      en: The solution of table 4.1 that suits the beam best, named by its depth over least width, in steps of 0.1
      es: Solución de la tabla 4.1 más favorable para la viga, designada por su canto entre anchura mínima, en pasos de 0.1
    symbol: h/b_{min}
    cite: (1) 4.2.1(5) table 4.1
    formula: min(tenths / 10 for tenths in range(9, 30, 1) if _offered(_h_b = tenths / 10) and _fit(_h_b = tenths / 10) <= _best_fit)
    valid:
      - that: eta_fi_t <= 0.7
        cite: table 4.1
        about: {en: Table 4.1 ends at a load level of 0.7., es: La tabla 4.1 termina en un nivel de carga de 0.7.}
      - that: fire_class <= 180 min
        cite: table 4.1
        about: {en: Table 4.1 ends at R180., es: La tabla 4.1 termina en R180.}
  b_min:
    about: {en: Least width of the section, es: Anchura mínima del perfil}
    cite: (1) table 4.1
    unit: mm
    usual: [50 mm, 400 mm]
    formula: _b(_h_b = h_b)
  h_min:
    about: {en: Least depth of the section, es: Canto mínimo del perfil}
    cite: (1) table 4.1
    unit: mm
    usual: [50 mm, 1200 mm]
    formula: h_b * b_min
  A_s_A_f_min:
    about: {en: Least area of bars over that of the flange, es: Área mínima de armadura entre la del ala}
    symbol: (A_s/A_f)_{min}
    cite: (4) table 4.1
    formula: _A_s_A_f(_h_b = h_b) * _grade_factor
  A_s_A_f:
    about: {en: Area of the bars over that of the lower flange, es: Área de armadura entre la del ala inferior}
    symbol: A_s/A_f
    cite: (1)
    formula: A_s_total / (b * e_f)
  u_1_min:
    about: {en: Least distance from a bar's axis to the lower flange, es: Distancia mínima del eje de la barra al ala inferior}
    cite: (9) table 4.2
    unit: mm
    table: axis_distances
  u_2_min:
    about: {en: Least distance from a bar's axis to the side face, es: Distancia mínima del eje de la barra a la cara lateral}
    cite: (9) table 4.2
    unit: mm
    table: axis_distances
    requires:
      - when: fire_class == 60 min and b > 250 mm
        text: {en: The side cover of the bars also meets EN 1992-1-1 4.4.1.2., es: El recubrimiento lateral de las barras cumple también EN 1992-1-1 4.4.1.2.}
  _bar_position:
    about: {en: Least axis distance over the one provided, es: Distancia mínima al eje entre la dispuesta}
    cite: (9) table 4.2
    cases:
      # A beam that is too narrow or has no bars fails table 4.1, whatever table 4.2 says of its width.
      - {when: A_s_A_f_min == 0 or A_s_total == 0 or b < b_min, is: 0}
      - is: max(max(u_1_min / layer.u, u_2_min / layer.u_s) for layer in layers)
        valid:
          - that: f_sy >= 500 MPa
            cite: (5)
            about: {en: The table is for B500 bars., es: La tabla es para armadura B500.}
        requires:
          - en: The bars lie as near the lower flange as table 4.2 allows.
            es: Las barras se sitúan tan cerca del ala inferior como permite la tabla 4.2.
    jumps: {en: Table 4.2 applies only to bars that table 4.1 calls for., es: La tabla 4.2 solo se aplica a las barras que exige la tabla 4.1.}
  _dimensions:
    about: {en: Least size or area of bars over the one provided, es: Dimensión o armadura mínima entre la dispuesta}
    cite: (1) table 4.1
    formula: max(b_min / b, h_min / h, demand(least = A_s_A_f_min, provided = A_s_A_f))
  utilisation_tables:
    about:
      en: Greatest ratio of a least value of tables 4.1 and 4.2 to the one provided
      es: Mayor cociente entre un mínimo de las tablas 4.1 y 4.2 y el valor dispuesto
    cite: (1)
    formula: max(_dimensions, _bar_position)
    valid:
      - tables_apply
      - {that: b >= 15 * e_w, cite: (3) table 4.1}
      - {that: e_f <= 2 * e_w, cite: (3) table 4.1}
      - {that: h_c >= 120 mm, cite: (3) table 4.1}
      - {that: b_eff <= 5 m, cite: (3) table 4.1}
      - {that: A_s_total / A_chambers <= 5 %, cite: (3) table 4.1}
      - that: b_c == b
        cite: (1)
        about: {en: The concrete is flush with the flange tips., es: El hormigón llega al borde de las alas.}
      - that: shear_connection == 'full'
        cite: (6)
        about: {en: The tables are for beams connected to the slab., es: Las tablas son para vigas conectadas a la losa.}
    requires:
      - cite: (2) (3)
        text:
          en: The beam is simply supported, and its resistance at normal temperature leaves out the bars between the flanges.
          es: La viga es simplemente apoyada, y su resistencia a temperatura normal no incluye la armadura entre las alas.
      - when: slab not in ('solid', 'precast')
        cite: (7) (8)
        text:
          en: The deck covers 85 % or more of the upper flange, or the voids are filled with a material fit to protect steel.
          es: La chapa cubre al menos el 85 % del ala superior, o los huecos se rellenan con un material apto para proteger el acero.
  c_min:
    about: {en: Least cover where the concrete only insulates, es: Recubrimiento mínimo cuando el hormigón solo aísla}
    cite: (10) table 4.3
    unit: mm
    usual: [10 mm, 100 mm]
    table: covers
  _cover:
    about: {en: Least cover over the one provided, es: Recubrimiento mínimo entre el dispuesto}
    cite: (10) table 4.3
    formula: demand(least = c_min / 1 mm, provided = c / 1 mm)
  utilisation_insulated:
    about: {en: Utilisation of a beam whose concrete only insulates, es: Aprovechamiento de una viga cuyo hormigón solo aísla}
    cite: (10)
    formula: max(_cover, any_load_level)
    valid: [tables_apply]
    requires:
      - en: The concrete fills the space between the flanges and is left out of the resistance at normal temperature.
        es: El hormigón rellena el espacio entre las alas y no se cuenta en la resistencia a temperatura normal.
tables:
  widths:
    cite: table 4.1
    keys: {eta_fi_t: linear, _h_b: linear, fire_class: exact}
    across: fire_class[min]
    gives: b_min[mm]
    rows: |
      eta_fi_t  _h_b   30  60   90   120  180
      <=0.3     0.9    70  100  170  200  260
      <=0.3     1.5    60  100  150  180  240
      <=0.3     >=2.0  60  100  150  180  240
      0.5       0.9    80  170  250  270  -
      0.5       1.5    80  150  200  240  300
      0.5       2.0    70  120  180  220  280
      0.5       >=3.0  60  100  170  200  250
      0.7       0.9    80  270  300  -    -
      0.7       1.5    80  240  270  300  -
      0.7       2.0    70  190  210  270  320
      0.7       >=3.0  70  170  190  270  300
  reinforcement:
    cite: table 4.1
    keys: {eta_fi_t: linear, _h_b: linear, fire_class: exact}
    across: fire_class[min]
    gives: A_s_A_f
    rows: |
      eta_fi_t  _h_b   30   60   90   120  180
      <=0.3     0.9    0.0  0.0  0.0  0.0  0.0
      <=0.3     1.5    0.0  0.0  0.0  0.0  0.0
      <=0.3     >=2.0  0.0  0.0  0.0  0.0  0.0
      0.5       0.9    0.0  0.0  0.4  0.5  -
      0.5       1.5    0.0  0.0  0.2  0.3  0.5
      0.5       2.0    0.0  0.0  0.2  0.3  0.3
      0.5       >=3.0  0.0  0.0  0.2  0.3  0.3
      0.7       0.9    0.0  0.4  0.6  -    -
      0.7       1.5    0.0  0.3  0.4  0.6  -
      0.7       2.0    0.0  0.3  0.4  0.5  1.0
      0.7       >=3.0  0.0  0.2  0.4  0.5  0.8
  axis_distances:
    cite: table 4.2
    keys: {fire_class: exact, b: linear}
    rows: |
      fire_class[min]  b[mm]  u_1_min[mm]  u_2_min[mm]
      60               170    100          45
      60               200    80           40
      60               250    60           35
      60               >=300  40           25
      90               170    120          60
      90               200    100          55
      90               250    75           50
      90               >=300  50           45
      120              170    -            -
      120              200    120          60
      120              250    90           60
      120              >=300  70           60
      180              170    -            -
      180              200    -            -
      180              250    120          60
      180              >=300  90           60
  covers:
    cite: table 4.3
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  c_min[mm]
      30               0
      60               25
      90               30
      120              40
      180              50
examples:
  - {given: {required: R180, eta_fi_t: 0.5, h_b: 0.9, f_y: 355 MPa}, expect: {b_min: none}, status: out-of-scope, source: table 4.1}
  - {given: {required: R60, b: 200 mm}, expect: {u_1_min: 80.0 mm, u_2_min: 40.0 mm}, source: table 4.2}
  - given: {shape: rolled-i, h: 480 mm, b: 230 mm, e_w: 11 mm, e_f: 17 mm, f_y: 275 MPa, slab: solid, h_c: 140 mm, b_eff: 2800 mm, required: R90,
            eta_fi_t: 0.56, f_sy: 500 MPa}
    expect: {h_b: 0.900, b_min: 265.0 mm, h_min: 238.5 mm, A_s_A_f_min: 0.356338, A_s_A_f: 0.000, utilisation_tables: 10.0}
    source: independent calculation
