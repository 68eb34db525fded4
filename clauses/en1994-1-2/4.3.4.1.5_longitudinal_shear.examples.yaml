examples:
  - source: 4.3.4.1.5(1), the least of the forces given
    given: {T_pos: 2100 kN}
    each:
      - {given: {F_slab: 2000 kN}, expect: {V_L: 2000.00 kN}}
      - {given: {F_slab: 2300 kN, n_studs: 20, P_fi_Rd: 60 kN}, expect: {V_L: 1200.00 kN}}
