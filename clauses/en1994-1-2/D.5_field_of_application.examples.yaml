examples:
  - source: table D.7
    rows: |
      l_1[mm]  l_2[mm]  l_3[mm]  h_1[mm]  h_2[mm]  =>  covered  status
      77       109.9    38.5     50       30           none     out-of-scope
      77       110      38.4     50       30           none     out-of-scope
      77       110      38.5     49.9     30           none     out-of-scope
      77       110      38.5     50       29.9         none     out-of-scope
      135      150      97.5     130      60           yes      -
      135.1    150      97.5     130      60           none     out-of-scope
      135      150.1    97.5     130      60           none     out-of-scope
      135      150      97.6     130      60           none     out-of-scope
      135      150      97.5     130.1    60           none     out-of-scope
      135      150      97.5     130      60.1         none     out-of-scope
      79.9     32       40       50       50           none     out-of-scope
      80       31.9     40       50       50           none     out-of-scope
      80       32       39.9     50       50           none     out-of-scope
      80       32       40       49.9     50           none     out-of-scope
      80       32       40       50       49.9         none     out-of-scope
      155      132      115      125      100          yes      -
      155.1    132      115      125      100          none     out-of-scope
      155      132.1    115      125      100          none     out-of-scope
      155      132      115.1    125      100          none     out-of-scope
      155      132      115      125.1    100          none     out-of-scope
      155      132      115      125      100.1        none     out-of-scope
      101      101      106      83       58           yes      -
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, fire: hydrocarbon}, expect: {covered: none}}
      - {given: {h_1: 89 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38.5 mm, fire: external}, expect: {covered: none}}
  - given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, covered: 'yes', fire: hydrocarbon}
    expect: {covered: none}
    status: out-of-scope
    says: [standard fire]
    source: 4.3.2(2)
  - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, covered: 'no'}, expect: {covered: none}, status: out-of-scope, source: D.5(1)}
