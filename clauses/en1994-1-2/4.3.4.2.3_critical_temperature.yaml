title: {en: Critical temperature model for composite beams, es: Modelo de la temperatura crítica para vigas mixtas}
about:
  en: The whole section is taken to be as hot as its lower flange, and fails when its strength has fallen to the load level.
  es: Se supone todo el perfil a la temperatura del ala inferior; falla cuando su resistencia desciende al nivel de carga.
use:
  en1991-1-2/2.5: [required]
  en1994-1-2/3.2.1: [theta_a, k_y_theta]
  en1994-1-2/4.1: [eta_fi_t]
  en1994-1-2/4.3.4.1: [h_c, M_fi_Ed_pos, M_fi_Ed_neg]
  en1994-1-2/4.3.4.2.1: [h, b_1, e_1, b_2, e_2, h_w]
  en1994-1-2/4.3.4.2.2: [theta_1]
rules:
  load_level:
    symbol: \eta_{fi,t}
    cite: (3) 4.1(7)
    about: {en: Moment in fire over the resistance at normal temperature, es: Momento en incendio entre la resistencia a temperatura normal}
    formula: eta_fi_t
    valid:
      - that: load_level > 0
        else: invalid
        about:
          en: The beam carries some load.
          es: La viga soporta alguna carga.
  k_y_theta_cr:
    cite: (3)
    about: {en: Share of its strength that the steel must keep, es: Fracción de su resistencia que debe conservar el acero}
    jumps: {en: The standard eases the load level for R30 alone., es: La norma solo alivia el nivel de carga para R30.}
    cases:
      - {when: required == 30 min, is: 0.9 * load_level, cite: eq 4.10a}
      - {is: load_level, cite: eq 4.10b}
    valid:
      - {that: h <= 500 mm, cite: (2)}
      - {that: h_c >= 120 mm, cite: (2)}
      - that: checked(h_w) and b_1 == b_2 and e_1 == e_2
        cite: (2)
        about: {en: The critical temperature model is for symmetric sections., es: El modelo de la temperatura crítica es para secciones simétricas.}
      - that: M_fi_Ed_neg == 0
        cite: (2)
        about: {en: The critical temperature model is for sagging alone., es: El modelo de la temperatura crítica solo admite flexión positiva.}
    erratum:
      printed: {en: A slab depth that is "at most above 120 mm", es: Un canto de losa «máximo superior a 120 mm»}
      applied: hc ≥ 120 mm
      why:
        en: The two words contradict each other; it is a thin slab that heats through.
        es: Las dos palabras se contradicen; es la losa delgada la que se calienta en todo su espesor.
    requires:
      - cite: (2)
        text:
          en: The beam is simply supported, and the load level refers to the bending resistance of the composite section.
          es: La viga está simplemente apoyada, y el nivel de carga se refiere a la resistencia a flexión de la sección mixta.
  theta_cr:
    unit: degC
    min: 20 degC
    usual: [300 degC, 1000 degC]
    cite: (3)
    about: {en: Critical temperature of the lower flange, es: Temperatura crítica del ala inferior}
    solve:
      for: theta_a
      from: 20 degC
      to: 1200 degC
      until: k_y_theta < k_y_theta_cr
      scan: 1
      otherwise: {en: The strength of the steel does not cross the load level., es: La resistencia del acero no cruza el nivel de carga.}
  _theta_given:
    unit: degC
    symbol: \theta_{cr}
    formula: as_given(theta_cr)
  utilisation_theta_cr:
    cite: (3)
    about: {en: Lower flange temperature over a given critical one, es: Temperatura del ala inferior entre la crítica indicada}
    reads: {theta_1: degC, _theta_given: degC}
    formula: if given(theta_cr) then theta_1 / _theta_given else 0
  utilisation:
    cite: (3) (4)
    about: {en: Strength needed over strength left, es: Resistencia necesaria entre resistencia restante}
    # The easing for R30 must not pass a beam that fails cold.
    formula: max(k_y_theta_cr / k_y_theta(theta_a = theta_1), load_level, utilisation_theta_cr)
    warnings:
      - when: given(theta_cr) and utilisation_theta_cr <= 1 and utilisation > 1
        text:
          en: The theta_cr given is higher than the load level allows, and the load level decides.
          es: La theta_cr indicada es mayor que la que permite el nivel de carga, y decide el nivel de carga.
examples:
  - given: {shape: welded-i, h: 500 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, h_c: 120 mm, theta_1: 560 degC, required: 30 min, eta_fi_t: 0.53}
    expect: {k_y_theta_cr: 0.477000, theta_cr: 597.742 degC, utilisation: 0.803030}
    source: independent calculation
  - given: {section: IPE 400, h_c: 140 mm, required: R60, theta_1: 550 degC, eta_fi_t: 0.7, theta_cr: 500 degC}
    expect: {utilisation: 1.12000, utilisation_theta_cr: 1.10000}
    warns: []
    source: tests/oracles/composite_beams.py
