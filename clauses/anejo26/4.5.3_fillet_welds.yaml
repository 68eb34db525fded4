title: {en: Resistance of a fillet weld at 20 °C, es: Resistencia de una soldadura en ángulo a 20 °C}
about:
  en: The simplified method, which holds for a force in any direction.
  es: Método simplificado, válido para una fuerza en cualquier dirección.
use:
  anejo22/6.1: [gamma_M2]
  materials/steel: [grade, f_u, f_y_nominal]
inputs:
  a:
    unit: mm
    above: 0
    usual: [2 mm, 25 mm]
    aliases: [garganta]
    about: {en: Throat of the weld, es: Garganta de la soldadura}
tables:
  correlation:
    cite: table 4.1
    standing: secondary
    source: steelcalculator.app
    keys: {f_y_nominal: up}
    rows: |
      f_y_nominal[MPa]  beta_w
      <=235             0.80
      275               0.85
      355               0.90
      460               1.00
rules:
  beta_w:
    table: correlation
    cite: table 4.1
    above: 0
    usual: [0.8, 1.2]
    about: {en: Correlation factor of the weaker part's grade, es: Coeficiente de correlación del acero de la pieza más débil}
  f_vw_d:
    about: {en: Design shear strength of the weld, es: Resistencia de cálculo a cortante de la soldadura}
    cite: 4.5.3.3
    unit: MPa
    above: 0
    usual: [120 MPa, 450 MPa]
    standing: confirmed
    source: steelcalculator.app; strokeforge.tech
    formula: f_u / sqrt(3) / (beta_w * gamma_M2)
  F_w_Rd:
    about: {en: Resistance of the weld for each unit of length, es: Resistencia de la soldadura por unidad de longitud}
    cite: 4.5.3.3
    unit: kN/m
    above: 0
    usual: [300 kN/m, 10000 kN/m]
    standing: confirmed
    source: steelcalculator.app; strokeforge.tech
    formula: f_vw_d * a
    valid:
      - {that: a >= 3 mm, cite: 4.5.2}
      - that: not (given(F_w_Rd) and given(a) and (given(grade) or given(f_u))) or F_w_Rd <= f_u * a
        else: invalid
        about:
          en: F_w_Rd is for one weld, and cannot exceed the breaking load of its throat.
          es: F_w_Rd corresponde a un cordón, y no puede superar la carga de rotura de su garganta.
    requires:
      - cite: [4.5.1, '4.11']
        text:
          en: Each weld is at least 30 mm and 6 a long, and no lap is longer than 150 a. For a longer lap, give the reduced F_w_Rd.
          es: Cada cordón mide al menos 30 mm y 6 a, y ningún solape supera 150 a. Para un solape más largo, indique el valor reducido de F_w_Rd.
examples:
  - {given: {f_y: 356 MPa}, expect: {beta_w: 1.00000}, source: the next higher grade}
  - {given: {grade: S275, t_max: 12 mm, a: 2.9 mm}, expect: {F_w_Rd: none}, status: out-of-scope, source: limit of the clause}
  - {given: {a: 5 mm, f_u: 400 MPa, F_w_Rd: 2000 kN/m}, expect: {F_w_Rd: 2000.0 kN/m}, source: f_u a is 2000 kN/m}
