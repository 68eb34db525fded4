title: {en: Steel temperature, es: Temperatura del acero}
about:
  en: The CTE's own heating, with a constant specific heat, an emissivity of 0.5 and no shadow effect.
  es: El calentamiento propio del CTE, con calor específico constante, emisividad 0,5 y sin efecto sombra.
use:
  anejo23/3.2.1: [theta_a]
  anejo23/4.2.5.1: [finish, Delta_t]
  anejo23/4.2.5.2: [protection, d_p, lambda_p_t, rho_p, c_p, Delta_theta_g_t]
  anejo23/4.3.2: [theta_a_t as theta_a_t_layer, is_thick, A_p_V, c_steel, rho_a, phi_max as phi_max_layer]
  cte-db-si/D.1: [covered]
  cte-db-si/D.2.1: [A_V]
  en1991-1-2/3.1: [h_net, theta_m, epsilon_m]
  en1991-1-2/3.2: [t, theta_g]
rules:
  theta_a_t:
    cite: (1)
    unit: degC
    symbol: \theta_{s,t}
    about: {en: Steel temperature at time t, es: Temperatura del acero en el instante t}
    evolve: {state: theta_a, time: t, start: 20 degC, step: Delta_t, until: t, change: Delta_theta_s_t, beside: [theta_g]}
    valid:
      - covered
      - {that: Delta_t <= 5 s, cite: (2)}
      - that: protection != 'none' or finish == 'carbon'
        cite: (2)
        about:
          en: The CTE has one emissivity for all steel. To count the galvanizing, give heating = anejo23
          es: El CTE da una sola emisividad para el acero. Para contar el galvanizado, indique heating = anejo23
  theta_a_t_any:
    unit: degC
    symbol: \theta_{s,t}
    about: {en: 'Steel temperature at time t, however thick the protection', es: 'Temperatura del acero en el instante t, con cualquier espesor'}
    jumps: {en: Eq D.4 is a few degrees on the safe side of conduction., es: La expresión D.4 queda unos grados del lado seguro de la conducción.}
    cases:
      - when: protection != 'none' and is_thick(A_p_V = A_V, c_steel = c_s, rho_a = rho_s, phi_max_layer = phi_max)
        is: theta_a_t_layer(A_p_V = A_V, c_steel = c_s, rho_a = rho_s, phi_max_layer = phi_max)
        valid: [covered]
      - {is: theta_a_t, cite: (1)}
  Delta_theta_s_t:
    cite: (1)
    unit: K
    signed: yes
    about: {en: Rise of the steel temperature in one step, es: Incremento de la temperatura del acero en un intervalo}
    cases:
      - when: protection == 'none'
        is: A_V / (c_s * rho_s) * h_net(theta_m = theta_a, epsilon_m = epsilon_m_s) * Delta_t
        cite: (2) eq D.1 eq D.2 eq D.3
      - when: protection != 'none'
        is: max(lambda_p_t * A_V * (theta_g - theta_a) / (d_p * c_s * rho_s * (1 + phi / 3)) * Delta_t - (exp(phi / 10) - 1) * Delta_theta_g_t, 0)
        cite: (3) eq D.4
        requires:
          - cite: D.1(5)
            text:
              en: The protection's properties are those backed by its CE marking, or else its effective ones over the whole time.
              es: Las propiedades del revestimiento son las que avala su marcado CE o, en su defecto, las efectivas para todo el tiempo considerado.
    valid:
      - that: Delta_theta_s_t <= theta_g(t = t + Delta_t) - theta_a
        about:
          en: One step must not carry the steel past the gas temperature. Give a shorter Delta_t
          es: Un intervalo no puede llevar el acero más allá de la temperatura del gas. Indique un Delta_t menor
  phi:
    cite: (3) eq D.4
    about: {en: Heat capacity of the protection over that of the steel, es: Capacidad calorífica del revestimiento respecto de la del acero}
    formula: c_p * rho_p * d_p * A_V / (c_s * rho_s)
    valid:
      - that: phi <= min(phi_max, _phi_sound)
        unless: phi <= phi_max
        about:
          en: Under thicker or heavier protection (φ above 3) eq D.4 gives steel colder than heat conduction does
          es: Con un revestimiento más grueso o pesado (φ mayor que 3), la expresión D.4 da un acero más frío que la conducción del calor
  phi_max:
    cite: (3) eq D.4
    about:
      en: Greatest φ for which eq D.4 is used. The CTE sets no limit
      es: Mayor φ con el que se usa la expresión D.4. El CTE no fija ningún límite
    formula: _phi_sound
    standing: derived
    source: comparison with one-dimensional conduction through the protection (see the manual's page on heating)
  _phi_sound: {symbol: '\phi_{lim}', formula: 3}
  epsilon_m_s:
    cite: (2)
    symbol: \varepsilon_m
    above: 0
    max: 1
    about: {en: Surface emissivity of the steel, es: Emisividad superficial del acero}
    formula: if given(epsilon_m) then epsilon_m else 0.50
  c_s:
    cite: (2)
    unit: J/kg/K
    above: 0
    usual: [400 J/kg/K, 5000 J/kg/K]
    about: {en: Specific heat of the steel, es: Calor específico del acero}
    formula: 600 J/kg/K
  rho_s:
    cite: (2)
    unit: kg/m^3
    above: 0
    usual: [7000 kg/m^3, 8500 kg/m^3]
    about: {en: Density of the steel, es: Densidad del acero}
    formula: 7850 kg/m^3
examples:
  - {given: {A_m_V: 170 1/m, t: 14 min}, expect: {theta_a_t: 605.476 degC}, source: independent calculation}
  - {given: {A_m_V: 170 1/m, t: 14 min, finish: galvanized}, expect: {theta_a_t: none}, status: out-of-scope, says: [heating = anejo23], source: D.2.3(2)}
  - {given: {phi: 3}, expect: {phi: 3.00000, phi_max: 3.00000}, source: the derived limit}
