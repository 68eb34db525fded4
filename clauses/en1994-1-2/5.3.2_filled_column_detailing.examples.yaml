examples:
  - source: limits of the clause
    given: {shape: circular, d: 273 mm, e: 6.3 mm, n_s: 6, d_s: 16 mm, u_s: 35 mm}
    each:
      - {given: {s_links: 240 mm, d_vent: 20 mm, s_vent: 5 m}, expect: {details_checked: 'yes'}}
      - {given: {d_vent: 20 mm, s_vent: 5 m}, expect: {details_checked: 'no'}, says: [15 bar]}
      - {given: {s_links: 240 mm, s_vent: 5 m}, expect: {details_checked: 'no'}, says: [20 mm]}
      - {given: {s_links: 240 mm, d_vent: 20 mm}, expect: {details_checked: 'no'}, says: [5 m]}
  - source: limit of the clause
    given: {shape: circular, d: 273 mm, e: 6.3 mm, n_s: 6, d_s: 16 mm, u_s: 35 mm}
    status: out-of-scope
    rows: |
      s_links[mm]  d_vent[mm]  s_vent[m]  =>  details_checked
      240.1        20          5              none
      240          19.9        5              none
      240          20          5.01           none
  - source: 5.3.2
    given: {shape: circular, d: 273 mm, e: 6.3 mm, d_vent: 20 mm, s_vent: 5 m}
    each:
      - {expect: {details_checked: 'yes'}, never_says: [spacers, 15 bar]}
      - {given: {n_s: 6, d_s: 16 mm, u_s: 35 mm}, expect: {details_checked: 'no'}, says: [spacers, 15 bar]}
