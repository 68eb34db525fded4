title: {en: Direct critical temperature of a column, es: Temperatura crítica directa de un soporte}
about:
  en: Takes the slenderness at failure as 1.2 times the cold one, so that no iteration is needed. It is an estimate, to either side.
  es: Toma la esbeltez en el fallo como 1,2 veces la esbeltez en frío, con lo que no hace falta iterar. Es una estimación, por exceso o por defecto.
use:
  anejo23/2.3: [gamma_M_fi]
  anejo23/3.2.1: [f_y]
  anejo23/4.2.1: [code]
  anejo23/4.2.5: [theta_a_t, t, t_search]
  cte-db-si/D.2.2.1: [lambda_bar, lambda_theta as lambda_theta_cte, chi_fi as chi_fi_cte]
  materials/steel: [steel]
  sections/properties: [A]
inputs:
  N_fi_Ed:
    unit: kN
    min: 0
    usual: [0.1 kN, 100000 kN]
    about: {en: Compression in fire, es: Axil de compresión en situación de incendio}
rules:
  theta_cr_approx:
    cite: [eq 10, anejo23 eq 4.22]
    unit: degC
    about: {en: Estimate of the critical temperature of a class 1 to 3 column, es: Estimación de la temperatura crítica de un soporte de clase 1 a 3}
    reads: {}
    formula: 39.19 * ln(1 / (0.9674 * max(mu_0_approx, 0.013)^3.833) - 1) + 482
    valid:
      - steel == 'carbon'
      - that: mu_0_approx <= 1
        about: {en: The column must carry its load at the start of the fire, es: El soporte debe resistir su carga al inicio del incendio}
    erratum:
      printed: {en: no “− 1” inside the logarithm, es: falta el «− 1» dentro del logaritmo}
      applied: {en: eq 4.22 of Anejo 23, es: la expresión 4.22 del Anejo 23}
      why: {en: The paper's own results follow it., es: Los resultados del propio artículo la siguen.}
  t_fi_d_approx:
    cite: 3.5.2
    unit: min
    about: {en: Time at which the steel reaches that estimate, es: Instante en que el acero alcanza esa estimación}
    formula: time_to(theta_a_t(t = t_search), theta_cr_approx)
  mu_0_approx:
    cite: eq 12
    about: {en: Degree of utilisation at the start of the fire, es: Grado de utilización en el instante inicial}
    formula: N_fi_Ed / N_b_fi_Rd_0
  N_b_fi_Rd_0:
    cite: eq 13
    unit: kN
    above: 0
    usual: [0.5 kN, 100000 kN]
    about:
      en: Buckling resistance at the start of the fire, with the slenderness at failure
      es: Resistencia a pandeo en el instante inicial, con la esbeltez en el fallo
    formula: chi_approx * A * f_y / gamma_M_fi
  chi_approx:
    cite: eq 8
    above: 0
    max: 1
    about: {en: Buckling reduction on the curve of the code in use, es: Coeficiente de reducción por pandeo con la curva de la norma empleada}
    cases:
      - {when: code == 'anejo23', is: 1 / (_phi + sqrt(_phi^2 - lambda_theta_approx^2)), cite: eq 8}
      - {when: code == 'cte-db-si', is: chi_fi_cte(lambda_theta_cte = lambda_theta_approx), cite: 4.2.5.2}
      - refuse: {en: The buckling rules of the EAE are not held., es: No se dispone de las reglas de pandeo de la EAE.}
  _phi:
    cite: eq 8
    symbol: \phi_\theta
    formula: 0.5 * (1 + 0.65 * sqrt(235 MPa / f_y) * lambda_theta_approx + lambda_theta_approx^2)
  lambda_theta_approx:
    cite: eq 14
    symbol: \bar\lambda_\theta
    about: {en: Assumed relative slenderness at failure, es: Esbeltez reducida supuesta en el fallo}
    formula: 1.2 * lambda_bar
examples:
  - given: {section: HEB 120, f_y: 275 MPa, lambda_bar: 1.3713, N_fi_Ed: 135.52 kN, code: cte-db-si, heating: anejo23, finish: galvanized}
    expect: {N_b_fi_Rd_0: 253.99 kN ± 0.2, mu_0_approx: 0.534 ± 0.001, theta_cr_approx: 574.09 degC ± 0.2, t_fi_d_approx: 16.33 min ± 0.1}
    source: Espinós, Romero, Tundidor (2023), which reads times at whole steps
  - given: {A_m_V: 130 1/m, k_sh: 0.7, A: 53.8 cm^2, f_y: 355 MPa, gamma_M_fi: 1.1, lambda_bar: 0.9, N_fi_Ed: 310 kN}
    expect: {chi_approx: 0.452549, N_b_fi_Rd_0: 785.748 kN, theta_cr_approx: 621.921 degC, t_fi_d_approx: 18.1742 min}
    source: independent calculation
  - {given: {mu_0_approx: 1.001}, expect: {theta_cr_approx: none}, status: out-of-scope, source: the column fails cold}
