examples:
  - source: 6.1.1(1)
    rows: |
      deck           =>  deck_type
      steel-girder       1.0
      concrete-slab      3.0
      concrete-beam      3.0
      concrete-box       3.0
