title: {en: Buckling load of a filled tube, es: Carga de pandeo de un tubo relleno}
about:
  en: >-
    The whole section is shortened evenly until the force that it carries equals the Euler load of its tangent stiffness.
    Each bar displaces its own area of concrete.
  es: >-
    Toda la sección se acorta por igual hasta que el axil que soporta iguala la carga de Euler de su rigidez tangente.
    Cada barra desplaza su propia área de hormigón.
use:
  sections/filled-tube: [e]
  en1994-1-2/2.3: [gamma_M_fi_a, gamma_M_fi_s, gamma_M_fi_c]
  en1994-1-2/3.2.1: [theta_a, epsilon as epsilon_a, sigma_a, E_t_a]
  en1994-1-2/3.2.2: [theta_c, epsilon_c, sigma_c, E_t_c]
  en1994-1-2/3.2.3: [theta_s, epsilon_s, sigma_s, E_t_s]
  en1994-1-2/4.3.5.1: [l_theta]
  en1994-1-2/H.2: [fibres, bars]
  en1994-1-2/H.5: [in_field, lambda_bar, slender]
wire:
  materials/steel:t_max: e
inputs:
  strain:
    about: {en: 'Axial strain, the same in every material', es: 'Deformación axial, igual en todos los materiales'}
    cite: (3) eq H.4
    symbol: \varepsilon
rules:
  N_fi_cr:
    about: {en: Euler load at the strain, es: Carga de Euler para la deformación}
    cite: (1) (2) eq H.2
    unit: kN
    signed: yes
    formula: >-
      pi^2 * (
      sum(E_t_a(theta_a = fibre.theta, epsilon_a = strain) * fibre.A * fibre.y^2 for fibre in fibres if fibre.region == 'steel')
      + sum(E_t_c(theta_c = fibre.theta, epsilon_c = strain) * fibre.A * fibre.y^2 for fibre in fibres if fibre.region == 'concrete')
      + sum((E_t_s(theta_s = bar.theta, epsilon_s = strain) - E_t_c(theta_c = bar.theta, epsilon_c = strain)) * bar.A * bar.y^2 for bar in bars)
      ) / l_theta^2
  N_fi_pl_Rd:
    about: {en: Force that the section carries at the strain, es: Axil que soporta la sección para la deformación}
    cite: (1) (2) eq H.3
    unit: kN
    formula: >-
      sum(fibre.A * sigma_a(theta_a = fibre.theta, epsilon_a = strain) for fibre in fibres if fibre.region == 'steel') / gamma_M_fi_a
      + sum(fibre.A * sigma_c(theta_c = fibre.theta, epsilon_c = strain) for fibre in fibres if fibre.region == 'concrete') / gamma_M_fi_c
      - sum(bar.A * sigma_c(theta_c = bar.theta, epsilon_c = strain) for bar in bars) / gamma_M_fi_c
      + sum(bar.A * sigma_s(theta_s = bar.theta, epsilon_s = strain) for bar in bars) / gamma_M_fi_s
    erratum:
      printed: {en: No law for concrete past its peak strain., es: No hay ley para el hormigón más allá de su deformación de pico.}
      applied: {en: The descending line of Annex B., es: La recta descendente del anexo B.}
      why:
        en: Figure 3.2 asks for a descending branch, and a plateau would overrate the cool core.
        es: La figura 3.2 pide una rama descendente, y una meseta sobrevaloraría el núcleo frío.
  # No material has any stiffness left at the end of this range.
  strain_at_buckling:
    about: {en: Strain at which the two loads meet, es: Deformación para la que se igualan las dos cargas}
    cite: (3) eq H.4
    symbol: \varepsilon
    solve:
      for: strain
      from: 0
      to: 0.025
      until: N_fi_pl_Rd >= N_fi_cr
      scan: 25
  N_fi_Rd:
    about: {en: Buckling resistance to a centred load in fire, es: Resistencia a pandeo con carga centrada en incendio}
    cite: (1) eq H.1
    unit: kN
    above: 0
    usual: [10 kN, 20000 kN]
    formula: N_fi_pl_Rd(strain = strain_at_buckling)
    valid: [in_field]
    warnings:
      - when: slender
        text:
          en: >-
            Annex H is known to be unsafe for slender columns, and this one has a relative slenderness above 0.5 at normal
            temperature. Do not rely on this resistance alone: use table 4.7 or an advanced model.
          es: >-
            Se sabe que el anexo H queda del lado de la inseguridad en pilares esbeltos, y este supera una esbeltez relativa de 0,5
            en frío. No confíe solo en esta resistencia: use la tabla 4.7 o un modelo avanzado.
    requires:
      - cite: 4.3.5.1(1) 4.3.5.1(11)
        text:
          en: The frame is braced, and the column is heated on all sides and satisfies EN 1994-1-1 at normal temperature.
          es: El pórtico está arriostrado, y el pilar se calienta por todas sus caras y cumple EN 1994-1-1 a temperatura normal.
      - cite: H.1(1)
        text:
          en: The national annex allows Annex H, which is informative; that of the United Kingdom does not.
          es: El anexo nacional admite el anexo H, que es informativo; el del Reino Unido no lo admite.
examples:
  - given:
      f_y: 355 MPa
      f_c: 30 MPa
      f_sy: 500 MPa
      gamma_M_fi_a: 1.05
      gamma_M_fi_s: 1.1
      gamma_M_fi_c: 1.2
      l_theta: 2.6 m
      strain: 0.0031
      fibres:
        - {y: 130 mm, z: 0 mm, A: 5200 mm^2, theta: 740 degC, region: steel}
        - {y: 95 mm, z: 0 mm, A: 24000 mm^2, theta: 480 degC, region: concrete}
        - {y: 55 mm, z: 0 mm, A: 29000 mm^2, theta: 140 degC, region: concrete}
      bars: [{y: 70 mm, z: 0 mm, A: 1200 mm^2, theta: 410 degC}]
    expect: {N_fi_pl_Rd: 1290.70 kN, N_fi_cr: 2222.66 kN}
    source: independent calculation
  - given:
      f_y: 355 MPa
      f_c: 30 MPa
      f_sy: 500 MPa
      gamma_M_fi_a: 1.05
      gamma_M_fi_s: 1.1
      gamma_M_fi_c: 1.2
      shape: circular
      d: 273 mm
      e: 6.3 mm
      required: R60
      l_theta: 2.6 m
      fibres:
        - {y: 130 mm, z: 0 mm, A: 5200 mm^2, theta: 740 degC, region: steel}
        - {y: 95 mm, z: 0 mm, A: 24000 mm^2, theta: 480 degC, region: concrete}
        - {y: 55 mm, z: 0 mm, A: 29000 mm^2, theta: 140 degC, region: concrete}
      bars: [{y: 70 mm, z: 0 mm, A: 1200 mm^2, theta: 410 degC}]
    expect: {N_fi_Rd: 1455.81 kN, strain_at_buckling: 0.0040714}
    source: independent calculation
