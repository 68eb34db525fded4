examples:
  - source: table 5.2
    each:
      - given: {T_max: 37 degC}
        rows: |
          surface  orientation  =>  T_out_summer[degC]
          bright   north-east       37.0000
          light    north-east       39.0000
          dark     north-east       41.0000
          bright   south-west       55.0000
          light    south-west       67.0000
          dark     south-west       79.0000
          bright   horizontal       55.0000
          light    horizontal       67.0000
          dark     horizontal       79.0000
      - {given: {T_min: -13 degC}, expect: {T_out_winter: -13.0000 degC}}
  - source: table 5.3
    each:
      - {given: {below_ground: 0.001 m}, expect: {T_out_summer: 8.00000 degC, T_out_winter: -5.00000 degC}}
      - {given: {below_ground: 1.001 m}, expect: {T_out_summer: 5.00000 degC, T_out_winter: -3.00000 degC}}
  - source: independent calculation
    given: {T_max: 39 degC, surface: light}
    each:
      - {given: {orientation: west}, expect: {T_out_summer: 69.0000 degC}}
      - {given: {orientation: north}, expect: {T_out_summer: 41.0000 degC}}
