title: {en: Heating of bare steel, es: Calentamiento del acero sin protección}
use:
  anejo23/2.2: [epsilon_m_steel]
  anejo23/3.2.1: [theta_a]
  anejo23/3.2.2: [rho_a]
  anejo23/3.4: [c_steel]
  anejo23/4.2.5: [exposure]
  en1991-1-2/3.1: [h_net, theta_m, epsilon_m]
  en1991-1-2/3.2: [t, fire, fire_curve, nominal_fire, theta_g]
  espinos2023/2: [epsilon_m_galvanized]
  materials/steel: [steel]
  sections/properties: [shape, h, b, t_w, t_f, t_max, A, perimeter]
inputs:
  finish:
    cite: '2.2'
    default: "'carbon'"
    choices:
      carbon: [plain, painted, negro, al carbono, carbono, pintado, sin galvanizar]
      galvanized: [galvanised, galvanizado, galvanizada]
    aliases: [acabado]
    about: {en: Surface of bare steel, es: Acabado superficial del acero sin protección}
  Delta_t:
    cite: (4)
    unit: s
    default: 5 s
    min: 0.01 s
    usual: [0.1 s, 30 s]
    about: {en: Time step, es: Intervalo de tiempo}
rules:
  theta_a_t:
    cite: (1)
    unit: degC
    about: {en: Temperature of bare steel at time t, es: Temperatura del acero sin protección en el instante t}
    evolve: {state: theta_a, time: t, start: 20 degC, step: Delta_t, until: t, change: Delta_theta_a_t, beside: [theta_g]}
    valid:
      - {that: Delta_t <= 5 s, cite: (4)}
      - that: finish != 'galvanized' or fire != 'table' or not _reheats
        cite: espinos2023 table 2
        about:
          en: Zinc that has passed 500 °C stays dull, so the low emissivity does not hold for a fire that cools from there and heats again
          es: El zinc que ha superado 500 °C no recupera el brillo, así que la emisividad reducida no vale si el fuego se enfría desde ahí y se reaviva
  _reheats:
    formula: >-
      sum(1 for point in fire_curve
      if max(other.theta for other in fire_curve if other.index <= point.index) > max(point.theta, 500 degC)
      and max(other.theta for other in fire_curve if other.index >= point.index) > point.theta) != 0
  Delta_theta_a_t:
    cite: (1) eq 4.25
    unit: K
    signed: yes
    about: {en: Rise of the steel temperature in one step, es: Incremento de la temperatura del acero en un intervalo}
    formula: k_sh * A_m_V_d / (c_steel * rho_a) * h_net_d * Delta_t
    erratum:
      printed: {en: 'Δθt as the last factor, and no instant for the gas temperature', es: 'Δθt como último factor, y sin indicar el instante de la temperatura del gas'}
      applied: {en: 'Δt, and the gas temperature at the start of the step', es: 'Δt, y la temperatura del gas al inicio del intervalo'}
      why:
        en: The list of symbols and the dimensions call for Δt. The start of the step gives the results of Espinós et al. (2023); its end gives 2 to 4 K more.
        es: La lista de símbolos y las dimensiones piden Δt. El inicio del intervalo da los resultados de Espinós et al. (2023); el final da de 2 a 4 K más.
    valid:
      # The margin covers rounding once the steel has caught up with the gas.
      - that: abs(Delta_theta_a_t) <= abs(theta_g - theta_a) + 0.001 K
        about:
          en: One step must not carry the steel past the gas temperature. Steel this thin needs a shorter Delta_t
          es: Un intervalo no puede llevar el acero más allá de la temperatura del gas. Un acero tan delgado necesita un Delta_t menor
  h_net_d:
    cite: (3)
    unit: W/m^2
    signed: yes
    symbol: \dot h_{net,d}
    about: {en: Design net heat flux into the steel, es: Valor de cálculo del flujo neto de calor hacia el acero}
    formula: h_net(theta_m = theta_a, epsilon_m = epsilon_m_a)
  epsilon_m_a:
    cite: '2.2'
    symbol: \varepsilon_m
    above: 0
    max: 1
    about: {en: Surface emissivity of the steel, es: Emisividad superficial del acero}
    cases:
      - {when: given(epsilon_m), is: epsilon_m}
      - {when: finish == 'carbon', is: epsilon_m_steel}
      - {when: finish == 'galvanized' and steel == 'carbon', is: epsilon_m_galvanized}
      - invalid: {en: Stainless steel is not galvanized., es: El acero inoxidable no se galvaniza.}
  k_sh:
    cite: (2)
    above: 0
    max: 1
    usual: [0.3, 1]
    aliases: [efecto sombra]
    about: {en: Correction for the shadow effect, es: Coeficiente de corrección del efecto sombra}
    cases:
      # The section's own box value would cancel a given section factor out of eq 4.25.
      - when: given(A_m_V) and not given(A_m_V_b)
        is: 1
        notes:
          - en: The section factor is given, so the shadow effect is left out (the safe side). Give k_sh or A_m_V_b to count it.
            es: Se ha dado el factor de sección, así que se ignora el efecto sombra (del lado de la seguridad). Indique k_sh o A_m_V_b para contarlo.
      - when: shape in ('rolled-i', 'welded-i') and nominal_fire
        is: 0.9 * _box_ratio
        cite: (2) eq 4.26a
        erratum:
          printed: {en: 0.9 for open sections, es: '0,9 para secciones abiertas'}
          applied: {en: 0.9 for I-sections only, es: '0,9 solo para secciones en doble T'}
          why: {en: EN 1993-1-2 keeps it to them; it is the safe side., es: EN 1993-1-2 lo limita a ellas; queda del lado de la seguridad.}
      - {when: "shape in ('rolled-i', 'welded-i', 'channel', 'angle')", is: _box_ratio, cite: (2) eq 4.26b}
      - is: 1
  _box_ratio:
    # The box of an angle is a little longer than its rounded outline.
    symbol: \frac{[A_m/V]_b}{[A_m/V]}
    formula: min(A_m_V_b / A_m_V, 1)
  A_m_V_d:
    cite: (5)
    unit: 1/m
    symbol: (A_m/V)_d
    about: {en: Section factor used for the heating, es: Factor de sección usado en el calentamiento}
    formula: max(A_m_V, 10 1/m)
    notes:
      - when: A_m_V < 10 1/m
        text: {en: The section factor is raised to 10 1/m., es: El factor de sección se eleva a 10 1/m.}
    erratum:
      printed: {en: the least value holds in eq 4.26, es: el valor mínimo rige en la expresión 4.26}
      applied: {en: it holds in eq 4.25, es: rige en la expresión 4.25}
      why:
        en: In eq 4.26 alone it would lower the temperature, and in both it would cancel out.
        es: Solo en la 4.26 rebajaría la temperatura, y en ambas se cancelaría.
  A_m_V:
    cite: table 4.2
    unit: 1/m
    symbol: A_m/V
    above: 0
    usual: [5 1/m, 2000 1/m]
    aliases: [masividad, factor de sección, factor de forma]
    about:
      en: Section factor, the heated outline over the area. On three sides the face of width b is shielded
      es: Factor de sección, perímetro expuesto entre área. A tres caras, la cara de ancho b queda resguardada
    cases:
      - {when: not _shielded, is: perimeter / A}
      - {when: _shielded, is: (perimeter - b) / A}
  A_m_V_b:
    cite: (2) table 4.2
    unit: 1/m
    symbol: '[A_m/V]_b'
    above: 0
    usual: [5 1/m, 2000 1/m]
    about:
      en: Section factor of the box round the section; also that of an I-section closed with side plates
      es: Factor de sección del cajón envolvente; también el de una doble T cerrada con chapas laterales
    cases:
      - {when: not _shielded, is: 2 * (b + h) / A}
      - {when: _shielded, is: (2 * h + b) / A}
  _shielded:
    formula: exposure != 'four-sides' and shape not in ('chs', 'round-bar')
    notes:
      - when: exposure != 'four-sides' and shape in ('chs', 'round-bar')
        text:
          en: A round section has no flat face to shield, so it is heated all round.
          es: Una sección circular no tiene cara plana que resguardar, así que se calienta en todo su contorno.
  A_m_V_flange:
    cite: table 4.2
    unit: 1/m
    symbol: (A_m/V)_f
    about:
      en: Section factor of a flange, or of a plate laid flat, with one wide face shielded
      es: Factor de sección de un ala, o de una chapa tumbada, con una cara ancha resguardada
    cases:
      - {when: "shape in ('rolled-i', 'welded-i', 'channel')", is: (b + 2 * t_f) / (b * t_f)}
      - {when: shape == 'plate', is: (h + 2 * b) / (h * b)}
      - none: {en: The section has no flange., es: La sección no tiene alas.}
  A_m_V_thin:
    cite: table 4.2
    unit: 1/m
    symbol: (A_m/V)_{t}
    about:
      en: The table's short forms for thin walls, for comparison. The heating uses the true outline
      es: Expresiones abreviadas de la tabla para paredes delgadas, como comparación. El calentamiento usa el contorno real
    cases:
      - {when: "shape in ('chs', 'rhs') and not _shielded", is: 1 / t_max}
      - {when: shape == 'welded-box' and t_w == t_f and not _shielded, is: 1 / t_max}
      - {when: "shape in ('angle', 'plate') and not _shielded", is: 2 / t_max}
      - none: {en: The table has no short form for this section., es: La tabla no tiene expresión abreviada para esta sección.}
examples:
  - {given: {section: HEB 120, t: 15 min}, expect: {A_m_V: 201.85 1/m ± 0.1, A_m_V_b: 141.15 1/m ± 0.02, k_sh: 0.63, theta_a_t: 616.27 degC ± 0.1}, source: 'Espinós, Romero, Tundidor (2023)'}
  - {given: {section: HEB 120, t: 15 min, finish: galvanized}, expect: {theta_a_t: 516.84 degC ± 0.1}, says: ['prEN 1993-1-2'], source: 'Espinós, Romero, Tundidor (2023)'}
  - {given: {A_m_V: 50 1/m, k_sh: 1, c_steel: 520 J/kg/K, Delta_t: 1 s, t: 5 min}, expect: {theta_a_t: 97.8 degC ± 0.5}, source: SFPE verification case 1}
  - {given: {A_m_V: 50 1/m, k_sh: 1, c_steel: 520 J/kg/K, Delta_t: 1 s, t: 10 min}, expect: {theta_a_t: 234.4 degC ± 0.5}, source: SFPE verification case 1}
  - {given: {A_m_V: 50 1/m, k_sh: 1, c_steel: 520 J/kg/K, Delta_t: 1 s, t: 15 min}, expect: {theta_a_t: 390.2 degC ± 0.5}, source: SFPE verification case 1}
  - {given: {A_m_V: 50 1/m, k_sh: 1, c_steel: 520 J/kg/K, Delta_t: 1 s, t: 20 min}, expect: {theta_a_t: 539.7 degC ± 0.5}, source: SFPE verification case 1}
  - {given: {A_m_V: 50 1/m, k_sh: 1, c_steel: 520 J/kg/K, Delta_t: 1 s, t: 25 min}, expect: {theta_a_t: 662.9 degC ± 0.5}, source: SFPE verification case 1}
  - {given: {A_m_V: 50 1/m, k_sh: 1, c_steel: 520 J/kg/K, Delta_t: 1 s, t: 30 min}, expect: {theta_a_t: 751.9 degC ± 0.5}, source: SFPE verification case 1}
  - {given: {A_m_V: 186 1/m, k_sh: 0.706, t: 17 min}, expect: {theta_a_t: 667 degC ± 10}, source: 'JRC report EUR 26698, 2.8.3.7 (about 17 min)'}
  - {given: {A_m_V: 100 1/m, k_sh: 1, t: 30 min}, expect: {theta_a_t: 767.413 degC}, source: independent calculation}
  - {given: {A_m_V: 140 1/m, t: 12 min, steel: stainless}, expect: {k_sh: 1.00000, theta_a_t: 488.447 degC}, says: ['shadow'], source: independent calculation}
  - {given: {A_m_V: 140 1/m, k_sh: 0.8, t: 9 min, fire: external, epsilon_m: 0.55}, expect: {theta_a_t: 345.246 degC}, source: independent calculation}
  - {given: {A_m_V: 9.9 1/m, k_sh: 0.8, t: 20 min}, expect: {A_m_V_d: 10.0000 1/m, theta_a_t: 133.258 degC}, says: ['raised'], source: independent calculation}
  - {given: {A_m_V: 100 1/m, k_sh: 1, t: 1 min, Delta_t: 5.01 s}, expect: {theta_a_t: none}, status: out-of-scope, says: ['4.2.5.1(4)'], source: 4.2.5.1(4)}
  - {given: {A_m_V: 4000 1/m, k_sh: 1, t: 30 min, fire: hydrocarbon}, expect: {theta_a_t: none}, status: out-of-scope, says: ['Delta_t'], source: 0.5 mm sheet oscillates with steps of 5 s}
  - {given: {A_m_V: 4000 1/m, k_sh: 1, t: 30 min, fire: hydrocarbon, Delta_t: 1 s}, expect: {theta_a_t: 1097.64 degC}, source: independent calculation}
  - {given: {theta_g: 1100 degC, theta_a: 1000 degC, k_sh: 1, A_m_V: 2595 1/m}, expect: {Delta_theta_a_t: 99.9764 K}, source: independent calculation}
  - {given: {theta_g: 1100 degC, theta_a: 1000 degC, k_sh: 1, A_m_V: 2596 1/m}, expect: {Delta_theta_a_t: none}, status: out-of-scope, source: the step passes the gas temperature}
  - {given: {theta_g: 400 degC, theta_a: 550 degC, k_sh: 0.7, A_m_V: 150 1/m}, expect: {Delta_theta_a_t: -1.30463 K}, source: independent calculation}
  - {given: {steel: stainless, finish: galvanized}, expect: {epsilon_m_a: none}, status: invalid, source: stainless steel has no zinc}
  - {given: {A_m_V: 120 1/m, k_sh: 1, t: 12 min, finish: galvanized, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 4 min, theta: 501 degC}, {time: 8 min, theta: 400 degC}, {time: 12 min, theta: 401 degC}]}, expect: {theta_a_t: none}, status: out-of-scope, source: the fire heats again after the zinc may have dulled}
  - {given: {A_m_V: 120 1/m, k_sh: 1, t: 12 min, finish: galvanized, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 4 min, theta: 500 degC}, {time: 8 min, theta: 400 degC}, {time: 12 min, theta: 700 degC}]}, expect: {theta_a_t: 325.135 degC}, source: independent calculation}
  - {given: {A_m_V: 120 1/m, k_sh: 1, t: 12 min, finish: galvanized, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 4 min, theta: 800 degC}, {time: 8 min, theta: 800 degC}, {time: 12 min, theta: 300 degC}]}, expect: {theta_a_t: 474.925 degC}, source: independent calculation}
  - {given: {A_m_V: 120 1/m, k_sh: 1, t: 12 min, finish: galvanized, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 4 min, theta: 800 degC}, {time: 8 min, theta: 700 degC}, {time: 10 min, theta: 750 degC}, {time: 12 min, theta: 300 degC}]}, expect: {theta_a_t: none}, status: out-of-scope, source: the fire heats again after the zinc may have dulled}
  - {given: {A_m_V: 120 1/m, k_sh: 1, t: 12 min, fire_curve: [{time: 0 min, theta: 20 degC}, {time: 4 min, theta: 800 degC}, {time: 8 min, theta: 700 degC}, {time: 10 min, theta: 750 degC}, {time: 12 min, theta: 300 degC}]}, expect: {theta_a_t: 570.815 degC}, source: independent calculation}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm}, expect: {A_m_V: 162.750 1/m, A_m_V_b: 123.384 1/m, k_sh: 0.682310, A_m_V_flange: 72.0238 1/m, A_m_V_thin: none}, source: independent calculation}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, exposure: three-sides}, expect: {A_m_V: 142.186 1/m, A_m_V_b: 102.820 1/m, k_sh: 0.650826}, source: independent calculation}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, exposure: three-sides-slab}, expect: {A_m_V: 142.186 1/m, A_m_V_b: 102.820 1/m, k_sh: 0.650826}, source: independent calculation}
  - {given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, fire: parametric}, expect: {k_sh: 0.758123}, source: independent calculation}
  - {given: {A_m_V: 210 1/m, A_m_V_b: 160 1/m, shape: rolled-i, fire: parametric}, expect: {k_sh: 0.761905}, source: independent calculation}
  - {given: {A_m_V: 210 1/m, A_m_V_b: 160 1/m, shape: channel}, expect: {k_sh: 0.761905}, source: independent calculation}
  - {given: {A_m_V: 210 1/m, A_m_V_b: 160 1/m, shape: angle}, expect: {k_sh: 0.761905}, source: independent calculation}
  - {given: {shape: angle, A_m_V: 205 1/m, A_m_V_b: 209 1/m}, expect: {k_sh: 1.00000}, source: independent calculation}
  - {given: {shape: angle, t_max: 8 mm}, expect: {A_m_V_thin: 250.000 1/m, A_m_V_flange: none}, source: table 4.2}
  - {given: {shape: channel, b: 75 mm, t_f: 11.5 mm}, expect: {A_m_V_flange: 113.623 1/m}, source: independent calculation}
  - {given: {shape: rolled-i, b: 150 mm, t_f: 10.7 mm}, expect: {A_m_V_flange: 106.791 1/m}, source: independent calculation}
  - {given: {shape: rhs, t_max: 6.3 mm}, expect: {A_m_V_thin: 158.730 1/m, k_sh: 1.00000}, source: table 4.2}
  - {given: {shape: rhs, t_max: 6.3 mm, exposure: three-sides}, expect: {A_m_V_thin: none}, source: table 4.2}
  - {given: {shape: chs, h: 168.3 mm, t_w: 8 mm, exposure: three-sides}, expect: {A_m_V: 131.238 1/m, A_m_V_thin: 125.000 1/m, k_sh: 1.00000}, says: ['round section'], source: independent calculation}
  - {given: {shape: round-bar, h: 36 mm, exposure: three-sides}, expect: {A_m_V: 111.111 1/m}, says: ['round section'], source: independent calculation}
  - {given: {shape: plate, h: 180 mm, b: 12 mm}, expect: {A_m_V: 177.778 1/m, A_m_V_flange: 94.4444 1/m, A_m_V_thin: 166.667 1/m, k_sh: 1.00000}, source: independent calculation}
  - {given: {shape: welded-box, h: 400 mm, b: 300 mm, t_w: 12 mm, t_f: 12 mm}, expect: {A_m_V: 86.2919 1/m, A_m_V_thin: 83.3333 1/m}, source: independent calculation}
  - {given: {shape: welded-box, h: 400 mm, b: 300 mm, t_w: 12 mm, t_f: 20 mm}, expect: {A_m_V_thin: none}, source: table 4.2}
  - {given: {Delta_theta_a_t: 5.001 K, theta_g: 505 degC, theta_a: 500 degC}, expect: {Delta_theta_a_t: 5.001 K}, source: independent calculation}
  - {given: {Delta_theta_a_t: 5.0015 K, theta_g: 505 degC, theta_a: 500 degC}, expect: {Delta_theta_a_t: none}, status: out-of-scope, says: ['shorter Delta_t'], source: limit of the clause}
  - {given: {finish: galvanized, grade: '1.4301', theta_a: 300 degC}, expect: {epsilon_m_a: none}, status: invalid, says: ['not galvanized'], source: bad input}
  - {given: {A_m_V: 10 1/m}, expect: {A_m_V_d: 10.000 1/m}, never_says: ['is raised to 10'], source: independent calculation}
  - {given: {section: HEB 200, exposure: three-sides}, expect: {A_m_V: 121.81 1/m ± 0.01}, never_says: ['round section'], source: independent calculation}
