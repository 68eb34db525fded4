title: {en: Critical temperature, es: Temperatura crítica}
use:
  materials/steel: [steel]
  anejo22/6.1: [gamma_M0]
  anejo23/2.3: [gamma_M_fi]
  anejo23/2.4.2: [eta_fi]
  anejo23/3.2.1: [theta_a]
  anejo23/4.2.1: [N_fi_Ed]
  anejo23/4.2.2: [section_class]
  anejo23/4.2.3: [resistance_ratio]
  anejo23/4.2.3.3: [lateral_buckling]
rules:
  theta_a_cr:
    about:
      en: Critical temperature of a uniformly heated member that cannot buckle
      es: Temperatura crítica de un elemento a temperatura uniforme que no puede pandear
    cite: (2) eq 4.22
    unit: degC
    usual: [300 degC, 1200 degC]
    reads: {}
    formula: 39.19 * ln(1 / (0.9674 * max(mu_0, 0.013)^3.833) - 1) + 482
    valid:
      - {that: steel == 'carbon', cite: (2)}
      - that: mu_0 <= 1
        about: {en: The member must carry its load at the start of the fire., es: El elemento debe resistir su carga al inicio del incendio.}
    notes:
      - {when: mu_0 < 0.013, cite: (2), text: {en: mu_0 is raised to 0.013., es: 'mu_0 se eleva a 0,013.'}}
    erratum:
      printed: {en: mu_0 must not be less than 0.013, es: 'mu_0 no debe ser menor que 0,013'}
      applied: {en: a smaller value is raised to 0.013, es: 'un valor menor se eleva a 0,013'}
      why: {en: It is a floor on the safe side and not a limit of scope., es: Es un mínimo del lado de la seguridad y no un límite de aplicación.}
  mu_0:
    about: {en: Degree of utilisation at the start of the fire, es: Grado de utilización en el instante inicial}
    cite: (3) eq 4.23
    formula: resistance_ratio(theta_a = 20 degC)
    valid:
      - that: N_fi_Ed == 0 and not lateral_buckling
        cite: (2)
        about: {en: Eq 4.22 does not hold for a member that can buckle., es: La expresión 4.22 no vale para un elemento que puede pandear.}
      - {that: section_class <= 3, cite: (3)}
  mu_0_simplified:
    about:
      en: Safe value of mu_0 for a tie or a restrained beam that holds at 20 °C
      es: Valor seguro de mu_0 para un tirante o una viga arriostrada que cumple a 20 °C
    cite: (4) eq 4.24
    symbol: \mu_0
    formula: eta_fi * gamma_M_fi / gamma_M0
  theta_a_cr_table:
    about: {en: The critical temperature as tabulated, es: La temperatura crítica tabulada}
    cite: (2)
    symbol: \theta_{a,cr}
    unit: degC
    table: critical
tables:
  critical:
    cite: table 4.1
    keys: {mu_0: linear}
    rows: |
      mu_0  theta_a_cr_table[degC]
      0.22  711
      0.24  698
      0.26  685
      0.28  674
      0.30  664
      0.32  654
      0.34  645
      0.36  636
      0.38  628
      0.40  620
      0.42  612
      0.44  605
      0.46  598
      0.48  591
      0.50  585
      0.52  578
      0.54  572
      0.56  566
      0.58  560
      0.60  554
      0.62  549
      0.64  543
      0.66  537
      0.68  531
      0.70  526
      0.72  520
      0.74  514
      0.76  508
      0.78  502
      0.80  496
examples:
  - {given: {mu_0: 0.22}, expect: {theta_a_cr: 711 degC, theta_a_cr_table: 711.0 degC}, source: table 4.1}
  - {given: {mu_0: 1.001}, expect: {theta_a_cr: none}, status: out-of-scope, says: [start of the fire], source: limit of the clause}
  - {given: {eta_fi: 0.57, gamma_M_fi: 1.1}, expect: {mu_0_simplified: 0.597143}, source: independent calculation}
