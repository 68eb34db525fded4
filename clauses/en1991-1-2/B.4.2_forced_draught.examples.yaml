examples:
  - source: independent calculation
    each:
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 330 MJ/m^2,
                windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 2.1 m, h: 1.6 m, y: 4.9 m}], u: 4.5 m/s, L_x: 0.9 m,
                d_eq: 0.27 m}
        expect: {Q: 28.8750 MW, T_f: 1172.90 K, L_L: 4.82801 m, L_H: 6.79884 m, L_f: 8.33870 m, w_f: 9.11954 m, T_w: 1044.61 K, T_z: 1019.63 K,
                 alpha_c: 31.8115 W/m^2/K}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 560 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], W_a: 0.7 m, L_x: 0.9 m, d_eq: 0.27 m}
        expect: {Q: 12.6000 MW, T_f: 1233.24 K, L_L: 2.08883 m, L_H: 5.18692 m, L_f: 4.94931 m, w_f: 4.67477 m, T_w: 1009.98 K, T_z: 974.189 K,
                 alpha_c: 37.5128 W/m^2/K}
      - {given: {Q: 12 MW, A_v: 9 m^2, L_f: 2 m, L_x: 2 m}, expect: {T_z: 813.150 K}}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {Q: 6 MW, A_v: 9 m^2, L_f: 2 m}, expect: {T_w: none}}
      - {given: {Q: 12 MW, A_v: 9 m^2, L_f: 2 m, L_x: 2.01 m}, expect: {T_z: none}}
      - {given: {L_L: 0 m}, expect: {L_L: none}, says: [rises above]}
