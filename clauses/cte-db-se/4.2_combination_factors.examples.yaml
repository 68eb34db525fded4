examples:
  - source: table 4.2
    rows: |
      load_category     =>  psi_0  psi_1  psi_2
      B                     0.700  0.500  0.300
      C                     0.700  0.700  0.600
      D                     0.700  0.700  0.600
      E                     0.700  0.700  0.600
      G                     0.000  0.000  0.000
      snow                  0.500  0.200  0.000
      snow-above-1000m      0.700  0.500  0.200
      wind                  0.600  0.500  0.000
      temperature           0.600  0.500  0.000
      ground                0.700  0.700  0.700
  - source: table 4.2, of which some rows are unconfirmed
    each:
      - {given: {load_category: ground}, expect: {psi_0: 0.700}, says: [not confirmed by any source]}
      - {given: {load_category: B}, expect: {psi_0: 0.700}, never_says: [not confirmed by any source]}
