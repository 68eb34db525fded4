examples:
  - source: 1.1
    given: {concrete_covered: 'yes'}
    each:
      - {given: {f_c: 70 MPa}, expect: {concrete_covered: none}, status: out-of-scope, says: [70 MPa]}
      - {given: {f_c: 20 MPa}, expect: {concrete_covered: 'yes'}}
