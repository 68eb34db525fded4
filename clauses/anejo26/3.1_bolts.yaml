title: {en: Bolts, es: Tornillos}
inputs:
  bolt:
    aliases: [tornillo, métrica]
    choices: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]
    about: {en: Size of the bolts, es: Métrica de los tornillos}
  bolt_class:
    aliases: [clase_tornillo]
    choices: {'4.6': ['4,6'], '4.8': ['4,8'], '5.6': ['5,6'], '5.8': ['5,8'], '6.8': ['6,8'], '8.8': ['8,8'], '10.9': ['10,9']}
    about: {en: Property class of the bolts, es: Clase de los tornillos}
tables:
  sizes:
    cite: ISO 898-1
    standing: confirmed
    source: the stress areas of coarse threads in several open programs; Orange Book (ArcelorMittal) for five sizes
    keys: {bolt: exact}
    rows: |
      bolt  d[mm]  A_s[mm^2]
      M12   12     84.3
      M14   14     115
      M16   16     157
      M18   18     192
      M20   20     245
      M22   22     303
      M24   24     353
      M27   27     459
      M30   30     561
      M33   33     694
      M36   36     817
  classes:
    cite: [table 3.1, table 3.4]
    standing: confirmed
    source: Metku and eurocodeapplied.com for f_ub; Metku and steelcalculator.app for alpha_v
    keys: {bolt_class: exact}
    rows: |
      bolt_class  f_ub[MPa]  alpha_v
      '4.6'       400        0.6
      '4.8'       400        0.5
      '5.6'       500        0.6
      '5.8'       500        0.5
      '6.8'       600        0.5
      '8.8'       800        0.6
      '10.9'      1000       0.5
rules:
  d:
    table: sizes
    cite: ISO 898-1
    unit: mm
    above: 0
    usual: [8 mm, 72 mm]
    about: {en: Nominal diameter, es: Diámetro nominal}
  A_s:
    table: sizes
    cite: ISO 898-1
    unit: mm^2
    above: 0
    usual: [35 mm^2, 3500 mm^2]
    about: {en: Tensile stress area, es: Área resistente a tracción}
  f_ub:
    table: classes
    cite: table 3.1
    unit: MPa
    above: 0
    usual: [300 MPa, 1300 MPa]
    about: {en: Tensile strength of the bolt, es: Resistencia a tracción del tornillo}
  alpha_v:
    table: classes
    cite: table 3.4
    above: 0
    max: 1
    about: {en: Shear factor with the thread in the shear plane, es: Coeficiente de cortante con la rosca en el plano de corte}
examples:
  - given: {bolt: M12, bolt_class: 4.6}
    expect: {d: 12.0000 mm, A_s: 84.3000 mm^2, f_ub: 400.000 MPa, alpha_v: 0.600000}
    source: independent calculation from the pitch and the class; alpha_v as in Metku
  - given: {bolt: M14, bolt_class: 4.8}
    expect: {d: 14.0000 mm, A_s: 115.000 mm^2, f_ub: 400.000 MPa, alpha_v: 0.500000}
    source: independent calculation from the pitch and the class; alpha_v as in Metku
