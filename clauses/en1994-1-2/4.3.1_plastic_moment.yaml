title: {en: Plastic moment of composite slabs and beams, es: Momento plástico de losas y vigas mixtas}
about:
  en: >-
    Sums over elemental areas, each at its own temperature. An element acts at its centroid, so the moment is a lower bound
    that rises to the plastic moment as the elements get thinner.
  es: >-
    Sumas sobre áreas elementales, cada una a su temperatura. Cada elemento actúa en su centro de gravedad, por lo que el momento
    es una cota inferior que se acerca al momento plástico al afinar los elementos.
use:
  en1991-1-2/3.2: [fire]
  en1994-1-2/2.3: [gamma_M_fi_a, gamma_M_fi_s, gamma_M_fi_c]
  en1994-1-2/3.2.1: [theta_a, f_y, k_y_theta]
  en1994-1-2/3.2.2: [theta_c, f_c, k_c_theta]
  en1994-1-2/3.2.3: [theta_s, f_sy, k_y_s]
inputs:
  elements:
    about: {en: Elemental areas of the section, es: Áreas elementales de la sección}
    aliases: [elementos]
    fields:
      material: {unit: text, choices: {steel: [acero], bars: [armadura], concrete: [hormigón]}}
      z: {unit: mm, signed: yes, usual: [0.3 mm, 3000 mm], about: {en: Height of the centroid, es: Altura del centro de gravedad}}
      A: {unit: mm^2, above: 0, usual: [1 mm^2, 2000000 mm^2]}
      theta: {unit: degC, usual: [20 degC, 1200 degC]}
  bending:
    about: {en: Sign of the moment, es: Signo del momento}
    aliases: [flexión]
    choices: {sagging: [positiva, positivo], hogging: [negativa, negativo]}
  _trial:
    about: {en: Trial level of the neutral axis, es: Cota de tanteo de la fibra neutra}
    unit: mm
    signed: yes
rules:
  alpha_slab:
    about: {en: Allowance for the rectangular stress block, es: Coeficiente por el bloque rectangular de tensiones}
    cite: (4)
    above: 0
    max: 1
    formula: 0.85
  _up:
    formula: if bending == 'sagging' then 1 else -1
  _strengths:
    fields: {material: text, z: mm, F: kN}
    items:
      - for: part in elements
        material: part.material
        z: part.z
        F: >-
          if part.material == 'steel' then part.A * k_y_theta(theta_a = part.theta) * f_y / gamma_M_fi_a
          else if part.material == 'bars' then part.A * k_y_s(theta_s = part.theta) * f_sy / gamma_M_fi_s
          else alpha_slab * part.A * k_c_theta(theta_c = part.theta) * f_c / gamma_M_fi_c
  # What each element can carry either way, with its level measured towards the compressed face.
  _forces:
    fields: {level: mm, compression: kN, tension: kN}
    items:
      - for: part in _strengths
        level: _up * part.z
        compression: part.F
        tension: if part.material == 'concrete' then 0 kN else part.F
  _net_force:
    cite: (4) eq 4.2
    unit: kN
    signed: yes
    formula: sum((if force.level > _trial then force.compression else -force.tension) for force in _forces)
  _neutral_level:
    unit: mm
    signed: yes
    solve:
      for: _trial
      from: 2 * min(force.level for force in _forces) - max(force.level for force in _forces)
      to: max(force.level for force in _forces)
      until: _net_force <= 0
      scan: 2
  z_pl:
    about: {en: Height of the plastic neutral axis, es: Altura de la fibra neutra plástica}
    cite: (4) eq 4.2
    unit: mm
    signed: yes
    formula: _up * _neutral_level
    valid:
      - that: fire == 'standard'
        cite: (1)
        about: {en: The simple models hold for the standard fire only., es: Los modelos simplificados solo valen para el fuego normalizado.}
      - that: sum(force.tension for force in _forces) > 0
        about: {en: Concrete alone carries no moment., es: El hormigón por sí solo no resiste momento.}
  M_fi_t_Rd:
    about: {en: Moment resistance in fire, es: Momento resistente en incendio}
    cite: (5) eq 4.3
    unit: kNm
    formula: >-
      sum((force.level - _up * z_pl) * (if force.level > _up * z_pl then force.compression else -force.tension) for force in _forces)
    erratum:
      printed: γM,fi
      applied: γM,fi,a
      why: {en: 'The forces are those of eq 4.2; bars take γM,fi,s.', es: 'Las fuerzas son las de la ec. 4.2; las armaduras llevan γM,fi,s.'}
    requires:
      - cite: (3)
        text:
          en: A steel section is of class 1 or 2, cannot buckle sideways, and is fully connected to the concrete.
          es: El perfil de acero es de clase 1 o 2, no puede pandear lateralmente y tiene conexión completa con el hormigón.
      - cite: (6)
        when: bending == 'hogging'
        text:
          en: A continuous member has the rotation capacity that EN 1992-1-2 and EN 1994-1-1 ask for.
          es: Un elemento continuo tiene la capacidad de giro que exigen EN 1992-1-2 y EN 1994-1-1.
examples:
  - given: {f_c: 30 MPa, bending: sagging,
            elements: [{material: concrete, z: 90 mm, A: 5000 mm^2, theta: 140 degC}, {material: concrete, z: 120 mm, A: 9000 mm^2, theta: 60 degC}]}
    expect: {M_fi_t_Rd: none}
    status: out-of-scope
    source: limit of the clause
  - given: {f_y: 300 MPa, bending: sagging,
            elements: [{material: steel, z: 1000 mm, A: 1500 mm^2, theta: 20 degC}, {material: steel, z: 1200 mm, A: 1000 mm^2, theta: 20 degC}]}
    expect: {M_fi_t_Rd: 60.0000 kNm, z_pl: 1000.00 mm}
    source: independent calculation
