examples:
  - source: rows of table 6.2
    rows: |
      surfacing_type  surfacing[mm]  =>  cover
      ballast         -                  ballast
      ballast         750                ballast
      waterproofed    -                  waterproofed
  - source: inconsistent or missing input
    status: invalid
    each:
      - {given: {surfacing_type: surfaced, surfacing: 0 mm}, expect: {cover: none}}
      - {given: {surfacing_type: waterproofed, surfacing: 80 mm}, expect: {cover: none}}
