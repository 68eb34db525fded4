title: {en: Connections to filled hollow sections, es: Conexiones a perfiles huecos rellenos}
use:
  en1994-1-2/5.4.1: [joint, standard_joint]
rules:
  tube_joint_checked:
    about: {en: Whether the connection is of a kind that figure 5.6 shows, es: Si la conexión es de un tipo recogido en la figura 5.6}
    cite: (1)
    formula: standard_joint
    requires:
      - cite: (2)
        text: {en: Shear and tension pass from the beams to the concrete core., es: El cortante y la tracción pasan de las vigas al núcleo de hormigón.}
      - when: not given(joint) or joint == 'bearing-block'
        cite: (3)
        text:
          en: Bearing blocks have added studs, checked by 4.3.4.2.5(1) at the block's mean temperature.
          es: Los bloques de apoyo llevan pernos adicionales, comprobados según 4.3.4.2.5(1) a la temperatura media del bloque.
      - when: not given(joint) or joint == 'shear-flat'
        cite: (4)
        text:
          en: Shear flats pass through the column and are welded to both walls.
          es: Las pletinas de cortante atraviesan el pilar y se sueldan a ambas paredes.
examples:
  - {given: {joint: shear-flat}, expect: {tube_joint_checked: 'yes'}, says: [both walls], source: 5.4.4}
  - {given: {}, expect: {tube_joint_checked: 'no'}, says: [concrete core], source: 5.4.4}
