examples:
  - source: independent calculation
    each:
      - {given: {T_max: 37 degC, T_min: -13 degC}, expect: {T_max_site: 37.0000 degC, T_min_site: -13.0000 degC}}
      - {given: {T_max: 41 degC}, expect: {T_max_site: 41.0000 degC}, never_says: [sea-level value]}
  - source: inconsistent or missing input
    status: invalid
    each:
      - {given: {T_max: 288 degC}, expect: {T_max: none}}
      - {given: {T_min: 15 K}, expect: {T_min: none}}
      - {given: {T_min: 288 degC}, expect: {T_min: none}}
      - {given: {T_0: 15 K}, expect: {T_0: none}}
      - {given: {T_0: 288 degC}, expect: {T_0: none}}
