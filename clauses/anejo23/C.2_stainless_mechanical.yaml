title: {en: Strength and deformation of stainless steel, es: Resistencia y deformación del acero inoxidable}
about:
  en: >-
    Grades 1.4301, 1.4401 (with 1.4404), 1.4571, 1.4003 and 1.4462, heated at 2 to 50 K/min. The simple models use the yield
    strength of eq C.1; the advanced ones, the rounded curve of figure C.1. Values between the rows are interpolated linearly.
  es: >-
    Tipos 1.4301, 1.4401 (con 1.4404), 1.4571, 1.4003 y 1.4462, calentados de 2 a 50 K/min. Los modelos simplificados usan el límite
    elástico de la ecuación C.1; los avanzados, la curva de la figura C.1. Entre filas se interpola linealmente.
use:
  materials/steel: [grade, f_y, f_u, E_a]
  anejo23/3.2.1: [theta_a, epsilon]
tables:
  reduction:
    cite: C.2.1(3) table C.1
    keys: {grade: exact, theta_a: linear}
    rows: |
      grade     theta_a[degC]  k_E_theta  k_02p_theta  k_u_theta  k_2_theta
      '1.4301'  20             1.00       1.00         1.00       0.26
      '1.4301'  100            0.96       0.82         0.87       0.24
      '1.4301'  200            0.92       0.68         0.77       0.19
      '1.4301'  300            0.88       0.64         0.73       0.19
      '1.4301'  400            0.84       0.60         0.72       0.19
      '1.4301'  500            0.80       0.54         0.67       0.19
      '1.4301'  600            0.76       0.49         0.58       0.22
      '1.4301'  700            0.71       0.40         0.43       0.26
      '1.4301'  800            0.63       0.27         0.27       0.35
      '1.4301'  900            0.45       0.14         0.15       0.38
      '1.4301'  1000           0.20       0.06         0.07       0.40
      '1.4301'  1100           0.10       0.03         0.03       0.40
      '1.4301'  1200           0.00       0.00         0.00       0.40
      '1.4401'  20             1.00       1.00         1.00       0.24
      '1.4401'  100            0.96       0.88         0.93       0.24
      '1.4401'  200            0.92       0.76         0.87       0.24
      '1.4401'  300            0.88       0.71         0.84       0.24
      '1.4401'  400            0.84       0.66         0.83       0.21
      '1.4401'  500            0.80       0.63         0.79       0.20
      '1.4401'  600            0.76       0.61         0.72       0.19
      '1.4401'  700            0.71       0.51         0.55       0.24
      '1.4401'  800            0.63       0.40         0.34       0.35
      '1.4401'  900            0.45       0.19         0.18       0.38
      '1.4401'  1000           0.20       0.10         0.09       0.40
      '1.4401'  1100           0.10       0.05         0.04       0.40
      '1.4401'  1200           0.00       0.00         0.00       0.40
      '1.4571'  20             1.00       1.00         1.00       0.25
      '1.4571'  100            0.96       0.89         0.88       0.25
      '1.4571'  200            0.92       0.83         0.81       0.25
      '1.4571'  300            0.88       0.77         0.80       0.24
      '1.4571'  400            0.84       0.72         0.80       0.22
      '1.4571'  500            0.80       0.69         0.77       0.21
      '1.4571'  600            0.76       0.66         0.71       0.21
      '1.4571'  700            0.71       0.59         0.57       0.25
      '1.4571'  800            0.63       0.50         0.38       0.35
      '1.4571'  900            0.45       0.28         0.22       0.38
      '1.4571'  1000           0.20       0.15         0.11       0.40
      '1.4571'  1100           0.10       0.075        0.055      0.40
      '1.4571'  1200           0.00       0.00         0.00       0.40
      '1.4003'  20             1.00       1.00         1.00       0.37
      '1.4003'  100            0.96       1.00         0.94       0.37
      '1.4003'  200            0.92       1.00         0.88       0.37
      '1.4003'  300            0.88       0.98         0.86       0.37
      '1.4003'  400            0.84       0.91         0.83       0.42
      '1.4003'  500            0.80       0.80         0.81       0.40
      '1.4003'  600            0.76       0.45         0.42       0.45
      '1.4003'  700            0.71       0.19         0.21       0.46
      '1.4003'  800            0.63       0.13         0.12       0.47
      '1.4003'  900            0.45       0.10         0.11       0.47
      '1.4003'  1000           0.20       0.07         0.09       0.47
      '1.4003'  1100           0.10       0.035        0.045      0.47
      '1.4003'  1200           0.00       0.00         0.00       0.47
      '1.4462'  20             1.00       1.00         1.00       0.35
      '1.4462'  100            0.96       0.91         0.93       0.35
      '1.4462'  200            0.92       0.80         0.85       0.32
      '1.4462'  300            0.88       0.75         0.83       0.30
      '1.4462'  400            0.84       0.72         0.82       0.28
      '1.4462'  500            0.80       0.65         0.71       0.30
      '1.4462'  600            0.76       0.56         0.57       0.33
      '1.4462'  700            0.71       0.37         0.38       0.40
      '1.4462'  800            0.63       0.26         0.29       0.41
      '1.4462'  900            0.45       0.10         0.12       0.45
      '1.4462'  1000           0.20       0.03         0.04       0.47
      '1.4462'  1100           0.10       0.015        0.02       0.47
      '1.4462'  1200           0.00       0.00         0.00       0.47
  advanced:
    cite: C.2.1(5) table C.2
    keys: {grade: exact, theta_a: linear}
    erratum:
      printed: {en: The heading of k_Ect names the slope of the elastic range., es: El encabezado de k_Ect habla de la pendiente de la región elástica.}
      applied: {en: The slope at the proof strength., es: La pendiente en el límite elástico convencional.}
      why: {en: C.2.1(5) and figure C.1 define it so., es: Así la definen C.2.1(5) y la figura C.1.}
    rows: |
      grade     theta_a[degC]  k_Ect_theta  epsilon_u_theta
      '1.4301'  20             0.11         0.40
      '1.4301'  100            0.05         0.40
      '1.4301'  200            0.02         0.40
      '1.4301'  300            0.02         0.40
      '1.4301'  400            0.02         0.40
      '1.4301'  500            0.02         0.40
      '1.4301'  600            0.02         0.35
      '1.4301'  700            0.02         0.30
      '1.4301'  800            0.02         0.20
      '1.4301'  900            0.02         0.20
      '1.4301'  1000           0.02         0.20
      '1.4301'  1100           0.02         0.20
      '1.4301'  1200           0.02         0.20
      '1.4401'  20             0.050        0.40
      '1.4401'  100            0.049        0.40
      '1.4401'  200            0.047        0.40
      '1.4401'  300            0.045        0.40
      '1.4401'  400            0.030        0.40
      '1.4401'  500            0.025        0.40
      '1.4401'  600            0.020        0.40
      '1.4401'  700            0.020        0.30
      '1.4401'  800            0.020        0.20
      '1.4401'  900            0.020        0.20
      '1.4401'  1000           0.020        0.20
      '1.4401'  1100           0.020        0.20
      '1.4401'  1200           0.020        0.20
      '1.4571'  20             0.060        0.40
      '1.4571'  100            0.060        0.40
      '1.4571'  200            0.050        0.40
      '1.4571'  300            0.040        0.40
      '1.4571'  400            0.030        0.40
      '1.4571'  500            0.025        0.40
      '1.4571'  600            0.020        0.35
      '1.4571'  700            0.020        0.30
      '1.4571'  800            0.020        0.20
      '1.4571'  900            0.020        0.20
      '1.4571'  1000           0.020        0.20
      '1.4571'  1100           0.020        0.20
      '1.4571'  1200           0.020        0.20
      '1.4003'  20             0.055        0.20
      '1.4003'  100            0.030        0.20
      '1.4003'  200            0.030        0.20
      '1.4003'  300            0.030        0.20
      '1.4003'  400            0.030        0.15
      '1.4003'  500            0.030        0.15
      '1.4003'  600            0.030        0.15
      '1.4003'  700            0.030        0.15
      '1.4003'  800            0.030        0.15
      '1.4003'  900            0.030        0.15
      '1.4003'  1000           0.030        0.15
      '1.4003'  1100           0.030        0.15
      '1.4003'  1200           0.030        0.15
      '1.4462'  20             0.100        0.20
      '1.4462'  100            0.070        0.20
      '1.4462'  200            0.037        0.20
      '1.4462'  300            0.035        0.20
      '1.4462'  400            0.033        0.20
      '1.4462'  500            0.030        0.20
      '1.4462'  600            0.030        0.20
      '1.4462'  700            0.025        0.15
      '1.4462'  800            0.025        0.15
      '1.4462'  900            0.025        0.15
      '1.4462'  1000           0.025        0.15
      '1.4462'  1100           0.025        0.15
      '1.4462'  1200           0.025        0.15
rules:
  k_E_theta:
    about: {en: Reduction factor for the elastic slope, es: Coeficiente de reducción de la pendiente elástica}
    table: reduction
  k_02p_theta:
    about: {en: Reduction factor for the 0.2 % proof strength, es: 'Coeficiente de reducción del límite elástico convencional al 0,2 %'}
    symbol: 'k_{0.2p,\theta}'
    table: reduction
  k_u_theta:
    about: {en: Reduction factor for the tensile strength, es: Coeficiente de reducción de la resistencia a tracción}
    table: reduction
  k_2_theta:
    about: {en: Share of the hardening that is reached at 2 % strain, es: Fracción del endurecimiento alcanzada al 2 % de deformación}
    symbol: 'k_{2\%,\theta}'
    table: reduction
  k_Ect_theta:
    about: {en: Slope at the proof strength over E_a, es: Pendiente en el límite elástico convencional respecto a E_a}
    table: advanced
  epsilon_u_theta:
    about: {en: Ultimate strain, es: Deformación de rotura}
    table: advanced
  E_a_theta:
    about: {en: Slope of the elastic range, es: Pendiente del tramo elástico}
    cite: C.2.1(3)
    unit: MPa
    formula: k_E_theta * E_a
  f_02p_theta:
    about: {en: 0.2 % proof strength, es: 'Límite elástico convencional al 0,2 %'}
    symbol: 'f_{0.2p,\theta}'
    cite: C.2.1(3)
    unit: MPa
    formula: k_02p_theta * f_y
  f_u_theta:
    about: {en: Tensile strength, es: Resistencia a tracción}
    cite: C.2.1(3)
    unit: MPa
    formula: k_u_theta * f_u
    valid:
      - that: f_u > f_y
        about: {en: The tensile strength must exceed the yield strength., es: La resistencia a tracción debe superar el límite elástico.}
        else: invalid
  f_y_theta:
    about: {en: Yield strength for the simple models, es: Límite elástico para los modelos simplificados}
    cite: C.2.1(4) eq C.1
    unit: MPa
    formula: f_02p_theta + k_2_theta * (f_u_theta - f_02p_theta)
  E_ct_theta:
    about: {en: Slope at the proof strength, es: Pendiente en el límite elástico convencional}
    cite: C.2.1(5)
    unit: MPa
    formula: k_Ect_theta * E_a
  epsilon_c_theta:
    about: {en: Total strain at the proof strength, es: Deformación total en el límite elástico convencional}
    cite: figure C.1
    formula: f_02p_theta / E_a_theta + 0.002
  _a:
    cite: figure C.1
    formula: (E_a_theta * epsilon_c_theta - f_02p_theta) / (f_02p_theta * epsilon_c_theta^_b)
  _b:
    cite: figure C.1
    formula: >-
      (1 - epsilon_c_theta * E_ct_theta / f_02p_theta) * E_a_theta * epsilon_c_theta
      / ((E_a_theta * epsilon_c_theta / f_02p_theta - 1) * f_02p_theta)
    valid:
      # Table C.2 keeps the slope while the strength vanishes, so this happens from about 1000 °C.
      - that: _b > 0
        about:
          en: The slope of table C.2 exceeds the secant to the proof strength, so the curve of figure C.1 does not exist.
          es: La pendiente de la tabla C.2 supera la secante al límite convencional, y la curva de la figura C.1 no existe.
  _c:
    cite: figure C.1
    formula: sqrt((epsilon_u_theta - epsilon_c_theta) * (epsilon_u_theta - epsilon_c_theta + _e / E_ct_theta))
  _d:
    cite: figure C.1
    unit: MPa
    formula: sqrt(_e * (epsilon_u_theta - epsilon_c_theta) * E_ct_theta + _e^2)
  _e:
    cite: figure C.1
    unit: MPa
    formula: (f_u_theta - f_02p_theta)^2 / ((epsilon_u_theta - epsilon_c_theta) * E_ct_theta - 2 * (f_u_theta - f_02p_theta))
    valid:
      - that: f_u_theta > f_02p_theta and _e > 0
        about:
          en: No ellipse rises from the proof strength to the tensile strength with these values.
          es: Con estos valores ninguna elipse asciende del límite convencional a la resistencia a tracción.
  sigma_a:
    about: {en: Stress in the stainless steel, es: Tensión en el acero inoxidable}
    cite: C.2.1(1) figure C.1
    unit: MPa
    standing: secondary
    source: the formulas of figure C.1 as OpenSees holds them; the two branches meet in value and slope
    cases:
      - {when: 0 <= epsilon <= epsilon_c_theta, is: E_a_theta * epsilon / (1 + _a * epsilon^_b)}
      - when: epsilon_c_theta < epsilon <= epsilon_u_theta
        is: f_02p_theta - _e + (_d / _c) * sqrt(_c^2 - (epsilon_u_theta - epsilon)^2)
      - refuse: {en: The curve runs from zero to the ultimate strain., es: La curva va de cero a la deformación de rotura.}
  E_t_a:
    about: {en: Tangent modulus of the stainless steel, es: Módulo tangente del acero inoxidable}
    cite: C.2.1(1) figure C.1
    unit: MPa
    standing: secondary
    source: the formulas of figure C.1 as OpenSees holds them; the two branches meet in value and slope
    cases:
      - when: 0 <= epsilon <= epsilon_c_theta
        is: E_a_theta * (1 + _a * epsilon^_b - _a * _b * epsilon^_b) / (1 + _a * epsilon^_b)^2
      - when: epsilon_c_theta < epsilon <= epsilon_u_theta
        is: _d * (epsilon_u_theta - epsilon) / (_c * sqrt(_c^2 - (epsilon_u_theta - epsilon)^2))
      - refuse: {en: The curve runs from zero to the ultimate strain., es: La curva va de cero a la deformación de rotura.}
examples:
  - given: {grade: 1.4301, theta_a: 20 degC}
    expect: {k_E_theta: 1.00000, k_02p_theta: 1.00000, k_u_theta: 1.00000, k_2_theta: 0.260000, k_Ect_theta: 0.110000, epsilon_u_theta: 0.400000}
    source: independent calculation
  - {given: {grade: 1.4301, theta_a: 1200.1 degC}, expect: {k_E_theta: none}, status: out-of-scope, source: limit of the clause}
  - {given: {grade: 1.4301, t_max: 8 mm, theta_a: 573 degC}, expect: {f_y_theta: 139.419 MPa, epsilon_c_theta: 0.00262056}, source: independent calculation}
