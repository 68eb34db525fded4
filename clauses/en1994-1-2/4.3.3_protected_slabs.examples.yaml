examples:
  - source: independent calculation
    each:
      - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, required: 120 min, theta_sheet: 310 degC}, expect: {utilisation: 1.13383}}
      - {given: {required: 30 min, insulation: not-required}, expect: {utilisation_R: 1.000, utilisation_I: 0.000}}
