title: {en: Requirements, es: Requisitos}
about:
  en: >-
    A load-bearing member must meet criterion R, and a separating one E and, where asked, I. The marks ef and HC tell that the curve
    was the external or the hydrocarbon one. Criterion I limits the rise in temperature of the unexposed face, and is computed here.
  es: >-
    Un elemento portante debe cumplir el criterio R, y uno separador el E y, si se exige, el I. Las marcas ef y HC indican la curva de
    fuego exterior o de hidrocarburos. El criterio I limita el aumento de temperatura de la cara no expuesta y se calcula aquí.
inputs:
  Delta_theta_mean:
    about: {en: Mean rise in temperature of the unexposed face, es: Aumento medio de temperatura de la cara no expuesta}
    unit: K
    min: 0
    usual: [5 K, 1000 K]
  Delta_theta_max:
    about: {en: Greatest rise in temperature on the unexposed face, es: Aumento máximo de temperatura en la cara no expuesta}
    unit: K
    min: 0
    usual: [5 K, 1000 K]
  phase:
    about:
      en: Heating (a nominal fire, or a parametric one up to its peak) or the decay of a parametric fire
      es: Calentamiento (fuego nominal, o paramétrico hasta su máximo) o extinción de un fuego paramétrico
    cite: 2.1.2(3)
    choices: {heating: [calentamiento], decay: [extinción, enfriamiento]}
    default: heating
rules:
  Delta_theta_1:
    about: {en: Limit on the mean rise during decay, es: Límite del aumento medio durante la extinción}
    cite: 2.1.3(2)
    unit: K
    national: yes
    above: 0
    usual: [100 K, 400 K]
    formula: 200 K
  Delta_theta_2:
    about: {en: Limit on the greatest rise during decay, es: Límite del aumento máximo durante la extinción}
    cite: 2.1.3(2)
    unit: K
    national: yes
    above: 0
    usual: [100 K, 400 K]
    formula: 240 K
  utilisation:
    about: {en: Rise in temperature over its limit, es: Aumento de temperatura respecto a su límite}
    cases:
      - when: phase == 'heating'
        is: max(Delta_theta_mean / 140 K, Delta_theta_max / 180 K)
        cite: [2.1.2(3), 2.1.3(2)]
      - when: phase == 'decay'
        is: max(Delta_theta_mean / Delta_theta_1, Delta_theta_max / Delta_theta_2)
        cite: 2.1.3(2)
examples:
  - {given: {Delta_theta_mean: 121 K, Delta_theta_max: 133 K}, expect: {utilisation: 0.864286}, source: independent calculation}
  - {given: {Delta_theta_mean: 93 K, Delta_theta_max: 171 K}, expect: {utilisation: 0.950000}, source: independent calculation}
