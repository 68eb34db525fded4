title: {en: Net heat flux into a surface, es: Flujo neto de calor hacia una superficie}
use:
  en1991-1-2/3.2: [t, fire, theta_g, alpha_c]
inputs:
  theta_m:
    unit: degC
    usual: [20 degC, 1400 degC]
    about: {en: Surface temperature of the member, es: Temperatura superficial del elemento}
  epsilon_m:
    cite: (6)
    default: 0.8
    min: 0
    max: 1
    usual: [0.1, 1]
    standing: secondary
    source: an open implementation of the standard
    aliases: [emisividad]
    about: {en: Surface emissivity of the member, es: Emisividad superficial del elemento}
  epsilon_f:
    cite: (6)
    default: 1
    above: 0
    max: 1
    usual: [0.5, 1]
    about: {en: Emissivity of the fire, es: Emisividad del fuego}
  Phi:
    cite: (7)
    default: 1
    above: 0
    max: 1
    about: {en: Configuration factor, es: Factor de configuración}
rules:
  h_net:
    cite: (2) eq 3.1
    unit: W/m^2
    signed: yes
    symbol: \dot h_{net}
    about: {en: Net heat flux into the surface, es: Flujo neto de calor hacia la superficie}
    formula: h_net_c + h_net_r
  h_net_c:
    cite: (3) eq 3.2
    unit: W/m^2
    signed: yes
    symbol: \dot h_{net,c}
    about: {en: Heat flux by convection, es: Flujo de calor por convección}
    formula: alpha_c * (theta_g - theta_m)
  h_net_r:
    cite: (6) eq 3.3
    unit: W/m^2
    signed: yes
    symbol: \dot h_{net,r}
    about:
      en: Heat flux by radiation, for a member engulfed by the fire, which radiates at the gas temperature
      es: Flujo de calor por radiación en un elemento envuelto por el fuego, que radia a la temperatura del gas
    reads: {theta_g: degC, theta_m: degC}
    formula: Phi * epsilon_m * epsilon_f * 5.67e-8 * ((theta_g + 273)^4 - (theta_m + 273)^4)
examples:
  - given: {theta_g: 812 degC, theta_m: 343 degC, epsilon_m: 0.6, epsilon_f: 0.9, Phi: 0.85}
    expect: {h_net_c: 11725.0 W/m^2, h_net_r: 32320.1 W/m^2, h_net: 44045.1 W/m^2}
    source: independent calculation
  - {given: {t: 17 min, fire: hydrocarbon, theta_m: 1150 degC}, expect: {h_net: -37747.6 W/m^2}, source: independent calculation}
