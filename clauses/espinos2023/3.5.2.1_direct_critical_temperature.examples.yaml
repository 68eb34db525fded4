examples:
  - given: {section: HEB 120, f_y: 275 MPa, lambda_bar: 1.3713, N_fi_Ed: 135.52 kN, code: cte-db-si, heating: anejo23}
    expect: {t_fi_d_approx: 13.42 min ± 0.1}
    source: Espinós, Romero, Tundidor (2023), which reads times at whole steps
  - source: independent calculation
    each:
      - {given: {mu_0_approx: 0.005}, expect: {theta_cr_approx: 1135.65 degC}}
      - {given: {mu_0_approx: 1}, expect: {theta_cr_approx: 349.134 degC}}
  - {given: {mu_0_approx: 0.5, steel: stainless}, expect: {theta_cr_approx: none}, status: out-of-scope, source: eq 4.22 is for carbon steel}
  - {given: {code: eae, lambda_bar: 0.9}, expect: {chi_approx: none}, status: out-of-scope, source: no buckling curve}
