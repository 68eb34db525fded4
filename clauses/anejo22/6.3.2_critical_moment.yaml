title: {en: Elastic critical moment, es: Momento crítico elástico}
use:
  materials/steel: [E_a, G_a]
  sections/properties: [shape, I_z, I_t, I_w]
inputs:
  L_LT:
    about: {en: 'Length between lateral restraints (or give M_cr)', es: 'Longitud entre arriostramientos laterales (o indique M_cr)'}
    cite: 6.3.2.2(2)
    aliases: [longitud sin arriostrar]
    unit: m
    above: 0
    usual: [0.2 m, 100 m]
  C_1:
    about: {en: 'Factor for the moment diagram; 1 for a uniform moment', es: 'Factor del diagrama de momentos; 1 con momento uniforme'}
    cite: 6.3.2.2(2)
    aliases: [C1]
    above: 0
    default: 1
    usual: [0.5, 4]
  C_2:
    about: {en: Factor for the height of the load, es: Factor de la altura de aplicación de la carga}
    cite: 6.3.2.2(2)
    aliases: [C2]
    usual: [0.1, 3]
  z_g:
    about: {en: Height of the load above the shear centre, es: Altura de la carga sobre el centro de esfuerzos cortantes}
    cite: 6.3.2.2(2)
    unit: mm
    signed: yes
    usual: [5 mm, 2000 mm]
rules:
  M_cr:
    about: {en: Elastic critical moment for lateral-torsional buckling at 20 °C, es: Momento crítico elástico de pandeo lateral a 20 °C}
    cite: 6.3.2.2(2)
    aliases: [momento crítico]
    unit: kNm
    above: 0
    usual: [0.1 kNm, 100000 kNm]
    standing: confirmed
    source: steelsnakes 0.0.1a11 and sfeprapy
    cases:
      - when: shape == 'angle'
        refuse: {en: The critical moment of an angle is not computed., es: No se calcula el momento crítico de un angular.}
      - when: given(z_g) or given(C_2)
        is: C_1 * _N_z * (sqrt(I_w / I_z + G_a * I_t / _N_z + (C_2 * z_g)^2) - C_2 * z_g)
        requires:
          - en: Both ends of the length L_LT are held against lateral movement and twist. For a cantilever, give M_cr.
            es: Los dos extremos de la longitud L_LT tienen impedidos el desplazamiento lateral y el giro de torsión. En un voladizo, indique M_cr.
      - is: C_1 * _N_z * sqrt(I_w / I_z + G_a * I_t / _N_z)
        requires:
          - en: >-
              Both ends of the length L_LT are held against lateral movement and twist, and no load between them acts above the shear centre.
              Otherwise give z_g and C_2, or M_cr.
            es: >-
              Los dos extremos de la longitud L_LT tienen impedidos el desplazamiento lateral y el giro de torsión, y entre ellos ninguna carga actúa
              por encima del centro de esfuerzos cortantes. Si no, indique z_g y C_2, o M_cr.
  _N_z: {unit: kN, formula: pi^2 * E_a * I_z / L_LT^2}
examples:
  - {given: {section: IPE 300, L_LT: 4.3 m}, expect: {M_cr: 143.47 kNm}, source: independent calculation}
  - {given: {section: IPE 300, L_LT: 4.3 m, C_1: 1.77}, expect: {M_cr: 253.94 kNm}, source: independent calculation}
  - {given: {section: L 50x50x5, L_LT: 2 m}, expect: {M_cr: none}, status: out-of-scope, says: [angle], source: limit of the clause}
