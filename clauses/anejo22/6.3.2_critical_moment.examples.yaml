examples:
  - source: independent calculation
    given: {section: IPE 300, L_LT: 4.3 m}
    each:
      - {given: {C_1: 1.127, C_2: 0.454, z_g: 150 mm}, expect: {M_cr: 117.88 kNm}}
      - {given: {C_1: 1.348, C_2: 0.63, z_g: -150 mm}, expect: {M_cr: 297.96 kNm}}
  - source: bad input
    given: {section: IPE 300, L_LT: 4.3 m}
    status: invalid
    each:
      - {given: {z_g: 150 mm}, expect: {M_cr: none}, says: [C_2]}
      - {given: {C_2: 0.454}, expect: {M_cr: none}, says: [z_g]}
