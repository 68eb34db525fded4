examples:
  - source: the value in fire prevails
    each:
      - {given: {N_fi_Ed: 0.5 kN, N_Ed: 9 kN}, expect: {N_fi_Ed: 0.500 kN, in_bending: 'no', in_shear: 'no'}}
      - {given: {N_t_fi_Ed: 0.5 kN, N_t_Ed: 9 kN}, expect: {N_t_fi_Ed: 0.500 kN, in_bending: 'no', in_shear: 'no'}}
      - {given: {M_y_fi_Ed: 0.5 kNm, M_y_Ed: 9 kNm}, expect: {M_y_fi_Ed: 0.500 kNm, in_bending: 'yes', in_shear: 'no'}}
      - {given: {M_z_fi_Ed: 0.5 kNm, M_z_Ed: 9 kNm}, expect: {M_z_fi_Ed: 0.500 kNm, in_bending: 'yes', in_shear: 'no'}}
      - {given: {V_z_fi_Ed: 0.5 kN, V_z_Ed: 9 kN}, expect: {V_z_fi_Ed: 0.500 kN, in_bending: 'no', in_shear: 'yes'}}
      - {given: {V_y_fi_Ed: 0.5 kN, V_y_Ed: 9 kN}, expect: {V_y_fi_Ed: 0.500 kN, in_bending: 'no', in_shear: 'yes'}}
  - {given: {N_fi_Ed: -300 kN}, expect: {N_fi_Ed: none}, status: invalid, says: [N_fi_Ed], source: bad input}
