title: {en: Effective width of an unstiffened plate, es: Anchura eficaz de una placa sin rigidizar}
standing: secondary
use:
  materials/steel: [f_y, steel]
  anejo22/5.5.2: [part, c_t, psi_part]
rules:
  k_sigma:
    about: {en: Buckling factor. Outstands are taken as uniformly compressed., es: Coeficiente de abolladura. Los voladizos se suponen en compresión uniforme.}
    source: metku 0.1.35
    above: 0
    jumps: {en: The printed branches differ by up to 0.2 %., es: 'Las ramas impresas difieren hasta un 0,2 %.'}
    valid: [part != 'tube']
    cases:
      - {when: part == 'outstand', is: 0.43, cite: table 4.2}
      - {when: psi_part > 0, is: 8.2 / (1.05 + psi_part), cite: table 4.1}
      - {when: psi_part > -1, is: 7.81 - 6.29 * psi_part + 9.78 * psi_part^2, cite: table 4.1}
      - {when: psi_part >= -3, is: 5.98 * (1 - psi_part)^2, cite: table 4.1}
      - refuse: {en: Table 4.1 ends at a stress ratio of -3., es: La tabla 4.1 termina en una relación de tensiones de -3.}
  lambda_p_bar:
    about: {en: Plate slenderness at 20 °C, es: Esbeltez de la placa a 20 °C}
    cite: (2)
    symbol: \bar\lambda_p
    source: metku 0.1.35
    formula: c_t / (28.4 * sqrt(235 MPa / f_y) * sqrt(k_sigma))
  rho_plate:
    about: {en: Effective share of the compressed width, es: Fracción eficaz de la anchura comprimida}
    cite: (2)
    symbol: \rho
    source: metku 0.1.35
    above: 0
    max: 1
    valid:
      - that: steel == 'carbon'
        about:
          en: The effective section of stainless steel is not computed. Give A_eff, W_eff_y and W_eff_z as needed.
          es: No se calcula la sección eficaz del acero inoxidable. Indique A_eff, W_eff_y y W_eff_z según haga falta.
    cases:
      - {when: part == 'outstand' and lambda_p_bar > 0.748, is: "min(1, (lambda_p_bar - 0.188) / lambda_p_bar^2)", cite: eq 4.3}
      - when: part == 'internal' and lambda_p_bar > 0.5 + sqrt(0.085 - 0.055 * psi_part)
        is: (lambda_p_bar - 0.055 * (3 + psi_part)) / lambda_p_bar^2
        cite: eq 4.2
      - is: 1
examples:
  - given: {f_y: 355 MPa, part: internal, c_t: 61, psi_part: 1}
    expect: {k_sigma: 4.0000, lambda_p_bar: 1.3200, rho_plate: 0.63133}
    source: independent calculation
  - {given: {part: internal, psi_part: -3.01}, expect: {k_sigma: none}, status: out-of-scope, source: limit of the clause}
  - {given: {part: tube}, expect: {k_sigma: none}, status: out-of-scope, source: limit of the clause}
