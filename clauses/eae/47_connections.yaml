title: {en: Connections, es: Uniones}
inputs:
  mu_0_connection:
    min: 0
    about: {en: Degree of utilisation of the connection at the start of the fire, es: Grado de utilización de la unión en el instante inicial}
  mu_0_members:
    min: 0
    about: {en: Least degree of utilisation of the members that it joins, es: Menor grado de utilización de los elementos unidos}
  r_p_connection:
    unit: m^2*K/W
    min: 0
    usual: [0.005 m^2*K/W, 2 m^2*K/W]
    about: {en: Effective thermal resistance of the connection's protection, es: Resistencia térmica efectiva del revestimiento de la unión}
  r_p_members:
    unit: m^2*K/W
    min: 0
    usual: [0.005 m^2*K/W, 2 m^2*K/W]
    about:
      en: Greatest effective thermal resistance of the members' protection
      es: Mayor resistencia térmica efectiva del revestimiento de los elementos unidos
rules:
  sufficient:
    cite: '47'
    about:
      en: Whether the connection needs no fire check of its own, being no more loaded and no less protected than its members
      es: Si la unión no precisa comprobación propia en incendio, por no estar más solicitada ni menos protegida que sus elementos
    formula: mu_0_connection <= mu_0_members and r_p_connection >= r_p_members
    requires:
      - {en: The connection passes the EAE's checks at normal temperature., es: La unión cumple las comprobaciones de la EAE a temperatura ambiente.}
examples:
  - given: {mu_0_connection: 0.45, mu_0_members: 0.45, r_p_connection: 0.15 m^2*K/W, r_p_members: 0.15 m^2*K/W}
    expect: {sufficient: 'yes'}
    source: article 47
  - given: {mu_0_connection: 0.46, mu_0_members: 0.45, r_p_connection: 0.16 m^2*K/W, r_p_members: 0.15 m^2*K/W}
    expect: {sufficient: 'no'}
    source: article 47
  - given: {mu_0_connection: 0.44, mu_0_members: 0.45, r_p_connection: 0.14 m^2*K/W, r_p_members: 0.15 m^2*K/W}
    expect: {sufficient: 'no'}
    source: article 47
