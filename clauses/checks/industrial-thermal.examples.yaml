examples:
  - given: {structure: pipeline, wall: concrete, T_max: 37 degC, T_min: -13 degC, T_0: 14 degC}
    status: ok
    says: [climate alone]
    source: independent calculation
  - source: inconsistent or missing input
    given: {wall: concrete, T_max: 37 degC, T_min: -13 degC, T_0: 14 degC}
    status: invalid
    each:
      - {given: {structure: pipeline, T_process_max: 80 degC}, says: [T_process_min]}
      - {given: {structure: pipeline, T_process_min: 8 degC}, says: [T_process_max]}
      - {given: {structure: chimney, dT_M: 20 K}, says: [T_process_max]}
      - {given: {structure: pipeline, T_in: 60 degC}, says: [T_process_max]}
      - {given: {structure: pipeline, T_out: 60 degC}, says: [T_process_max]}
      - {given: {structure: pipeline, layers: [{h: 50 mm, conductivity: 0.06 W/m/K}]}, says: [T_process_max]}
  - {given: {structure: silo}, expect: {_has_process: 'no'}, source: 7.6(1)}
