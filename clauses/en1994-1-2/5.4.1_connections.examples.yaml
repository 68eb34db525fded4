examples:
  - source: 5.4.1
    each:
      - {given: {joint: other}, expect: {standard_joint: 'no'}, says: [as long as]}
      - {given: {joint: bearing-block}, expect: {standard_joint: 'yes'}, says: [slip]}
  - source: 5.4.1(6)
    rows: |
      required  span[m]  gap[mm]  =>  gap_checked  status
      R90       5        9.9          yes          -
      R180      5.01     14.9         yes          -
      R180      5.01     15           none         out-of-scope
      R240      6        12           none         out-of-scope
  - source: 5.4.1(3)
    each:
      - {given: {joint: shear-flat}, expect: {standard_joint: 'yes'}, never_says: [slip off]}
      - {given: {joint: bearing-block}, expect: {beam_ends: 'yes'}}
      - {given: {joint: other}, expect: {beam_ends: 'no'}}
