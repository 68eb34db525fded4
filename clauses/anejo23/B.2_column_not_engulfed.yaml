title: {en: Column not engulfed in flame, es: Pilar no envuelto en llamas}
use:
  anejo23/B.1.2: [situation, s_inner, s_flame, reach, y, wall, windows, forced, h, x, z, X]
  anejo23/B.1.3: [sigma]
  anejo23/B.1.4: [phi_f, phi_f_m, phi_z, phi_z_m, phi_z_n]
  en1991-1-2/B.4: [epsilon_f as epsilon, d_f, T_z as T_axis, L_x]
inputs:
  _w_i: {unit: m}
rules:
  lambda:
    about: {en: Thickness of the flame seen from the front, es: Espesor de la llama vista de frente}
    cite: B.2.2(1)
    unit: m
    cases:
      - {when: not forced, is: 2 * h / 3, cite: eq B.8a}
      - {when: forced, is: "min(x, h * x / z)", cite: eq B.8b}
  _lambda_i:
    cite: B.2.2(3)
    unit: m
    cases:
      - {when: not forced, is: _w_i, cite: eq B.10a}
      - {when: forced, is: _w_i + 0.4 * s_flame, cite: eq B.10b}
  lambda_m:
    about: {en: Total thickness of the flames towards lower y, es: Espesor total de las llamas situadas hacia las y menores}
    cite: B.2.2(2) eq B.9a
    unit: m
    formula: sum(_lambda_i(_w_i = window.w) for window in windows if window.wall == wall and window.y < y)
  lambda_n:
    about: {en: Total thickness of the flames towards higher y, es: Espesor total de las llamas situadas hacia las y mayores}
    cite: B.2.2(2) eq B.9b
    unit: m
    formula: sum(_lambda_i(_w_i = window.w) for window in windows if window.wall == wall and window.y > y)
  epsilon_z: {cite: B.2.2(1), max: 1, formula: epsilon(d_f = lambda), about: {en: Emissivity of the front of the flame, es: Emisividad del frente de la llama}}
  epsilon_z_m:
    cite: B.2.2(2)
    max: 1
    formula: epsilon(d_f = lambda_m)
    about: {en: Emissivity of the flames of side m, es: Emisividad de las llamas del lado m}
  epsilon_z_n:
    cite: B.2.2(2)
    max: 1
    formula: epsilon(d_f = lambda_n)
    about: {en: Emissivity of the flames of side n, es: Emisividad de las llamas del lado n}
  l:
    about: {en: Distance along the axis at which the flame's temperature is taken, es: Distancia según el eje a la que se toma la temperatura de la llama}
    cite: B.2.3(1)
    unit: m
    cases:
      - {when: not forced, is: h / 2, cite: eq B.11a}
      - {when: forced and situation == 'opposite', is: 0 m, cite: eq B.11b}
      - {is: s_flame * X / x, cite: eq B.11c}
  T_z: {cite: B.2.3(1), unit: K, formula: T_axis(L_x = l), about: {en: Temperature of the flame, es: Temperatura de la llama}}
  _I_z_front:
    cite: B.2.1(2) eq B.6
    unit: kW/m^2
    formula: phi_z * epsilon_z * sigma * T_z(situation = 'opposite')^4
  _I_z_sides:
    cite: B.2.1(3) eq B.7
    unit: kW/m^2
    formula: (phi_z_m * epsilon_z_m + phi_z_n * epsilon_z_n) * sigma * T_z^4
  I_z:
    about: {en: Radiation from the flames, es: Radiación de las llamas}
    cite: B.2.1
    unit: kW/m^2
    jumps: {en: Past the flames their fronts come into view., es: Más allá de las llamas se ven sus frentes.}
    cases:
      - {when: situation == 'opposite', is: _I_z_front}
      - {when: s_inner <= reach, is: _I_z_sides}
      # Far from the wall the sides vanish from view, but the fronts do not.
      - {is: "max(_I_z_front, _I_z_sides)", standing: derived, source: the greater of the two printed situations}
  # Each side's openings are seen through that side's flames. A face that sees no opening gains nothing either way.
  _a_z_sides:
    formula: if phi_f > 0 then (phi_f_m * epsilon_z_m + (phi_f - phi_f_m) * epsilon_z_n) / phi_f else 0
  a_z:
    about: {en: Absorptivity of the flames, es: Coeficiente de absorción de las llamas}
    cite: B.2.4
    max: 1
    jumps: {en: Past the flames their fronts come into view., es: Más allá de las llamas se ven sus frentes.}
    cases:
      - {when: not forced, is: 0, cite: B.2.4(1)}
      - {when: situation == 'opposite', is: epsilon_z, cite: B.2.4(2)}
      - {when: s_inner <= reach, is: _a_z_sides, cite: B.2.4(2)}
      - {is: "min(epsilon_z, _a_z_sides)", cite: B.2.4(2)}
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 340 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.18 m,
            d_2: 0.33 m, s: 2.96 m, y: 3.19 m, level: -0.28 m}
    expect: {situation: between, phi_f: 0.0223895, phi_z: 0.0136549, phi_z_m: 0.107959, phi_z_n: 0.000000, lambda_m: 3.68968 m, lambda_n: 0.000000 m,
             l: 2.78957 m, I_z: 1.79152 kW/m^2, a_z: 0.558360}
    source: independent calculation
    cites: [eq B.8b]
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 340 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.24 m,
            d_2: 0.45 m, s: 3.37 m, y: 0.28 m, level: 0.22 m}
    expect: {situation: opposite, phi_f: 0.0338366, phi_z: 0.316167, l: 0.000000 m, I_z: 9.65590 kW/m^2, a_z: 0.558360}
    source: independent calculation
