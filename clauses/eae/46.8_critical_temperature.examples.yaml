examples:
  - source: table 46.8.1
    rows: |
      mu_0  =>  theta_a_cr_table[degC]  theta_a_cr[degC]
      0.22      711.0                   711 ± 1
      0.24      698.0                   698 ± 1
      0.26      685.0                   685 ± 1
      0.28      674.0                   674 ± 1
      0.32      654.0                   654 ± 1
      0.34      645.0                   645 ± 1
      0.36      636.0                   636 ± 1
      0.38      628.0                   628 ± 1
      0.4       620.0                   620 ± 1
      0.42      612.0                   612 ± 1
      0.44      605.0                   605 ± 1
      0.46      598.0                   598 ± 1
      0.48      591.0                   591 ± 1
      0.5       585.0                   585 ± 1
      0.52      578.0                   578 ± 1
      0.54      572.0                   572 ± 1
      0.56      566.0                   566 ± 1
      0.58      560.0                   560 ± 1
      0.6       554.0                   554 ± 1
      0.62      549.0                   549 ± 1
      0.64      543.0                   543 ± 1
      0.66      537.0                   537 ± 1
      0.68      531.0                   531 ± 1
      0.7       526.0                   526 ± 1
      0.72      520.0                   520 ± 1
      0.74      514.0                   514 ± 1
      0.76      508.0                   508 ± 1
      0.78      502.0                   502 ± 1
      0.8       496.0                   496 ± 1
  - {given: {mu_0: 1}, expect: {theta_a_cr: 349.134 degC}, source: independent calculation}
  - {given: {theta_a_cr: 1200 degC}, expect: {theta_a_cr: 1200.00 degC}, source: end of the strength tables}
  - {given: {mu_0: 0.0084}, expect: {theta_a_cr: none}, status: out-of-scope, source: the formula gives 1201.3 °C}
  - source: carbon steel only
    given: {mu_0: 0.5, steel: stainless}
    status: out-of-scope
    each:
      - {expect: {theta_a_cr: none}}
      - {expect: {theta_a_cr_class_4: none}}
