title: {en: 'Annex I, 3: intrinsic risk', es: 'Anexo I, 3: nivel de riesgo intrínseco'}
about:
  en: The risk level of a fire compartment from its fire load. RD 2267/2004 has the same sums and bounds, with other coefficients.
  es: Nivel de riesgo de un sector de incendio según su carga de fuego. El RD 2267/2004 tiene los mismos sumatorios y umbrales, con otros coeficientes.
inputs:
  A_sector:
    unit: m^2
    above: 0
    usual: [10 m^2, 100000 m^2]
    aliases: [superficie del sector]
    about: {en: Built area of the fire compartment, es: Superficie construida del sector de incendio}
  R_activation:
    cite: [table 1.3.4, rsciei-2004 table 1.2]
    symbol: R
    min: 0.8
    usual: [0.8, 3]
    aliases: [riesgo de activación]
    about:
      en: >-
        Factor for the hazard of the activity. In 2025 it is 1, or 0.8 for small low stores, 1.4 for likely ignition or fast spread, and 1.8 for both,
        never below the activity's Rmin. In 2004 it is Ra of the riskiest activity that takes 10 % of the area
      es: >-
        Coeficiente de peligrosidad de la actividad. En 2025 vale 1, o 0,8 en almacenes pequeños y bajos, 1,4 si la ignición es probable o la
        propagación rápida, y 1,8 con ambas, nunca menos que el Rmin de la actividad. En 2004 es el Ra de la actividad de mayor riesgo que ocupe el 10
        % de la superficie
  combustibles:
    cite: I.3.2.1
    default: []
    about:
      en: Combustible materials by mass. C runs from 1.00 to 1.60 (1.92 for a smoke-producing material in 2025)
      es: Materiales combustibles por su masa. C va de 1,00 a 1,60 (1,92 si es fumígeno, en 2025)
    fields:
      G: {unit: kg, min: 0, usual: [10 kg, 50000000 kg], about: {en: Mass, es: Masa}}
      q: {unit: MJ/kg, min: 0, usual: [1 MJ/kg, 150 MJ/kg], about: {en: Calorific value, es: Poder calorífico}}
      C: {unit: '-', min: 1, max: 1.92, about: {en: Combustibility factor, es: Coeficiente de combustibilidad}}
  processes:
    cite: I.3.2.2
    default: []
    aliases: [procesos]
    about: {en: Production areas, es: Zonas de fabricación}
    fields:
      q_s: {unit: MJ/m^2, min: 0, usual: [20 MJ/m^2, 20000 MJ/m^2], about: {en: Fire load per unit area, es: Densidad de carga de fuego}}
      S: {unit: m^2, min: 0, usual: [2 m^2, 100000 m^2], about: {en: Area, es: Superficie}}
      C: {unit: '-', min: 1, max: 1.92, about: {en: Combustibility factor, es: Coeficiente de combustibilidad}}
  stores:
    cite: I.3.2.3
    default: []
    aliases: [almacenamientos]
    about: {en: Storage areas, es: Zonas de almacenamiento}
    fields:
      q_v: {unit: MJ/m^3, min: 0, usual: [20 MJ/m^3, 50000 MJ/m^3], about: {en: Fire load per unit volume, es: Carga de fuego por unidad de volumen}}
      h: {unit: m, min: 0, usual: [0.3 m, 50 m], about: {en: Height of storage, es: Altura de almacenamiento}}
      S: {unit: m^2, min: 0, usual: [2 m^2, 100000 m^2], about: {en: Area, es: Superficie}}
      C: {unit: '-', min: 1, max: 1.92, about: {en: Combustibility factor, es: Coeficiente de combustibilidad}}
tables:
  levels:
    cite: [table 1.3.1, rsciei-2004 table 1.3]
    keys: {Q_s: up}
    rows: |
      Q_s[MJ/m^2]  _level
      <=425        1
      850          2
      1275         3
      1700         4
      3400         5
      6800         6
      13600        7
rules:
  risk:
    cite: [table 1.3.1, rsciei-2004 table 1.3]
    choices: {low: [bajo], medium: [medio], high: [alto]}
    aliases: [riesgo, riesgo intrínseco]
    about: {en: Intrinsic risk of the fire compartment, es: Riesgo intrínseco del sector de incendio}
    cases:
      - {when: risk_level <= 2, is: "'low'"}
      - {when: risk_level <= 5, is: "'medium'"}
      - is: "'high'"
  risk_level:
    cite: [table 1.3.1, rsciei-2004 table 1.3]
    symbol: \mathrm{NRI}
    min: 1
    max: 8
    whole: yes
    aliases: [nivel de riesgo]
    about: {en: 'Level of intrinsic risk, 1 to 8', es: 'Nivel de riesgo intrínseco, de 1 a 8'}
    jumps: {en: The levels are steps., es: Los niveles son escalones.}
    cases:
      - {when: Q_s <= 13600 MJ/m^2, is: _level}
      - {when: Q_s > 13600 MJ/m^2, is: 8}
  _level: {table: levels, symbol: '\mathrm{NRI}'}
  Q_s:
    cite: [rsciei-2004 I.3.2, rsciei-2025 I.3.2.4]
    unit: MJ/m^2
    usual: [20 MJ/m^2, 200000 MJ/m^2]
    about: {en: Weighted and corrected fire load density, es: Densidad de carga de fuego ponderada y corregida}
    cases:
      - when: count(combustibles) + count(processes) + count(stores) == 0
        invalid:
          en: Give the risk (low, medium or high), or Q_s, or the fire load as combustibles, processes or stores.
          es: Indique el riesgo (risk), o Q_s, o la carga de fuego en combustibles, processes o stores.
      - is: >-
          R_activation / A_sector * (sum(item.G * item.q * item.C for item in combustibles)
          + sum(zone.q_s * zone.S * zone.C for zone in processes)
          + sum(zone.q_v * zone.h * zone.S * zone.C for zone in stores))
        standing: derived
        source: rebuilt from the regulations' lists of symbols and their units; the formulas are published as images
        requires:
          - en: The lists hold the whole fire load at its greatest, with packaging and combustible building products.
            es: Las listas recogen toda la carga de fuego en su valor máximo, con los embalajes y los productos de construcción combustibles.
examples:
  - {given: {Q_s: 425 MJ/m^2}, expect: {risk_level: 1.00, risk: low}, source: table 1.3.1}
  - given: {A_sector: 900 m^2, R_activation: 1.4, processes: [{q_s: 700 MJ/m^2, S: 120 m^2, C: 1.44}]}
    expect: {Q_s: 188.160 MJ/m^2}
    source: independent calculation
