examples:
  - given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, exposure: three-sides, t: 15 min}
    expect: {S_m: 142.186 1/m, theta_a_t: 545.744 degC}
    source: independent calculation
  - source: not in the part of the EAE that is held
    given: {shape: welded-i, h: 420 mm, b: 210 mm, t_w: 9 mm, t_f: 16 mm, t: 15 min}
    status: out-of-scope
    each:
      - {given: {protection: box}, expect: {theta_a_t: none}}
      - {given: {fire: external}, expect: {theta_a_t: none}}
      - {given: {steel: stainless}, expect: {theta_a_t: none}}
      - {given: {finish: galvanized}, expect: {theta_a_t: none}}
