title: {en: Detailing of partially encased columns, es: Detalles constructivos de pilares parcialmente embebidos}
inputs:
  s_ties:
    about: {en: Spacing of the stirrups or studs along the column, es: Separación de los estribos o pernos a lo largo del pilar}
    unit: mm
    above: 0
    usual: [40 mm, 1000 mm]
    aliases: [separacion_estribos]
rules:
  ties_checked:
    about: {en: Whether the spacing of the stirrups or studs was given and checked, es: Si se ha indicado y comprobado la separación de estribos o pernos}
    cite: (3)
    formula: given(s_ties)
    valid:
      - not given(s_ties) or s_ties <= 500 mm
    requires:
      - cite: (1) (2) (3)
        text:
          en: Stirrups welded to the web or passed through it, or studs welded to it, hold the concrete; they are closer where load is brought in (EN 1994-1-1).
          es: >-
            Sujetan el hormigón estribos soldados al alma o pasantes, o pernos soldados a ella; se aproximan en las zonas de introducción de carga (EN
            1994-1-1).
      - when: not given(s_ties)
        text: {en: The stirrups or studs are at most 500 mm apart., es: Los estribos o pernos distan 500 mm como máximo.}
examples:
  - {given: {s_ties: 500 mm}, expect: {ties_checked: 'yes'}, source: 5.3.1(3)}
  - {given: {s_ties: 501 mm}, expect: {ties_checked: none}, status: out-of-scope, source: 5.3.1(3)}
  - {given: {}, expect: {ties_checked: 'no'}, says: [500 mm], source: 5.3.1(3)}
