title: {en: Flames from a window, es: Llamas por una ventana}
about:
  en: The fire and its flames for the draught that the compartment has.
  es: El incendio y sus llamas para la ventilación que tenga el sector.
use:
  en1991-1-2/B.2: [forced, L_x, d_eq]
  en1991-1-2/B.4.1:
    - Q as Q_natural
    - T_f as T_f_natural
    - L_L as L_L_natural
    - L_H as L_H_natural
    - L_f as L_f_natural
    - T_w as T_w_natural
    - T_z as T_z_natural
    - alpha_c as alpha_c_natural
  en1991-1-2/B.4.2:
    - Q as Q_forced
    - T_f as T_f_forced
    - L_L as L_L_forced
    - L_H as L_H_forced
    - L_f as L_f_forced
    - T_w as T_w_forced
    - T_z as T_z_forced
    - alpha_c as alpha_c_forced
inputs:
  d_f: {unit: m, usual: [0.1 m, 70 m], about: {en: Thickness of the flame, es: Espesor de la llama}}
rules:
  Q:
    about: {en: Rate of heat release, es: Velocidad de liberación de calor}
    cite: EN 1991-1-2 Annex B
    unit: MW
    usual: [1 MW, 900 MW]
    formula: if forced then Q_forced else Q_natural
  T_f:
    about: {en: Temperature of the compartment, es: Temperatura del sector}
    cite: EN 1991-1-2 Annex B
    unit: K
    usual: [600 K, 1600 K]
    formula: if forced then T_f_forced else T_f_natural
  L_L:
    about: {en: Height of the flame above the window head, es: Altura de la llama sobre el dintel}
    cite: EN 1991-1-2 Annex B
    unit: m
    formula: if forced then L_L_forced else L_L_natural
  L_H:
    about: {en: Horizontal projection of the flame, es: Proyección horizontal de la llama}
    cite: EN 1991-1-2 Annex B
    unit: m
    formula: if forced then L_H_forced else L_H_natural
  L_f:
    about: {en: Length of the flame along its axis, es: Longitud de la llama según su eje}
    cite: EN 1991-1-2 Annex B
    unit: m
    usual: [0.2 m, 40 m]
    formula: if forced then L_f_forced else L_f_natural
  T_w:
    about: {en: Temperature of the flame at the window, es: Temperatura de la llama en la ventana}
    cite: EN 1991-1-2 Annex B
    unit: K
    usual: [800 K, 1600 K]
    formula: if forced then T_w_forced else T_w_natural
  T_z:
    about: {en: Temperature on the axis of the flame at L_x, es: Temperatura en el eje de la llama a la distancia L_x}
    cite: EN 1991-1-2 Annex B
    unit: K
    formula: if forced then T_z_forced else T_z_natural
  alpha_c:
    about: {en: Coefficient of convection, es: Coeficiente de convección}
    cite: EN 1991-1-2 Annex B
    unit: W/m^2/K
    formula: if forced then alpha_c_forced else alpha_c_natural
  epsilon_f:
    about: {en: Emissivity of the flame, es: Emisividad de la llama}
    cite: [eq B.16, eq B.26]
    reads: {d_f: m}
    formula: 1 - exp(-0.3 * d_f)
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes', L_x: 0.9 m,
            d_eq: 0.27 m, d_f: 1.3 m}
    expect: {Q: 10.7356 MW, T_f: 1373.73 K, L_L: 3.15236 m, L_H: 0.566667 m, L_f: 4.00236 m, T_w: 1252.56 K, T_z: 1153.75 K, alpha_c: 13.4281 W/m^2/K,
             epsilon_f: 0.322943}
    source: independent calculation
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 560 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, L_x: 0.9 m, d_eq: 0.27 m, d_f: 1.3 m}
    expect: {Q: 12.6000 MW, T_f: 1233.24 K, L_L: 2.08883 m, L_H: 4.48692 m, L_f: 4.94931 m, T_w: 1009.98 K, T_z: 974.189 K, alpha_c: 37.5128 W/m^2/K,
             epsilon_f: 0.322943}
    source: independent calculation
