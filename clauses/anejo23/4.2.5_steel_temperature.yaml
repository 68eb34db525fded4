title: {en: Steel temperature, es: Temperatura del acero}
about:
  en: Chooses the heating model for a member inside a building, and the temperature at which it is checked.
  es: Elige el modelo de calentamiento de un elemento interior y la temperatura a la que se comprueba.
use:
  anejo23/4.2.1: [code]
  anejo23/4.2.5.1: [theta_a_t as theta_a_t_bare, finish, A_m_V, A_m_V_b, k_sh, Delta_t]
  anejo23/4.2.5.2: [theta_a_t as theta_a_t_protected, protection, A_p_V, d_p, lambda_p, rho_p, c_p]
  anejo23/4.2.5.3: [theta_a_t as theta_a_t_screened, heat_screen]
  cte-db-si/D.2.3: [theta_a_t as theta_a_t_cte]
  eae/48.1: [theta_a_t as theta_a_t_eae]
  en1991-1-2/2.5: [required]
  en1991-1-2/3.2: [t, fire, fire_curve, nominal_fire, fire_cools, t_fire, theta_g]
  en1991-1-2/A: [b as b_lining]
inputs:
  exposure:
    cite: table 4.2
    default: "'four-sides'"
    choices:
      four-sides: [4 sides, cuatro caras, 4 caras]
      three-sides: [3 sides, tres caras, 3 caras]
      three-sides-slab: [3 sides slab, tres caras con losa, 3 caras con losa, bajo losa]
    aliases: [exposición]
    about:
      en: Sides that the fire heats; `three-sides-slab` has a concrete or composite slab on the fourth
      es: Caras expuestas al fuego; `three-sides-slab` tiene una losa de hormigón o mixta en la cuarta
  heating:
    cite: 4.2.5
    default: code
    choices:
      anejo23: [Código Estructural, CE, EN 1993-1-2]
      cte-db-si: [CTE, DB SI]
      eae: []
    aliases: [calentamiento]
    about: {en: The code whose heating model is used, es: Norma cuyo modelo de calentamiento se emplea}
rules:
  theta_a_t:
    cite: 4.2.5
    unit: degC
    about: {en: Steel temperature at time t, es: Temperatura del acero en el instante t}
    cases:
      - {when: protection == 'none' and heating == 'anejo23' and heat_screen == 'no', is: theta_a_t_bare}
      - {when: protection != 'none' and heating == 'anejo23' and heat_screen == 'no', is: theta_a_t_protected}
      - {when: heating == 'anejo23' and heat_screen == 'yes', is: theta_a_t_screened}
      - {when: heating == 'cte-db-si' and heat_screen == 'no', is: theta_a_t_cte}
      - {when: heating == 'eae' and heat_screen == 'no', is: theta_a_t_eae}
      - refuse:
          en: Heat screens are covered by Anejo 23 only. Give heating = anejo23.
          es: Solo el Anejo 23 contempla las pantallas térmicas. Indique heating = anejo23.
  theta_a_max:
    cite: [2.1.2, 2.1.3]
    unit: degC
    about: {en: Greatest steel temperature in the time for which the member must stand, es: Temperatura máxima del acero en el tiempo que el elemento debe resistir}
    formula: peak(theta_a_t(t = t_exposure))
    valid:
      - that: not given(t_exposure) or (fire_cools and heat_screen == 'no')
        else: invalid
        about:
          en: t_exposure is for a fire that cools. Here the time is set by required
          es: t_exposure es para un incendio con enfriamiento. Aquí el tiempo lo fija required
      - that: fire != 'table' or heat_screen == 'yes' or given(t_exposure) or not fire_cools or theta_g(t = t_fire) <= peak(theta_a_t(t = t_exposure))
        about:
          en: The table must run on until the gas is cooler than the steel's peak. Extend it, or give t_exposure
          es: La tabla debe seguir hasta que el gas esté por debajo de la temperatura máxima del acero. Prolónguela o indique t_exposure
  t_exposure:
    cite: [2.1.2, 2.1.3]
    unit: min
    above: 0
    usual: [2 min, 1440 min]
    about: {en: Time for which the member must stand, es: Tiempo que el elemento debe resistir}
    cases:
      - {when: not fire_cools or heat_screen == 'yes', is: required, cite: 2.1.2}
      - is: t_fire
        cite: 2.1.3
        notes:
          - en: The member is checked at its peak temperature in the whole fire, whatever the required time. Give t_exposure to check a set period instead.
            es: El elemento se comprueba a su temperatura máxima en todo el incendio, sea cual sea el tiempo exigido. Indique t_exposure para comprobar solo un periodo.
  t_search:
    cite: [2.1.2, 2.1.3]
    unit: min
    above: 0
    usual: [2 min, 1440 min]
    about: {en: Time up to which a failure is sought, es: Tiempo hasta el que se busca el fallo}
    formula: if nominal_fire then 240 min else t_fire
examples:
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, required: R15}, expect: {heating: anejo23, theta_a_max: 541.570 degC, t_exposure: 15.0000 min, t_search: 240.000 min}, source: independent calculation}
  - {given: {d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, A_p_V: 159 1/m, protection: box, required: R30}, expect: {theta_a_max: 216.146 degC}, source: independent calculation}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 30 min, theta: 310 degC}, {time: 60 min, theta: 480 degC}, {time: 90 min, theta: 640 degC}], heat_screen: 'yes', required: R60}, expect: {theta_a_max: 417.943 degC, t_search: 90.0000 min}, source: independent calculation}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, heat_screen: 'yes', required: R60}, expect: {theta_a_max: none}, status: invalid, source: a screen needs the temperature of its void}
  - {given: {d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, A_p_V: 159 1/m, protection: box, heat_screen: 'yes', required: R60}, expect: {theta_a_max: none}, status: invalid, source: a screen needs the temperature of its void}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 10 min, theta: 820 degC}, {time: 25 min, theta: 910 degC}, {time: 50 min, theta: 120 degC}]}, expect: {theta_a_max: 852.732 degC}, says: ['whole fire'], source: independent calculation}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 5 min, theta: 900 degC}, {time: 8 min, theta: 880 degC}], required: R60}, expect: {theta_a_max: none}, status: out-of-scope, says: ['Extend'], source: the table ends while the steel still heats}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 5 min, theta: 900 degC}, {time: 8 min, theta: 880 degC}], t_exposure: 7 min}, expect: {theta_a_max: 448.045 degC}, source: independent calculation}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 5 min, theta: 900 degC}, {time: 8 min, theta: 880 degC}], heat_screen: 'yes', required: 6 min}, expect: {theta_a_max: 354.119 degC}, source: independent calculation}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 30 min, theta: 310 degC}, {time: 60 min, theta: 480 degC}, {time: 90 min, theta: 640 degC}], required: R30}, expect: {theta_a_max: 189.016 degC}, source: independent calculation; a table that never cools is read as a nominal fire}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 30 min, theta: 310 degC}, {time: 60 min, theta: 480 degC}, {time: 90 min, theta: 640 degC}], required: R120}, expect: {theta_a_max: none}, status: out-of-scope, source: the table ends before the required time}
  - {given: {A_m_V: 130 1/m, code: cte-db-si, required: R15}, expect: {heating: cte-db-si, theta_a_max: 567.211 degC}, source: independent calculation}
  - {given: {A_m_V: 130 1/m, k_sh: 0.7, code: cte-db-si, heating: anejo23, required: R15}, expect: {theta_a_max: 541.570 degC}, source: independent calculation}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, code: eae, required: R15}, expect: {theta_a_max: 588.463 degC}, says: ['Anejo 23'], source: independent calculation}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, code: cte-db-si, heat_screen: 'yes', required: R15}, expect: {theta_a_max: none}, status: out-of-scope, source: only Anejo 23 has heat screens}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, code: eae, heat_screen: 'yes', required: R15}, expect: {theta_a_max: none}, status: out-of-scope, source: only Anejo 23 has heat screens}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, A_m_V: 72 1/m, k_sh: 1, t: 60 min}, expect: {theta_a_t: 861 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, A_m_V: 72 1/m, k_sh: 1, t: 120 min}, expect: {theta_a_t: 709 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, A_m_V: 72 1/m, k_sh: 1, t: 180 min}, expect: {theta_a_t: 356 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, A_m_V: 72 1/m, k_sh: 1, t: 240 min}, expect: {theta_a_t: 72 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, A_m_V: 72 1/m, k_sh: 1, t: 360 min}, expect: {theta_a_t: 20 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, t: 60 min}, expect: {theta_a_t: 448 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, t: 120 min}, expect: {theta_a_t: 626 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, t: 180 min}, expect: {theta_a_t: 535 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, t: 240 min}, expect: {theta_a_t: 288 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, t: 360 min}, expect: {theta_a_t: 57 degC ± 1.5}, source: 'magnelPy 0.3.4, another program'}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, required: R30}, expect: {theta_a_max: 626.890 degC, t_search: 222.776 min}, says: ['whole fire'], source: independent calculation; the peak comes while the gas cools}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, protection: contour, A_p_V: 128 1/m, d_p: 20 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1000 J/kg/K, t_exposure: 60 min}, expect: {theta_a_max: 447.827 degC}, source: independent calculation}
  - {given: {O: 0.04 m^0.5, b_lining: 1450 J/m^2/s^0.5/K, q_t_d: 243.75 MJ/m^2, t_lim: 20 min, A_m_V: 600 1/m, k_sh: 1, t: 400 min}, expect: {theta_a_t: 20.0000000 degC}, source: 'the steel ends at 20 °C, not below'}
  - {given: {A_m_V: 130 1/m, required: R60, t_exposure: 1 min}, expect: {theta_a_max: none}, status: invalid, says: ['fire that cools'], source: bad input}
  - {given: {fire_curve: [{time: 0 min, theta: 20 degC}, {time: 1 min, theta: 300 degC}, {time: 2 min, theta: 20 degC}], Delta_theta_a_t: 0 K}, expect: {theta_a_max: 20.00 degC}, source: independent calculation}
