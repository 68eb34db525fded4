examples:
  - source: the formulas of a rectangle
    given: {h: 6 mm}
    rows: |
      b[mm]  =>  W[mm^3]  status
      10         60.0     -
      5          -        invalid
      600        -        out-of-scope
  - source: the formulas of a rectangle
    given: {h: 6 mm}
    each:
      - {given: {b: 20 mm}, expect: {W: 120.0 mm^3}, cites: [eq 1, eq 2]}
      - {given: {b: 600 mm, covered: 'yes'}, expect: {A: 3600 mm^2}, warns: [waived]}
