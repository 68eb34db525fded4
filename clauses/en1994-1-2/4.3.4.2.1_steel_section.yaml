title: {en: Steel section of a composite beam with no encasement, es: Perfil de una viga mixta sin hormigón entre las alas}
about:
  en: The section as three plates, without root fillets. Give the widths and thicknesses of the flanges when they differ.
  es: El perfil como tres chapas, sin acuerdos. Indique los anchos y espesores de las alas cuando sean distintos.
use:
  sections/properties: [shape, h, b, t_w, t_f, r]
inputs:
  b_1:
    unit: mm
    above: 0
    usual: [40 mm, 1000 mm]
    default: _b
    cite: figure 4.3
    aliases: [ancho del ala inferior]
    about: {en: Width of the lower flange, es: Ancho del ala inferior}
  e_1:
    unit: mm
    above: 0
    usual: [4 mm, 125 mm]
    default: t_f
    cite: figure 4.3
    aliases: [espesor del ala inferior]
    about: {en: Thickness of the lower flange, es: Espesor del ala inferior}
  b_2:
    unit: mm
    above: 0
    usual: [40 mm, 1000 mm]
    default: _b
    cite: figure 4.3
    aliases: [ancho del ala superior]
    about: {en: Width of the upper flange, es: Ancho del ala superior}
  e_2:
    unit: mm
    above: 0
    usual: [4 mm, 125 mm]
    default: t_f
    cite: figure 4.3
    aliases: [espesor del ala superior]
    about: {en: Thickness of the upper flange, es: Espesor del ala superior}
rules:
  _b:
    unit: mm
    symbol: b
    formula: b
    valid:
      - that: shape in ('rolled-i', 'welded-i')
        cite: (1)
        about: {en: The model is for I-sections., es: El modelo es para perfiles en doble T.}
  e_w:
    unit: mm
    cite: figure 4.3
    about: {en: Thickness of the web, es: Espesor del alma}
    formula: t_w
    valid:
      - that: e_w < min(b_1, b_2)
        else: invalid
        about: {en: The web must be thinner than the flanges are wide., es: El espesor del alma debe ser menor que el ancho de las alas.}
  h_w:
    unit: mm
    cite: figure 4.3
    about: {en: Depth of the web between the flanges, es: Altura del alma entre las alas}
    formula: h - e_1 - e_2
    valid:
      - that: shape in ('rolled-i', 'welded-i')
        cite: (1)
        about: {en: The model is for I-sections., es: El modelo es para perfiles en doble T.}
      - that: h > e_1 + e_2 + 2 * r
        else: invalid
        about: {en: The flanges leave no room for the web., es: Las alas no dejan sitio al alma.}
  e_max:
    unit: mm
    cite: figure 4.3
    about: {en: Thickest of the three plates, es: Espesor de la chapa más gruesa}
    formula: max(e_1, e_2, t_w)
examples:
  - given: {section: IPE 400}
    expect: {b_1: 180.000 mm, b_2: 180.000 mm, e_1: 13.5000 mm, e_2: 13.5000 mm, e_w: 8.60000 mm, h_w: 373.000 mm, e_max: 13.5000 mm}
    source: nominal dimensions
  - {given: {section: IPE 400, e_1: 344.4 mm}, expect: {h_w: 42.1000 mm}, source: independent calculation}
