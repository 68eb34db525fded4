title: {en: Strain hardening of carbon steel, es: Endurecimiento por deformación del acero al carbono}
about:
  en: The law beyond 2 % strain when hardening is counted. With hardening=yes, anejo23/3.2.1 gives the whole curve.
  es: Ley más allá del 2 % de deformación cuando se cuenta el endurecimiento. Con hardening=yes, anejo23/3.2.1 da la curva entera.
use:
  anejo23/3.2.1: [theta_a, epsilon, f_y_theta]
rules:
  f_u_theta:
    about: {en: Tensile strength with strain hardening, es: Tensión de rotura con endurecimiento por deformación}
    unit: MPa
    reads: {theta_a: degC, f_y_theta: MPa}
    cases:
      - {when: theta_a < 300 degC, is: 1.25 * f_y_theta, cite: A(2) eq A.2a, also: en1994-1-2 A(5) eq A.1}
      - {when: 300 degC <= theta_a < 400 degC, is: f_y_theta * (2 - 0.0025 * theta_a), cite: A(2) eq A.2b, also: en1994-1-2 A(5) eq A.2}
      - {when: theta_a >= 400 degC, is: f_y_theta, cite: A(2) eq A.2c, also: en1994-1-2 A(5) eq A.3}
  sigma_a_hardening:
    about: {en: Stress beyond 2 % strain with hardening, es: Tensión más allá del 2 % de deformación con endurecimiento}
    symbol: '\sigma_a'
    unit: MPa
    cases:
      - when: 0.02 < epsilon < 0.04
        is: 50 * (f_u_theta - f_y_theta) * epsilon + 2 * f_y_theta - f_u_theta
        cite: A(1) eq A.1a
        also: en1994-1-2 A(6) eq A.4
      - {when: 0.04 <= epsilon <= 0.15, is: f_u_theta, cite: A(1) eq A.1b, also: en1994-1-2 A(6) eq A.5}
      - {when: 0.15 < epsilon < 0.20, is: f_u_theta * (1 - 20 * (epsilon - 0.15)), cite: A(1) eq A.1c, also: en1994-1-2 A(6) eq A.6}
      - {when: epsilon >= 0.20, is: 0, cite: A(1) eq A.1d, also: en1994-1-2 A(6) eq A.7}
      - refuse: {en: Hardening starts beyond a strain of 2 %., es: El endurecimiento empieza más allá del 2 % de deformación.}
    requires:
      - text:
          en: >-
            Hardening counts only if buckling or another local failure does not come first; in a composite member, only in an
            advanced calculation model.
          es: >-
            El endurecimiento solo cuenta si antes no se produce pandeo u otro fallo local; en un elemento mixto, solo en un
            modelo de cálculo avanzado.
        cite: [3.2.1(4), en1994-1-2 3.2.1(5)]
  E_t_a_hardening:
    about: {en: Tangent modulus beyond 2 % strain with hardening, es: Módulo tangente más allá del 2 % de deformación con endurecimiento}
    symbol: 'E_{t,a}'
    cite: A(1)
    also: en1994-1-2 A(6)
    unit: MPa
    signed: yes
    standing: derived
    source: the slopes of eq A.1a to A.1d
    jumps: {en: The stress-strain curve has corners., es: La curva tensión-deformación tiene puntos angulosos.}
    cases:
      - {when: 0.02 < epsilon < 0.04, is: 50 * (f_u_theta - f_y_theta)}
      - {when: 0.04 <= epsilon <= 0.15, is: 0}
      - {when: 0.15 < epsilon < 0.20, is: -20 * f_u_theta}
      - {when: epsilon >= 0.20, is: 0}
      - refuse: {en: Hardening starts beyond a strain of 2 %., es: El endurecimiento empieza más allá del 2 % de deformación.}
examples:
  - {given: {theta_a: 238 degC, f_y_theta: 355 MPa}, expect: {f_u_theta: 443.750 MPa}, source: independent calculation}
  - given: {f_y: 355 MPa, theta_a: 341 degC, epsilon: 0.2}
    expect: {sigma_a_hardening: 0.00000 MPa, E_t_a_hardening: 0.00000 MPa}
    source: independent calculation
  - {given: {f_y: 355 MPa, theta_a: 341 degC, epsilon: 0.02}, expect: {sigma_a_hardening: none}, status: out-of-scope, source: limit of the clause}
