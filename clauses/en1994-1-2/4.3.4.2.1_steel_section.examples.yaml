examples:
  - source: independent calculation
    given: {shape: welded-i, h: 420 mm, b: 170 mm, t_f: 13 mm}
    each:
      - {given: {t_w: 9 mm, b_1: 230 mm, e_1: 17 mm}, expect: {h_w: 390.000 mm, e_max: 17.000 mm}}
      - {given: {t_w: 9 mm, e_2: 19 mm}, expect: {e_max: 19.000 mm}}
      - {given: {t_w: 15 mm}, expect: {e_max: 15.000 mm}}
  - source: limit of the clause
    given: {shape: welded-box, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm}
    status: out-of-scope
    each:
      - {expect: {h_w: none}, says: [I-sections]}
      - {expect: {b_1: none}, says: [I-sections]}
  - source: impossible input
    status: invalid
    each:
      - {given: {section: IPE 400, e_1: 344.5 mm}, expect: {h_w: none}}
      - {given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, b_1: 9 mm}, expect: {e_w: none}}
      - {given: {shape: welded-i, h: 420 mm, b: 170 mm, t_w: 9 mm, t_f: 13 mm, b_2: 9 mm}, expect: {e_w: none}}
