# A third party's check with every way in which a given value can count.
title: Hanger
inputs:
  F: {unit: kN, usual: [1 kN, 900 kN]}
  F_cold: {unit: kN}
  A: {unit: mm^2, above: 0, usual: [20 mm^2, 5000 mm^2]}
  coating: {choices: [none, paint, board], default: none, asked_with: [d_coat]}
  d_coat: {unit: mm}
  ends: {choices: [welded, bolted], default: welded}
  d_hole: {unit: mm}
  e: {unit: mm, default: 0 mm}
  W: {unit: mm^3}
  waive: {choices: ['yes', 'no'], default: 'no'}
  life: {unit: min, default: 30 min, spellings: {'R{}': '{} min', 'REI{}': '{} min'}}
  clips:
    fields: {x: {unit: m, default: 0 m, usual: [0.1 m, 10 m]}, m: kg}
    default: []
rules:
  load: {unit: kN, cite: (1), formula: if given(F_cold) then 0.5 * F_cold else F}
  A_net: {unit: mm^2, cite: (2), formula: if ends == 'bolted' then A - d_hole * 10 mm else A}
  R:
    unit: kN
    cite: (3)
    formula: A_net * (if coating == 'none' then 100 MPa else 200 MPa)
    valid:
      - {that: A <= 2000 mm^2, unless: waive == 'yes', cite: table 1}
  R_printed: {unit: kN, cite: (4), formula: 1.1 * R}
  R_hidden: {unit: kN, cite: (4), formula: 1.2 * R}
  F_max: {unit: kN, cite: (5), solve: {for: load, from: 0 kN, to: 10000 kN, until: _by_load >= 1}}
  _by_load: {formula: load / R + (if e > 0 then load * e / W / 100 MPa else 0)}
  utilisation:
    cite: (6)
    formula: >-
      max(_by_load, if given(F_max) then load / as_given(F_max) else 0) * life / 30 min
      + 0 * R_hidden / R + 0 * sum(clip.m / 1 kg for clip in clips)
    warnings:
      - {when: "spelt(life, 'REI{}')", text: Insulation is not checked.}
      - {when: sum(1 for clip in clips if not given(clip.x)) > 0, text: A clip has no position.}
check:
  passes: utilisation <= 1
  results: [load, A_net, R, R_printed, R_hidden, utilisation]
  secondary: [F_max]
examples:
  - {given: {F: 50 kN, A: 1000 mm^2}, expect: {utilisation: 0.500}, status: pass, warns: [], source: 50 kN over 100 kN}
  - {given: {F: 50 kN, A: 1000 mm^2, F_max: 25 kN}, expect: {utilisation: 2.000}, status: fail, source: 50 kN over 25 kN}
  - {given: {F: 50 kN, A: 1000 mm^2, R_printed: 25 kN}, status: invalid, says: [R_printed], source: a refusal}
  - {given: {F: 50 kN, A: 1000 mm^2, R: 200 kN, A_net: 1 mm^2}, status: pass, warns: [A_net], source: a warning}
  - {given: {F: 50 kN, A: 2500 mm^2, waive: 'yes'}, status: pass, warns: [table 1], source: a warning}
  - {given: {R: 80 kN, F: 50 kN, A: 2500 mm^2}, status: pass, warns: [table 1], source: a warning}
  - {given: {F: 0.05 kN, A: 1000 mm^2}, status: pass, warns: [usual], source: a warning}
  - {given: {F: 50 kN, A: 1000 mm^2, d_coat: 2 mm}, status: invalid, says: [coating], source: a refusal}
  - {given: {F: 50 kN, A: 1000 mm^2, d_coat: 2 mm, coating: none}, status: pass, warns: [d_coat], source: a warning}
  - {given: {F: 50 kN, A: 1000 mm^2, d_hole: 20 mm}, status: invalid, says: [ends], source: a refusal}
  - {given: {load: 0 kN, F_cold: 900 kN, A: 1000 mm^2}, status: pass, warns: [F_cold], source: a warning}
  - {given: {F: 50 kN, A: 1000 mm^2, life: REI30}, status: pass, warns: [Insulation], source: a warning}
  - {given: {F: 50 kN, A: 1000 mm^2, clips: [{m: 1 kg}]}, status: pass, warns: [position], source: a warning}
  - {given: {F: 50 kN, A: 1000 mm^2, clips: [{m: 1 kg, x: 0 m}]}, status: pass, warns: [], source: no warning}
  - {given: {F: 50 kN, A: 1000 mm^2, clips: [{m: 1 kg, x: 2 mm}]}, status: pass, warns: [usual], source: a warning}
