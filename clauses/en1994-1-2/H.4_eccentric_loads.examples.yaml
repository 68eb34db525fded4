examples:
  - source: independent calculation
    given: {shape: circular, d: 273 mm, e: 6.3 mm, N_fi_Ed: 640 kN, phi_s: 0.93, phi_delta: 0.62}
    each:
      - {given: {M_fi_Ed: 27 kNm}, expect: {delta: 42.1875 mm, N_equ: 1109.95 kN}}
      - {given: {delta: 136.5 mm}, expect: {N_equ: 1109.95 kN}}
      - {expect: {N_equ: 1109.95 kN}}
  - source: limit of the clause
    given: {shape: circular, d: 273 mm, e: 6.3 mm}
    rows: |
      N_fi_Ed[kN]  phi_s  phi_delta  delta[mm]  M_fi_Ed[kNm]  =>  N_equ  status
      640          0.93   0.62       136.6      -                 none   out-of-scope
      640          -      -          0.1        -                 none   invalid
      640          0.9    -          -          -                 none   invalid
      640          -      0.6        -          -                 none   invalid
      640          0.93   0.62       20         9                 none   invalid
      0            -      -          -          -                 none   invalid
  - {given: {N_fi_Ed: 640 kN, N_equ: 639 kN}, expect: {N_equ: none}, status: invalid, source: the factors of eq H.5 are at most 1}
