examples:
  - source: independent calculation
    rows: |
      h_1[mm]  h_2[mm]  l_1[mm]  l_2[mm]  l_3[mm]  concrete     =>  t_i[min]  A_L_r[mm]         Phi
      83       58       101      62       106      lightweight      121.859   -                 -
      89       51       115      140      38.5     -                130.354   26.5388 ± 0.0001  0.123002
      89       51       115      140      38.5     lightweight      151.355   -                 -
      88       76       146      108      69       lightweight      151.506   -                 -
  - given: {h_1: 83 mm, h_2: 101 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}
    expect: {t_i: none}
    status: out-of-scope
    says: [D.7]
    source: limit of the clause
  - given: {h_1: 41 mm, h_2: 30 mm, l_1: 30 mm, l_2: 20 mm, l_3: 5 mm, covered: 'yes'}
    expect: {t_i: none}
    status: out-of-scope
    says: [no time]
    source: tests/oracles/composite_beams.py
