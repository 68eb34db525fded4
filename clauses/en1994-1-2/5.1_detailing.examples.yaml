examples:
  - source: independent calculation
    given: {h: 320 mm, b: 290 mm, e_w: 12 mm, e_f: 19 mm}
    each:
      - {given: {shape: rolled-i}, expect: {A_chambers: 78396.0 mm^2}}
      - {given: {shape: welded-i}, expect: {A_chambers: 78396.0 mm^2}, says: [welds]}
  - source: 1.1
    each:
      - {given: {shape: rolled-i, h: 320 mm, b: 290 mm, e_w: 12 mm, e_f: 19 mm, grade: 1.4301}, expect: {A_chambers: none}, status: out-of-scope}
      - {given: {section: HEB 300, f_c: 30 MPa, f_y: 355 MPa}, expect: {member_covered: 'yes'}}
      - {given: {section: UPN 200}, expect: {member_covered: none}, status: out-of-scope}
      - {given: {f_c: 70 MPa}, expect: {member_covered: none}, status: out-of-scope}
      - {given: {f_y: 690 MPa}, expect: {member_covered: none}, status: out-of-scope}
  - source: geometry
    given: {shape: rolled-i, h: 320 mm, b: 290 mm}
    rows: |
      e_w[mm]  e_f[mm]  =>  A_chambers  status
      290      19           none        invalid
      12       159.5        278.0 mm^2  -
      12       160          none        invalid
  - source: 5.1(5)
    each:
      - {expect: {cover_checked: 'no'}, says: [20 to 50]}
      - {given: {cover: 19.9 mm}, expect: {cover_checked: none}, status: out-of-scope}
  - source: 5.1(7)
    each:
      - {given: {cover: 50.1 mm}, expect: {cover_checked: 'yes'}, says: [spalling]}
      - {given: {cover: 50 mm}, expect: {cover_checked: 'yes'}, never_says: [guards against]}
  - source: 5.1(6)
    given: {required: R60}
    each:
      - rows: |
          s_mesh[mm]  phi_mesh[mm]  cover[mm]  =>  mesh_checked  status
          250         4             20             yes           -
          250         4             50             yes           -
          251         4             20             none          out-of-scope
          250         3.9           20             none          out-of-scope
          250         4             19.9           none          out-of-scope
          250         4             50.1           none          out-of-scope
      - {given: {phi_mesh: 4 mm, cover: 20 mm}, expect: {mesh_checked: 'no'}, says: [250 mm]}
      - {given: {s_mesh: 250 mm, cover: 20 mm}, expect: {mesh_checked: 'no'}, says: [250 mm]}
      - {given: {s_mesh: 250 mm, phi_mesh: 4 mm}, expect: {mesh_checked: 'no'}, says: [250 mm]}
  - {given: {required: R30}, expect: {mesh_checked: 'yes'}, source: 4.2.2(11)}
