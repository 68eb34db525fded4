title: {en: Connections to partially encased columns, es: Conexiones a pilares parcialmente embebidos}
use:
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/5.4.1: [joint, gap, standard_joint]
inputs:
  t_block:
    about: {en: Thickness of the bearing block, es: Espesor del bloque de apoyo}
    unit: mm
    above: 0
    usual: [15 mm, 200 mm]
  a_top:
    about: {en: Throat of the block's upper weld, es: Garganta de la soldadura superior del bloque}
    unit: mm
    above: 0
    usual: [3 mm, 40 mm]
  a_around:
    about: {en: Throat of the block's other welds, es: Garganta de las demás soldaduras del bloque}
    unit: mm
    above: 0
    usual: [3 mm, 40 mm]
  top_weld_share:
    about:
      en: Share of the design shear at normal temperature that the upper weld can carry
      es: Parte del cortante de cálculo a temperatura normal que resiste la soldadura superior
    unit: '%'
    usual: [5 %, 200 %]
rules:
  _block_given:
    formula: given(t_block) and given(a_top) and given(a_around) and given(top_weld_share)
  _block_alone:
    cite: (2)
    formula: _block_given and fire_class <= 120 min and t_block >= 80 mm and a_top >= 1.5 * a_around and top_weld_share >= 40 %
  joint_suffices:
    about: {en: Connection needs no added studs or protection, es: Conexión sin pernos ni protección adicionales}
    cite: (1)
    cases:
      - {when: not standard_joint, is: standard_joint, cite: (4)}
      - when: standard_joint and joint == 'bearing-block'
        is: _block_alone
        cite: (2)
        requires:
          - when: _block_alone
            text:
              en: The block is welded on all four sides, and its upper weld is shielded from radiation.
              es: El bloque se suelda por sus cuatro lados, y su soldadura superior queda protegida de la radiación.
          - when: not _block_alone
            cite: (1) (2)
            text:
              en: >-
                An unprotected block has added studs, checked by 4.3.4.2.5(1) at its mean temperature. Up to R120 they can be left out if it is 80 mm
                thick and its upper weld is 1.5 times the others and carries 40 % of the shear.
              es: >-
                Un bloque sin proteger lleva pernos adicionales, comprobados según 4.3.4.2.5(1) a su temperatura media. Hasta R120 pueden omitirse si
                tiene 80 mm de espesor y su soldadura superior es 1.5 veces las demás y resiste el 40 % del cortante.
      - is: given(gap) and gap < 10 mm
        cite: (3)
        requires:
          - when: not (given(gap) and gap < 10 mm)
            text: {en: A gap of 10 mm or more between beam and column is protected., es: Se protege toda separación de 10 mm o más entre viga y pilar.}
examples:
  - {given: {joint: shear-flat, gap: 9.9 mm}, expect: {joint_suffices: 'yes'}, source: 5.4.3}
  - {given: {}, expect: {joint_suffices: 'no'}, source: 5.4.3}
