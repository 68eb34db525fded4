examples:
  - source: 5.4.4
    each:
      - {given: {joint: bearing-block}, expect: {tube_joint_checked: 'yes'}, says: [added studs]}
      - {given: {joint: bearing-block}, expect: {tube_joint_checked: 'yes'}, never_says: [Shear flats]}
      - {given: {joint: shear-flat}, expect: {tube_joint_checked: 'yes'}, never_says: [added studs]}
