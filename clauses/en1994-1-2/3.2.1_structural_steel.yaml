title: {en: Strength and deformation of structural steel, es: Resistencia y deformación del acero estructural}
about:
  en: The law of Anejo 23, in tension or compression. It also serves while the steel cools.
  es: La ley del Anejo 23, en tracción o compresión. Sirve también durante el enfriamiento.
use:
  anejo23/3.2.1:
    [theta_a, epsilon, hardening, f_y, E_a, k_y_theta, k_p_theta, k_E_theta, f_y_theta, f_p_theta, E_a_theta,
     epsilon_p_theta, epsilon_y_theta, epsilon_t_theta, epsilon_u_theta, sigma_a, E_t_a]
  anejo23/A: [f_u_theta]
tables:
  hardening_column:
    cite: (4) table 3.2
    about:
      en: The last column of the table; from 400 °C it is merged with that of k_y_theta.
      es: Última columna de la tabla; desde 400 °C se funde con la de k_y_theta.
    keys: {theta_a: linear}
    rows: |
      theta_a[degC]  k_u
      20             1.25
      300            1.25
      400            1.00
rules:
  _k_u: {table: hardening_column.k_u}
  k_u_theta:
    about: {en: Tensile strength with strain hardening over f_y, es: Tensión de rotura con endurecimiento respecto a f_y}
    cite: (4) table 3.2
    cases:
      - {when: theta_a < 400 degC, is: _k_u}
      - {when: theta_a >= 400 degC, is: k_y_theta}
examples:
  - {given: {theta_a: 20 degC}, expect: {k_y_theta: 1.00000, k_p_theta: 1.00000, k_E_theta: 1.00000, k_u_theta: 1.25000}, source: independent calculation}
  - {given: {theta_a: 19.9 degC}, expect: {k_u_theta: none}, status: out-of-scope, source: limit of the clause}
  - {given: {f_y: 275 MPa, theta_a: 641 degC, epsilon: 0.09}, expect: {sigma_a: 102.190 MPa, E_t_a: 0.00000 MPa}, source: independent calculation}
