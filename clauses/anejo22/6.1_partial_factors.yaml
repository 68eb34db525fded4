title: {en: Partial factors, es: Coeficientes parciales}
inputs:
  gamma_M0:
    about: {en: Partial factor for cross-sections, es: Coeficiente parcial de resistencia de las secciones}
    cite: (1)
    default: 1.05
    min: 1
    usual: [1, 1.5]
    national: yes
    standing: secondary
    source: jramirezbandera/concreta-v2
  gamma_M1:
    about: {en: Partial factor for member buckling, es: Coeficiente parcial de resistencia frente a la inestabilidad}
    cite: (1)
    default: 1.05
    min: 1
    usual: [1, 1.5]
    national: yes
    standing: secondary
    source: jramirezbandera/concreta-v2
  gamma_M2:
    about: {en: Partial factor for fracture and for joints, es: Coeficiente parcial de resistencia a rotura y de las uniones}
    cite: (1)
    default: 1.25
    min: 1
    usual: [1, 1.5]
    national: yes
    standing: secondary
    source: jramirezbandera/concreta-v2
examples:
  - {given: {}, expect: {gamma_M0: 1.0500, gamma_M1: 1.0500, gamma_M2: 1.2500}, source: jramirezbandera/concreta-v2}
