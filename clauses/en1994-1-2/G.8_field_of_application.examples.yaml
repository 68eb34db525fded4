examples:
  - source: G.8
    each:
      - rows: |
          required  h[mm]  b[mm]  rho_s[%]  =>  section_in_field  status
          R60       1100   280    3             yes               -
          R60       1101   280    3             none              out-of-scope
          R60       400    230    3             yes               -
          R60       400    229    3             none              out-of-scope
          R60       400    500    3             yes               -
          R60       400    501    3             none              out-of-scope
          R60       400    280    1             yes               -
          R60       400    280    0.99          none              out-of-scope
          R60       400    280    6             yes               -
          R60       400    280    6.01          none              out-of-scope
          R120      400    320    3             yes               -
          R180      400    320    3             none              out-of-scope
          R90       400    300    3             yes               -
          R90       400    299    3             none              out-of-scope
          R90       300    320    3             yes               -
          R90       299    320    3             none              out-of-scope
      - rows: |
          required  h[mm]  b[mm]  =>  l_theta_max[mm]
          R60       400    299        2990.00
          R60       900    300        4050.00
          R60       901    300        3000.00
          R90       901    300        3000.00
          R120      900    300        4050.00
          R90       400    299        4036.50
      - {given: {required: R30, h: 300 mm, b: 300 mm, l_theta: 2 m}, expect: {length_in_field: 'yes'}}
  - source: G.8(1)
    given: {required: R90, h: 400 mm, b: 300 mm}
    each:
      - {given: {l_theta: 4050 mm}, expect: {length_in_field: 'yes'}}
      - {given: {l_theta: 4051 mm}, expect: {length_in_field: none}, status: out-of-scope}
      - {given: {l_theta: 4000 mm, l_theta_max: 5 m}, expect: {length_in_field: 'yes'}, warns: []}
      - {given: {l_theta: 4050 mm, l_theta_max: 5 m}, expect: {length_in_field: 'yes'}, warns: []}
      - {given: {l_theta: 4051 mm, l_theta_max: 5 m}, expect: {length_in_field: 'yes'}, warns: [13.5 b]}
