examples:
  - source: inconsistent or missing input
    status: invalid
    each:
      - {given: {structure: pipeline, wall: steel}, expect: {dT_M: none}, says: [steel wall]}
      - {given: {structure: pipeline, wall: steel}, expect: {dT_step: none}, says: [steel wall]}
      - {given: {structure: chimney, wall: concrete}, expect: {dT_M: none}, says: [13084]}
