examples:
  - source: independent calculation
    each:
      - {given: {slab: solid, h_c: 130 mm}, expect: {h_solid: 130.000 mm}}
      - {given: {h_1: 83 mm, h_2: 58 mm, h_c: 141 mm}, expect: {h_c: 141.000 mm}}
      - {given: {h_1: 83 mm, h_c: 140 mm}, expect: {h_c: 140.000 mm}}
  - source: impossible input
    status: invalid
    each:
      - {given: {slab: solid}, expect: {h_solid: none}, says: [h_c]}
      - {given: {h_1: 83 mm, h_2: 58 mm, h_c: 140 mm}, expect: {h_c: none}}
