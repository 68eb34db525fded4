title: {en: Tension, es: Tracción}
use:
  materials/steel: [f_y]
  sections/properties: [A, t_max]
  anejo22/6.1: [gamma_M0]
wire:
  materials/steel:t_max: t_max
rules:
  N_pl_Rd:
    about: {en: Plastic resistance of the gross section, es: Resistencia plástica de la sección bruta}
    cite: (2) eq 6.6
    unit: kN
    above: 0
    usual: [0.5 kN, 100000 kN]
    standing: confirmed
    source: metku 0.1.35 and steelsnakes 0.0.1a11
    formula: A * f_y / gamma_M0
examples:
  - {given: {section: HEB 160, grade: S275}, expect: {N_pl_Rd: 1420.9 kN}, source: independent calculation}
