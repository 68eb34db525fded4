title: {en: Sections by name or by dimensions, es: Secciones por su nombre o por sus dimensiones}
about:
  en: Name a `section`, or give a `shape` and its dimensions. The y axis is parallel to the side b, the z axis to the depth h.
  es: Indique un perfil (`section`), o una forma (`shape`) y sus dimensiones. El eje y es paralelo al lado b y el eje z al canto h.
use:
  sections/properties: [mass]
inputs:
  section:
    about:
      en: 'Section from the catalogue: IPE, HEA, HEB, HEM, UPN, L, SHS, RHS or CHS'
      es: 'Perfil del catálogo: IPE, HEA, HEB, HEM, UPN, L, SHS, RHS o CHS'
    aliases: [perfil, sección, profile]
    choices_from: catalogue
    order_by: mass
    # Equal sides may be written once: L 50x5, SHS 100x5.
    spellings: {
      'HE{}A': 'HEA{}', 'HE{}B': 'HEB{}', 'HE{}M': 'HEM{}', 'UNP{}': 'UPN{}',
      'L20x{}': 'L20x20x{}', 'L25x{}': 'L25x25x{}', 'L30x{}': 'L30x30x{}', 'L35x{}': 'L35x35x{}',
      'L40x{}': 'L40x40x{}', 'L45x{}': 'L45x45x{}', 'L50x{}': 'L50x50x{}', 'L60x{}': 'L60x60x{}',
      'L65x{}': 'L65x65x{}', 'L70x{}': 'L70x70x{}', 'L75x{}': 'L75x75x{}', 'L80x{}': 'L80x80x{}',
      'L90x{}': 'L90x90x{}', 'L100x{}': 'L100x100x{}', 'L110x{}': 'L110x110x{}', 'L120x{}': 'L120x120x{}',
      'L130x{}': 'L130x130x{}', 'L150x{}': 'L150x150x{}', 'L160x{}': 'L160x160x{}', 'L180x{}': 'L180x180x{}',
      'L200x{}': 'L200x200x{}', 'L203x{}': 'L203x203x{}', 'L250x{}': 'L250x250x{}',
      'SHS40x{}': 'SHS40x40x{}', 'SHS50x{}': 'SHS50x50x{}', 'SHS60x{}': 'SHS60x60x{}', 'SHS70x{}': 'SHS70x70x{}',
      'SHS80x{}': 'SHS80x80x{}', 'SHS90x{}': 'SHS90x90x{}', 'SHS100x{}': 'SHS100x100x{}', 'SHS120x{}': 'SHS120x120x{}',
      'SHS140x{}': 'SHS140x140x{}', 'SHS150x{}': 'SHS150x150x{}', 'SHS160x{}': 'SHS160x160x{}', 'SHS180x{}': 'SHS180x180x{}',
      'SHS200x{}': 'SHS200x200x{}', 'SHS220x{}': 'SHS220x220x{}', 'SHS250x{}': 'SHS250x250x{}', 'SHS260x{}': 'SHS260x260x{}',
      'SHS300x{}': 'SHS300x300x{}', 'SHS350x{}': 'SHS350x350x{}', 'SHS400x{}': 'SHS400x400x{}',
      }
rules:
  shape:
    about: {en: Kind of cross-section, es: Tipo de sección}
    cite: catalogue of sections
    aliases: [forma]
    choices:
      rolled-i: [doble T laminada]
      welded-i: [doble T armada, viga armada]
      channel: [perfil en U]
      angle: [angular]
      chs: [tubo circular]
      rhs: [shs, tubo rectangular, tubo cuadrado]
      welded-box: [cajón, cajón armado]
      plate: [flat, chapa, pletina]
      round-bar: [redondo]
    formula: _shape
    valid:
      - that: not given(section) or shape == _shape
        else: invalid
        about: {en: The shape contradicts the section., es: La forma no corresponde al perfil.}
  h:
    about:
      en: Depth; the diameter of a round section, the longer leg of an angle, the width of a plate
      es: Canto; diámetro de una sección circular, ala mayor de un angular, anchura de una chapa
    cite: catalogue of sections
    aliases: [canto]
    unit: mm
    above: 0
    usual: [6 mm, 3000 mm]
    cases:
      - when: given(shape) and not given(section)
        invalid: {en: 'Give h, the depth or the diameter of the section.', es: 'Indique h, el canto o el diámetro de la sección.'}
      - is: _h
  b:
    about: {en: 'Width; the shorter leg of an angle, the thickness of a plate', es: 'Anchura; ala menor de un angular, espesor de una chapa'}
    cite: catalogue of sections
    aliases: [ancho]
    unit: mm
    above: 0
    usual: [3 mm, 2000 mm]
    cases:
      - {when: "shape in ('chs', 'round-bar')", is: h}
      - when: given(shape) and not given(section)
        invalid: {en: 'Give b, the width of the section or the thickness of the plate.', es: 'Indique b, la anchura de la sección o el espesor de la chapa.'}
      - is: _b
  t_w:
    about:
      en: Thickness of the web, of the wall of a tube or of the legs of an angle
      es: Espesor del alma, de la pared de un tubo o de las alas de un angular
    cite: catalogue of sections
    aliases: [espesor del alma]
    unit: mm
    above: 0
    usual: [0.8 mm, 150 mm]
    cases:
      - {when: "shape in ('plate', 'round-bar')", is: b}
      - when: given(shape) and not given(section)
        invalid: {en: 'Give t_w, the thickness of the web, wall or legs.', es: 'Indique t_w, el espesor del alma, de la pared o de las alas del angular.'}
      - is: _t_w
  t_f:
    about: {en: Thickness of the flanges, es: Espesor de las alas}
    cite: catalogue of sections
    aliases: [espesor del ala]
    unit: mm
    above: 0
    usual: [0.8 mm, 150 mm]
    cases:
      - {when: "shape in ('angle', 'chs', 'rhs', 'plate', 'round-bar')", is: t_w}
      - when: given(shape) and not given(section)
        invalid: {en: 'Give t_f, the thickness of the flanges.', es: 'Indique t_f, el espesor de las alas.'}
      - is: _t_f
  r:
    about: {en: 'Root radius; the outer corner radius of a rectangular tube', es: 'Radio de acuerdo; radio exterior de las esquinas de un tubo rectangular'}
    cite: catalogue of sections
    unit: mm
    usual: [1 mm, 100 mm]
    cases:
      - when: shape == 'rhs'
        is: 1.5 * t_w
        notes:
          - en: The corners are those of a hot-finished tube. For a cold-formed one, give r.
            es: Las esquinas son las de un tubo acabado en caliente. Si es conformado en frío, indique r.
      - {when: "shape not in ('rolled-i', 'channel', 'angle')", is: 0 mm}
      - when: given(shape) and not given(section)
        invalid: {en: 'Give r, the root radius.', es: 'Indique r, el radio de acuerdo.'}
      - is: _r
  r_2:
    about: {en: Toe radius of a channel or an angle, es: Radio del borde del ala de un perfil en U o de un angular}
    cite: catalogue of sections
    unit: mm
    usual: [1 mm, 100 mm]
    cases:
      - {when: shape == 'angle', is: r / 2}
      - is: _r_2
  _shape: {table: catalogue.shape}
  _h: {table: catalogue.h, unit: mm}
  _b: {table: catalogue.b, unit: mm}
  _t_w: {table: catalogue.t_w, unit: mm}
  _t_f: {table: catalogue.t_f, unit: mm}
  _r: {table: catalogue.r, unit: mm}
  _r_2: {table: catalogue.r_2, unit: mm}
tables:
  catalogue:
    cite: catalogue of sections
    about:
      en: Nominal dimensions. A dash stands where the shape has no such dimension, or where it follows from another.
      es: Dimensiones nominales. El guion indica que la forma no tiene esa dimensión o que se deduce de otra.
    standing: confirmed
    source: two or more of five open catalogues agree on each row
    keys: {section: exact}
    rows: |
      section             shape     h[mm]  b[mm]  t_w[mm]  t_f[mm]  r[mm]  r_2[mm]
      'IPE 80'            rolled-i  80     46     3.8      5.2      5      -
      'IPE 100'           rolled-i  100    55     4.1      5.7      7      -
      'IPE 120'           rolled-i  120    64     4.4      6.3      7      -
      'IPE 140'           rolled-i  140    73     4.7      6.9      7      -
      'IPE 160'           rolled-i  160    82     5        7.4      9      -
      'IPE 180'           rolled-i  180    91     5.3      8        9      -
      'IPE 200'           rolled-i  200    100    5.6      8.5      12     -
      'IPE 220'           rolled-i  220    110    5.9      9.2      12     -
      'IPE 240'           rolled-i  240    120    6.2      9.8      15     -
      'IPE 270'           rolled-i  270    135    6.6      10.2     15     -
      'IPE 300'           rolled-i  300    150    7.1      10.7     15     -
      'IPE 330'           rolled-i  330    160    7.5      11.5     18     -
      'IPE 360'           rolled-i  360    170    8        12.7     18     -
      'IPE 400'           rolled-i  400    180    8.6      13.5     21     -
      'IPE 450'           rolled-i  450    190    9.4      14.6     21     -
      'IPE 500'           rolled-i  500    200    10.2     16       21     -
      'IPE 550'           rolled-i  550    210    11.1     17.2     24     -
      'IPE 600'           rolled-i  600    220    12       19       24     -
      'HEA 100'           rolled-i  96     100    5        8        12     -
      'HEA 120'           rolled-i  114    120    5        8        12     -
      'HEA 140'           rolled-i  133    140    5.5      8.5      12     -
      'HEA 160'           rolled-i  152    160    6        9        15     -
      'HEA 180'           rolled-i  171    180    6        9.5      15     -
      'HEA 200'           rolled-i  190    200    6.5      10       18     -
      'HEA 220'           rolled-i  210    220    7        11       18     -
      'HEA 240'           rolled-i  230    240    7.5      12       21     -
      'HEA 260'           rolled-i  250    260    7.5      12.5     24     -
      'HEA 280'           rolled-i  270    280    8        13       24     -
      'HEA 300'           rolled-i  290    300    8.5      14       27     -
      'HEA 320'           rolled-i  310    300    9        15.5     27     -
      'HEA 340'           rolled-i  330    300    9.5      16.5     27     -
      'HEA 360'           rolled-i  350    300    10       17.5     27     -
      'HEA 400'           rolled-i  390    300    11       19       27     -
      'HEA 450'           rolled-i  440    300    11.5     21       27     -
      'HEA 500'           rolled-i  490    300    12       23       27     -
      'HEA 550'           rolled-i  540    300    12.5     24       27     -
      'HEA 600'           rolled-i  590    300    13       25       27     -
      'HEA 650'           rolled-i  640    300    13.5     26       27     -
      'HEA 700'           rolled-i  690    300    14.5     27       27     -
      'HEA 800'           rolled-i  790    300    15       28       30     -
      'HEA 900'           rolled-i  890    300    16       30       30     -
      'HEA 1000'          rolled-i  990    300    16.5     31       30     -
      'HEB 100'           rolled-i  100    100    6        10       12     -
      'HEB 120'           rolled-i  120    120    6.5      11       12     -
      'HEB 140'           rolled-i  140    140    7        12       12     -
      'HEB 160'           rolled-i  160    160    8        13       15     -
      'HEB 180'           rolled-i  180    180    8.5      14       15     -
      'HEB 200'           rolled-i  200    200    9        15       18     -
      'HEB 220'           rolled-i  220    220    9.5      16       18     -
      'HEB 240'           rolled-i  240    240    10       17       21     -
      'HEB 260'           rolled-i  260    260    10       17.5     24     -
      'HEB 280'           rolled-i  280    280    10.5     18       24     -
      'HEB 300'           rolled-i  300    300    11       19       27     -
      'HEB 320'           rolled-i  320    300    11.5     20.5     27     -
      'HEB 340'           rolled-i  340    300    12       21.5     27     -
      'HEB 360'           rolled-i  360    300    12.5     22.5     27     -
      'HEB 400'           rolled-i  400    300    13.5     24       27     -
      'HEB 450'           rolled-i  450    300    14       26       27     -
      'HEB 500'           rolled-i  500    300    14.5     28       27     -
      'HEB 550'           rolled-i  550    300    15       29       27     -
      'HEB 600'           rolled-i  600    300    15.5     30       27     -
      'HEB 650'           rolled-i  650    300    16       31       27     -
      'HEB 700'           rolled-i  700    300    17       32       27     -
      'HEB 800'           rolled-i  800    300    17.5     33       30     -
      'HEB 900'           rolled-i  900    300    18.5     35       30     -
      'HEB 1000'          rolled-i  1000   300    19       36       30     -
      'HEM 100'           rolled-i  120    106    12       20       12     -
      'HEM 120'           rolled-i  140    126    12.5     21       12     -
      'HEM 140'           rolled-i  160    146    13       22       12     -
      'HEM 160'           rolled-i  180    166    14       23       15     -
      'HEM 180'           rolled-i  200    186    14.5     24       15     -
      'HEM 200'           rolled-i  220    206    15       25       18     -
      'HEM 220'           rolled-i  240    226    15.5     26       18     -
      'HEM 240'           rolled-i  270    248    18       32       21     -
      'HEM 260'           rolled-i  290    268    18       32.5     24     -
      'HEM 280'           rolled-i  310    288    18.5     33       24     -
      'HEM 300'           rolled-i  340    310    21       39       27     -
      'HEM 320'           rolled-i  359    309    21       40       27     -
      'HEM 340'           rolled-i  377    309    21       40       27     -
      'HEM 360'           rolled-i  395    308    21       40       27     -
      'HEM 400'           rolled-i  432    307    21       40       27     -
      'HEM 450'           rolled-i  478    307    21       40       27     -
      'HEM 500'           rolled-i  524    306    21       40       27     -
      'HEM 550'           rolled-i  572    306    21       40       27     -
      'HEM 600'           rolled-i  620    305    21       40       27     -
      'HEM 650'           rolled-i  668    305    21       40       27     -
      'HEM 700'           rolled-i  716    304    21       40       27     -
      'HEM 800'           rolled-i  814    303    21       40       30     -
      'HEM 900'           rolled-i  910    302    21       40       30     -
      'HEM 1000'          rolled-i  1008   302    21       40       30     -
      'UPN 80'            channel   80     45     6        8        8      4
      'UPN 100'           channel   100    50     6        8.5      8.5    4.5
      'UPN 120'           channel   120    55     7        9        9      4.5
      'UPN 140'           channel   140    60     7        10       10     5
      'UPN 160'           channel   160    65     7.5      10.5     10.5   5.5
      'UPN 180'           channel   180    70     8        11       11     5.5
      'UPN 200'           channel   200    75     8.5      11.5     11.5   6
      'UPN 220'           channel   220    80     9        12.5     12.5   6.5
      'UPN 240'           channel   240    85     9.5      13       13     6.5
      'UPN 260'           channel   260    90     10       14       14     7
      'UPN 280'           channel   280    95     10       15       15     7.5
      'UPN 300'           channel   300    100    10       16       16     8
      'UPN 320'           channel   320    100    14       17.5     17.5   8.75
      'UPN 350'           channel   350    100    14       16       16     8
      'UPN 380'           channel   380    102    13.5     16       16     8
      'UPN 400'           channel   400    110    14       18       18     9
      'L 20x20x3'         angle     20     20     3        -        3.5    -
      'L 25x25x3'         angle     25     25     3        -        3.5    -
      'L 25x25x4'         angle     25     25     4        -        3.5    -
      'L 30x30x3'         angle     30     30     3        -        5      -
      'L 30x30x4'         angle     30     30     4        -        5      -
      'L 35x35x4'         angle     35     35     4        -        5      -
      'L 40x40x4'         angle     40     40     4        -        6      -
      'L 40x40x5'         angle     40     40     5        -        6      -
      'L 45x45x4.5'       angle     45     45     4.5      -        7      -
      'L 50x30x5'         angle     50     30     5        -        5      -
      'L 50x50x4'         angle     50     50     4        -        7      -
      'L 50x50x5'         angle     50     50     5        -        7      -
      'L 50x50x6'         angle     50     50     6        -        7      -
      'L 60x60x5'         angle     60     60     5        -        8      -
      'L 60x60x6'         angle     60     60     6        -        8      -
      'L 60x60x8'         angle     60     60     8        -        8      -
      'L 65x65x7'         angle     65     65     7        -        9      -
      'L 70x70x6'         angle     70     70     6        -        9      -
      'L 70x70x7'         angle     70     70     7        -        9      -
      'L 75x75x6'         angle     75     75     6        -        10     -
      'L 80x80x8'         angle     80     80     8        -        10     -
      'L 80x80x10'        angle     80     80     10       -        10     -
      'L 90x90x7'         angle     90     90     7        -        11     -
      'L 90x90x8'         angle     90     90     8        -        11     -
      'L 90x90x9'         angle     90     90     9        -        11     -
      'L 90x90x10'        angle     90     90     10       -        11     -
      'L 100x100x8'       angle     100    100    8        -        12     -
      'L 100x100x10'      angle     100    100    10       -        12     -
      'L 100x100x12'      angle     100    100    12       -        12     -
      'L 110x110x10'      angle     110    110    10       -        13     -
      'L 110x110x12'      angle     110    110    12       -        13     -
      'L 120x80x8'        angle     120    80     8        -        11     -
      'L 120x80x10'       angle     120    80     10       -        11     -
      'L 120x80x12'       angle     120    80     12       -        11     -
      'L 120x120x10'      angle     120    120    10       -        13     -
      'L 120x120x11'      angle     120    120    11       -        13     -
      'L 120x120x12'      angle     120    120    12       -        13     -
      'L 120x120x13'      angle     120    120    13       -        13     -
      'L 120x120x15'      angle     120    120    15       -        13     -
      'L 130x130x12'      angle     130    130    12       -        14     -
      'L 150x75x9'        angle     150    75     9        -        12     -
      'L 150x100x10'      angle     150    100    10       -        12     -
      'L 150x100x12'      angle     150    100    12       -        12     -
      'L 150x150x10'      angle     150    150    10       -        16     -
      'L 150x150x12'      angle     150    150    12       -        16     -
      'L 150x150x14'      angle     150    150    14       -        16     -
      'L 150x150x15'      angle     150    150    15       -        16     -
      'L 150x150x18'      angle     150    150    18       -        16     -
      'L 160x160x14'      angle     160    160    14       -        17     -
      'L 160x160x15'      angle     160    160    15       -        17     -
      'L 160x160x16'      angle     160    160    16       -        17     -
      'L 160x160x17'      angle     160    160    17       -        17     -
      'L 180x180x13'      angle     180    180    13       -        18     -
      'L 180x180x14'      angle     180    180    14       -        18     -
      'L 180x180x15'      angle     180    180    15       -        18     -
      'L 180x180x16'      angle     180    180    16       -        18     -
      'L 180x180x17'      angle     180    180    17       -        18     -
      'L 180x180x18'      angle     180    180    18       -        18     -
      'L 180x180x19'      angle     180    180    19       -        18     -
      'L 180x180x20'      angle     180    180    20       -        18     -
      'L 200x100x10'      angle     200    100    10       -        15     -
      'L 200x100x12'      angle     200    100    12       -        15     -
      'L 200x100x14'      angle     200    100    14       -        15     -
      'L 200x200x15'      angle     200    200    15       -        18     -
      'L 200x200x16'      angle     200    200    16       -        18     -
      'L 200x200x17'      angle     200    200    17       -        18     -
      'L 200x200x18'      angle     200    200    18       -        18     -
      'L 200x200x19'      angle     200    200    19       -        18     -
      'L 200x200x20'      angle     200    200    20       -        18     -
      'L 200x200x21'      angle     200    200    21       -        18     -
      'L 200x200x22'      angle     200    200    22       -        18     -
      'L 200x200x23'      angle     200    200    23       -        18     -
      'L 200x200x24'      angle     200    200    24       -        18     -
      'L 200x200x25'      angle     200    200    25       -        18     -
      'L 200x200x26'      angle     200    200    26       -        18     -
      'L 203x203x19'      angle     203    203    19       -        8      -
      'L 203x203x22.2'    angle     203    203    22.2     -        8      -
      'L 203x203x25.4'    angle     203    203    25.4     -        8      -
      'L 203x203x28.6'    angle     203    203    28.6     -        8      -
      'L 250x250x20'      angle     250    250    20       -        18     -
      'L 250x250x21'      angle     250    250    21       -        18     -
      'L 250x250x22'      angle     250    250    22       -        18     -
      'L 250x250x23'      angle     250    250    23       -        18     -
      'L 250x250x24'      angle     250    250    24       -        18     -
      'L 250x250x25'      angle     250    250    25       -        18     -
      'L 250x250x26'      angle     250    250    26       -        18     -
      'L 250x250x27'      angle     250    250    27       -        18     -
      'L 250x250x28'      angle     250    250    28       -        18     -
      'L 250x250x35'      angle     250    250    35       -        18     -
      'SHS 40x40x2.6'     rhs       40     40     2.6      -        -      -
      'SHS 40x40x3.2'     rhs       40     40     3.2      -        -      -
      'SHS 40x40x4'       rhs       40     40     4        -        -      -
      'SHS 40x40x5'       rhs       40     40     5        -        -      -
      'SHS 50x50x2.6'     rhs       50     50     2.6      -        -      -
      'SHS 50x50x3.2'     rhs       50     50     3.2      -        -      -
      'SHS 50x50x4'       rhs       50     50     4        -        -      -
      'SHS 50x50x5'       rhs       50     50     5        -        -      -
      'SHS 50x50x6.3'     rhs       50     50     6.3      -        -      -
      'SHS 60x60x2.6'     rhs       60     60     2.6      -        -      -
      'SHS 60x60x3.2'     rhs       60     60     3.2      -        -      -
      'SHS 60x60x4'       rhs       60     60     4        -        -      -
      'SHS 60x60x5'       rhs       60     60     5        -        -      -
      'SHS 60x60x6.3'     rhs       60     60     6.3      -        -      -
      'SHS 60x60x8'       rhs       60     60     8        -        -      -
      'SHS 70x70x3.2'     rhs       70     70     3.2      -        -      -
      'SHS 70x70x4'       rhs       70     70     4        -        -      -
      'SHS 70x70x5'       rhs       70     70     5        -        -      -
      'SHS 70x70x6.3'     rhs       70     70     6.3      -        -      -
      'SHS 70x70x8'       rhs       70     70     8        -        -      -
      'SHS 80x80x3.2'     rhs       80     80     3.2      -        -      -
      'SHS 80x80x4'       rhs       80     80     4        -        -      -
      'SHS 80x80x5'       rhs       80     80     5        -        -      -
      'SHS 80x80x6.3'     rhs       80     80     6.3      -        -      -
      'SHS 80x80x8'       rhs       80     80     8        -        -      -
      'SHS 90x90x4'       rhs       90     90     4        -        -      -
      'SHS 90x90x5'       rhs       90     90     5        -        -      -
      'SHS 90x90x6.3'     rhs       90     90     6.3      -        -      -
      'SHS 90x90x8'       rhs       90     90     8        -        -      -
      'SHS 100x100x4'     rhs       100    100    4        -        -      -
      'SHS 100x100x5'     rhs       100    100    5        -        -      -
      'SHS 100x100x6.3'   rhs       100    100    6.3      -        -      -
      'SHS 100x100x8'     rhs       100    100    8        -        -      -
      'SHS 100x100x10'    rhs       100    100    10       -        -      -
      'SHS 120x120x5'     rhs       120    120    5        -        -      -
      'SHS 120x120x6.3'   rhs       120    120    6.3      -        -      -
      'SHS 120x120x8'     rhs       120    120    8        -        -      -
      'SHS 120x120x10'    rhs       120    120    10       -        -      -
      'SHS 120x120x12.5'  rhs       120    120    12.5     -        -      -
      'SHS 140x140x5'     rhs       140    140    5        -        -      -
      'SHS 140x140x6.3'   rhs       140    140    6.3      -        -      -
      'SHS 140x140x8'     rhs       140    140    8        -        -      -
      'SHS 140x140x10'    rhs       140    140    10       -        -      -
      'SHS 140x140x12.5'  rhs       140    140    12.5     -        -      -
      'SHS 150x150x5'     rhs       150    150    5        -        -      -
      'SHS 150x150x6.3'   rhs       150    150    6.3      -        -      -
      'SHS 150x150x8'     rhs       150    150    8        -        -      -
      'SHS 150x150x10'    rhs       150    150    10       -        -      -
      'SHS 150x150x12.5'  rhs       150    150    12.5     -        -      -
      'SHS 150x150x14.2'  rhs       150    150    14.2     -        -      -
      'SHS 150x150x16'    rhs       150    150    16       -        -      -
      'SHS 160x160x5'     rhs       160    160    5        -        -      -
      'SHS 160x160x6.3'   rhs       160    160    6.3      -        -      -
      'SHS 160x160x8'     rhs       160    160    8        -        -      -
      'SHS 160x160x10'    rhs       160    160    10       -        -      -
      'SHS 160x160x12.5'  rhs       160    160    12.5     -        -      -
      'SHS 160x160x14.2'  rhs       160    160    14.2     -        -      -
      'SHS 160x160x16'    rhs       160    160    16       -        -      -
      'SHS 180x180x5'     rhs       180    180    5        -        -      -
      'SHS 180x180x6.3'   rhs       180    180    6.3      -        -      -
      'SHS 180x180x8'     rhs       180    180    8        -        -      -
      'SHS 180x180x10'    rhs       180    180    10       -        -      -
      'SHS 180x180x12.5'  rhs       180    180    12.5     -        -      -
      'SHS 180x180x14.2'  rhs       180    180    14.2     -        -      -
      'SHS 180x180x16'    rhs       180    180    16       -        -      -
      'SHS 200x200x5'     rhs       200    200    5        -        -      -
      'SHS 200x200x6.3'   rhs       200    200    6.3      -        -      -
      'SHS 200x200x8'     rhs       200    200    8        -        -      -
      'SHS 200x200x10'    rhs       200    200    10       -        -      -
      'SHS 200x200x12.5'  rhs       200    200    12.5     -        -      -
      'SHS 200x200x14.2'  rhs       200    200    14.2     -        -      -
      'SHS 200x200x16'    rhs       200    200    16       -        -      -
      'SHS 220x220x6.3'   rhs       220    220    6.3      -        -      -
      'SHS 220x220x8'     rhs       220    220    8        -        -      -
      'SHS 220x220x10'    rhs       220    220    10       -        -      -
      'SHS 220x220x12.5'  rhs       220    220    12.5     -        -      -
      'SHS 220x220x14.2'  rhs       220    220    14.2     -        -      -
      'SHS 220x220x16'    rhs       220    220    16       -        -      -
      'SHS 250x250x6.3'   rhs       250    250    6.3      -        -      -
      'SHS 250x250x8'     rhs       250    250    8        -        -      -
      'SHS 250x250x10'    rhs       250    250    10       -        -      -
      'SHS 250x250x12.5'  rhs       250    250    12.5     -        -      -
      'SHS 250x250x14.2'  rhs       250    250    14.2     -        -      -
      'SHS 250x250x16'    rhs       250    250    16       -        -      -
      'SHS 260x260x6.3'   rhs       260    260    6.3      -        -      -
      'SHS 260x260x8'     rhs       260    260    8        -        -      -
      'SHS 260x260x10'    rhs       260    260    10       -        -      -
      'SHS 260x260x12.5'  rhs       260    260    12.5     -        -      -
      'SHS 260x260x14.2'  rhs       260    260    14.2     -        -      -
      'SHS 260x260x16'    rhs       260    260    16       -        -      -
      'SHS 300x300x6.3'   rhs       300    300    6.3      -        -      -
      'SHS 300x300x8'     rhs       300    300    8        -        -      -
      'SHS 300x300x10'    rhs       300    300    10       -        -      -
      'SHS 300x300x12.5'  rhs       300    300    12.5     -        -      -
      'SHS 300x300x14.2'  rhs       300    300    14.2     -        -      -
      'SHS 300x300x16'    rhs       300    300    16       -        -      -
      'SHS 350x350x8'     rhs       350    350    8        -        -      -
      'SHS 350x350x10'    rhs       350    350    10       -        -      -
      'SHS 350x350x12.5'  rhs       350    350    12.5     -        -      -
      'SHS 350x350x14.2'  rhs       350    350    14.2     -        -      -
      'SHS 350x350x16'    rhs       350    350    16       -        -      -
      'SHS 400x400x10'    rhs       400    400    10       -        -      -
      'SHS 400x400x12.5'  rhs       400    400    12.5     -        -      -
      'SHS 400x400x14.2'  rhs       400    400    14.2     -        -      -
      'SHS 400x400x16'    rhs       400    400    16       -        -      -
      'SHS 400x400x20'    rhs       400    400    20       -        -      -
      'RHS 50x30x2.6'     rhs       50     30     2.6      -        -      -
      'RHS 50x30x3.2'     rhs       50     30     3.2      -        -      -
      'RHS 50x30x4'       rhs       50     30     4        -        -      -
      'RHS 50x30x5'       rhs       50     30     5        -        -      -
      'RHS 60x40x2.6'     rhs       60     40     2.6      -        -      -
      'RHS 60x40x3.2'     rhs       60     40     3.2      -        -      -
      'RHS 60x40x4'       rhs       60     40     4        -        -      -
      'RHS 60x40x5'       rhs       60     40     5        -        -      -
      'RHS 60x40x6.3'     rhs       60     40     6.3      -        -      -
      'RHS 80x40x3.2'     rhs       80     40     3.2      -        -      -
      'RHS 80x40x4'       rhs       80     40     4        -        -      -
      'RHS 80x40x5'       rhs       80     40     5        -        -      -
      'RHS 80x40x6.3'     rhs       80     40     6.3      -        -      -
      'RHS 80x40x8'       rhs       80     40     8        -        -      -
      'RHS 90x50x3.2'     rhs       90     50     3.2      -        -      -
      'RHS 90x50x4'       rhs       90     50     4        -        -      -
      'RHS 90x50x5'       rhs       90     50     5        -        -      -
      'RHS 90x50x6.3'     rhs       90     50     6.3      -        -      -
      'RHS 90x50x8'       rhs       90     50     8        -        -      -
      'RHS 100x50x3.2'    rhs       100    50     3.2      -        -      -
      'RHS 100x50x4'      rhs       100    50     4        -        -      -
      'RHS 100x50x5'      rhs       100    50     5        -        -      -
      'RHS 100x50x6.3'    rhs       100    50     6.3      -        -      -
      'RHS 100x50x8'      rhs       100    50     8        -        -      -
      'RHS 100x60x3.2'    rhs       100    60     3.2      -        -      -
      'RHS 100x60x4'      rhs       100    60     4        -        -      -
      'RHS 100x60x5'      rhs       100    60     5        -        -      -
      'RHS 100x60x6.3'    rhs       100    60     6.3      -        -      -
      'RHS 100x60x8'      rhs       100    60     8        -        -      -
      'RHS 120x60x4'      rhs       120    60     4        -        -      -
      'RHS 120x60x5'      rhs       120    60     5        -        -      -
      'RHS 120x60x6.3'    rhs       120    60     6.3      -        -      -
      'RHS 120x60x8'      rhs       120    60     8        -        -      -
      'RHS 120x60x10'     rhs       120    60     10       -        -      -
      'RHS 120x80x4'      rhs       120    80     4        -        -      -
      'RHS 120x80x5'      rhs       120    80     5        -        -      -
      'RHS 120x80x6.3'    rhs       120    80     6.3      -        -      -
      'RHS 120x80x8'      rhs       120    80     8        -        -      -
      'RHS 120x80x10'     rhs       120    80     10       -        -      -
      'RHS 140x80x4'      rhs       140    80     4        -        -      -
      'RHS 140x80x5'      rhs       140    80     5        -        -      -
      'RHS 140x80x6.3'    rhs       140    80     6.3      -        -      -
      'RHS 140x80x8'      rhs       140    80     8        -        -      -
      'RHS 140x80x10'     rhs       140    80     10       -        -      -
      'RHS 150x100x4'     rhs       150    100    4        -        -      -
      'RHS 150x100x5'     rhs       150    100    5        -        -      -
      'RHS 150x100x6.3'   rhs       150    100    6.3      -        -      -
      'RHS 150x100x8'     rhs       150    100    8        -        -      -
      'RHS 150x100x10'    rhs       150    100    10       -        -      -
      'RHS 150x100x12.5'  rhs       150    100    12.5     -        -      -
      'RHS 160x80x4'      rhs       160    80     4        -        -      -
      'RHS 160x80x5'      rhs       160    80     5        -        -      -
      'RHS 160x80x6.3'    rhs       160    80     6.3      -        -      -
      'RHS 160x80x8'      rhs       160    80     8        -        -      -
      'RHS 160x80x10'     rhs       160    80     10       -        -      -
      'RHS 160x80x12.5'   rhs       160    80     12.5     -        -      -
      'RHS 180x100x4'     rhs       180    100    4        -        -      -
      'RHS 180x100x5'     rhs       180    100    5        -        -      -
      'RHS 180x100x6.3'   rhs       180    100    6.3      -        -      -
      'RHS 180x100x8'     rhs       180    100    8        -        -      -
      'RHS 180x100x10'    rhs       180    100    10       -        -      -
      'RHS 180x100x12.5'  rhs       180    100    12.5     -        -      -
      'RHS 200x100x4'     rhs       200    100    4        -        -      -
      'RHS 200x100x5'     rhs       200    100    5        -        -      -
      'RHS 200x100x6.3'   rhs       200    100    6.3      -        -      -
      'RHS 200x100x8'     rhs       200    100    8        -        -      -
      'RHS 200x100x10'    rhs       200    100    10       -        -      -
      'RHS 200x100x12.5'  rhs       200    100    12.5     -        -      -
      'RHS 200x100x16'    rhs       200    100    16       -        -      -
      'RHS 200x120x6.3'   rhs       200    120    6.3      -        -      -
      'RHS 200x120x8'     rhs       200    120    8        -        -      -
      'RHS 200x120x10'    rhs       200    120    10       -        -      -
      'RHS 200x120x12.5'  rhs       200    120    12.5     -        -      -
      'RHS 250x150x6.3'   rhs       250    150    6.3      -        -      -
      'RHS 250x150x8'     rhs       250    150    8        -        -      -
      'RHS 250x150x10'    rhs       250    150    10       -        -      -
      'RHS 250x150x12.5'  rhs       250    150    12.5     -        -      -
      'RHS 250x150x14.2'  rhs       250    150    14.2     -        -      -
      'RHS 250x150x16'    rhs       250    150    16       -        -      -
      'RHS 260x180x6.3'   rhs       260    180    6.3      -        -      -
      'RHS 260x180x8'     rhs       260    180    8        -        -      -
      'RHS 260x180x10'    rhs       260    180    10       -        -      -
      'RHS 260x180x12.5'  rhs       260    180    12.5     -        -      -
      'RHS 260x180x14.2'  rhs       260    180    14.2     -        -      -
      'RHS 260x180x16'    rhs       260    180    16       -        -      -
      'RHS 300x200x6.3'   rhs       300    200    6.3      -        -      -
      'RHS 300x200x8'     rhs       300    200    8        -        -      -
      'RHS 300x200x10'    rhs       300    200    10       -        -      -
      'RHS 300x200x12.5'  rhs       300    200    12.5     -        -      -
      'RHS 300x200x14.2'  rhs       300    200    14.2     -        -      -
      'RHS 300x200x16'    rhs       300    200    16       -        -      -
      'RHS 350x250x6.3'   rhs       350    250    6.3      -        -      -
      'RHS 350x250x8'     rhs       350    250    8        -        -      -
      'RHS 350x250x10'    rhs       350    250    10       -        -      -
      'RHS 350x250x12.5'  rhs       350    250    12.5     -        -      -
      'RHS 350x250x14.2'  rhs       350    250    14.2     -        -      -
      'RHS 350x250x16'    rhs       350    250    16       -        -      -
      'RHS 400x200x8'     rhs       400    200    8        -        -      -
      'RHS 400x200x10'    rhs       400    200    10       -        -      -
      'RHS 400x200x12.5'  rhs       400    200    12.5     -        -      -
      'RHS 400x200x14.2'  rhs       400    200    14.2     -        -      -
      'RHS 400x200x16'    rhs       400    200    16       -        -      -
      'RHS 450x250x8'     rhs       450    250    8        -        -      -
      'RHS 450x250x10'    rhs       450    250    10       -        -      -
      'RHS 450x250x12.5'  rhs       450    250    12.5     -        -      -
      'RHS 450x250x14.2'  rhs       450    250    14.2     -        -      -
      'RHS 450x250x16'    rhs       450    250    16       -        -      -
      'RHS 500x300x10'    rhs       500    300    10       -        -      -
      'RHS 500x300x12.5'  rhs       500    300    12.5     -        -      -
      'RHS 500x300x14.2'  rhs       500    300    14.2     -        -      -
      'RHS 500x300x16'    rhs       500    300    16       -        -      -
      'RHS 500x300x20'    rhs       500    300    20       -        -      -
      'CHS 21.3x2.3'      chs       21.3   -      2.3      -        -      -
      'CHS 21.3x2.6'      chs       21.3   -      2.6      -        -      -
      'CHS 21.3x3.2'      chs       21.3   -      3.2      -        -      -
      'CHS 26.9x2.3'      chs       26.9   -      2.3      -        -      -
      'CHS 26.9x2.6'      chs       26.9   -      2.6      -        -      -
      'CHS 26.9x3.2'      chs       26.9   -      3.2      -        -      -
      'CHS 33.7x2.6'      chs       33.7   -      2.6      -        -      -
      'CHS 33.7x3.2'      chs       33.7   -      3.2      -        -      -
      'CHS 33.7x4'        chs       33.7   -      4        -        -      -
      'CHS 42.4x2.6'      chs       42.4   -      2.6      -        -      -
      'CHS 42.4x3.2'      chs       42.4   -      3.2      -        -      -
      'CHS 42.4x4'        chs       42.4   -      4        -        -      -
      'CHS 48.3x2.6'      chs       48.3   -      2.6      -        -      -
      'CHS 48.3x3.2'      chs       48.3   -      3.2      -        -      -
      'CHS 48.3x4'        chs       48.3   -      4        -        -      -
      'CHS 48.3x5'        chs       48.3   -      5        -        -      -
      'CHS 60.3x2.6'      chs       60.3   -      2.6      -        -      -
      'CHS 60.3x3.2'      chs       60.3   -      3.2      -        -      -
      'CHS 60.3x4'        chs       60.3   -      4        -        -      -
      'CHS 60.3x5'        chs       60.3   -      5        -        -      -
      'CHS 76.1x2.6'      chs       76.1   -      2.6      -        -      -
      'CHS 76.1x3.2'      chs       76.1   -      3.2      -        -      -
      'CHS 76.1x4'        chs       76.1   -      4        -        -      -
      'CHS 76.1x5'        chs       76.1   -      5        -        -      -
      'CHS 88.9x3.2'      chs       88.9   -      3.2      -        -      -
      'CHS 88.9x4'        chs       88.9   -      4        -        -      -
      'CHS 88.9x5'        chs       88.9   -      5        -        -      -
      'CHS 88.9x6'        chs       88.9   -      6        -        -      -
      'CHS 88.9x6.3'      chs       88.9   -      6.3      -        -      -
      'CHS 101.6x3.2'     chs       101.6  -      3.2      -        -      -
      'CHS 101.6x4'       chs       101.6  -      4        -        -      -
      'CHS 101.6x5'       chs       101.6  -      5        -        -      -
      'CHS 101.6x6.3'     chs       101.6  -      6.3      -        -      -
      'CHS 101.6x8'       chs       101.6  -      8        -        -      -
      'CHS 101.6x10'      chs       101.6  -      10       -        -      -
      'CHS 114.3x3.2'     chs       114.3  -      3.2      -        -      -
      'CHS 114.3x4'       chs       114.3  -      4        -        -      -
      'CHS 114.3x5'       chs       114.3  -      5        -        -      -
      'CHS 114.3x6'       chs       114.3  -      6        -        -      -
      'CHS 114.3x6.3'     chs       114.3  -      6.3      -        -      -
      'CHS 114.3x8'       chs       114.3  -      8        -        -      -
      'CHS 114.3x10'      chs       114.3  -      10       -        -      -
      'CHS 139.7x4'       chs       139.7  -      4        -        -      -
      'CHS 139.7x5'       chs       139.7  -      5        -        -      -
      'CHS 139.7x6'       chs       139.7  -      6        -        -      -
      'CHS 139.7x6.3'     chs       139.7  -      6.3      -        -      -
      'CHS 139.7x8'       chs       139.7  -      8        -        -      -
      'CHS 139.7x10'      chs       139.7  -      10       -        -      -
      'CHS 139.7x12.5'    chs       139.7  -      12.5     -        -      -
      'CHS 168.3x4'       chs       168.3  -      4        -        -      -
      'CHS 168.3x5'       chs       168.3  -      5        -        -      -
      'CHS 168.3x6.3'     chs       168.3  -      6.3      -        -      -
      'CHS 168.3x8'       chs       168.3  -      8        -        -      -
      'CHS 168.3x10'      chs       168.3  -      10       -        -      -
      'CHS 168.3x12.5'    chs       168.3  -      12.5     -        -      -
      'CHS 177.8x5'       chs       177.8  -      5        -        -      -
      'CHS 177.8x6.3'     chs       177.8  -      6.3      -        -      -
      'CHS 177.8x8'       chs       177.8  -      8        -        -      -
      'CHS 177.8x10'      chs       177.8  -      10       -        -      -
      'CHS 177.8x12.5'    chs       177.8  -      12.5     -        -      -
      'CHS 193.7x5'       chs       193.7  -      5        -        -      -
      'CHS 193.7x6.3'     chs       193.7  -      6.3      -        -      -
      'CHS 193.7x8'       chs       193.7  -      8        -        -      -
      'CHS 193.7x10'      chs       193.7  -      10       -        -      -
      'CHS 193.7x12.5'    chs       193.7  -      12.5     -        -      -
      'CHS 193.7x14.2'    chs       193.7  -      14.2     -        -      -
      'CHS 193.7x16'      chs       193.7  -      16       -        -      -
      'CHS 219.1x5'       chs       219.1  -      5        -        -      -
      'CHS 219.1x6.3'     chs       219.1  -      6.3      -        -      -
      'CHS 219.1x8'       chs       219.1  -      8        -        -      -
      'CHS 219.1x10'      chs       219.1  -      10       -        -      -
      'CHS 219.1x12.5'    chs       219.1  -      12.5     -        -      -
      'CHS 219.1x14.2'    chs       219.1  -      14.2     -        -      -
      'CHS 219.1x16'      chs       219.1  -      16       -        -      -
      'CHS 219.1x20'      chs       219.1  -      20       -        -      -
      'CHS 244.5x5'       chs       244.5  -      5        -        -      -
      'CHS 244.5x6.3'     chs       244.5  -      6.3      -        -      -
      'CHS 244.5x8'       chs       244.5  -      8        -        -      -
      'CHS 244.5x10'      chs       244.5  -      10       -        -      -
      'CHS 244.5x12.5'    chs       244.5  -      12.5     -        -      -
      'CHS 244.5x14.2'    chs       244.5  -      14.2     -        -      -
      'CHS 244.5x16'      chs       244.5  -      16       -        -      -
      'CHS 244.5x20'      chs       244.5  -      20       -        -      -
      'CHS 244.5x25'      chs       244.5  -      25       -        -      -
      'CHS 273x5'         chs       273    -      5        -        -      -
      'CHS 273x6.3'       chs       273    -      6.3      -        -      -
      'CHS 273x8'         chs       273    -      8        -        -      -
      'CHS 273x10'        chs       273    -      10       -        -      -
      'CHS 273x12.5'      chs       273    -      12.5     -        -      -
      'CHS 273x14.2'      chs       273    -      14.2     -        -      -
      'CHS 273x16'        chs       273    -      16       -        -      -
      'CHS 273x20'        chs       273    -      20       -        -      -
      'CHS 273x25'        chs       273    -      25       -        -      -
      'CHS 323.9x5'       chs       323.9  -      5        -        -      -
      'CHS 323.9x6.3'     chs       323.9  -      6.3      -        -      -
      'CHS 323.9x8'       chs       323.9  -      8        -        -      -
      'CHS 323.9x10'      chs       323.9  -      10       -        -      -
      'CHS 323.9x12.5'    chs       323.9  -      12.5     -        -      -
      'CHS 323.9x14.2'    chs       323.9  -      14.2     -        -      -
      'CHS 323.9x16'      chs       323.9  -      16       -        -      -
      'CHS 323.9x20'      chs       323.9  -      20       -        -      -
      'CHS 323.9x25'      chs       323.9  -      25       -        -      -
      'CHS 355.6x6.3'     chs       355.6  -      6.3      -        -      -
      'CHS 355.6x8'       chs       355.6  -      8        -        -      -
      'CHS 355.6x10'      chs       355.6  -      10       -        -      -
      'CHS 355.6x12.5'    chs       355.6  -      12.5     -        -      -
      'CHS 355.6x14.2'    chs       355.6  -      14.2     -        -      -
      'CHS 355.6x16'      chs       355.6  -      16       -        -      -
      'CHS 355.6x20'      chs       355.6  -      20       -        -      -
      'CHS 355.6x25'      chs       355.6  -      25       -        -      -
      'CHS 406.4x6.3'     chs       406.4  -      6.3      -        -      -
      'CHS 406.4x8'       chs       406.4  -      8        -        -      -
      'CHS 406.4x10'      chs       406.4  -      10       -        -      -
      'CHS 406.4x12.5'    chs       406.4  -      12.5     -        -      -
      'CHS 406.4x14.2'    chs       406.4  -      14.2     -        -      -
      'CHS 406.4x16'      chs       406.4  -      16       -        -      -
      'CHS 406.4x20'      chs       406.4  -      20       -        -      -
      'CHS 406.4x25'      chs       406.4  -      25       -        -      -
      'CHS 406.4x30'      chs       406.4  -      30       -        -      -
      'CHS 406.4x40'      chs       406.4  -      40       -        -      -
      'CHS 457x6.3'       chs       457    -      6.3      -        -      -
      'CHS 457x8'         chs       457    -      8        -        -      -
      'CHS 457x10'        chs       457    -      10       -        -      -
      'CHS 457x12.5'      chs       457    -      12.5     -        -      -
      'CHS 457x14.2'      chs       457    -      14.2     -        -      -
      'CHS 457x16'        chs       457    -      16       -        -      -
      'CHS 457x20'        chs       457    -      20       -        -      -
      'CHS 457x25'        chs       457    -      25       -        -      -
      'CHS 457x30'        chs       457    -      30       -        -      -
      'CHS 457x40'        chs       457    -      40       -        -      -
      'CHS 508x6.3'       chs       508    -      6.3      -        -      -
      'CHS 508x8'         chs       508    -      8        -        -      -
      'CHS 508x10'        chs       508    -      10       -        -      -
      'CHS 508x12.5'      chs       508    -      12.5     -        -      -
      'CHS 508x14.2'      chs       508    -      14.2     -        -      -
      'CHS 508x16'        chs       508    -      16       -        -      -
      'CHS 508x20'        chs       508    -      20       -        -      -
      'CHS 508x25'        chs       508    -      25       -        -      -
      'CHS 508x30'        chs       508    -      30       -        -      -
      'CHS 508x40'        chs       508    -      40       -        -      -
      'CHS 508x50'        chs       508    -      50       -        -      -
      'CHS 610x6.3'       chs       610    -      6.3      -        -      -
      'CHS 610x8'         chs       610    -      8        -        -      -
      'CHS 610x10'        chs       610    -      10       -        -      -
      'CHS 610x12.5'      chs       610    -      12.5     -        -      -
      'CHS 610x14.2'      chs       610    -      14.2     -        -      -
      'CHS 610x16'        chs       610    -      16       -        -      -
      'CHS 610x20'        chs       610    -      20       -        -      -
      'CHS 610x25'        chs       610    -      25       -        -      -
      'CHS 610x30'        chs       610    -      30       -        -      -
      'CHS 610x40'        chs       610    -      40       -        -      -
      'CHS 610x50'        chs       610    -      50       -        -      -
      'CHS 711x6.3'       chs       711    -      6.3      -        -      -
      'CHS 711x8'         chs       711    -      8        -        -      -
      'CHS 711x10'        chs       711    -      10       -        -      -
      'CHS 711x12.5'      chs       711    -      12.5     -        -      -
      'CHS 711x14.2'      chs       711    -      14.2     -        -      -
      'CHS 711x16'        chs       711    -      16       -        -      -
      'CHS 711x20'        chs       711    -      20       -        -      -
      'CHS 711x25'        chs       711    -      25       -        -      -
      'CHS 711x30'        chs       711    -      30       -        -      -
      'CHS 711x40'        chs       711    -      40       -        -      -
      'CHS 762x6.3'       chs       762    -      6.3      -        -      -
      'CHS 762x8'         chs       762    -      8        -        -      -
      'CHS 762x10'        chs       762    -      10       -        -      -
      'CHS 762x12.5'      chs       762    -      12.5     -        -      -
      'CHS 762x14.2'      chs       762    -      14.2     -        -      -
      'CHS 762x16'        chs       762    -      16       -        -      -
      'CHS 762x20'        chs       762    -      20       -        -      -
      'CHS 762x25'        chs       762    -      25       -        -      -
      'CHS 762x30'        chs       762    -      30       -        -      -
      'CHS 762x40'        chs       762    -      40       -        -      -
      'CHS 813x8'         chs       813    -      8        -        -      -
      'CHS 813x10'        chs       813    -      10       -        -      -
      'CHS 813x12.5'      chs       813    -      12.5     -        -      -
      'CHS 813x14.2'      chs       813    -      14.2     -        -      -
      'CHS 813x16'        chs       813    -      16       -        -      -
      'CHS 813x20'        chs       813    -      20       -        -      -
      'CHS 813x25'        chs       813    -      25       -        -      -
      'CHS 813x30'        chs       813    -      30       -        -      -
      'CHS 914x8'         chs       914    -      8        -        -      -
      'CHS 914x10'        chs       914    -      10       -        -      -
      'CHS 914x12.5'      chs       914    -      12.5     -        -      -
      'CHS 914x14.2'      chs       914    -      14.2     -        -      -
      'CHS 914x16'        chs       914    -      16       -        -      -
      'CHS 914x20'        chs       914    -      20       -        -      -
      'CHS 914x25'        chs       914    -      25       -        -      -
      'CHS 914x30'        chs       914    -      30       -        -      -
      'CHS 1016x8'        chs       1016   -      8        -        -      -
      'CHS 1016x10'       chs       1016   -      10       -        -      -
      'CHS 1016x12.5'     chs       1016   -      12.5     -        -      -
      'CHS 1016x14.2'     chs       1016   -      14.2     -        -      -
      'CHS 1016x16'       chs       1016   -      16       -        -      -
      'CHS 1016x20'       chs       1016   -      20       -        -      -
      'CHS 1016x25'       chs       1016   -      25       -        -      -
      'CHS 1016x30'       chs       1016   -      30       -        -      -
      'CHS 1067x10'       chs       1067   -      10       -        -      -
      'CHS 1067x12.5'     chs       1067   -      12.5     -        -      -
      'CHS 1067x14.2'     chs       1067   -      14.2     -        -      -
      'CHS 1067x16'       chs       1067   -      16       -        -      -
      'CHS 1067x20'       chs       1067   -      20       -        -      -
      'CHS 1067x25'       chs       1067   -      25       -        -      -
      'CHS 1067x30'       chs       1067   -      30       -        -      -
      'CHS 1168x10'       chs       1168   -      10       -        -      -
      'CHS 1168x12.5'     chs       1168   -      12.5     -        -      -
      'CHS 1168x14.2'     chs       1168   -      14.2     -        -      -
      'CHS 1168x16'       chs       1168   -      16       -        -      -
      'CHS 1168x20'       chs       1168   -      20       -        -      -
      'CHS 1168x25'       chs       1168   -      25       -        -      -
      'CHS 1219x10'       chs       1219   -      10       -        -      -
      'CHS 1219x12.5'     chs       1219   -      12.5     -        -      -
      'CHS 1219x14.2'     chs       1219   -      14.2     -        -      -
      'CHS 1219x16'       chs       1219   -      16       -        -      -
      'CHS 1219x20'       chs       1219   -      20       -        -      -
      'CHS 1219x25'       chs       1219   -      25       -        -      -
examples:
  - {given: {section: L 50x5}, expect: {shape: angle, h: 50.0 mm, b: 50.0 mm, t_f: 5.00 mm, r_2: 3.50 mm}, source: catalogue dimensions}
  - {given: {section: SHS 100x5}, expect: {shape: rhs, b: 100.0 mm, t_f: 5.00 mm, r: 7.50 mm}, source: catalogue dimensions}
