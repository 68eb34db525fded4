title: {en: Flames from a window with forced draught, es: Llamas por una ventana con ventilación forzada}
use:
  en1991-1-2/B.2: [fire_load, tau_F, Omega, A_v, h_eq, w_t, T_0, W_a, L_x, d_eq]
inputs:
  u:
    unit: m/s
    usual: [1 m/s, 20 m/s]
    above: 0
    default: 6 m/s
    cite: eq B.20
    aliases: [velocidad_viento]
    about: {en: Speed of the wind, es: Velocidad del viento}
rules:
  Q:
    about: {en: Rate of heat release, es: Velocidad de liberación de calor}
    cite: eq B.18
    unit: MW
    usual: [1 MW, 900 MW]
    above: 0
    formula: fire_load / tau_F
  T_f:
    about: {en: Temperature of the compartment, es: Temperatura del sector}
    cite: eq B.19
    unit: K
    usual: [600 K, 1600 K]
    reads: {Omega: MJ/m^2, T_0: K}
    formula: 1200 * (1 - exp(-0.00228 * Omega)) + T_0
  L_L:
    about: {en: Height of the flame above the window head, es: Altura de la llama sobre el dintel}
    cite: eq B.20
    unit: m
    reads: {u: m/s, Q: MW, A_v: m^2, h_eq: m}
    formula: 1.366 * (1 / u)^0.43 * Q / sqrt(A_v) - h_eq
    valid:
      - that: L_L > 0
        about: {en: The model describes a flame that rises above the window head., es: El modelo describe una llama que sube por encima del dintel.}
  _L_H_free:
    cite: eq B.21
    unit: m
    reads: {u: m/s, h_eq: m, L_L: m}
    formula: 0.605 * (u^2 / h_eq)^0.22 * (L_L + h_eq)
  L_H:
    about:
      en: Horizontal projection of the flame, which a balcony shifts outwards
      es: Proyección horizontal de la llama, que un balcón desplaza hacia fuera
    cite: eq B.21
    unit: m
    usual: [0.2 m, 40 m]
    above: 0
    formula: _L_H_free + W_a
  w_f:
    about: {en: Width of the flame at its tip, es: Anchura de la llama en su extremo}
    cite: eq B.22
    unit: m
    formula: w_t + 0.4 * L_H
  L_f:
    about: {en: Length of the flame along its axis, es: Longitud de la llama según su eje}
    cite: eq B.23
    unit: m
    formula: sqrt(L_L^2 + (L_H - W_a)^2)
  T_w:
    about: {en: Temperature of the flame at the window, es: Temperatura de la llama en la ventana}
    cite: eq B.24
    unit: K
    usual: [800 K, 1600 K]
    reads: {L_f: m, A_v: m^2, Q: MW, T_0: K}
    formula: 520 / (1 - 0.3325 * L_f * sqrt(A_v) / Q) + T_0
    valid:
      - L_f * sqrt(A_v) / Q < 1 m^2/MW
  T_z:
    about: {en: Temperature on the axis of the flame at L_x, es: Temperatura en el eje de la llama a la distancia L_x}
    cite: eq B.25
    unit: K
    reads: {L_x: m, A_v: m^2, Q: MW, T_0: K, T_w: K}
    formula: (1 - 0.3325 * L_x * sqrt(A_v) / Q) * (T_w - T_0) + T_0
    valid:
      - that: L_x <= L_f
        about: {en: The point must lie within the flame., es: El punto debe estar dentro de la llama.}
  alpha_c:
    about: {en: Coefficient of convection, es: Coeficiente de convección}
    cite: eq B.27
    unit: W/m^2/K
    reads: {d_eq: m, Q: MW, A_v: m^2, u: m/s}
    formula: 9.8 * (1 / d_eq)^0.4 * (Q / (17.5 * A_v) + u / 1.6)^0.6
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 560 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], L_x: 0.9 m, d_eq: 0.27 m}
    expect: {Q: 12.6000 MW, T_f: 1233.24 K, L_L: 2.08883 m, L_H: 4.48692 m, L_f: 4.94931 m, w_f: 4.39477 m, T_w: 1009.98 K, T_z: 974.189 K,
             alpha_c: 37.5128 W/m^2/K}
    source: independent calculation
  - {given: {Q: 4 MW, A_v: 4.42 m^2, h_eq: 1.7 m}, expect: {L_L: none}, status: out-of-scope, source: limit of the clause}
  - {given: {Q: 6 MW, A_v: 9 m^2, L_f: 1.99 m}, expect: {T_w: 1070.24 K}, source: independent calculation}
