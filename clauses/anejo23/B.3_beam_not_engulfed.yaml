title: {en: Beam not engulfed in flame, es: Viga no envuelta en llamas}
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
    cite: B.3.2(1)
    unit: m
    cases:
      - {when: not forced, is: 2 * h / 3, cite: eq B.14a}
      - {when: forced, is: "min(x, h * x / z)", cite: eq B.14b}
  _lambda_i:
    cite: B.3.2(3)
    unit: m
    cases:
      - {when: not forced, is: _w_i, cite: eq B.16a}
      - {when: forced, is: _w_i + 0.4 * s_flame, cite: eq B.16b}
  lambda_m:
    about: {en: Total thickness of the flames towards lower y, es: Espesor total de las llamas situadas hacia las y menores}
    cite: B.3.2(2) eq B.15a
    unit: m
    formula: sum(_lambda_i(_w_i = window.w) for window in windows if window.wall == wall and window.y < y)
  lambda_n:
    about: {en: Total thickness of the flames towards higher y, es: Espesor total de las llamas situadas hacia las y mayores}
    cite: B.3.2(2) eq B.15b
    unit: m
    formula: sum(_lambda_i(_w_i = window.w) for window in windows if window.wall == wall and window.y > y)
  epsilon_z: {cite: B.3.2(1), max: 1, formula: epsilon(d_f = lambda), about: {en: Emissivity of the front of the flame, es: Emisividad del frente de la llama}}
  epsilon_z_m:
    cite: B.3.2(2)
    max: 1
    formula: epsilon(d_f = lambda_m)
    about: {en: Emissivity of the flames of side m, es: Emisividad de las llamas del lado m}
  epsilon_z_n:
    cite: B.3.2(2)
    max: 1
    formula: epsilon(d_f = lambda_n)
    about: {en: Emissivity of the flames of side n, es: Emisividad de las llamas del lado n}
  l:
    about: {en: Distance along the axis at which the flame's temperature is taken, es: Distancia según el eje a la que se toma la temperatura de la llama}
    cite: B.3.3(1)
    unit: m
    cases:
      - {when: not forced, is: h / 2, cite: eq B.17a}
      - {when: forced and situation == 'opposite', is: 0 m, cite: eq B.17b}
      - {is: s_flame * X / x, cite: eq B.17c}
  T_z: {cite: B.3.3(1), unit: K, formula: T_axis(L_x = l), about: {en: Temperature of the flame, es: Temperatura de la llama}}
  _I_z_front:
    cite: B.3.1(3) eq B.12
    unit: kW/m^2
    formula: phi_z * epsilon_z * sigma * T_z(situation = 'opposite')^4
  _I_z_sides:
    cite: B.3.1(4) eq B.13
    unit: kW/m^2
    formula: (phi_z_m * epsilon_z_m + phi_z_n * epsilon_z_n) * sigma * T_z^4
    erratum:
      printed:
        en: The factors, emissivities and temperature of eq B.13 refer to B.3.2, B.3.3 and B.3.4.
        es: Los coeficientes, emisividades y temperatura de la ec. B.13 remiten a B.3.2, B.3.3 y B.3.4.
      applied: {en: "B.1.4, B.3.2 and B.3.3.", es: "B.1.4, B.3.2 y B.3.3."}
      why: {en: "Those clauses define them, as for eq B.12.", es: "Son los apartados que los definen, como en la ec. B.12."}
  I_z:
    about: {en: Radiation from the flames, es: Radiación de las llamas}
    cite: B.3.1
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
    cite: B.3.4
    max: 1
    jumps: {en: Past the flames their fronts come into view., es: Más allá de las llamas se ven sus frentes.}
    cases:
      - {when: not forced, is: 0, cite: B.3.4(1)}
      - {when: situation == 'opposite', is: epsilon_z, cite: B.3.4(2)}
      - {when: s_inner <= reach, is: _a_z_sides, cite: B.3.4(2)}
      - {is: "min(epsilon_z, _a_z_sides)", cite: B.3.4(2)}
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 340 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: perpendicular-beam,
            d_1: 0.36 m, d_2: 0.22 m, s: 3.19 m, y: -2.55 m, z_beam: 0.32 m}
    expect: {situation: between, phi_f: 0.00990563, phi_z: 0.0195837, phi_z_m: 0.000000, phi_z_n: 0.0409192, lambda_m: 0.000000 m, lambda_n: 3.68968 m,
             l: 2.78957 m, I_z: 0.679032 kW/m^2, a_z: 0.558360}
    source: independent calculation
    cites: [eq B.14b]
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 820 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: perpendicular-beam,
            d_1: 0.62 m, d_2: 0.45 m, s: 7.48 m, y: 0.67 m, z_beam: 0.2 m}
    expect: {situation: opposite, phi_f: 0.00120201, phi_z: 0.0368130, l: 0.000000 m, I_z: 1.33419 kW/m^2, a_z: 0.581382}
    source: independent calculation
