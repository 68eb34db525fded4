title: {en: Member analysis, es: Análisis por elementos}
about:
  en: The same rules as in Anejo 23, as are those for part of a structure (2.4.3) and for the whole (2.4.4).
  es: Las mismas reglas que en el Anejo 23, igual que las de una parte de la estructura (2.4.3) y las del conjunto (2.4.4).
use:
  anejo23/2.4.2: [G_k, Q_k_1, psi_fi, psi_0_1, xi, combination, gamma_G, gamma_Q_1, eta_fi, E_d, E_fi_d]
examples:
  - {given: {G_k: 4.3 kN/m^2, Q_k_1: 2.6 kN/m^2, psi_fi: 0.3, E_d: 410}, expect: {eta_fi: 0.523442, E_fi_d: 214.611}, source: independent calculation}
  - {given: {combination: simplified}, expect: {eta_fi: 0.650000}, source: note 2 to 2.4.2(3)}
