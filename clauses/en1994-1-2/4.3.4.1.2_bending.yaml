title: {en: Plastic bending of a composite beam, es: Flexión plástica de una viga mixta}
about:
  en: Whether the compressed plates of the steel section are stocky enough for plastic theory.
  es: Si las chapas comprimidas del perfil son lo bastante compactas para la teoría plástica.
use:
  anejo22/5.5.2: [part, alpha_part, epsilon as epsilon_part, limit_2]
  anejo23/4.2.2: [epsilon]
  en1994-1-2/4.3.4.2.1: [b_1, e_1, h_w, e_w, r]
inputs:
  alpha_w:
    min: 0
    max: 1
    about: {en: Share of the depth of the web that is in compression, es: Fracción comprimida de la altura del alma}
rules:
  c_t_web:
    cite: (1)
    about: {en: Flat depth of the web over its thickness, es: Altura recta del alma entre su espesor}
    formula: (h_w - 2 * r) / e_w
  c_t_flange:
    cite: (1)
    about: {en: Outstand of the lower flange over its thickness, es: Vuelo del ala inferior entre su espesor}
    formula: ((b_1 - e_w) / 2 - r) / e_1
  web_is_compact:
    cite: (1) E.2(7)
    about: {en: Whether the web is of class 1 or 2 in fire, es: Si el alma es de clase 1 o 2 en incendio}
    formula: alpha_w == 0 or c_t_web <= limit_2(part = 'internal', alpha_part = alpha_w, epsilon_part = epsilon)
    valid:
      - that: not web_is_compact or alpha_w == 0 or c_t_web <= limit_2(part = 'internal', alpha_part = alpha_w, epsilon_part = epsilon)
        unless: given(web_is_compact)
        about: {en: A web that counts as compact is within the limit of class 2., es: Un alma que cuenta como compacta cumple el límite de la clase 2.}
  flange_is_compact:
    cite: (1) E.2(7)
    about: {en: Whether the lower flange is of class 1 or 2 in fire, es: Si el ala inferior es de clase 1 o 2 en incendio}
    formula: c_t_flange <= limit_2(part = 'outstand', epsilon_part = epsilon)
    valid:
      - that: not flange_is_compact or c_t_flange <= limit_2(part = 'outstand', epsilon_part = epsilon)
        unless: given(flange_is_compact)
        about: {en: A flange that counts as compact is within the limit of class 2., es: Un ala que cuenta como compacta cumple el límite de la clase 2.}
examples:
  - given: {epsilon: 0.7, c_t_web: 26.6, c_t_flange: 7, alpha_w: 1}
    expect: {web_is_compact: 'yes', flange_is_compact: 'yes'}
    source: 38 and 10 times epsilon
  - {given: {epsilon: 0.7, c_t_flange: 7.1, flange_is_compact: 'yes'}, expect: {flange_is_compact: 'yes'}, warns: [class 2], source: 10 times epsilon}
