title: {en: Reduction factors of carbon or stainless steel, es: Coeficientes de reducción del acero al carbono o inoxidable}
about:
  en: >-
    The factors that the member checks use, from table 3.1 or from Appendix C according to the steel. k_y exceeds 1 in cool
    stainless steel, which hardens before 2 % strain.
  es: >-
    Coeficientes que usan las comprobaciones de elementos, de la tabla 3.1 o del Apéndice C según el acero. k_y supera 1 en el
    inoxidable poco caliente, que endurece antes del 2 % de deformación.
use:
  materials/steel: [grade, steel, f_y]
  anejo23/3.2.1: [theta_a, k_y_theta, k_E_theta]
  anejo23/C.2: [f_y_theta as f_y_theta_stainless, k_E_theta as k_E_theta_stainless, k_02p_theta]
rules:
  k_y:
    about: {en: Effective yield strength over f_y, es: Límite elástico eficaz respecto a f_y}
    symbol: 'k_{y,\theta}'
    cases:
      - {when: steel == 'carbon', is: k_y_theta, cite: 3.2.1(3)}
      - {when: steel == 'stainless' and grade != 'other-stainless', is: f_y_theta_stainless / f_y, cite: (1)}
      - is: k_y_theta
        cite: C.1(1)
        notes:
          - en: Appendix C does not list this stainless steel, so it takes the reduction factors of carbon steel.
            es: El Apéndice C no recoge este inoxidable, por lo que toma los coeficientes de reducción del acero al carbono.
  k_E:
    about: {en: Elastic slope over E_a, es: Pendiente elástica respecto a E_a}
    symbol: 'k_{E,\theta}'
    cases:
      - {when: steel == 'carbon', is: k_E_theta, cite: 3.2.1(3)}
      - {when: steel == 'stainless' and grade != 'other-stainless', is: k_E_theta_stainless, cite: (1)}
      - {is: k_E_theta, cite: C.1(1)}
  k_p02:
    about: {en: 0.2 % proof strength of stainless steel over f_y, es: 'Límite elástico convencional al 0,2 % del inoxidable respecto a f_y'}
    symbol: 'k_{0.2p,\theta}'
    cite: (1)
    formula: k_02p_theta
    valid:
      - that: steel == 'stainless'
        about: {en: For carbon steel this factor is in table E.1., es: Para el acero al carbono este coeficiente está en la tabla E.1.}
examples:
  - {given: {theta_a: 573 degC}, expect: {k_y: 0.553700, k_E: 0.388300}, source: independent calculation}
  - given: {grade: 1.4571, f_y: 220 MPa, f_u: 520 MPa, theta_a: 641 degC}
    expect: {k_y: 0.837598, k_E: 0.739500, k_p02: 0.631300}
    source: independent calculation
  - {given: {grade: other-stainless, theta_a: 641 degC}, expect: {k_y: 0.371600, k_E: 0.236200}, source: independent calculation}
  - {given: {grade: S275, theta_a: 641 degC}, expect: {k_p02: none}, status: out-of-scope, source: limit of the clause}
