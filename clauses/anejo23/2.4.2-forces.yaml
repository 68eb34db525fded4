title: {en: Characteristic loads as forces, es: Cargas características como fuerzas}
about:
  en: G_k and Q_k_1 of 2.4.2 mean these inputs when they are given in kN or a like unit.
  es: G_k y Q_k_1 de 2.4.2 se refieren a estos datos cuando se dan en kN o en una unidad análoga.
# Not in kN: a check refuses a name in that unit that it does not use, and these may be shared by members that need no eta_fi.
inputs:
  G_k:
    about: {en: 'Characteristic permanent load, as a force', es: 'Carga permanente característica, como fuerza'}
    cite: 2.4.2(3)
    aliases: [Gk, carga permanente]
    unit: N
    above: 0
    usual: [0.5 kN, 50000 kN]
  Q_k_1:
    about: {en: 'Characteristic leading variable load, as a force', es: 'Carga variable principal característica, como fuerza'}
    cite: 2.4.2(3)
    aliases: [Qk, sobrecarga]
    unit: N
    usual: [0.5 kN, 50000 kN]
