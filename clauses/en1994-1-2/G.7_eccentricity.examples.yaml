examples:
  - {given: {delta: 0.5 mm}, expect: {eccentric: 'yes'}, source: independent calculation}
  - source: G.7(2)
    given: {h: 390 mm, b: 310 mm, N_fi_Rd: 2270 kN, N_Rd: 5130 kN, N_Rd_delta: 3710 kN}
    rows: |
      delta[mm]  bending_axis  =>  N_fi_Rd_delta  status
      155        -                 1641.66 kN     -
      156        -                 none           out-of-scope
      195        strong            1641.66 kN     -
      196        strong            none           out-of-scope
  - source: G.7(1)
    given: {h: 390 mm, b: 310 mm, N_fi_Rd: 2270 kN}
    each:
      - {given: {N_Rd: 5130 kN, N_Rd_delta: 5130 kN}, expect: {N_fi_Rd_delta: 2270.00 kN}}
      - {given: {N_Rd: 5130 kN, N_Rd_delta: 5131 kN}, expect: {N_fi_Rd_delta: none}, status: invalid}
      - {given: {N_Rd: 5130 kN, N_Rd_delta: 5130 kN, delta: 20 mm}, expect: {N_fi_Rd_delta: none}, status: invalid}
      - {given: {N_fi_Rd_delta: 2271 kN}, expect: {N_fi_Rd_delta: none}, status: invalid}
  - {given: {delta: 30 mm, eccentric: 'no'}, expect: {eccentric: none}, status: invalid, source: an eccentricity is never ignored}
  - {given: {N_Rd_delta: 4000 kN, eccentric: 'no'}, expect: {eccentric: none}, status: invalid, source: an eccentricity is never ignored}
