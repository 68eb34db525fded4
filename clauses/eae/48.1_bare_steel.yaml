title: {en: Heating of bare steel, es: Calentamiento del acero sin protección}
use:
  anejo23/4.2.5.1: [theta_a_t as theta_a_t_anejo23, A_m_V, A_m_V_d, finish]
  anejo23/4.2.5.2: [protection]
  en1991-1-2/3.2: [t, fire]
  materials/steel: [steel]
  sections/properties: [perimeter, A]
rules:
  theta_a_t:
    cite: '48.1'
    unit: degC
    about: {en: Temperature of bare steel at time t, es: Temperatura del acero sin protección en el instante t}
    cases:
      - when: protection == 'none' and fire == 'standard' and steel == 'carbon' and finish == 'carbon'
        is: theta_a_t_anejo23(A_m_V_d = S_m)
        standing: unconfirmed
        source: the part of 48.1 that is held gives the equation and the section factor, but not the values of its other terms
        notes:
          - en: The EAE's heating equation is that of Anejo 23, whose shadow factor, heat flux and specific heat are used here.
            es: La ecuación de calentamiento de la EAE es la del Anejo 23, del que se toman aquí el efecto sombra, el flujo de calor y el calor específico.
      - refuse:
          en: Of the EAE's heating, only bare, ungalvanized carbon steel under the standard fire is held. Give heating = anejo23.
          es: Del calentamiento de la EAE solo se recoge el acero al carbono sin proteger ni galvanizar con el fuego normalizado. Indique heating = anejo23.
  S_m:
    cite: '48.1'
    unit: 1/m
    above: 0
    usual: [5 1/m, 2000 1/m]
    about:
      en: Section factor, with at least half of the outline taken as heated
      es: Factor de sección, tomando como expuesta al menos la mitad del perímetro
    formula: max(A_m_V, perimeter / (2 * A), 10 1/m)
examples:
  - given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, A_m_V: 50 1/m, t: 15 min}
    expect: {S_m: 81.3749 1/m, theta_a_t: 512.928 degC}
    source: independent calculation
  - {given: {shape: round-bar, h: 500 mm}, expect: {S_m: 10.0000 1/m}, source: 48.1}
