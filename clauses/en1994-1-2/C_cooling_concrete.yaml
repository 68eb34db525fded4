title: {en: Concrete that cools after a fire, es: Hormigón en fase de enfriamiento}
about:
  en: >-
    For advanced models under a natural fire. Concrete that has reached theta_max regains nothing and loses a little more as it
    cools to theta_c; it keeps the strain at the peak and the slope of the descending branch that it had at its hottest.
  es: >-
    Para modelos avanzados con fuego natural. El hormigón que ha llegado a theta_max no recupera resistencia y pierde algo más al
    enfriarse hasta theta_c; conserva la deformación en el máximo y la pendiente de la rama descendente de su momento más caliente.
use:
  en1994-1-2/3.2.2: [concrete, theta_c, f_c, epsilon_c, k_c_theta, f_c_theta, epsilon_cu_theta, epsilon_ce_theta, sigma_c, E_t_c]
inputs:
  theta_max:
    about: {en: Highest temperature that the concrete has reached, es: Temperatura máxima alcanzada por el hormigón}
    unit: degC
    usual: [20 degC, 1200 degC]
rules:
  k_c_theta_max:
    about: {en: Reduction factor for strength at the highest temperature, es: Coeficiente de reducción de la resistencia a la temperatura máxima}
    cite: C(3)
    formula: k_c_theta(theta_c = theta_max)
  f_c_theta_max:
    about: {en: Compressive strength at the highest temperature, es: Resistencia a compresión a la temperatura máxima}
    cite: C(5) eq C.11
    unit: MPa
    formula: k_c_theta_max * f_c
  phi:
    about: {en: Residual strength at 20 °C over f_c, es: Resistencia residual a 20 °C respecto a f_c}
    symbol: '\varphi'
    max: 1
    reads: {theta_max: degC}
    cases:
      - {when: 20 degC <= theta_max < 100 degC, is: k_c_theta_max, cite: C(3) eq C.2}
      - {when: 100 degC <= theta_max < 300 degC, is: 1.0 - (0.235 * (theta_max - 100) / 200), cite: C(3) eq C.3}
      - {when: theta_max >= 300 degC, is: 0.9 * k_c_theta_max, cite: C(3) eq C.4}
      - refuse: {en: The annex starts at 20 °C., es: El anexo empieza en 20 °C.}
    valid:
      - that: concrete == 'normal'
        about:
          en: Eq C.3 joins eq C.4 only with the factors of normal weight concrete, so the annex is not applied to lightweight.
          es: La ecuación C.3 solo enlaza con la C.4 con los coeficientes del hormigón de peso normal; el anexo no se aplica al ligero.
  f_c_theta_20:
    about: {en: Residual strength after cooling to 20 °C, es: Resistencia residual tras enfriarse a 20 °C}
    cite: C(3) eq C.1
    unit: MPa
    formula: phi * f_c
  f_c_cooling:
    about: {en: Compressive strength while cooling, es: Resistencia a compresión durante el enfriamiento}
    symbol: 'f_{c,\theta}'
    cite: C(4) eq C.15
    unit: MPa
    cases:
      - {when: theta_c == theta_max, is: f_c_theta_max}
      - when: 20 degC <= theta_c < theta_max
        is: f_c_theta_max - (f_c_theta_max - f_c_theta_20) * (theta_max - theta_c) / (theta_max - 20 degC)
      - when: theta_c > theta_max
        invalid: {en: theta_c cannot exceed theta_max., es: theta_c no puede superar theta_max.}
      - refuse: {en: The law holds down to 20 °C., es: La ley es válida hasta 20 °C.}
  epsilon_cu_cooling:
    about: {en: Strain at the peak stress while cooling, es: Deformación en la tensión máxima durante el enfriamiento}
    symbol: '\varepsilon_{cu,\theta}'
    cite: C(2) eq C.16
    formula: epsilon_cu_theta(theta_c = theta_max)
  epsilon_ce_cooling:
    about: {en: Strain at which the stress is back to zero while cooling, es: Deformación a la que la tensión vuelve a cero durante el enfriamiento}
    symbol: '\varepsilon_{ce,\theta}'
    cite: C(2) eq C.17
    formula: epsilon_cu_cooling + (epsilon_ce_theta(theta_c = theta_max) - epsilon_cu_cooling) * f_c_cooling / f_c_theta_max
  sigma_c_cooling:
    about: {en: Compressive stress while cooling, es: Tensión de compresión durante el enfriamiento}
    symbol: '\sigma_c'
    cite: C(2)
    unit: MPa
    formula: sigma_c(f_c_theta = f_c_cooling, epsilon_cu_theta = epsilon_cu_cooling, epsilon_ce_theta = epsilon_ce_cooling)
  E_t_c_cooling:
    about: {en: Tangent modulus while cooling, es: Módulo tangente durante el enfriamiento}
    symbol: 'E_{t,c}'
    cite: C(2)
    unit: MPa
    signed: yes
    formula: E_t_c(f_c_theta = f_c_cooling, epsilon_cu_theta = epsilon_cu_cooling, epsilon_ce_theta = epsilon_ce_cooling)
examples:
  - given: {f_c: 40 MPa, theta_c: 200 degC}
    expect: {f_c_theta: 38.0000 MPa, epsilon_cu_theta: 0.00550000, epsilon_ce_theta: 0.0250000}
    source: worked example of eq C.5 to C.7
  - {given: {theta_max: 19.9 degC}, expect: {phi: none}, status: out-of-scope, source: limit of the clause}
  - given: {f_c: 35 MPa, theta_max: 573 degC, theta_c: 238 degC, epsilon_c: 0.008}
    expect: {f_c_cooling: 16.1275 MPa, epsilon_ce_cooling: 0.0335965, sigma_c_cooling: 8.48266 MPa, E_t_c_cooling: 988.557 MPa}
    source: independent calculation
