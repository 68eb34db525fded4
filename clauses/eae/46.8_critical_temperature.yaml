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
  - {given: {mu_0: 0.22}, expect: {theta_a_cr_table: 711.0 degC, theta_a_cr: 711 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.24}, expect: {theta_a_cr_table: 698.0 degC, theta_a_cr: 698 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.26}, expect: {theta_a_cr_table: 685.0 degC, theta_a_cr: 685 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.28}, expect: {theta_a_cr_table: 674.0 degC, theta_a_cr: 674 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.3}, expect: {theta_a_cr_table: 664.0 degC, theta_a_cr: 664 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.32}, expect: {theta_a_cr_table: 654.0 degC, theta_a_cr: 654 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.34}, expect: {theta_a_cr_table: 645.0 degC, theta_a_cr: 645 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.36}, expect: {theta_a_cr_table: 636.0 degC, theta_a_cr: 636 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.38}, expect: {theta_a_cr_table: 628.0 degC, theta_a_cr: 628 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.4}, expect: {theta_a_cr_table: 620.0 degC, theta_a_cr: 620 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.42}, expect: {theta_a_cr_table: 612.0 degC, theta_a_cr: 612 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.44}, expect: {theta_a_cr_table: 605.0 degC, theta_a_cr: 605 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.46}, expect: {theta_a_cr_table: 598.0 degC, theta_a_cr: 598 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.48}, expect: {theta_a_cr_table: 591.0 degC, theta_a_cr: 591 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.5}, expect: {theta_a_cr_table: 585.0 degC, theta_a_cr: 585 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.52}, expect: {theta_a_cr_table: 578.0 degC, theta_a_cr: 578 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.54}, expect: {theta_a_cr_table: 572.0 degC, theta_a_cr: 572 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.56}, expect: {theta_a_cr_table: 566.0 degC, theta_a_cr: 566 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.58}, expect: {theta_a_cr_table: 560.0 degC, theta_a_cr: 560 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.6}, expect: {theta_a_cr_table: 554.0 degC, theta_a_cr: 554 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.62}, expect: {theta_a_cr_table: 549.0 degC, theta_a_cr: 549 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.64}, expect: {theta_a_cr_table: 543.0 degC, theta_a_cr: 543 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.66}, expect: {theta_a_cr_table: 537.0 degC, theta_a_cr: 537 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.68}, expect: {theta_a_cr_table: 531.0 degC, theta_a_cr: 531 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.7}, expect: {theta_a_cr_table: 526.0 degC, theta_a_cr: 526 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.72}, expect: {theta_a_cr_table: 520.0 degC, theta_a_cr: 520 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.74}, expect: {theta_a_cr_table: 514.0 degC, theta_a_cr: 514 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.76}, expect: {theta_a_cr_table: 508.0 degC, theta_a_cr: 508 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.78}, expect: {theta_a_cr_table: 502.0 degC, theta_a_cr: 502 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.8}, expect: {theta_a_cr_table: 496.0 degC, theta_a_cr: 496 degC ± 1}, source: table 46.8.1}
  - {given: {mu_0: 0.437, theta_a: 540 degC}, expect: {theta_a_cr: 606.030 degC, utilisation: 0.891045, theta_a_cr_class_4: 350.000 degC}, source: independent calculation}
  - {given: {mu_0: 1}, expect: {theta_a_cr: 349.134 degC}, source: independent calculation}
  - {given: {mu_0: 1.001}, expect: {theta_a_cr: none}, status: out-of-scope, source: the member fails cold}
  - {given: {theta_a_cr: 1200 degC}, expect: {theta_a_cr: 1200.00 degC}, source: end of the strength tables}
  - {given: {mu_0: 0.0084}, expect: {theta_a_cr: none}, status: out-of-scope, source: the formula gives 1201.3 °C}
  - {given: {mu_0: 0.5, steel: stainless}, expect: {theta_a_cr: none}, status: out-of-scope, source: carbon steel only}
  - {given: {mu_0: 0.5, steel: stainless}, expect: {theta_a_cr_class_4: none}, status: out-of-scope, source: carbon steel only}
