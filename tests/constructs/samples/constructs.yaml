title: Every construct of the language, on problems with known answers
inputs:
  x: {default: 1}
  y: {}
  theta: {unit: degC, valid: [theta <= 1000 degC]}
  t: {unit: min, min: 0}
  dt: {unit: s, default: 6 s}
  tau: {unit: min, default: 10 min, above: 0}
  L: {unit: m, above: 0}
  kind: {choices: {thin: [fino], thick: [grueso]}, default: thin}
  layers: {fields: {h: {unit: mm, above: 0}, k: {unit: W/m/K, default: 1 W/m/K}}}
tables:
  line:
    cite: table 1
    keys: {x: linear}
    rows: |
      x    slope  gap
      0    10     1
      1    20     2
      3    0      -
      >=4  5      4
  steps:
    keys: {kind: exact, y: down, x: up}
    across: x
    gives: width[mm]
    rows: |
      kind   y    1   2
      thin   0    10  20
      thin   >=2  30  40
      thick  1    50  -
rules:
  slope: {table: line}
  gap: {table: line}
  width: {table: steps}
  root: {formula: sqrt(x) / y + ln(x) + x^y}
  rounded: {formula: "floor(x) + ceil(y) + abs(atan2(x, y)) + mean(x, y, 3) + min(x, y) * max(x, -y)"}
  empirical: {unit: kN, reads: {L: mm, theta: degC}, formula: 2 * L + theta}
  piece:
    cases:
      - {when: x < 0, refuse: No negative x., cite: (1)}
      - {when: 0 <= x <= 1, is: y, valid: [y < 3], cite: (2), notes: [{text: Small y., when: y < 1}]}
      - {when: 1 < x <= 2, is: slope, cite: (3)}
      - {when: 2 < x <= 3, none: Nothing here.}
      - {when: 3 < x <= 4, invalid: Too great.}
  label: {formula: if x > y and not y < 0 or kind == 'thick' then 'first' else 'second'}
  shifted: {formula: slope(x = x + 1) - slope}
  fallback: {formula: if applies(gap) then gap else y}
  gas: {unit: degC, formula: if t < 20 min then 520 degC else 20 degC}
  _gain: {unit: K, cite: eq 1, formula: (gas - theta) * dt / tau}
  heated:
    unit: degC
    evolve: {state: theta, time: t, start: 20 degC, step: dt, until: t, change: _gain, beside: [gas]}
  hottest: {unit: degC, formula: peak(heated)}
  time_to_theta: {unit: min, formula: "time_to(heated(t = 60 min), theta)"}
  cube_root: {solve: {for: x, from: 0, to: 4, until: x^3 >= y}}
  first_dip: {solve: {for: x, from: 0, to: 5, until: x > 0.5 and gap < y or slope < y, otherwise: It never dips.}}
  needed_tau:
    unit: min
    solve: {for: tau, from: 1 min, to: 100 min, until: heated(t = 5 min) <= theta, scan: 4}
  resistance: {unit: m^2*K/W, formula: sum(layer.h / layer.k for layer in layers)}
  highest: {unit: m^2, formula: "max(s * (L - s) for s in range(0, L, 100 mm) if s < x * 1 m)"}
  squares: {formula: "sum(sum(j for j in range(1, i, 1)) for i in range(1, y, 1))"}
  profile:
    fields: {at: '-', value: '-'}
    items:
      - {at: 0, value: y}
      - {at: 2, value: 2 * y}
      - {at: 2 + abs(y), value: 0}
  on_profile: {formula: "interpolate(x, profile.at, profile.value) + profile[2].at"}
  faces:
    fields: {depth: mm}
    items:
      - {depth: 0, when: x > 0}
      - for: layer in layers
        depth: sum(other.h for other in layers if other.index <= layer.index)
  pairs:
    fields: {product: '-'}
    items:
      - for: ["a in range(1, 2, 1)", b in faces]
        when: a < y
        product: a * b.index
  pair_total: {formula: sum(pair.product for pair in pairs) + count(pairs)}
