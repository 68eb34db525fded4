title: {en: Conduction through thick protection, es: Conducción a través de una protección gruesa}
about:
  en: >-
    Past the limit on φ, eq 4.27 holds the steel too cold. The protection is then cut into five equal slices, with its outer face as hot as the gas and the
    steel at one temperature behind it. No delay is counted for moisture.
  es: >-
    Superado el límite de φ, la expresión 4.27 deja el acero demasiado frío. La protección se divide entonces en cinco rebanadas iguales, con la cara
    exterior a la temperatura del gas y el acero a temperatura uniforme detrás. No se cuenta retardo alguno por humedad.
use:
  anejo23/3.2.1: [theta_a]
  anejo23/3.2.2: [rho_a]
  anejo23/3.4: [c_steel]
  anejo23/4.2.5.1: [Delta_t]
  anejo23/4.2.5.2: [theta_a_t as theta_a_t_lumped, A_p_V, d_p, lambda_p_t, rho_p, c_p, phi_max]
  en1991-1-2/3.2: [t, fire, theta_g]
inputs:
  _theta_1: {unit: degC, symbol: '\theta_{p,1}'}
  _theta_2: {unit: degC, symbol: '\theta_{p,2}'}
  _theta_3: {unit: degC, symbol: '\theta_{p,3}'}
  _theta_4: {unit: degC, symbol: '\theta_{p,4}'}
rules:
  theta_a_t_protected:
    about:
      en: Temperature of protected steel at time t, however thick the protection
      es: Temperatura del acero protegido en el instante t, con cualquier espesor
    symbol: \theta_{a,t}
    unit: degC
    jumps: {en: Eq 4.27 is a few degrees on the safe side of conduction., es: La expresión 4.27 queda unos grados del lado seguro de la conducción.}
    cases:
      - {when: not is_thick, is: theta_a_t_lumped, cite: 4.2.5.2(1)}
      - is: theta_a_t
  is_thick:
    about: {en: Whether the protection holds too much heat for eq 4.27, es: Si la protección acumula demasiado calor para la expresión 4.27}
    cite: 4.2.5.2(1)
    formula: phi_0 > phi_max
  phi_0:
    about: {en: Heat capacity of the protection over that of the steel at 20 °C, es: Capacidad calorífica de la protección respecto de la del acero a 20 °C}
    cite: 4.2.5.2(1)
    formula: c_p * rho_p * d_p * A_p_V / (c_steel(theta_a = 20 degC) * rho_a)
  theta_a_t:
    about: {en: 'Temperature of the steel at time t, by conduction', es: 'Temperatura del acero en el instante t, por conducción'}
    cite: (1) (2) (4)
    unit: degC
    evolve:
      state: theta_a
      time: t
      start: 20 degC
      step: _step
      until: t
      change: _rise_steel
      along:
        - {state: _theta_1, change: _fourier * (theta_g - _theta_1 + (_theta_2 - _theta_1))}
        - {state: _theta_2, change: _fourier * (_theta_1 - _theta_2 + (_theta_3 - _theta_2))}
        - {state: _theta_3, change: _fourier * (_theta_2 - _theta_3 + (_theta_4 - _theta_3))}
        - {state: _theta_4, change: _fourier * (_theta_3 - _theta_4 + (theta_a - _theta_4))}
      beside: [theta_g]
    standing: derived
    source: Fourier's law by finite differences, held against a finer grid (see the manual's page on heating)
    notes:
      - en: The protection holds too much heat for the code's equation, so the steel is heated by conduction through it.
        es: La protección acumula demasiado calor para la expresión de la norma, así que el acero se calienta por conducción a través de ella.
    requires:
      - cite: 3.4.3(1)
        text:
          en: Tests to EN 13381 cover protection this thick, with its layers and fixings, and show that it stays in place throughout the fire.
          es: Hay ensayos según UNE-EN 13381 que cubren una protección tan gruesa, con sus capas y fijaciones, y acreditan que no se desprende.
      - cite: 4.2.5.2(2)
        when: fire != 'standard'
        text:
          en: The protection's properties, found under the standard fire, also hold under this one.
          es: Las propiedades de la protección, obtenidas con el fuego normalizado, valen también para este.
  _step:
    symbol: \Delta t
    unit: s
    formula: Delta_t
    valid:
      - that: is_thick
        about:
          en: Up to phi_max the standard's equation applies. Give phi_max = 0 to use conduction anyway
          es: Hasta phi_max rige la expresión de la norma. Indique phi_max = 0 para usar la conducción de todos modos
      - {that: Delta_t <= 30 s, cite: 4.2.5.2(3)}
  _slice: {about: {en: Thickness of a slice, es: Espesor de una rebanada}, symbol: \Delta x, unit: mm, formula: d_p / 5}
  _fourier:
    about: {en: Fourier number of a slice, es: Número de Fourier de una rebanada}
    symbol: Fo
    formula: lambda_p_t * Delta_t / (rho_p * c_p * _slice^2)
    valid:
      - that: _fourier <= 0.5
        about:
          en: One step must not carry a slice past its neighbours. Give a shorter Delta_t
          es: Un intervalo no puede llevar una rebanada más allá de sus vecinas. Indique un Delta_t menor
  _rise_steel:
    about:
      en: Rise in one step of the steel, with the half slice next to it
      es: Incremento en un intervalo del acero, con la media rebanada contigua
    symbol: \Delta\theta_{a,t}
    unit: K
    signed: yes
    formula: lambda_p_t * A_p_V / _slice * (_theta_4 - theta_a) * Delta_t / (c_steel * rho_a + c_p * rho_p * A_p_V * _slice / 2)
examples:
  # Three gypsum boards on an IPE 200, against conduction through 80 slices.
  - given: {section: IPE 200, protection: box, d_p: 37.5 mm, lambda_p: 0.2 W/m/K, rho_p: 800 kg/m^3, c_p: 1700 J/kg/K, t: 120 min}
    expect: {phi_0: 3.112, theta_a_t_protected: 498.8 degC ± 1.5}
    says: [by conduction]
    never_says: [also hold under this one]
    source: tests/oracles/steel_protection.py
