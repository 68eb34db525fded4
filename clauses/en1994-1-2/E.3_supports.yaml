title: {en: Local resistance of a composite beam at a support, es: Resistencia local de una viga mixta en un apoyo}
about:
  en: Crushing and buckling of the web and a pair of flat stiffeners, of the beam's own steel, over an inner support.
  es: Aplastamiento y pandeo del alma con un par de rigidizadores planos, del mismo acero que la viga, sobre un apoyo intermedio.
use:
  anejo23/4.2.2: [epsilon]
  anejo23/4.2.3.2: [lambda_theta as lambda_strut, chi_fi]
  anejo23/4.2.5.2: [protection]
  en1991-1-2/2.5: [required]
  en1991-1-2/3.2: [t]
  en1994-1-2/2.3: [gamma_M_fi_a]
  en1994-1-2/3.2.1: [theta_a, f_y, k_y_theta, k_E_theta]
  en1994-1-2/4.3.4.2.1: [e_1, h_w, e_w, r, e_max]
  en1994-1-2/4.3.4.2.2: [A_i_V_i, theta_a_t, theta_1, theta_w]
  materials/steel: [E_a]
inputs:
  R_fi_Ed:
    unit: kN
    usual: [8 kN, 10000 kN]
    default: 0 kN
    aliases: [reacción]
    about: {en: Reaction in fire at a stiffened inner support, es: Reacción en incendio en un apoyo intermedio rigidizado}
  s_s:
    unit: mm
    min: 0
    usual: [10 mm, 800 mm]
    aliases: [longitud de apoyo]
    about: {en: Length of stiff bearing, es: Longitud de apoyo rígido}
  b_r:
    unit: mm
    above: 0
    usual: [20 mm, 400 mm]
    aliases: [ancho del rigidizador]
    about: {en: Outstand of the stiffener on each side of the web, es: Vuelo del rigidizador a cada lado del alma}
  t_r:
    unit: mm
    above: 0
    usual: [4 mm, 50 mm]
    aliases: [espesor del rigidizador]
    about: {en: Thickness of the stiffeners, es: Espesor de los rigidizadores}
rules:
  A_r:
    unit: mm^2
    cite: (5)
    about: {en: Area of the pair of stiffeners, es: Área del par de rigidizadores}
    formula: 2 * b_r * t_r
    valid:
      - that: b_r / t_r <= 14 * epsilon
        cite: anejo22 table 5.2
        about: {en: The stiffeners are of class 4., es: Los rigidizadores son de clase 4.}
      - that: t_r <= 40 mm
        about: {en: A thicker plate would not have the yield strength of the beam., es: Una chapa más gruesa no tendría el límite elástico de la viga.}
  theta_r:
    unit: degC
    usual: [100 degC, 1200 degC]
    cite: (2)
    about: {en: Temperature of the stiffeners, es: Temperatura de los rigidizadores}
    cases:
      - {when: protection == 'box', is: theta_1, cite: 4.3.4.2.2(11)}
      - {is: 'theta_a_t(A_i_V_i = 2 * (b_r + t_r) / (b_r * t_r), t = required)'}
  _f_w:
    unit: MPa
    formula: k_y_theta(theta_a = theta_w) * f_y / gamma_M_fi_a
  _f_r:
    unit: MPa
    formula: k_y_theta(theta_a = theta_r) * f_y / gamma_M_fi_a
  R_fi_y_Rd:
    unit: kN
    cite: (5) eq E.10
    about: {en: Crushing resistance, es: Resistencia al aplastamiento}
    formula: (s_s + 5 * (e_1 + r)) * e_w * _f_w + A_r * _f_r
  _l_w:
    unit: mm
    cite: (4)
    formula: 2 * 15 * epsilon * e_w
  _A_w:
    unit: mm^2
    formula: (_l_w + t_r) * e_w
  _I:
    unit: mm^4
    formula: t_r * (2 * b_r + e_w)^3 / 12 + _l_w * e_w^3 / 12
  lambda_r:
    cite: (4)
    about:
      en: Slenderness at 20 °C of the stiffeners with their strip of web, pinned at the flanges
      es: Esbeltez reducida a 20 °C de los rigidizadores con su franja de alma, articulados en las alas
    formula: h_w / sqrt(_I / (A_r + _A_w)) / (pi * sqrt(E_a / f_y))
  _softening:
    formula: sqrt(k_y_theta / k_E_theta)
  lambda_theta:
    cite: (4) eq E.9
    about: {en: That slenderness in fire, es: Esa esbeltez en incendio}
    formula: lambda_r * max(_softening(theta_a = theta_w), _softening(theta_a = theta_r))
  R_fi_b_Rd:
    unit: kN
    cite: (4)
    about: {en: Buckling resistance, es: Resistencia a pandeo}
    formula: chi_fi(lambda_strut = lambda_theta) * (_A_w * _f_w + A_r * _f_r)
    erratum:
      printed: {en: A slenderness but no buckling curve, es: Una esbeltez pero ninguna curva de pandeo}
      applied: {en: The curve for steel members in fire (EN 1993-1-2 4.2.3.2), es: La curva de las piezas de acero en incendio (EN 1993-1-2 4.2.3.2)}
      why: {en: 'The strut is all steel, and that curve lies below curve c.', es: 'La pieza es toda de acero, y esa curva queda por debajo de la curva c.'}
  R_fi_Rd:
    unit: kN
    above: 0
    usual: [10 kN, 10000 kN]
    cite: (3)
    about: {en: Local resistance at the support, es: Resistencia local en el apoyo}
    formula: min(R_fi_y_Rd, R_fi_b_Rd)
    requires:
      - cite: (4)
        text:
          en: The web runs on past both sides of the support, and the stiffeners are protected as the beam is and held sideways at both flanges.
          es: El alma continúa a ambos lados del apoyo, y los rigidizadores están protegidos como la viga y sujetos lateralmente en las dos alas.
  utilisation:
    cite: (1)
    about: {en: Reaction over local resistance, es: Reacción entre resistencia local}
    formula: if R_fi_Ed > 0 then R_fi_Ed / R_fi_Rd else 0
wire:
  materials/steel:t_max: e_max
examples:
  - given: {section: IPE 400, f_y: 355 MPa, theta_w: 560 degC, theta_r: 510 degC, s_s: 90 mm, b_r: 70 mm, t_r: 12 mm, gamma_M_fi_a: 1.05, R_fi_Ed: 310 kN}
    expect: {A_r: 1680.000 mm^2, R_fi_y_Rd: 878.802 kN ± 0.001, lambda_r: 0.154998, lambda_theta: 0.183027, R_fi_b_Rd: 685.850 kN, R_fi_Rd: 685.850 kN,
             utilisation: 0.451994}
    source: independent calculation
  - {given: {f_y: 355 MPa, b_r: 96.9 mm, t_r: 10 mm}, expect: {A_r: none}, status: out-of-scope, says: [class 4], source: limit of the clause}
  - {given: {}, expect: {R_fi_Ed: 0.000 kN}, source: declared defaults}
