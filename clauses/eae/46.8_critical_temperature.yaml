title: {en: Check by temperature, es: Comprobación en el dominio de las temperaturas}
use:
  anejo23/3.2.1: [theta_a]
  materials/steel: [steel]
inputs:
  mu_0:
    cite: 46.8.1
    min: 0
    about:
      en: Degree of utilisation, the effect of the actions in fire over the resistance at its start
      es: Grado de utilización, efecto de las acciones en incendio entre la resistencia en el instante inicial
tables:
  critical:
    cite: table 46.8.1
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
rules:
  utilisation:
    cite: '46.8'
    about: {en: Steel temperature over the critical one, es: Temperatura del acero entre la temperatura crítica}
    reads: {theta_a: degC, theta_a_cr: degC}
    formula: theta_a / theta_a_cr
  theta_a_cr:
    cite: 46.8.1
    unit: degC
    min: 20 degC
    usual: [300 degC, 1200 degC]
    about:
      en: Critical temperature of a class 1 to 3 member that cannot buckle, or of a tie of any class
      es: Temperatura crítica de un elemento de clase 1 a 3 sin riesgo de inestabilidad, o de un tirante de cualquier clase
    reads: {}
    formula: 39.19 * ln(1 / (0.9674 * mu_0^3.833) - 1) + 482
    valid:
      - steel == 'carbon'
      - that: mu_0 <= 1
        about: {en: The member must carry its load at the start of the fire, es: El elemento debe resistir su carga al inicio del incendio}
      - that: theta_a_cr <= 1200 degC
        about: {en: Steel has no strength above 1200 °C, es: El acero no tiene resistencia por encima de 1200 °C}
  theta_a_cr_table:
    cite: 46.8.1
    symbol: \theta_{a,cr}
    about: {en: The same temperature as tabulated, es: La misma temperatura tabulada}
    table: critical
  theta_a_cr_class_4:
    cite: 46.8.2
    unit: degC
    symbol: \theta_{a,cr}
    about:
      en: Critical temperature of a laterally restrained class 4 member in bending alone
      es: Temperatura crítica de un elemento de clase 4 en flexión simple, arriostrado frente al pandeo lateral
    formula: 350 degC
    valid: [steel == 'carbon']
examples:
  - {given: {mu_0: 0.3}, expect: {theta_a_cr_table: 664.0 degC, theta_a_cr: 664 degC ± 1}, source: table 46.8.1}
  - given: {mu_0: 0.437, theta_a: 540 degC}
    expect: {theta_a_cr: 606.030 degC, utilisation: 0.891045, theta_a_cr_class_4: 350.000 degC}
    source: independent calculation
  - {given: {mu_0: 1.001}, expect: {theta_a_cr: none}, status: out-of-scope, source: the member fails cold}
