title: {en: Steel member in fire, es: Elemento de acero en situación de incendio}
about:
  en: A tie, column, beam or beam-column inside a building, bare or protected, under any mix of axial force, bending and shear.
  es: Un tirante, pilar, viga o pieza flexocomprimida en el interior de un edificio, desnudo o protegido, bajo cualquier combinación de axil, flexión y cortante.
standard: anejo23
use:
  materials/steel: [grade, steel, f_y]
  sections/properties: [section, shape, h, b, t_w, t_f, r, t_max, A]
  anejo22/6.2.6: [V_z_Rd, V_y_Rd]
  anejo22/6.3.1: [N_cr_TF]
  anejo22/6.3.2: [M_cr, L_LT, C_1, C_2, z_g]
  anejo25/4.3: [A_eff, W_eff_y, W_eff_z]
  anejo23/2.4.2: [eta_fi, G_k, Q_k_1, psi_fi]
  anejo23/3.3: [k_y]
  anejo23/4.2.1: [code, N_fi_Ed, N_t_fi_Ed, M_y_fi_Ed, M_z_fi_Ed, V_z_fi_Ed, V_y_fi_Ed, N_Ed, N_t_Ed, M_y_Ed, M_z_Ed, V_z_Ed, V_y_Ed, in_bending, in_shear]
  anejo23/4.2.2: [section_class, A_fi]
  anejo23/4.2.3: [utilisation as utilisation_anejo23, mode as mode_anejo23, resistance_ratio, resistance_given]
  anejo23/4.2.3.1: [parts, N_fi_theta_Rd, N_fi_t_Rd]
  anejo23/4.2.3.2: [N_b_fi_t_Rd as N_b_fi_t_Rd_anejo23, lambda_bar, buckling_mode, l_fi_y, l_fi_z, l_fi_T, length, beta_y, beta_z, braced_storey]
  anejo23/4.2.3.3: [M_fi_t_Rd, M_z_fi_theta_Rd, M_b_fi_t_Rd, V_fi_t_Rd, V_y_fi_t_Rd, restrained, lateral_buckling, continuous_support, kappa_1, kappa_2, theta_web, theta_a_com, u_shear]
  anejo23/4.2.3.5: [beta_M_y, beta_M_z, beta_M_LT, psi_y, psi_z, psi_LT]
  anejo23/4.2.3.6: [class_4_method, temperature_limited, theta_crit]
  anejo23/4.2.4: [theta_a_cr, theta_a_cr as theta_a_cr_anejo23]
  anejo23/4.2.5: [theta_a_t, theta_a_max, t, t_exposure, t_search, fire, nominal_fire, fire_cools, heat_screen, heating, exposure, finish, protection, d_p, lambda_p, rho_p, c_p, A_m_V, A_p_V, k_sh, Delta_t, b_lining]
  cte-db-si/D.1: [theta_cr_class_4 as theta_cr_class_4_cte]
  cte-db-si/D.2.1: [d_lambda_p_min]
  cte-db-si/D.2.2.1: [N_b_fi_t_Rd as N_b_fi_t_Rd_cte, k_y_theta as k_y_theta_cte]
  eae/46.8: [theta_a_cr as theta_a_cr_eae, theta_a_cr_class_4 as theta_cr_class_4_eae, utilisation as utilisation_eae]
  espinos2023/3.5.2.1: [theta_cr_approx as theta_cr_approx_column]
  checks/required-resistance: [required as required_by_regulation, regulation, configuration, building_use]
wire:
  materials/steel:t_max: t_max
  anejo23/3.2.1:theta_a: theta_a
  en1991-1-2/2.5:required: required
  cte-db-si/D.2.1:mu_fi: _mu_0
  cte-db-si/D.2.2.1:lambda_bar: lambda_bar
  eae/46.8:mu_0: _mu_0_floored
  espinos2023/3.5.2.1:N_fi_Ed: N_fi_Ed
check:
  passes: utilisation <= 1
  # Buckling belongs to the whole member, so the greatest forces act together wherever each occurs (anejo23 4.2.3.5).
  forces:
    N_fi_Ed: max(-N)
    N_t_fi_Ed: max(N)
    M_y_fi_Ed: max(abs(M_y))
    M_z_fi_Ed: max(abs(M_z))
    V_z_fi_Ed: max(abs(V_z))
    V_y_fi_Ed: max(abs(V_y))
  results:
    - required if (_heated or given(t_fi_d)) and (not fire_cools or heat_screen == 'yes')
    - t_exposure if _heated and given(t_exposure)
    - theta_a
    - section_class if N_fi_Ed > 0 or in_bending
    - N_fi_Ed if N_fi_Ed > 0
    - N_b_fi_t_Rd if N_fi_Ed > 0 and (given(N_b_fi_t_Rd) or (_by_resistance and not _past_table))
    - N_t_fi_Ed if N_t_fi_Ed > 0
    - N_fi_theta_Rd if N_t_fi_Ed > 0 and (given(N_fi_theta_Rd) or (_by_resistance and not (given(parts) or given(N_fi_t_Rd))))
    - N_fi_t_Rd if N_t_fi_Ed > 0 and (given(N_fi_t_Rd) or (_by_resistance and given(parts)))
    - M_y_fi_Ed if M_y_fi_Ed != 0
    - M_fi_t_Rd if M_y_fi_Ed != 0 and (given(M_fi_t_Rd) or _by_resistance)
    - M_b_fi_t_Rd if lateral_buckling and (given(M_b_fi_t_Rd) or _by_resistance)
    - M_z_fi_Ed if M_z_fi_Ed != 0
    - M_z_fi_theta_Rd if M_z_fi_Ed != 0 and (given(M_z_fi_theta_Rd) or _by_resistance)
    - V_z_fi_Ed if V_z_fi_Ed != 0
    - V_fi_t_Rd if V_z_fi_Ed != 0 and (given(V_fi_t_Rd) or _by_resistance)
    - V_y_fi_Ed if V_y_fi_Ed != 0
    - V_y_fi_t_Rd if V_y_fi_Ed != 0 and (given(V_y_fi_t_Rd) or _by_resistance)
    - utilisation
    - mode
  secondary:
    - theta_cr
    - t_fi_d if _heated or given(t_fi_d)
    - theta_cr_approx if _has_estimate
    - t_fi_d_approx if _has_estimate and _heated
    - d_lambda_p_min if _heated and code == 'cte-db-si' and section_class <= 3 and N_fi_Ed == 0 and not (_resistance_given or _failure_given)
  plots:
    - title: {en: Gas and steel temperatures, es: Temperaturas del gas y del acero}
      curve: [theta_a, t_fi_d]
      levels: [theta_cr]
      times: [required, t_fi_d]
    - title: {en: Axial resistance as the steel heats, es: Resistencia a axil durante el calentamiento}
      curve: [theta_a, t_fi_d]
      through: theta_a
      show: [N_b_fi_t_Rd, N_fi_theta_Rd]
      levels: [N_fi_Ed, N_t_fi_Ed]
      times: [required, t_fi_d]
    - title: {en: Bending resistance as the steel heats, es: Resistencia a flexión durante el calentamiento}
      curve: [theta_a, t_fi_d]
      through: theta_a
      show: [M_fi_t_Rd, M_b_fi_t_Rd, M_z_fi_theta_Rd]
      levels: [M_y_fi_Ed, M_z_fi_Ed]
      times: [required, t_fi_d]
rules:
  required:
    about: {en: Required fire resistance, es: Resistencia al fuego exigida}
    cite: en1991-1-2 2.5
    symbol: t_{fi,requ}
    aliases: [resistencia, resistencia al fuego, resistencia exigida]
    unit: min
    above: 0
    max: 360 min
    usual: [5 min, 360 min]
    spellings: {'R{}': '{} min', 'REI{}': '{} min', 'EF{}': '{} min'}
    cases:
      - {when: given(regulation) or given(configuration) or given(building_use), is: required_by_regulation}
      - invalid:
          en: Give required (such as R30), or the building_use or industrial configuration from which it follows.
          es: Indique required (por ejemplo, R30), o el uso (building_use) o la configuración industrial (configuration) de los que se deduce.
  theta_a:
    about: {en: Steel temperature, es: Temperatura del acero}
    aliases: [temperatura del acero]
    unit: degC
    usual: [20 degC, 1200 degC]
    cases:
      - when: given(parts)
        is: max(p.theta for p in parts)
        cite: anejo23 4.2.3.1(3) 4.2.3.2(5)
      - is: theta_a_max
        cite: anejo23 4.2.5
        notes:
          - when: given(required) and fire_cools and heat_screen == 'no' and required != t_exposure
            text: {en: 'The fire cools, so required plays no part.', es: 'El fuego se enfría, así que required no interviene.'}
  utilisation:
    about: {en: 'Action over resistance, in the worst mode', es: 'Esfuerzo entre resistencia, en el peor modo'}
    valid: [_parts_fit, _hottest_is_used, _code_covers]
    cases:
      - when: theta_a < 20 degC
        refuse: {en: The laws of steel start at 20 °C., es: Las leyes del acero empiezan en 20 °C.}
      - {when: _failure_given, is: "max(_u_member, _u_theta_cr, _u_time)", cite: anejo23 4.2.1(4)}
      - is: _u_member
    warnings:
      - when: spelt(required, 'REI{}')
        cite: anejo23 2.1.2
        text:
          en: REI also asks for integrity and insulation, which a steel member does not give. Only the load-bearing function R is checked.
          es: REI exige también integridad y aislamiento, que un elemento de acero no aporta. Solo se comprueba la capacidad portante R.
      - when: _heated and heating != code
        text:
          en: The heating of one code is used with the resistance of another. Neither code provides for this, and it can be less safe than either alone.
          es: Se usa el calentamiento de una norma con la resistencia de otra. Ninguna lo prevé, y puede ser menos seguro que cualquiera de ellas por separado.
      - when: not (_heated or given(parts) or given(protection) or given(kappa_1)) and M_y_fi_Ed != 0 and kappa_1 < 0.85
        cite: anejo23 4.2.3.3(7)
        text:
          en: The beam is taken as bare, with kappa_1 = 0.70; a protected one has 0.85 and resists less at the same temperature. Give protection.
          es: La viga se supone sin proteger, con kappa_1 = 0,70; protegida tiene 0,85 y resiste menos a igual temperatura. Indique protection.
      - when: given(theta_crit) and section_class <= 3 and theta_a > theta_crit
        text:
          en: The steel is hotter than theta_crit, which is the limit for class 4 alone. For the critical temperature of any member, give theta_cr.
          es: El acero supera theta_crit, que solo es el límite de la clase 4. Para la temperatura crítica de cualquier elemento, indique theta_cr.
    notes:
      - when: _theta_cr_given and _uniform and not _resistance_given and _u_at_theta_cr > 1
        text:
          en: By its resistance the member fails before it reaches the critical temperature that is given.
          es: Por su resistencia, el elemento falla antes de alcanzar la temperatura crítica dada.
    requires:
      - cite: anejo23 4.2.1(6)
        text:
          en: The joints resist as long as the member (see the check steel-connection).
          es: Las uniones resisten tanto como el elemento (véase la comprobación steel-connection).
  mode:
    about: {en: What governs, es: Modo determinante}
    cite: anejo23 4.2.1(1)
    cases:
      - {when: _failure_given and _u_theta_cr == utilisation, is: "'critical-temperature'"}
      - {when: _failure_given and _u_time == utilisation, is: "'failure-time'"}
      - {when: given(N_b_fi_t_Rd) and code == 'anejo23', is: mode_anejo23(N_b_fi_t_Rd_anejo23 = N_b_fi_t_Rd)}
      - {when: code == 'anejo23', is: mode_anejo23}
      - {when: section_class == 4 and _u_temperature == _u_class_4, is: "'class-4-temperature'"}
      - {when: N_fi_Ed > 0, is: buckling_mode}
      - {when: section_class <= 3 and (code == 'cte-db-si' or _resistance_given or _shear_interacts), is: mode_anejo23}
      - is: mode_anejo23(theta_a = 20 degC, class_4_method = 'appendix-e')
  N_b_fi_t_Rd:
    about: {en: Buckling resistance, es: Resistencia a pandeo}
    unit: kN
    above: 0
    usual: [0.5 kN, 100000 kN]
    jumps: {en: The codes use different curves., es: Cada norma usa una curva distinta.}
    cases:
      - {when: code == 'anejo23', is: N_b_fi_t_Rd_anejo23}
      - {when: code == 'cte-db-si' and section_class <= 3, is: N_b_fi_t_Rd_cte}
      - {when: code == 'cte-db-si' and theta_a <= 20 degC, is: N_b_fi_t_Rd_cte * A_fi / A, cite: cte-db-si D.1(4)}
      - refuse: {en: This code gives no buckling resistance for the member., es: Esta norma no da la resistencia a pandeo del elemento.}
  theta_cr:
    about: {en: Critical temperature, es: Temperatura crítica}
    cite: anejo23 4.2.1(4)
    aliases: [temperatura crítica]
    unit: degC
    min: 20 degC
    usual: [300 degC, 1200 degC]
    cases:
      - {when: given(theta_a_cr), is: theta_a_cr}
      - when: given(t_fi_d)
        none: {en: The time to failure is given., es: Se ha dado el tiempo hasta el fallo.}
      - is: _theta_failure
  t_fi_d:
    about: {en: Time to failure, es: Tiempo hasta el fallo}
    cite: anejo23 4.2.1(4)
    unit: min
    above: 0
    usual: [2 min, 600 min]
    jumps: {en: The member fails at the lower of two temperatures., es: El elemento falla a la menor de dos temperaturas.}
    cases:
      - when: _theta_cr_given and not _holds_to_theta_cr
        is: time_to(theta_a_t(t = t_search), _theta_failure)
      - is: time_to(theta_a_t(t = t_search), theta_cr)
  theta_cr_approx:
    about: {en: 'Estimate by eq 4.22, for comparison only', es: 'Estimación con la expresión 4.22, solo orientativa'}
    cite: anejo23 4.2.4(2)
    unit: degC
    valid: [_has_estimate]
    jumps: {en: A column has its own estimate., es: Un pilar tiene su propia estimación.}
    cases:
      - {when: N_fi_Ed > 0, is: theta_cr_approx_column}
      - is: theta_a_cr_anejo23
  t_fi_d_approx:
    about: {en: 'Time to that estimate', es: 'Tiempo hasta esa estimación'}
    cite: espinos2023 3.5.2
    unit: min
    formula: time_to(theta_a_t(t = t_search), theta_cr_approx)

  _u_member:
    about: {en: Utilisation by the rules of the code, es: Aprovechamiento según las reglas de la norma}
    symbol: u_R
    jumps: {en: The codes check a member in different ways., es: Cada norma comprueba el elemento de un modo distinto.}
    cases:
      - {when: given(N_b_fi_t_Rd) and code == 'anejo23', is: utilisation_anejo23(N_b_fi_t_Rd_anejo23 = N_b_fi_t_Rd)}
      - {when: code == 'anejo23', is: utilisation_anejo23}
      - {when: section_class == 4, is: _u_class_4}
      - {when: code == 'cte-db-si', is: if _past_table then _u_past_table else _ratio_cte}
      # A resistance that is given holds at the steel temperature, and says nothing of the utilisation at 20 °C.
      - {when: _resistance_given, is: resistance_ratio}
      - {when: _mu_0 > 1, is: _mu_0, cite: eae 46.8.1}
      # The utilisation at 20 °C misses a shear that passes half its resistance only as the steel weakens.
      - {when: _shear_interacts, is: "max(utilisation_eae, resistance_ratio)"}
      - is: utilisation_eae

  # A critical temperature or a time to failure that is given is one more check; it never lifts the others.
  _theta_cr_given: {formula: given(theta_cr) or given(theta_a_cr)}
  _failure_given: {formula: _theta_cr_given or given(t_fi_d)}
  _resistance_given: {formula: resistance_given or given(N_b_fi_t_Rd) or given(N_b_fi_t_Rd_cte)}
  _theta_cr_stated:
    symbol: \theta_{cr}
    unit: degC
    cases:
      - when: given(theta_cr) and given(theta_a_cr)
        invalid: {en: 'Give theta_cr or theta_a_cr, not both.', es: 'Indique theta_cr o theta_a_cr, no ambas.'}
      - is: if given(theta_cr) then as_given(theta_cr) else as_given(theta_a_cr)
  _u_theta_cr:
    about: {en: Steel temperature over the critical one that is given, es: Temperatura del acero entre la crítica dada}
    cite: anejo23 4.2.1(4)
    symbol: \theta_a/\theta_{cr}
    formula: if _theta_cr_given then (max(theta_a, theta_web, theta_a_com) - 0 degC) / (_theta_cr_stated - 0 degC) else 0
  _u_time:
    about: {en: Time that the member must stand over the time to failure that is given, es: Tiempo que debe resistir entre el tiempo hasta el fallo dado}
    cite: en1991-1-2 2.5
    symbol: t_{fi,requ}/t_{fi,d}
    formula: if given(t_fi_d) then t_exposure / as_given(t_fi_d) else 0
  _holds_to_theta_cr:
    formula: _uniform and not _resistance_given and applies(_u_at_theta_cr) and _u_at_theta_cr <= 1
  _u_at_theta_cr: {symbol: 'u_R(\theta_{cr})', formula: _u_member(theta_a = _theta_cr_stated)}
  _theta_failure:
    about: {en: Temperature at which the member fails by the code, es: Temperatura a la que el elemento falla según la norma}
    cite: anejo23 4.2.1(4)
    symbol: \theta_{cr}
    unit: degC
    jumps: {en: The codes and the classes set it in different ways., es: Cada norma y cada clase la fijan de un modo distinto.}
    cases:
      - when: not _uniform
        none: {en: The temperatures given are not uniform., es: Las temperaturas dadas no son uniformes.}
      - when: _resistance_given
        none: {en: A resistance that is given holds at one temperature only., es: Una resistencia dada solo vale para una temperatura.}
      - when: _u_member(theta_a = 20 degC) >= 1
        none: {en: The member has no reserve even at 20 °C., es: El elemento no tiene reserva ni siquiera a 20 °C.}
      - {when: code == 'anejo23' and temperature_limited, is: theta_crit}
      - {when: code != 'anejo23' and section_class == 4, is: _theta_class_4}
      - {when: code == 'eae' and not in_shear, is: theta_a_cr_eae}
      - {when: N_fi_Ed > 0 and code == 'cte-db-si', is: _theta_cr_cte}
      - is: _theta_cr
  # At 1200 °C steel has no strength left to divide by.
  _theta_cr:
    cite: anejo23 4.2.1(1) eq 4.1
    symbol: \theta_{cr}
    unit: degC
    solve:
      for: theta_a
      from: 20 degC
      to: 1199 degC
      until: _u_member >= 1
      otherwise: {en: The member holds to the end of the tables for steel., es: El elemento resiste hasta el final de las tablas del acero.}
  _theta_cr_cte:
    cite: cte-db-si D.2.2.1(3)
    symbol: \theta_{cr}
    unit: degC
    solve:
      for: theta_a
      from: 20 degC
      to: 700 degC
      until: _u_member >= 1
      otherwise: {en: 'The column holds at 700 °C, where table D.2 ends.', es: 'El soporte resiste a 700 °C, donde termina la tabla D.2.'}
  _theta_class_4: {unit: degC, formula: if code == 'eae' then theta_cr_class_4_eae else theta_cr_class_4_cte}
  _u_class_4:
    cases:
      - {when: _u_temperature > 1 and not applies(_mu_0), is: _u_temperature}
      - is: max(_u_temperature, _mu_0)
        warnings:
          - when: max(_u_temperature, _mu_0) <= 1 and resistance_ratio > 1
            cite: anejo23 E.2
            text:
              en: The member is within the limit of 350 °C for class 4, but fails by Appendix E of Anejo 23 at this temperature.
              es: El elemento respeta el límite de 350 °C de la clase 4, pero a esta temperatura no cumple por el Apéndice E del Anejo 23.
  _u_temperature:
    about: {en: Steel temperature over the limit for class 4, es: Temperatura del acero entre el límite de la clase 4}
    symbol: \theta_a/\theta_{cr}
    cases:
      - {when: code == 'eae', is: (theta_a - 0 degC) / (theta_cr_class_4_eae - 0 degC), cite: eae 46.8.2}
      - {is: (theta_a - 0 degC) / (theta_cr_class_4_cte - 0 degC), cite: cte-db-si D.1(4)}
  _ratio_cte:
    about: {en: Action over the resistance by the CTE, es: Esfuerzo entre la resistencia según el CTE}
    symbol: E_{fi,d}/R_{fi,d,t}
    cases:
      - when: _resistance_given and N_fi_Ed > 0 and N_b_fi_t_Rd > 1.01 * A * f_y
        invalid:
          en: A resistance that is given exceeds the plastic resistance of the section at 20 °C.
          es: Una de las resistencias dadas supera la resistencia plástica de la sección a 20 °C.
      - when: N_fi_Ed > 0
        is: N_fi_Ed / N_b_fi_t_Rd
        cite: cte-db-si D.2.2.1(3)
        warnings:
          - when: N_fi_Ed < 0.005 * A * f_y
            text:
              en: N_fi_Ed is very small for this section; check the value and its unit.
              es: N_fi_Ed es muy pequeño para esta sección; revise el valor y su unidad.
          - when: _resistance_given and N_b_fi_t_Rd > 1.01 * A * k_y_theta_cte * f_y
            text:
              en: A resistance that is given exceeds the plastic resistance of the section at the steel temperature. Check that it is the value in fire.
              es: Una de las resistencias dadas supera la resistencia plástica de la sección a la temperatura del acero. Compruebe que es el valor en incendio.
      - is: resistance_ratio(k_y = k_y_theta_cte)
        cite: cte-db-si D.2.1
  # Table D.2 gives no slenderness above 700 °C, but a column is then no stronger than at 700 °C, nor than its squash load.
  _past_table:
    formula: N_fi_Ed > 0 and code == 'cte-db-si' and theta_a > 700 degC and not (given(N_b_fi_t_Rd) or given(N_b_fi_t_Rd_cte))
  _u_past_table:
    about: {en: 'Action over the resistance by the CTE, at the least', es: 'Esfuerzo entre la resistencia según el CTE, como mínimo'}
    cite: cte-db-si D.2.2.1(3)
    symbol: E_{fi,d}/R_{fi,d,t}
    cases:
      - when: _least_ratio > 1
        is: _least_ratio
        notes:
          - en: Table D.2 ends at 700 °C. The utilisation is a lower bound, from the resistance at 700 °C or from the section with no buckling.
            es: La tabla D.2 termina en 700 °C. El aprovechamiento es una cota inferior, con la resistencia a 700 °C o con la sección sin pandeo.
      - refuse:
          en: The column holds at 700 °C, where table D.2 ends, and is hotter than that. Use code = anejo23.
          es: El soporte resiste a 700 °C, donde termina la tabla D.2, y supera esa temperatura. Use code = anejo23.
  _least_ratio: {formula: "max(_ratio_cte(theta_a = 700 degC), N_fi_Ed / (A * k_y_theta_cte * f_y))"}
  _shear_interacts: {formula: u_shear > 0.5 and (in_bending or N_t_fi_Ed > 0)}
  _mu_0:
    about: {en: Utilisation at 20 °C, es: Aprovechamiento a 20 °C}
    cite: anejo23 4.2.4(3)
    symbol: \mu_0
    formula: if code == 'cte-db-si' then _ratio_cte(theta_a = 20 degC) else resistance_ratio(theta_a = 20 degC)
  # Below this, the formula of the EAE passes 1200 °C.
  _mu_0_floored: {formula: "max(_mu_0, 0.013)"}
  _uniform: {formula: not (given(parts) or given(theta_web) or given(theta_a_com))}
  _heated: {formula: not (given(theta_a) or given(parts))}
  _by_resistance:
    formula: if code == 'anejo23' then not temperature_limited else code == 'cte-db-si' and section_class <= 3
  _pure_compression: {formula: not (in_bending or in_shear or N_t_fi_Ed > 0)}
  _has_estimate:
    formula: >-
      _uniform and not (_resistance_given or given(theta_a_cr)) and steel == 'carbon' and section_class <= 3
      and (if N_fi_Ed > 0 then _pure_compression else code == 'anejo23' and not lateral_buckling)
  _parts_fit:
    cases:
      - {when: not given(parts), is: not given(parts)}
      - when: given(theta_a)
        invalid: {en: 'Give theta_a or parts, not both.', es: 'Indique theta_a o parts, no ambos.'}
      - when: sum(p.A for p in parts) > 1.01 * A or max(p.z for p in parts) - min(p.z for p in parts) > h
        invalid: {en: The parts have more area or more depth than the section., es: Las partes suman más área o más canto que la sección.}
      - when: not nominal_fire and N_fi_Ed > 0
        cite: anejo23 4.2.3.2(5)
        refuse:
          en: A column may be checked at its greatest temperature under a nominal fire only.
          es: Un pilar solo puede comprobarse con su temperatura máxima bajo un fuego nominal.
      - is: given(parts)
  # Axial force and elastic bending are checked at theta_a, which must then be the greatest temperature.
  _hottest_is_used:
    cases:
      - {when: _uniform, is: _uniform}
      - when: max(theta_web, theta_a_com) > theta_a and (N_fi_Ed > 0 or N_t_fi_Ed > 0 or (in_bending and section_class >= 3))
        cite: anejo23 4.2.3.1(3) 4.2.3.2(5) 4.2.3.4(2)
        invalid:
          en: Under axial force, or in bending of class 3 or 4, theta_a must be the greatest temperature in the section, and theta_web or theta_a_com exceeds it.
          es: Con axil, o en flexión de clase 3 o 4, theta_a debe ser la temperatura máxima de la sección, y theta_web o theta_a_com la supera.
      - when: theta_a_com > theta_a and in_bending and not lateral_buckling
        invalid:
          en: theta_a_com counts in lateral-torsional buckling only. Give the hotter flange through theta_a or parts.
          es: theta_a_com solo interviene en el pandeo lateral. Indique el ala más caliente con theta_a o parts.
      - is: not _uniform
  _code_covers:
    cases:
      - {when: code == 'anejo23', is: code == 'anejo23'}
      - when: not _uniform or fire != 'standard' or steel != 'carbon'
        refuse:
          en: Under this code only carbon steel at a uniform temperature in the standard fire is checked. Use code = anejo23.
          es: Con esta norma solo se comprueba acero al carbono a temperatura uniforme bajo el fuego normalizado. Use code = anejo23.
      - when: lateral_buckling or (N_fi_Ed > 0 and (code == 'eae' or not _pure_compression))
        refuse:
          en: 'The rules of this code for the buckling of such a member are not held. Use code = anejo23.'
          es: 'No se dispone de las reglas de esta norma para el pandeo de un elemento así. Use code = anejo23.'
      - when: section_class == 4 and (not temperature_limited or (code == 'eae' and N_t_fi_Ed > 0))
        refuse:
          en: Under this code a class 4 member is checked only by the limit of 350 °C, and by the EAE only in simple bending. Use code = anejo23.
          es: Con esta norma un elemento de clase 4 solo se comprueba con el límite de 350 °C, y con la EAE solo en flexión simple. Use code = anejo23.
      - is: code != 'anejo23'
        notes:
          - cite: anejo22 5.5.2
            text:
              en: The class limits and the cold resistances of Anejo 22 stand in for this code's own.
              es: Los límites de clase y las resistencias a 20 °C del Anejo 22 sustituyen a los de esta norma.
          - when: code == 'cte-db-si' and not given(f_y) and t_max > 16 mm
            text:
              en: f_y is that of Anejo 22. DB SE-A lowers it from 16 mm thick; give f_y to use its value.
              es: f_y es el del Anejo 22. El DB SE-A lo reduce a partir de 16 mm de espesor; indique f_y para usar su valor.
examples:
  # A given critical temperature binds the verdict.
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, theta_cr: 500 degC}
    expect: {theta_a: 544.87 degC, utilisation: 1.0897, mode: critical-temperature, t_fi_d: 13.533 min}
    status: fail
    warns: []
    never_says: [fails before]
    source: tests/oracles/steel_member.py
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, V_y_fi_Ed: 100 kN}
    status: pass
    warns: []
    source: anejo23 eq 4.16, with 240 kN from the flanges
  # Paper, galvanized.
  - {given: {section: HEB 120, grade: S275, required: R15, length: 3 m, beta_y: 2, beta_z: 0.7, N_Ed: 227.67 kN, G_k: 4 kN/m^2, Q_k_1: 2 kN/m^2, psi_fi: 0.5, code: cte-db-si, heating: anejo23, finish: galvanized}, expect: {theta_a: 516.84 degC ± 0.1, N_fi_Ed: 135.52 kN ± 0.05, N_b_fi_t_Rd: 196.37 kN ± 1, utilisation: 0.6901 ± 0.004}, status: pass, warns: [heating of one code], source: 'Espinós, Romero, Tundidor (2023)'}
  # Paper, carbon steel.
  - {given: {section: HEB 120, grade: S275, required: R15, length: 3 m, beta_y: 2, beta_z: 0.7, N_Ed: 227.67 kN, G_k: 4 kN/m^2, Q_k_1: 2 kN/m^2, psi_fi: 0.5, code: cte-db-si, heating: anejo23}, expect: {theta_a: 616.27 degC ± 0.1, N_b_fi_t_Rd: 102.78 kN ± 0.6, utilisation: 1.3185 ± 0.008}, status: fail, source: 'Espinós, Romero, Tundidor (2023)'}
  # Paper, temperature domain with 1.2 times the slenderness, galvanized.
  - {given: {section: HEB 120, grade: S275, required: R15, length: 3 m, beta_y: 2, beta_z: 0.7, N_Ed: 227.67 kN, G_k: 4 kN/m^2, Q_k_1: 2 kN/m^2, psi_fi: 0.5, code: cte-db-si, heating: anejo23, finish: galvanized}, expect: {theta_cr_approx: 574.09 degC ± 0.5, t_fi_d_approx: 16.33 min ± 0.1}, source: 'Espinós, Romero, Tundidor (2023), which reads times at whole steps'}
  # Paper, temperature domain with 1.2 times the slenderness, carbon steel.
  - {given: {section: HEB 120, grade: S275, required: R15, length: 3 m, beta_y: 2, beta_z: 0.7, N_Ed: 227.67 kN, G_k: 4 kN/m^2, Q_k_1: 2 kN/m^2, psi_fi: 0.5, code: cte-db-si, heating: anejo23}, expect: {t_fi_d_approx: 13.42 min ± 0.1}, source: 'Espinós, Romero, Tundidor (2023)'}
  # The paper's column to Anejo 23, critical temperature solved.
  - {given: {section: HEB 120, grade: S275, required: R15, length: 3 m, beta_y: 2, beta_z: 0.7, N_Ed: 227.67 kN, G_k: 4 kN/m^2, Q_k_1: 2 kN/m^2, psi_fi: 0.5, finish: galvanized}, expect: {theta_a: 516.84 degC ± 1, utilisation: 0.75061 ± 0.0038, N_b_fi_t_Rd: 180.55 kN ± 0.9, theta_cr: 566.6 degC ± 1, t_fi_d: 16.191 min ± 0.081}, status: pass, warns: [], source: 'independent calculation'}
  # Wrong dimension.
  - {given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 300 kNm}, status: invalid, says: ['N_fi_Ed'], source: 'independent calculation'}
  # No unit.
  - {given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 300}, status: invalid, says: ['N_fi_Ed', 'kN'], source: 'independent calculation'}
  # Misspelt input.
  - {given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 300 kN, finsh: galvanized}, status: invalid, says: ['finish'], source: 'independent calculation'}
  # No such section.
  - {given: {section: HEB 210, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 300 kN}, status: invalid, says: ['HEB 200'], source: 'independent calculation'}
  # Protected HEB 180.
  - {given: {section: HEB 180, grade: S355, required: R90, l_fi_y: 2.45 m, l_fi_z: 2.45 m, N_fi_Ed: 475 kN, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 554 degC ± 3, N_b_fi_t_Rd: 825 kN ± 12}, status: pass, source: 'Access Steel, as quoted by BuildSoft'}
  # Boxed HEA 300.
  - {given: {section: HEA 300, grade: S235, required: R90, l_fi_y: 1.5 m, l_fi_z: 1.5 m, N_fi_Ed: 1205 kN, protection: box, d_p: 20 mm, lambda_p: 0.15 W/m/K, rho_p: 600 kg/m^3, c_p: 1200 J/kg/K}, expect: {theta_cr: 580 degC ± 2.5, t_fi_d: 111 min ± 2.5}, status: pass, source: 'SZS steeltec 02:2015, as quoted in damthon/Nommogramme'}
  # Tie.
  - {given: {section: HEB 160, grade: S275, required: R15, N_t_fi_Ed: 400 kN}, expect: {theta_a: 578.45 degC ± 1, N_fi_theta_Rd: 800.87 kN ± 4, utilisation: 0.49946 ± 0.0025, theta_cr: 684.12 degC ± 1, t_fi_d: 19.885 min ± 0.099}, status: pass, source: 'independent calculation'}
  # Restrained beam under a slab.
  - {given: {section: IPE 300, grade: S275, required: R15, M_y_fi_Ed: 60 kNm, exposure: three-sides-slab, restrained: yes}, expect: {theta_a: 613.79 degC ± 1, M_fi_t_Rd: 107.85 kNm ± 0.54, utilisation: 0.55632 ± 0.0028, theta_cr: 694.56 degC ± 1, t_fi_d: 19.045 min ± 0.095}, status: pass, source: 'independent calculation'}
  # Lateral-torsional buckling.
  - {given: {section: IPE 300, grade: S275, required: R60, M_y_fi_Ed: 40 kNm, M_cr: 120 kNm, restrained: no, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 474.41 degC ± 1, M_b_fi_t_Rd: 45.92 kNm ± 0.23, utilisation: 0.87107 ± 0.0044, theta_cr: 518.34 degC ± 1, t_fi_d: 67.675 min ± 0.34}, status: pass, source: 'independent calculation'}
  # Biaxial beam-column.
  - {given: {section: HEB 200, grade: S275, required: R60, N_fi_Ed: 400 kN, M_y_fi_Ed: 30 kNm, M_z_fi_Ed: 8 kNm, l_fi_y: 3500 mm, l_fi_z: 3500 mm, M_cr: 600 kNm, beta_M_y: 1.3, beta_M_z: 1.3, beta_M_LT: 1.3, restrained: no, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 391.14 degC ± 1, utilisation: 0.75396 ± 0.0038, N_b_fi_t_Rd: 1063.5 kN ± 5.3, theta_cr: 512 degC ± 1, t_fi_d: 84.877 min ± 0.42}, status: pass, source: 'independent calculation'}
  # Hydrocarbon fire.
  - {given: {section: HEB 300, grade: S355, required: R60, N_fi_Ed: 2500 kN, l_fi_y: 3000 mm, l_fi_z: 3000 mm, fire: hydrocarbon, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 440.2 degC ± 1, utilisation: 0.74329 ± 0.0037, N_b_fi_t_Rd: 3363.4 kN ± 17, theta_cr: 534.36 degC ± 1, t_fi_d: 80.77 min ± 0.4}, status: pass, source: 'independent calculation'}
  # Class 4 in fire.
  - {given: {section: IPE 500, grade: S355, required: R15, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 200 kN}, expect: {section_class: 4 ± 0, theta_cr: 350 degC ± 0}, status: fail, source: 'independent calculation'}
  # Class 4, cool but overloaded.
  - {given: {section: IPE 500, grade: S355, required: R15, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 5000 kN, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, status: fail, source: 'independent calculation'}
  # Eq 4.21 past the axial resistance.
  - {given: {section: HEB 240, grade: S355, required: R90, l_fi_y: 4 m, l_fi_z: 2 m, N_fi_Ed: 700 kN, M_y_fi_Ed: 70 kNm, beta_M_y: 1.8, beta_M_LT: 1.8, restrained: yes}, status: fail, source: 'independent calculation'}
  # Restraint is never assumed.
  - {given: {section: IPE 300, grade: S275, required: R15, M_y_fi_Ed: 40 kNm}, status: invalid, says: ['restrained'], source: 'independent calculation'}
  # Eq 4.22 with the cold buckling resistance would put this slender column 84 K too high.
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 6 m, N_fi_Ed: 95 kN, required: R15}, expect: {theta_a: 616.27 degC ± 0.01, utilisation: 2.2936, mode: flexural-buckling, theta_cr: 447.41 degC ± 0.01, t_fi_d: 9.9227 min ± 0.0001, theta_cr_approx: 439.92 degC, t_fi_d_approx: 9.7471 min, N_b_fi_t_Rd: 41.419 kN ± 0.001}, status: fail, source: independent calculation}
  # A force of the wrong sign, a member with no inertia, and one with no load.
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: -135 kN, required: R15}, status: invalid, says: ['N_fi_Ed'], source: bad input}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN, required: R15, I_z: 0 cm^4}, status: invalid, says: ['I_z'], source: bad input}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 0 kN, M_y_fi_Ed: 0 kNm, required: R15}, status: invalid, says: ['carries nothing'], source: bad input}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN}, status: invalid, says: ['required'], source: bad input}
  # Zeros given outright, values at 20 °C, and moments of either sign.
  - {given: {section: IPE 300, grade: S275, required: R15, N_fi_Ed: 0 kN, N_t_fi_Ed: 0 kN, M_y_fi_Ed: -42.5 kNm, M_z_fi_Ed: 0 kNm, restrained: yes}, expect: {theta_a: 646.25 degC, utilisation: 0.68510, mode: bending, theta_cr: 693.35 degC, t_fi_d: 17.525 min, theta_cr_approx: 693.82 degC, t_fi_d_approx: 17.555 min ± 0.001, M_fi_t_Rd: 62.034 kNm}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, required: R60, eta_fi: 0.6, N_t_Ed: 90 kN, M_y_Ed: -70 kNm, M_z_Ed: 4 kNm, V_z_Ed: 50 kN, V_y_Ed: -6 kN, restrained: yes, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 474.41 degC, utilisation: 0.41761, mode: bending-and-tension, theta_cr: 650.31 degC ± 0.01, t_fi_d: 96.438 min, N_t_fi_Ed: 54.000 kN, N_fi_theta_Rd: 1237.6 kN, M_y_fi_Ed: -42.000 kNm, M_z_fi_Ed: 2.4000 kNm, M_z_fi_theta_Rd: 28.798 kNm, V_z_fi_Ed: 30.000 kN, V_y_fi_Ed: -3.6000 kN, V_fi_t_Rd: 341.00 kN, V_y_fi_t_Rd: 426.22 kN}, status: pass, source: independent calculation}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 95 kN, N_Ed: 900 kN, eta_fi: 0.6, required: R15}, expect: {N_fi_Ed: 95.000 kN}, status: pass, says: ['N_Ed was given but not used'], source: independent calculation}
  # Moments at opposite ends of a column act together in buckling: each passes alone, and the two fail.
  - {given: {section: HEB 200, grade: S275, required: R60, N_fi_Ed: 400 kN, l_fi_y: 3.5 m, l_fi_z: 3.5 m, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, M_y_fi_Ed: 45 kNm, restrained: no, M_cr: 600 kNm, beta_M_y: 1.3, beta_M_LT: 1.3}, expect: {utilisation: 0.76111, mode: bending-and-compression, theta_cr: 512.30 degC}, status: pass, source: independent calculation}
  - {given: {section: HEB 200, grade: S275, required: R60, N_fi_Ed: 400 kN, l_fi_y: 3.5 m, l_fi_z: 3.5 m, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, M_z_fi_Ed: 25 kNm, beta_M_z: 1.3}, expect: {utilisation: 0.75483, mode: bending-and-compression, theta_cr: 507.28 degC}, status: pass, source: independent calculation}
  - {given: {section: HEB 200, grade: S275, required: R60, N_fi_Ed: 400 kN, l_fi_y: 3.5 m, l_fi_z: 3.5 m, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, M_y_fi_Ed: 45 kNm, restrained: no, M_cr: 600 kNm, beta_M_y: 1.3, beta_M_LT: 1.3, M_z_fi_Ed: 25 kNm, beta_M_z: 1.3}, expect: {utilisation: 1.1398, mode: bending-and-compression, theta_cr: none}, status: fail, source: independent calculation}
  # A member that fails cold, and one that the fire never brings down.
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 400 kN, required: R15, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 119.94 degC, utilisation: 1.3424 ± 0.0001, mode: flexural-buckling, theta_cr: none, t_fi_d: none}, status: fail, source: independent calculation}
  - {given: {section: HEM 300, grade: S275, N_t_fi_Ed: 300 kN, required: R60, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 223.23 degC, utilisation: 0.035994, mode: tension, theta_cr: 1020.0 degC, t_fi_d: none}, status: pass, source: independent calculation}
  - {given: {section: HEM 300, grade: S275, N_t_fi_Ed: 1 kN, theta_a: 900 degC}, expect: {utilisation: 0.0019997, theta_cr: none}, status: pass, source: independent calculation}
  - {given: {section: HEM 300, grade: S275, N_t_fi_Ed: 3 kN, theta_a: 900 degC}, expect: {utilisation: 0.0059991, theta_cr: 1198.2 degC}, status: pass, source: independent calculation}
  # A cooling fire: the peak governs, whatever the required time.
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN, fire: parametric, O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, required: R30, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 611.7 degC ± 0.1, utilisation: 1.376, mode: flexural-buckling, theta_cr: 567.2 degC, t_fi_d: 91.88 min}, status: fail, source: independent calculation}
  # The required time from the regulations.
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135.52 kN, finish: galvanized, regulation: rsciei-2004, configuration: B, risk: low, element: light-roof-column}, expect: {required: 15 min ± 0, theta_a: 516.84 degC ± 0.1}, status: pass, source: 'Espinós, Romero, Tundidor (2023)'}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135.52 kN, finish: galvanized, configuration: B, risk: low, element: light-roof-column}, expect: {required: 60 min ± 0}, status: fail, source: RD 164/2025 table 2.5.1}
  # Class 4, stainless steel, and temperatures that are given.
  - {given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 700 kN, required: R60, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}, expect: {theta_a: 396.21 degC, utilisation: 1.1320, mode: class-4-temperature, theta_cr: 350.00 degC, t_fi_d: 51.871 min, section_class: 4 ± 0}, status: fail, source: independent calculation}
  - {given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 700 kN, required: R60, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, class_4_method: appendix-e}, expect: {theta_a: 396.21 degC, utilisation: 0.38626, mode: flexural-buckling, theta_cr: 626.29 degC, t_fi_d: 113.68 min, N_b_fi_t_Rd: 1812.3 kN}, status: pass, source: independent calculation}
  - {given: {section: SHS 100x100x5, l_fi_y: 2.7 m, l_fi_z: 2.7 m, N_fi_Ed: 70 kN, theta_a: 690 degC, grade: '1.4301', f_y: 210 MPa, f_u: 520 MPa}, expect: {utilisation: 0.48878, theta_cr: 883.72 degC ± 0.01}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, N_t_fi_Ed: 90 kN, parts: [{A: 16 cm^2, z: 138 mm, theta: 430 degC}, {A: 10 cm^2, z: 70 mm, theta: 570 degC}, {A: 10 cm^2, z: -55 mm, theta: 640 degC}, {A: 16 cm^2, z: -145 mm, theta: 610 degC}]}, expect: {theta_a: 640.00 degC, N_fi_t_Rd: 864.88 kN ± 0.01, M_fi_t_Rd: 82.993 kNm, utilisation: 0.58603, theta_cr: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, V_z_fi_Ed: 90 kN, theta_a: 560 degC, theta_web: 640 degC}, expect: {utilisation: 0.59017, theta_cr: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, restrained: no, M_y_fi_Ed: 40 kNm, M_cr: 220 kNm, theta_a: 560 degC, theta_a_com: 520 degC}, expect: {utilisation: 0.70123, theta_cr: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, parts: [{A: 20 cm^2, z: 160 mm, theta: 430 degC}, {A: 34.3 cm^2, z: -140 mm, theta: 570 degC}]}, expect: {utilisation: 0.25955 ± 0.00001}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, parts: [{A: 20 cm^2, z: 160 mm, theta: 430 degC}, {A: 34.4 cm^2, z: -140 mm, theta: 570 degC}]}, status: invalid, says: ['more area'], source: bad input}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, parts: [{A: 20 cm^2, z: 160.5 mm, theta: 430 degC}, {A: 30 cm^2, z: -140 mm, theta: 570 degC}]}, status: invalid, says: ['more depth'], source: bad input}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, theta_a: 500 degC, parts: [{A: 20 cm^2, z: 140 mm, theta: 430 degC}, {A: 30 cm^2, z: -140 mm, theta: 570 degC}]}, status: invalid, says: ['not both'], source: bad input}
  - {given: {section: HEB 160, grade: S275, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 300 kN, parts: [{A: 20 cm^2, z: 10 mm, theta: 430 degC}, {A: 30 cm^2, z: -140 mm, theta: 570 degC}]}, expect: {theta_a: 570.00 degC, utilisation: 0.56245}, status: pass, source: independent calculation}
  - {given: {section: HEB 160, grade: S275, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 300 kN, parts: [{A: 20 cm^2, z: 10 mm, theta: 430 degC}, {A: 30 cm^2, z: -140 mm, theta: 570 degC}], fire: parametric}, status: out-of-scope, says: ['nominal fire'], source: limit of the clause}
  # What is not computed is refused.
  - {given: {section: L 100x100x12, grade: S275, required: R15, M_y_fi_Ed: 1 kNm, restrained: yes}, status: out-of-scope, says: ['angle'], source: limit of the clause}
  - {given: {section: HEA 1000, grade: S355, required: R15, V_z_fi_Ed: 300 kN}, status: out-of-scope, says: ['buckle in shear'], source: limit of the clause}
  # CTE DB SI.
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN, required: R15, code: cte-db-si}, expect: {theta_a: 668.24 degC, utilisation: 1.9725, mode: flexural-buckling, theta_cr: 577.97 degC ± 0.01, t_fi_d: 12.000 min, theta_cr_approx: 574.88 degC, t_fi_d_approx: 11.917 min ± 0.001, N_b_fi_t_Rd: 68.441 kN}, status: fail, source: independent calculation}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 20 kN, theta_a: 650 degC, code: cte-db-si}, expect: {utilisation: 0.24976, theta_cr: none}, status: pass, source: independent calculation}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 56 kN, theta_a: 650 degC, code: cte-db-si}, expect: {utilisation: 0.69932, theta_cr: 688.68 degC}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, required: R15, exposure: three-sides-slab, code: cte-db-si}, expect: {theta_a: 655.57 degC, utilisation: 0.68763, mode: bending, theta_cr: 699.38 degC, t_fi_d: 16.965 min, M_fi_t_Rd: 58.171 kNm}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 110 kN, theta_a: 760 degC, code: cte-db-si}, expect: {utilisation: 0.47046, mode: tension, theta_cr: 871.33 degC}, status: pass, source: independent calculation}
  - {given: {section: HEA 300, grade: S355, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 900 kN, theta_a: 530 degC, code: cte-db-si}, expect: {section_class: 3 ± 0, N_b_fi_t_Rd: 2136.0 kN, utilisation: 0.42135, theta_cr: 668.38 degC}, status: pass, source: independent calculation}
  - {given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 700 kN, theta_a: 290 degC, code: cte-db-si}, expect: {utilisation: 0.82857, mode: class-4-temperature, theta_cr: 350.00 degC}, status: pass, source: independent calculation}
  - {given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 2900 kN, theta_a: 290 degC, code: cte-db-si}, expect: {utilisation: 0.95125, mode: flexural-buckling, theta_cr: 350.00 degC}, status: pass, source: independent calculation}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, M_y_fi_Ed: 250 kNm, restrained: yes, theta_a: 190 degC, code: cte-db-si}, expect: {utilisation: 0.76759, mode: bending, theta_cr: 350.00 degC}, status: pass, source: independent calculation}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN, M_z_fi_Ed: 1 kNm, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN, V_z_fi_Ed: 1 kN, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 135 kN, N_t_fi_Ed: 0.5 kN, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {section: IPE 300, grade: S275, M_y_fi_Ed: 30 kNm, restrained: no, M_cr: 120 kNm, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, fire: hydrocarbon, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, theta_web: 500 degC, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, M_y_fi_Ed: 90 kNm, restrained: yes, class_4_method: appendix-e, theta_a: 530 degC, code: cte-db-si}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  # EAE.
  - {given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 40 kNm, required: R15, exposure: three-sides-slab, code: eae}, expect: {theta_a: 613.79 degC, utilisation: 0.87315, mode: bending, theta_cr: 702.96 degC, t_fi_d: 19.637 min}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 1490 kN, theta_a: 530 degC, code: eae}, expect: {utilisation: 1.0069, mode: tension, theta_cr: none}, status: fail, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 1470 kN, theta_a: 530 degC, code: eae}, expect: {utilisation: 1.4246, theta_cr: 372.03 degC}, status: fail, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 9 kN, theta_a: 530 degC, code: eae}, expect: {utilisation: 0.46669, theta_cr: 1135.7 degC ± 0.1}, status: pass, source: independent calculation}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, M_y_fi_Ed: 90 kNm, restrained: yes, theta_a: 290 degC, code: eae}, expect: {utilisation: 0.82857, mode: class-4-temperature, theta_cr: 350.00 degC}, status: pass, source: independent calculation}
  - {given: {section: HEB 120, grade: S275, l_fi_y: 6 m, l_fi_z: 2.1 m, N_fi_Ed: 0.5 kN, theta_a: 530 degC, code: eae}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, M_y_fi_Ed: 90 kNm, N_t_fi_Ed: 0.5 kN, restrained: yes, theta_a: 530 degC, code: eae}, status: out-of-scope, says: ['nejo'], source: limit of the clause}
  # A CTE column past the end of table D.2 fails if it does so at 700 °C, or with no buckling.
  - {given: {section: HEB 200, grade: S275, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, N_fi_Ed: 400 kN, theta_a: 705 degC}, expect: {utilisation: 1.3605 ± 0.0001, mode: flexural-buckling}, status: fail, says: ['lower bound'], never_says: ['DB SE-A lowers'], source: independent calculation}
  - {given: {section: HEB 200, grade: S275, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, N_fi_Ed: 200 kN, theta_a: 870 degC}, expect: {utilisation: 1.2419 ± 0.0001}, status: fail, source: independent calculation}
  - {given: {section: HEB 200, grade: S275, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, N_fi_Ed: 200 kN, theta_a: 700 degC}, expect: {utilisation: 0.68025 ± 0.00001, N_b_fi_t_Rd: 294.01 kN ± 0.01}, status: pass, says: ['braced structure'], source: independent calculation}
  - {given: {section: HEB 200, grade: S275, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, A: 100 cm^2, N_fi_Ed: 110 kN, theta_a: 1000 degC}, status: out-of-scope, says: ['holds at 700'], source: limit of the clause}
  - {given: {section: HEB 300, N_t_fi_Ed: 900 kN, theta_a: 600 degC, code: cte-db-si, grade: S275}, expect: {utilisation: 0.46709 ± 0.00001}, status: pass, says: ['DB SE-A lowers'], source: independent calculation}
  - {given: {section: HEB 300, N_t_fi_Ed: 900 kN, theta_a: 600 degC, code: cte-db-si, f_y: 275 MPa}, expect: {utilisation: 0.46709 ± 0.00001}, status: pass, never_says: ['DB SE-A lowers'], source: independent calculation}
  # Under the EAE, a shear that passes half its resistance as the steel weakens.
  - {given: {section: IPE 300, grade: S275, code: eae, theta_a: 595 degC, restrained: yes, M_y_fi_Ed: 78 kNm, V_z_fi_Ed: 183 kN}, expect: {utilisation: 1.1042 ± 0.0001, mode: bending-and-shear, theta_cr: 585.77 degC ± 0.01}, status: fail, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, code: eae, theta_a: 595 degC, N_t_fi_Ed: 600 kN, V_z_fi_Ed: 183 kN}, expect: {utilisation: 1.2728 ± 0.0001}, status: fail, source: independent calculation}
  # Class 4 above 350 °C fails, with or without an effective section.
  - {given: {section: CHS 914x10, grade: S460, M_y_fi_Ed: 50 kNm, code: cte-db-si, theta_a: 420 degC}, expect: {utilisation: 1.2000, mode: class-4-temperature}, status: fail, source: independent calculation}
  - {given: {section: CHS 914x10, grade: S460, M_y_fi_Ed: 50 kNm, code: cte-db-si, theta_a: 350 degC}, status: out-of-scope, says: ['Give W_eff_y'], source: limit of the clause}
  # A temperature that is given may not be passed over.
  - {given: {section: IPE 300, grade: S275, theta_a: 500 degC, theta_web: 520 degC, N_fi_Ed: 0.5 kN, l_fi_y: 2 m, l_fi_z: 2 m}, status: invalid, says: ['greatest temperature'], source: bad input}
  - {given: {section: IPE 300, grade: S275, theta_a: 500 degC, theta_a_com: 520 degC, N_t_fi_Ed: 0.5 kN}, status: invalid, says: ['greatest temperature'], source: bad input}
  - {given: {section: IPE 300, grade: S275, theta_a: 500 degC, theta_web: 520 degC, M_y_fi_Ed: 9 kNm, restrained: yes, section_class: 3}, status: invalid, says: ['greatest temperature'], source: bad input}
  - {given: {section: IPE 300, grade: S275, theta_a: 500 degC, theta_a_com: 520 degC, M_y_fi_Ed: 9 kNm, restrained: yes}, status: invalid, says: ['hotter flange'], source: bad input}
  - {given: {section: IPE 300, grade: S275, theta_a: 500 degC, theta_web: 480 degC, N_t_fi_Ed: 500 kN}, expect: {utilisation: 0.43317 ± 0.00001}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, theta_a: 500 degC, theta_a_com: 520 degC, M_y_fi_Ed: 27 kNm, restrained: no, M_cr: 200 kNm}, expect: {utilisation: 0.49768 ± 0.00001}, status: pass, source: independent calculation}
  # The time that governs is shown.
  - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 500 kN, A_m_V: 130 1/m, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 5 min, theta: 800 degC}, {time: 20 min, theta: 20 degC}], t_exposure: 6 min}, expect: {t_exposure: 6 min ± 0, theta_a: 364.34 degC ± 0.01}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 500 kN, A_m_V: 130 1/m, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 5 min, theta: 800 degC}, {time: 20 min, theta: 20 degC}], heat_screen: yes, required: 6 min}, expect: {required: 6 min ± 0, theta_a: 364.34 degC ± 0.01}, status: pass, source: independent calculation}
  # Borders, and which results are shown.
  - {given: {section: HEB 200, f_y: 275 MPa, A: 100 cm^2, N_t_fi_Ed: 2750 kN, theta_a: 300 degC}, expect: {utilisation: 1.0000, theta_cr: none, section_class: none, N_fi_Ed: none, N_fi_t_Rd: none, M_z_fi_theta_Rd: none, V_fi_t_Rd: none, V_y_fi_t_Rd: none, t_exposure: none, t_fi_d_approx: none, d_lambda_p_min: none}, status: pass, says: ['no reserve'], never_says: ['t_fi_d_approx', 'd_lambda_p_min'], source: independent calculation}
  - {given: {section: HEB 200, f_y: 275 MPa, A: 100 cm^2, N_t_fi_Ed: 2750 kN, theta_a: 300 degC, code: eae}, expect: {utilisation: 0.85927 ± 0.00001, N_fi_theta_Rd: none, theta_cr_approx: none}, status: pass, never_says: ['theta_cr_approx'], source: independent calculation}
  - {given: {section: HEB 200, grade: '1.4301', f_y: 210 MPa, f_u: 520 MPa, A: 100 cm^2, N_t_fi_Ed: 2903 kN, theta_a: 300 degC}, expect: {theta_cr: 20.464 degC ± 0.001, theta_cr_approx: none}, status: fail, never_says: ['theta_cr_approx'], source: independent calculation}
  - {given: {section: HEB 200, grade: '1.4301', N_t_fi_Ed: 90 kN, theta_a: 300 degC, code: eae}, status: out-of-scope, says: ['only carbon steel at a uniform'], source: limit of the clause}
  - {given: {section: HEB 200, grade: S275, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, N_fi_Ed: 100 kN, required: R15}, expect: {theta_cr: none, N_t_fi_Ed: none, N_fi_theta_Rd: none, d_lambda_p_min: none, theta_a: 601.50 degC ± 0.01}, status: pass, never_says: ['is hotter', 'd_lambda_p_min'], source: independent calculation}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, restrained: yes, W_eff_y: 1200 cm^3, M_y_fi_Ed: 90 kNm, code: eae, theta_a: 270 degC, theta_cr_class_4_eae: 300 degC}, expect: {utilisation: 0.90000, theta_cr: 300.00 degC}, status: pass, source: independent calculation}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, restrained: yes, W_eff_y: 1200 cm^3, M_y_fi_Ed: 297 kNm, code: cte-db-si, required: 1 min, theta_crit: 25 degC}, expect: {utilisation: 0.90000, mode: bending, d_lambda_p_min: none}, status: pass, never_says: ['d_lambda_p_min'], source: independent calculation}
  - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, restrained: yes, W_eff_y: 1200 cm^3, M_y_fi_Ed: 90 kNm, theta_a: 280 degC}, expect: {utilisation: 0.80000, theta_cr_approx: none}, status: pass, never_says: ['theta_cr_approx'], source: independent calculation}
  - {given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 700 kN, code: cte-db-si, theta_a: 20.5 degC}, expect: {N_b_fi_t_Rd: none}, status: out-of-scope, says: ['no buckling resistance'], source: limit of the clause}
  - {given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, N_fi_Ed: 700 kN, code: eae, theta_a: 20 degC}, expect: {N_b_fi_t_Rd: none}, status: out-of-scope, says: ['no buckling resistance'], source: limit of the clause}
  - {given: {section: HEA 300, grade: S355, code: cte-db-si, required: R15, restrained: yes, M_y_fi_Ed: 170 kNm, V_z_fi_Ed: 200 kN}, expect: {utilisation: 0.85606 ± 0.00001, mode: bending-and-shear, section_class: 3 ± 0, d_lambda_p_min: 0.05 m^2*K/W}, status: pass, source: independent calculation}
  - {given: {grade: S275, code: cte-db-si, N_t_fi_Ed: 100 kN, section: IPE 500, required: R15}, expect: {d_lambda_p_min: 0.05 m^2*K/W}, status: pass, never_says: ['DB SE-A lowers'], source: table D.1}
  - {given: {grade: S275, code: cte-db-si, N_t_fi_Ed: 100 kN, section: HEB 240, theta_a: 500 degC}, expect: {d_lambda_p_min: none}, status: pass, says: ['DB SE-A lowers'], never_says: ['d_lambda_p_min'], source: independent calculation}
  - {given: {section: HEA 300, grade: S355, theta_a: 500 degC, restrained: yes, M_y_fi_Ed: 170 kNm}, expect: {theta_cr_approx: 627.63 degC ± 0.01}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, theta_a: 700 degC, code: eae, restrained: yes, M_y_fi_Ed: 52 kNm, V_fi_t_Rd: 100 kN, V_z_fi_Ed: 50 kN}, expect: {utilisation: 1.3084 ± 0.0001}, status: fail, source: tests/oracles/steel_member.py}
  - {given: {section: IPE 300, grade: S275, theta_a: 700 degC, code: eae, restrained: yes, M_y_fi_Ed: 52 kNm, V_fi_t_Rd: 100 kN, V_z_fi_Ed: 55 kN}, expect: {utilisation: 1.3113 ± 0.0001}, status: fail, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, theta_a: 700 degC, code: eae, V_z_fi_Ed: 122 kN}, expect: {utilisation: 1.0539 ± 0.0001}, status: fail, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, theta_a: 700 degC, M_y_fi_Ed: 9 kNm, restrained: no, M_cr: 200 kNm}, expect: {theta_cr_approx: none}, status: pass, never_says: ['theta_cr_approx'], source: independent calculation}
  - {given: {section: IPE 300, grade: S275, theta_a: 700 degC, N_t_fi_Ed: 9 kN, theta_web: 650 degC}, expect: {theta_cr_approx: none}, status: pass, never_says: ['theta_cr_approx'], source: independent calculation}
  - {given: {section: IPE 300, grade: S275, required: R15, M_y_fi_Ed: 9 kNm, restrained: no, M_cr: 200 kNm}, expect: {t_exposure: none, t_fi_d_approx: none, d_lambda_p_min: none}, status: pass, never_says: ['t_fi_d_approx', 'd_lambda_p_min'], source: independent calculation}
  - {given: {section: IPE 300, grade: S275, A: 50 cm^2, parts: [{A: 20 cm^2, z: 140 mm, theta: 400 degC}, {A: 30.5 cm^2, z: -140 mm, theta: 500 degC}], fire: parametric, restrained: yes, M_y_fi_Ed: 77 kNm}, expect: {utilisation: 0.50000, N_fi_t_Rd: none, N_fi_theta_Rd: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, A: 50 cm^2, parts: [{A: 20 cm^2, z: 140 mm, theta: 400 degC}, {A: 30.5 cm^2, z: -140 mm, theta: 500 degC}], N_t_fi_Ed: 700 kN}, expect: {N_fi_t_Rd: 1204.2 kN ± 0.1, N_fi_theta_Rd: none}, status: pass, source: independent calculation}
  - {given: {section: IPE 300, grade: S275, code: cte-db-si, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 52 kNm, V_fi_t_Rd: 100 kN, V_z_fi_Ed: 40 kN}, expect: {utilisation: 0.64028 ± 0.00001, mode: bending}, status: pass, source: independent calculation}
  # A given critical temperature or time is one more check.
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, theta_a_cr: 500 degC}
    expect: {utilisation: 1.0897, theta_cr: 500 degC, theta_cr_approx: none}
    status: fail
    source: tests/oracles/steel_member.py
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, theta_cr: 800 degC}
    expect: {utilisation: 0.68108, t_fi_d: 19.459 min}
    status: pass
    says: [fails before]
    source: tests/oracles/steel_member.py
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 1000 kN, theta_cr: 800 degC}
    expect: {utilisation: 1.2724, mode: flexural-buckling}
    status: fail
    source: tests/oracles/steel_member.py
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, theta_cr: 500 degC, theta_a_cr: 600 degC}
    status: invalid
    says: [not both]
    source: bad input
  - given: {section: IPE 300, grade: S275, required: R60, M_y_fi_Ed: 30 kNm, restrained: yes, theta_cr: 500 degC, protection: contour,
      lambda_p: 0.12 W/m/K, rho_p: 350 kg/m^3, c_p: 1200 J/kg/K, d_p: 19.64 mm}
    expect: {utilisation: 1.000 ± 0.0002}
    status: pass
    warns: []
    source: tests/oracles/steel_member.py
  - given: {section: IPE 300, grade: S275, required: R60, M_y_fi_Ed: 30 kNm, restrained: yes, theta_cr: 500 degC, protection: contour,
      lambda_p: 0.12 W/m/K, rho_p: 350 kg/m^3, c_p: 1200 J/kg/K, d_p: 19.63 mm}
    status: fail
    source: tests/oracles/steel_member.py
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, code: cte-db-si, theta_cr: 500 degC}
    expect: {utilisation: 1.2000}
    status: fail
    source: anejo23 4.2.1(4)
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, code: eae, theta_cr: 500 degC}
    expect: {utilisation: 1.2000}
    status: fail
    source: anejo23 4.2.1(4)
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, V_z_fi_Ed: 40 kN, theta_web: 650 degC,
      theta_cr: 625 degC}
    expect: {utilisation: 1.0400}
    status: fail
    source: anejo23 4.2.1(4)
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, t_fi_d: 10 min}
    expect: {utilisation: 1.5000, mode: failure-time, theta_cr: none}
    status: fail
    source: en1991-1-2 2.5
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, t_fi_d: 60 min}
    expect: {utilisation: 0.50895, mode: flexural-buckling}
    status: pass
    source: tests/oracles/steel_member.py
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, theta_crit: 500 degC}
    status: pass
    warns: [give theta_cr]
    source: anejo23 4.2.3.6(1)
  # A given resistance replaces the computed one, under each code.
  - given: {section: HEB 200, grade: S275, required: R15, N_fi_Ed: 400 kN, N_b_fi_t_Rd: 300 kN}
    expect: {utilisation: 1.3333, theta_cr: none, t_fi_d: none, theta_cr_approx: none}
    status: fail
    warns: []
    source: anejo23 eq 4.1
  - given: {section: HEB 200, grade: S275, code: cte-db-si, theta_a: 750 degC, N_fi_Ed: 240 kN, N_b_fi_t_Rd: 300 kN}
    expect: {utilisation: 0.80000}
    status: pass
    warns: []
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, code: anejo23, M_fi_t_Rd: 50 kNm}
    expect: {utilisation: 0.80000, M_fi_t_Rd: 50 kNm, mode: bending}
    status: pass
    warns: []
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, code: cte-db-si, M_fi_t_Rd: 50 kNm}
    expect: {utilisation: 0.80000, M_fi_t_Rd: 50 kNm, mode: bending}
    status: pass
    warns: []
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, code: eae, M_fi_t_Rd: 50 kNm}
    expect: {utilisation: 0.80000, M_fi_t_Rd: 50 kNm, mode: bending}
    status: pass
    warns: []
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, N_t_fi_Ed: 400 kN, N_fi_t_Rd: 320 kN}
    expect: {utilisation: 1.2500, N_fi_theta_Rd: none}
    status: fail
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, N_t_fi_Ed: 400 kN, N_fi_theta_Rd: 320 kN, code: eae}
    expect: {utilisation: 1.2500}
    status: fail
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, M_y_fi_Ed: 40 kNm, restrained: no, M_b_fi_t_Rd: 32 kNm}
    expect: {utilisation: 1.2500}
    status: fail
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, M_z_fi_Ed: 10 kNm, M_z_fi_theta_Rd: 8 kNm}
    expect: {utilisation: 1.2500}
    status: fail
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, V_y_fi_Ed: 100 kN, V_y_fi_t_Rd: 80 kN}
    expect: {utilisation: 1.2500}
    status: fail
    source: anejo23 eq 4.1
  - given: {section: IPE 500, grade: S355, theta_a: 300 degC, N_fi_Ed: 1000 kN, N_b_fi_t_Rd: 800 kN}
    expect: {utilisation: 1.2500, N_b_fi_t_Rd: 800 kN}
    status: fail
    source: anejo23 eq 4.1
  - given: {section: IPE 300, grade: S275, theta_a: 700 degC, code: eae, restrained: yes, M_y_fi_Ed: 52 kNm, V_z_Rd: 400 kN, gamma_M0: 1,
      V_z_fi_Ed: 46 kN}
    expect: {utilisation: 1.0553}
    status: fail
    source: tests/oracles/steel_member.py
  # Where it cannot bind whole, or cannot be, it is refused or doubted.
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, M_y_fi_Ed: 5 kNm, restrained: yes,
      N_b_fi_t_Rd: 300 kN}
    status: invalid
    says: [eq 4.21]
    source: anejo23 4.2.3.5(1)
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, M_y_fi_Ed: 5 kNm, restrained: yes,
      M_fi_t_Rd: 6 kNm}
    status: invalid
    says: [eq 4.21]
    source: anejo23 4.2.3.5(1)
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, M_y_fi_Ed: 5 kNm, restrained: no,
      M_cr: 600 kNm, M_b_fi_t_Rd: 6 kNm}
    status: invalid
    says: [eq 4.21]
    source: anejo23 4.2.3.5(1)
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, M_b_fi_t_Rd: 10 kNm}
    status: invalid
    says: [cannot buckle laterally]
    source: bad input
  - given: {section: IPE 300, grade: S275, N_t_fi_Ed: 400 kN, N_fi_theta_Rd: 320 kN, parts: [{A: 50 cm^2, z: 0 mm, theta: 400 degC}]}
    status: invalid
    says: [With parts]
    source: bad input
  - given: {section: HEB 200, grade: S275, required: R15, code: anejo23, N_fi_Ed: 400 kN, N_b_fi_t_Rd: 2175 kN}
    status: invalid
    says: [at 20 °C]
    source: A f_y is 2147 kN
  - given: {section: HEB 200, grade: S275, required: R15, code: anejo23, N_fi_Ed: 400 kN, N_b_fi_t_Rd: 2165 kN}
    status: pass
    warns: [at the steel temperature]
    source: A f_y is 2147 kN
  - given: {section: HEB 200, grade: S275, required: R15, code: cte-db-si, N_fi_Ed: 400 kN, N_b_fi_t_Rd: 2175 kN}
    status: invalid
    says: [at 20 °C]
    source: A f_y is 2147 kN
  - given: {section: HEB 200, grade: S275, required: R15, code: cte-db-si, N_fi_Ed: 400 kN, N_b_fi_t_Rd: 2165 kN}
    status: pass
    warns: [at the steel temperature]
    source: A f_y is 2147 kN
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 175 kNm}
    status: invalid
    says: [at 20 °C]
    source: W_pl f_y is 172.8 kNm
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 83 kNm}
    status: pass
    warns: [at the steel temperature]
    source: 0.47 W_pl f_y is 81.2 kNm
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 115 kNm, exposure: three-sides-slab,
      protection: none}
    status: pass
    warns: []
    source: 0.47 W_pl f_y / 0.7 is 116.0 kNm
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, V_z_fi_Ed: 40 kN, V_z_Rd: 496 kN}
    status: invalid
    says: [at 20 °C]
    source: 1.2 A_v f_y / √3 is 489 kN
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, M_fi_t_Rd: 50 kNm, V_z_fi_Ed: 100 kN}
    status: pass
    warns: [not reduced for it]
    source: anejo22 6.2.8(3)
  - given: {section: IPE 300, grade: S275, restrained: yes, M_y_fi_Ed: 200 kNm, parts: [{A: 26.9 cm^2, z: 145 mm, theta: 300 degC}, {A: 26.9 cm^2,
      z: -145 mm, theta: 400 degC}]}
    status: invalid
    says: [greater plastic modulus]
    source: W_pl f_y is 172.8 kNm
  - given: {section: HEA 1000, grade: S355, theta_a: 608 degC, V_z_fi_Ed: 300 kN, V_z_Rd: 2500 kN}
    status: pass
    warns: [give V_fi_t_Rd, unsafe]
    source: anejo22 6.2.6(6)
  - given: {section: HEA 1000, grade: S355, theta_a: 608 degC, V_z_fi_Ed: 300 kN, V_fi_t_Rd: 750 kN}
    expect: {utilisation: 0.40000}
    status: pass
    warns: []
    source: anejo23 eq 4.1
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, theta_a: 500 degC, N_fi_Ed: 700 kN, section_class: 3}
    status: pass
    warns: [better than table 5.2]
    source: anejo22 table 5.2
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, section_class: 1}
    status: pass
    warns: []
    source: anejo22 table 5.2
  # What is given is not dropped in silence.
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN, d_p: 20 mm}
    status: invalid
    says: [give protection]
    source: bad input
  - given: {section: IPE 300, grade: S275, M_y_fi_Ed: 60 kNm, restrained: yes, exposure: three-sides-slab, theta_a: 680 degC, d_p: 20 mm}
    status: invalid
    says: [give protection]
    source: bad input
  - given: {section: IPE 300, grade: S275, M_y_fi_Ed: 60 kNm, restrained: yes, exposure: three-sides-slab, theta_a: 680 degC, protection: contour}
    expect: {M_fi_t_Rd: 56.515 kNm}
    status: fail
    warns: []
    source: tests/oracles/steel_member.py
  - given: {section: IPE 300, grade: S275, M_y_fi_Ed: 60 kNm, restrained: yes, exposure: three-sides-slab, theta_a: 680 degC}
    status: pass
    warns: [taken as bare]
    source: anejo23 4.2.3.3(7)
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 0 kN, N_Ed: 2000 kN, eta_fi: 0.65, M_y_fi_Ed: 5 kNm,
      restrained: yes}
    status: pass
    warns: [N_Ed]
    source: two values that contradict each other
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, L_LT: 6 m}
    status: pass
    warns: [restrained = no]
    source: two values that contradict each other
  - given: {section: HEB 200, grade: S275, required: REI15, l_fi_y: 3 m, l_fi_z: 3 m, N_fi_Ed: 400 kN}
    status: pass
    warns: [integrity and insulation]
    source: anejo23 2.1.2
  - given: {section: IPE 300, grade: S275, required: R30, N_t_fi_Ed: 400 kN, parts: [{A: 50 cm^2, z: 0 mm, theta: 400 degC}]}
    status: pass
    warns: [required]
    source: temperatures that are given leave no use for a time
  # Slips of a unit.
  - given: {section: HEB 200, grade: S275, required: R15, N_fi_Ed: 1000 kN, l_fi_y: 3 mm, l_fi_z: 3 mm}
    status: pass
    warns: [l_fi_y, l_fi_z]
    source: a guard on what is plausible
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, code: anejo23, N_fi_Ed: 10.7 kN}
    status: pass
    warns: [N_fi_Ed is very small]
    source: a guard on what is plausible
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, code: anejo23, N_fi_Ed: 10.8 kN}
    status: pass
    warns: []
    source: a guard on what is plausible
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, N_fi_Ed: 10.7 kN}
    status: pass
    warns: [N_fi_Ed is very small]
    source: a guard on what is plausible
  - given: {section: HEB 200, grade: S275, required: R15, l_fi_y: 3 m, l_fi_z: 3 m, code: cte-db-si, N_fi_Ed: 10.8 kN}
    status: pass
    warns: []
    source: a guard on what is plausible
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, N_t_fi_Ed: 2.9 kN, M_y_fi_Ed: 40 kNm, M_z_fi_Ed: 0.044 kNm,
      V_z_fi_Ed: 0.98 kN, V_y_fi_Ed: 0.98 kN}
    status: pass
    warns: [N_t_fi_Ed is very, M_z_fi_Ed is very, V_z_fi_Ed is very, V_y_fi_Ed is very]
    source: a guard on what is plausible
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, N_t_fi_Ed: 3 kN, M_y_fi_Ed: 0.77 kNm, M_z_fi_Ed: 0.045 kNm,
      V_z_fi_Ed: 1 kN, V_y_fi_Ed: 1 kN}
    status: pass
    warns: []
    source: a guard on what is plausible
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, N_fi_Ed: 0 kN, N_t_fi_Ed: 0.2 kN,
      M_z_fi_Ed: 0.02 kNm}
    status: pass
    warns: []
    source: traces beside a real moment, as an analysis gives them
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, N_fi_Ed: 0 kN, N_t_fi_Ed: 7.3 kN, M_y_fi_Ed: 0.76 kNm, restrained: yes}
    status: pass
    warns: [N_t_fi_Ed is very small, M_y_fi_Ed is very small]
    source: a guard on what is plausible
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: no, M_y_fi_Ed: 40 kNm, M_cr: 17400 kNm}
    status: pass
    warns: [100 times]
    source: a guard on what is plausible
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: yes, M_y_fi_Ed: 40 kNm, W_pl_y: 3400 cm^3}
    status: pass
    warns: [more than the dimensions]
    source: b h² / 4 is 3375 cm³
  - given: {section: IPE 300, grade: S275, theta_a: 600 degC, restrained: no, M_y_fi_Ed: 20 kNm, L_LT: 3 m, I_t: 20100 cm^4}
    status: pass
    warns: [more than the dimensions]
    source: a guard on what is plausible
  - given: {section: IPE 300, grade: S275, theta_a: 19.5 degC, N_t_fi_Ed: 400 kN, code: cte-db-si}
    status: out-of-scope
    says: [start at 20]
    source: anejo23 table 3.1
  # Class 4 within 350 °C, where Appendix E gives 1.25.
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, code: anejo23, theta_a: 340 degC, N_fi_Ed: 2500 kN}
    expect: {utilisation: 0.97143}
    status: pass
    warns: [Appendix E]
    source: tests/oracles/steel_member.py
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, code: cte-db-si, theta_a: 340 degC, N_fi_Ed: 2500 kN}
    expect: {utilisation: 0.97143}
    status: pass
    warns: [Appendix E]
    source: tests/oracles/steel_member.py
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, theta_a: 340 degC, N_fi_Ed: 1900 kN}
    status: pass
    warns: []
    source: tests/oracles/steel_member.py
  # A moment does not lift a column out of class 4 where the moment is least. 4 % of A f_y is 164 kN.
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, restrained: yes, theta_a: 500 degC, N_fi_Ed: 165 kN, M_y_fi_Ed: 200 kNm}
    expect: {utilisation: 1.4286, mode: class-4-temperature, theta_cr: 350.00 degC}
    status: fail
    says: [moment is least, appendix-e]
    source: tests/oracles/steel_member.py
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, restrained: yes, theta_a: 500 degC, N_fi_Ed: 163 kN, M_y_fi_Ed: 200 kNm}
    expect: {mode: bending-and-compression}
    status: pass
    never_says: [appendix-e]
    source: tests/oracles/steel_member.py
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, restrained: yes, theta_a: 500 degC, N_fi_Ed: 700 kN, M_y_fi_Ed: 200 kNm,
      class_4_method: appendix-e}
    expect: {section_class: 3 ± 0}
    status: pass
    source: anejo23 E.2
  - given: {section: IPE 500, grade: S355, l_fi_y: 2 m, l_fi_z: 2 m, restrained: yes, theta_a: 780 degC, N_fi_Ed: 160 kN, M_y_fi_Ed: 30 kNm,
      A_eff: 40 cm^2}
    expect: {utilisation: 1.6354 ± 0.0001, mode: flexural-buckling}
    status: fail
    source: tests/oracles/steel_member.py
  # A stainless web under its real stresses. Its effective area is asked for only where it could decide.
  - given: {shape: rhs, h: 200 mm, b: 100 mm, t_w: 6 mm, grade: '1.4401', restrained: yes, l_fi_y: 2.7 m, l_fi_z: 2.7 m, required: R30,
      M_y_fi_Ed: 2.6 kNm, N_fi_Ed: 0.1 kN}
    expect: {section_class: 1 ± 0}
    status: pass
    source: the same beam with no axial force
  - given: {shape: rhs, h: 200 mm, b: 100 mm, t_w: 6 mm, grade: '1.4401', restrained: yes, l_fi_y: 2.7 m, l_fi_z: 2.7 m, theta_a: 600 degC,
      M_y_fi_Ed: 10 kNm, N_fi_Ed: 60 kN, class_4_method: appendix-e}
    status: out-of-scope
    says: [Give A_eff]
    source: limit of the clause
  - given: {shape: rhs, h: 200 mm, b: 100 mm, t_w: 6 mm, grade: '1.4401', restrained: yes, l_fi_y: 2.7 m, l_fi_z: 2.7 m, theta_a: 600 degC,
      M_y_fi_Ed: 60 kNm, N_fi_Ed: 60 kN, class_4_method: appendix-e}
    status: fail
    source: W_pl f_y is 43 kNm
  - given: {section: HE 180 B, grade: S355, required: R90, N_Ed: 1024.5 kN, G_k: 370 kN, Q_k_1: 350 kN, psi_fi: 0.3, length: 3.5 m,
      braced_storey: top, protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}
    expect: {N_fi_Ed: 475.0 kN, N_b_fi_t_Rd: 825 kN ± 12}
    status: pass
    warns: []
    source: Access Steel SX044a, as quoted by BuildSoft
  # What the member has no use for is no reason to refuse it.
  - given: {section: IPE 300, grade: S275, required: R15, N_t_fi_Ed: 100 kN, l_fi_y: 3 m, l_fi_z: 3 m}
    status: pass
    warns: []
    source: a tie does not buckle
  - given: {section: HEB 200, grade: S275, required: R15, N_t_fi_Ed: 100 kN, finish: galvanized,
      protection: contour, d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K}
    status: pass
    warns: []
    source: the finish plays no part in eq 4.27
