examples:
  - source: anejo22 table 5.2, with the ε of anejo23 4.2.2
    each:
      # The web of an IPE 200 has c/t = 28.4, and that of an IPE 140 has 23.9; in S460, 42ε is 25.5.
      - {given: {section: IPE 200, member_type: column}, expect: {held_to_limit: yes}, warns: [No grade is given]}
      - {given: {section: IPE 140, member_type: column}, expect: {held_to_limit: no}, warns: []}
      - {given: {shape: welded-i, h: 275 mm, b: 100 mm, t_w: 10 mm, t_f: 10 mm, member_type: column}, expect: {held_to_limit: no}}
      - {given: {section: IPE 200, member_type: tie}, expect: {held_to_limit: no}, warns: []}
      - {given: {section: HEB 200, grade: S275}, expect: {held_to_limit: no}, warns: []}
      - {given: {shape: welded-i, h: 1000 mm, b: 200 mm, t_w: 6 mm, t_f: 20 mm, grade: S275}, expect: {held_to_limit: yes}, warns: []}
  - source: anejo23 4.2.3.6(1)
    each:
      - {given: {section_class: 4}, expect: {held_to_limit: yes}, warns: []}
      - {given: {}, expect: {held_to_limit: no}, says: [not of class 4]}
  - source: anejo23 4.2.1(1)
    expect: {unloaded: no}
    each: [{given: {N_fi_Ed: 0.5 N}}, {given: {N_t_fi_Ed: 0.5 N}}, {given: {M_y_fi_Ed: 1 kNm}}, {given: {V_z_fi_Ed: 1 kN}}]
