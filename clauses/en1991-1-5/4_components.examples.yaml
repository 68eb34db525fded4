examples:
  - source: inconsistent or missing input
    given: {strips: [{h: 600 mm, b_top: 1000 mm, b_bottom: 1000 mm, E: 30 GPa}]}
    status: invalid
    each:
      - {given: {profile: [{z: 0 mm, dT: 1 K}, {z: 500 mm, dT: 0 K}]}, expect: {dT_u: none}}
      - {given: {profile: [{z: 0 mm, dT: 1 K}, {z: 700 mm, dT: 0 K}]}, expect: {dT_u: none}}
      - {given: {profile: [{z: 100 mm, dT: 1 K}, {z: 600 mm, dT: 0 K}]}, expect: {dT_u: none}}
      - {given: {profile: [{z: 0 mm, dT: 1 K}, {z: 400 mm, dT: 2 K}, {z: 300 mm, dT: 1 K}, {z: 600 mm, dT: 0 K}]}, expect: {dT_u: none}}
  - given: {strips: [{h: 600 mm, b_top: 1 m, b_bottom: 1 m, E: 30 GPa}],
            profile: [{z: 0 mm, dT: 9 K}, {z: 200 mm, dT: 7 K}, {z: 200 mm, dT: 0 K}, {z: 600 mm, dT: 0 K}]}
    expect: {_segments: [{slope: -10.000 K/m}, {slope: 0.000 K/m}], dT_u: 2.66667 K}
    source: independent calculation
