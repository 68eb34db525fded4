examples:
  - source: table C.1
    each:
      - rows: |
          material              =>  alpha_T[1/K]  _least
          aluminium                 0.00002400    24.0
          stainless-steel           0.00001600    16.0
          composite                 0.00001000    10.0
          lightweight-concrete      0.00000700    7.0
          timber-along-grain        0.00000500    5.0
      - {given: {material: masonry}, expect: {alpha_T: 0.00001000 1/K, _least: 6.0}, says: [upper end]}
      - {given: {material: timber-across-grain}, expect: {alpha_T: 0.00007000 1/K, _least: 30.0}, says: [upper end]}
      - {given: {material: lightweight-concrete}, expect: {alpha_T: 7.000e-6 1/K}, never_says: [gives a range]}
