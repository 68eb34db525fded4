title: Plate
inputs:
  b: {unit: mm, above: 0, usual: [10 mm, 1000 mm]}
  h: {unit: mm, above: 0, usual: [1 mm, 100 mm]}
rules:
  covered:
    limits:
      - {when: h > b, invalid: h is the shorter side.}
      - {that: b <= 500 mm, cite: (1), unless: given(covered)}
  A: {unit: mm^2, formula: b * h, cite: eq 1, valid: [covered]}
  W: {unit: mm^3, formula: b * h^2 / 6, cite: eq 2, valid: [checked(A)]}
