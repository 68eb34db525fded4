examples:
  - source: independent calculation
    each:
      - given: {T_e_max: 41 degC, T_e_min: -9 degC, T_0: 13 degC, L: 73 m, deck: composite, setting_specified: 'yes'}
        expect: {dL_con: 28.0320 mm, dL_exp: 33.2880 mm}
        says: [safe side]
      - {given: {T_e_max: 41 degC, T_e_min: -9 degC, T_0: 13 degC, L: 73 m, deck: steel-box}, expect: {dL_con: 36.7920 mm}}
      - {given: {T_e_max: 41 degC, T_e_min: -9 degC, T_0: 13 degC, L: 73 m, material: lightweight-concrete}, expect: {dL_con: 21.4620 mm}}
      - {given: {T_e_max: 41 degC, T_e_min: -9 degC, T_0: 13 degC, L: 73 m, alpha_T: 0.000009 1/K}, expect: {dL_con: 27.5940 mm}}
      - {given: {T_e_max: 10 degC, T_e_min: 10 degC}, expect: {dT_N_con: 0.0000 K, dT_N_exp: 0.0000 K}}
  - {given: {T_e_max: 9.9 degC}, expect: {dT_N_exp: none}, status: out-of-scope, source: limit of the clause}
  - {given: {T_e_max: 10 degC, T_e_min: 10 degC}, expect: {dT_N: none}, status: invalid, source: inconsistent or missing input}
  - {given: {annex: es, T_e_max: 41 degC}, expect: {dT_N_exp: 26.00 K}, source: eq 6.2 from the 15 °C of a Spanish bridge}
