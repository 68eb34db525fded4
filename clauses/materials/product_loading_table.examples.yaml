examples:
  - source: a made-up table
    given:
      family: hollow-column
      required: R60
      A_p_V: 100 1/m
      theta_d: 500 degC
      product: |
        family,tube,sides,required,A_p_V [1/m],500 degC [mm]
        hollow-column,circular,four-sides,R60,200,2.0
        hollow-column,rectangular,four-sides,R60,200,2.2
        hollow-column,rectangular,three-sides,R60,200,2.4
        open-column,,,R60,200,1.0
    each:
      - {given: {section: CHS 168.3x8}, expect: {d_p_table: 2.000 mm}}
      - {given: {section: CHS 168.3x8, exposure: three-sides}, expect: {d_p_table: 2.000 mm}}
      - {given: {shape: rhs}, expect: {d_p_table: 2.200 mm}}
      - {given: {shape: rhs, exposure: three-sides}, expect: {d_p_table: 2.400 mm}}
      - {given: {family: open-column}, expect: {d_p_table: 1.000 mm}}
      - {given: {family: open-column, section: HEB 200}, expect: {d_p_table: 1.000 mm, _tube: not-a-tube}}
      - {given: {family: open-beam}, expect: {d_p_table: none}, status: out-of-scope}
      - {given: {family: open-column, fire: hydrocarbon}, expect: {d_p_table: none}, status: out-of-scope, says: [standard fire]}
      - {given: {family: open-column, grade: '1.4301'}, expect: {d_p_table: none}, status: out-of-scope, says: [carbon steel]}
