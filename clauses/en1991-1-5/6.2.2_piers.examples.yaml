examples:
  - source: 6.2.2
    each:
      - {given: {pier: concrete-hollow}, expect: {dT_M_pier: 5.00000 K, dT_M_pier_wall: 15.0000 K}}
      - {given: {pier: steel}, expect: {dT_M_pier: none, dT_M_pier_wall: none}, says: [specialist]}
