title: {en: Temperature of joints, es: Temperatura de las uniones}
use:
  anejo23/4.2.5: [theta_a_max, A_m_V, A_p_V]
inputs:
  D_beam:
    unit: mm
    above: 0
    usual: [80 mm, 3000 mm]
    aliases: [canto_viga]
    about: {en: Depth of a beam that carries a concrete floor, es: Canto de una viga que soporta un forjado de hormigón}
  h_joint:
    unit: mm
    usual: [4 mm, 3000 mm]
    aliases: [altura_componente]
    about: {en: Height of the bolt or weld above the underside of that beam, es: Altura del tornillo o la soldadura sobre la cara inferior de esa viga}
rules:
  theta_0:
    about:
      en: Temperature of steel with the given section factor; for a beam under a concrete floor, of its bottom flange far from the joint
      es: Temperatura del acero con el factor de sección dado; en una viga bajo forjado de hormigón, la de su ala inferior lejos de la unión
    cite: [D.3.1(1), D.3.1(2), D.3.1(3)]
    unit: degC
    min: 20 degC
    usual: [70 degC, 1200 degC]
    cases:
      - when: given(A_m_V) or given(A_p_V)
        is: theta_a_max
        requires:
          - en: The section factor is that of the joint's own parts, or the greatest of the members joined, or, with D_beam, that of the bottom flange.
            es: El factor de sección es el de las propias piezas de la unión, o el mayor de los elementos unidos, o, con D_beam, el del ala inferior.
      - invalid:
          en: Give the joint's temperature, or a section factor (A_m_V, or A_p_V with protection) and the required time.
          es: Indique la temperatura de la unión, o un factor de sección (A_m_V, o A_p_V con protección) y el tiempo exigido.
  _theta_h:
    unit: degC
    reads: {theta_0: degC}
    jumps: {en: Deep beams have their own profile., es: Las vigas de gran canto tienen su propia distribución.}
    cases:
      - {when: D_beam <= 400 mm, is: 0.88 * theta_0 * (1 - 0.3 * (h_joint / D_beam)), cite: D.3.1(4) eq D.5}
      - {when: h_joint <= D_beam / 2, is: 0.88 * theta_0, cite: D.3.1(4) eq D.6}
      - {is: 0.88 * theta_0 * (1 + 0.2 * (1 - 2 * h_joint / D_beam)), cite: D.3.1(4) eq D.7}
  theta_h:
    about:
      en: Temperature at a height in the joint of a beam, never below that of the room
      es: Temperatura a una altura de la unión de una viga, nunca inferior a la ambiente
    cite: [D.3.1(4), figure D.1]
    unit: degC
    formula: max(_theta_h, 20 degC)
    valid:
      - that: h_joint <= D_beam
        about: {en: The component must lie within the depth of the beam., es: El componente debe quedar dentro del canto de la viga.}
    requires:
      - cite: D.3.1(3)
        text:
          en: The joint is between a beam that carries a concrete floor and a column or another beam.
          es: La unión es de una viga que soporta un forjado de hormigón con un pilar u otra viga.
  theta_joint:
    about: {en: Temperature of the bolt or weld, es: Temperatura del tornillo o la soldadura}
    cite: D.3.1
    unit: degC
    formula: if given(D_beam) or given(h_joint) then theta_h else theta_0
examples:
  - {given: {theta_0: 655 degC, D_beam: 360 mm, h_joint: 361 mm}, expect: {theta_joint: none}, status: out-of-scope, source: limit of the clause}
  - {given: {A_m_V: 85 1/m, required: R15}, expect: {theta_joint: 524.247 degC}, source: independent calculation}
  - {given: {theta_0: 683 degC, D_beam: 360 mm, h_joint: 130 mm}, expect: {theta_h: 535.927 degC}, source: independent calculation, cites: [eq D.5]}
