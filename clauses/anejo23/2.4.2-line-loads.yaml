title: {en: Characteristic loads as line loads, es: Cargas características como cargas lineales}
about:
  en: G_k and Q_k_1 of 2.4.2 mean these inputs when they are given in kN/m or a like unit.
  es: G_k y Q_k_1 de 2.4.2 se refieren a estos datos cuando se dan en kN/m o en una unidad análoga.
# Not in kN/m: a check refuses a name in that unit that it does not use, and these may be shared by members that need no eta_fi.
inputs:
  G_k:
    about: {en: 'Characteristic permanent load, as a line load', es: 'Carga permanente característica, como carga lineal'}
    cite: 2.4.2(3)
    aliases: [Gk, carga permanente]
    unit: N/m
    above: 0
    usual: [0.1 kN/m, 500 kN/m]
  Q_k_1:
    about: {en: 'Characteristic leading variable load, as a line load', es: 'Carga variable principal característica, como carga lineal'}
    cite: 2.4.2(3)
    aliases: [Qk, sobrecarga]
    unit: N/m
    usual: [0.1 kN/m, 500 kN/m]
