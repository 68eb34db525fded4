title: {en: Stress-strain law of structural steel with hardening, es: Ley tensión-deformación del acero estructural con endurecimiento}
about:
  en: Eq A.1 to A.7 are those of Appendix A of Anejo 23 in another form. With hardening=yes, sigma_a gives the whole curve.
  es: Las ecuaciones A.1 a A.7 son las del Apéndice A del Anejo 23 escritas de otro modo. Con hardening=yes, sigma_a da la curva entera.
use:
  anejo23/3.2.1: [theta_a, epsilon, hardening, f_y, f_y_theta, sigma_a, E_t_a]
  anejo23/A: [f_u_theta, sigma_a_hardening, E_t_a_hardening]
examples:
  - {given: {theta_a: 238 degC, f_y: 275 MPa}, expect: {f_u_theta: 343.750 MPa}, source: independent calculation}
  - given: {f_y: 275 MPa, theta_a: 363 degC, epsilon: 0.21, hardening: 'yes'}
    expect: {sigma_a: 0.00000 MPa, E_t_a: 0.00000 MPa}
    source: independent calculation
