title: {en: Detailing of filled hollow sections, es: Detalles de los perfiles huecos rellenos}
about:
  en: A detail that is given is checked as a limit; one that is not is left to the engineer.
  es: El detalle que se indica se comprueba como un límite; el que no, queda a cargo del proyectista.
use:
  sections/filled-tube: [d_s, A_s]
inputs:
  s_links:
    about: {en: Spacing of the links along the column, es: Separación de los cercos a lo largo del pilar}
    aliases: [separación de cercos]
    unit: mm
    above: 0
    usual: [40 mm, 1000 mm]
  d_vent:
    about: {en: Diameter of the steam vents, es: Diámetro de los orificios de salida del vapor}
    aliases: [diámetro de orificios]
    unit: mm
    usual: [5 mm, 100 mm]
  s_vent:
    about: {en: Spacing of the steam vents, es: Separación de los orificios de salida del vapor}
    aliases: [separación de orificios]
    unit: m
    above: 0
    usual: [0.5 m, 15 m]
rules:
  details_checked:
    about: {en: Whether all details were checked, es: Si se han comprobado todos los detalles}
    cite: (3) (4) (5)
    formula: given(d_vent) and given(s_vent) and (A_s == 0 or given(s_links))
    valid:
      - that: not given(s_links) or A_s == 0 or s_links <= 15 * d_s
        cite: (3)
        about: {en: Links are at most 15 bar diameters apart., es: Los cercos distan como mucho 15 diámetros de barra.}
      - that: not given(d_vent) or d_vent >= 20 mm
        cite: (4)
        about: {en: Steam vents are 20 mm across or more., es: Los orificios tienen al menos 20 mm de diámetro.}
      - that: not given(s_vent) or s_vent <= 5 m
        cite: (5)
        about: {en: Steam vents are at most 5 m apart., es: Los orificios distan como mucho 5 m.}
    requires:
      - cite: (1) 5.1(3)
        text:
          en: The tube has no shear connectors between the beam connections.
          es: El tubo no lleva conectores entre las uniones con las vigas.
      - cite: (2)
        when: A_s > 0
        text: {en: Links and spacers hold the bars in place., es: Cercos y separadores mantienen las barras en su sitio.}
      - cite: (3)
        when: A_s > 0 and not given(s_links)
        text: {en: Links are at most 15 bar diameters apart., es: Los cercos distan como mucho 15 diámetros de barra.}
      - cite: (4)
        text:
          en: The tube has a steam vent at the top and at the bottom of each storey.
          es: El tubo tiene un orificio para el vapor arriba y abajo en cada planta.
      - cite: (4) (5)
        when: not (given(d_vent) and given(s_vent))
        text: {en: The vents are 20 mm across or more and at most 5 m apart., es: Los orificios tienen al menos 20 mm de diámetro y distan como mucho 5 m.}
examples:
  - {given: {d_vent: 25 mm, s_vent: 3 m}, expect: {details_checked: 'yes'}, source: limits of the clause}
  - {given: {s_links: 300 mm}, expect: {details_checked: 'no'}, source: limits of the clause}
