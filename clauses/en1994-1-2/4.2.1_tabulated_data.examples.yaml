examples:
  - source: independent calculation
    rows: |
      least  provided  =>  demand   any_load_level
      0.4    0.37          1.08108  -
      0.4    0.0401        9.97506  -
      0.4    0.039         10.0     -
      0.4    0             10.0     -
      0      0.3           0.000    -
      -      -             -        0.000
  - source: 2.3(1)
    status: out-of-scope
    each:
      - {given: {gamma_M_fi_s: 1.05}, expect: {tables_apply: none}}
      - {given: {gamma_M_fi_c: 1.05}, expect: {tables_apply: none}}
