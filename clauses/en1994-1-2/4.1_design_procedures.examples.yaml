examples:
  - source: classes of the tables
    each:
      - rows: |
          required[min]  =>  fire_class[min]
          30                 30.0
          31                 60.0
          60                 60.0
          61                 90.0
          90                 90.0
          91                 120.0
          120                120.0
          121                180.0
          180                180.0
          181                240.0
          240                240.0
      - {given: {required: 15 min}, expect: {fire_class: 30.0 min}, says: [next class]}
      - {given: {required: 60 min}, expect: {fire_class: 60.0 min}, never_says: [next class]}
  - source: 4.1(2)
    given: {required: R60}
    rows: |
      fire         fire_class[min]  =>  fire_class  status
      hydrocarbon  -                    none        out-of-scope
      -            30                   none        invalid
      -            60                   60.0 min    -
  - source: independent calculation
    each:
      - {given: {M_Ed: 430 kNm, M_Rd: 610 kNm, eta_fi: 0.62}, expect: {eta: 0.704918, eta_fi_t: 0.437049, loaded: 'yes'}}
      - {given: {N_fi_Ed: 930 kN, N_Rd: 2410 kN}, expect: {eta_fi_t: 0.385892, loaded: 'yes'}}
      - {given: {N_fi_Ed: 930 kN, N_Rd_delta: 1870 kN}, expect: {eta_fi_t: 0.497326}}
      - {given: {M_fi_Ed_pos: 270 kNm, M_Rd: 610 kNm}, expect: {eta_fi_t: 0.442623, loaded: 'yes'}}
      - {given: {eta_fi_t: 0.4}, expect: {loaded: 'yes', eta_fi_t: 0.400}}
      - {expect: {loaded: 'no'}}
  - source: eq 4.1
    given: {M_Rd: 610 kNm}
    each:
      - {given: {M_Ed: 610 kNm}, expect: {eta: 1.000}}
      - {given: {M_Ed: 611 kNm}, expect: {eta: none}, status: out-of-scope}
  - source: 4.1(7)
    status: invalid
    each:
      - {expect: {eta_fi_t: none}}
      - {given: {N_Ed: 9 kN, M_Ed: 9 kNm, N_Rd: 20 kN, M_Rd: 20 kNm}, expect: {eta: none}}
      - {given: {N_fi_Ed: 9 kN, M_fi_Ed_pos: 9 kNm, N_Rd: 20 kN, M_Rd: 20 kNm}, expect: {eta_fi_t: none}}
      - {given: {eta_fi_t: 0.4, N_fi_Ed: 90 kN}, expect: {eta_fi_t: none}}
      - {given: {eta_fi_t: 0.4, M_fi_Ed_pos: 90 kNm}, expect: {eta_fi_t: none}}
      - {given: {eta_fi_t: 0.4, N_Ed: 90 kN}, expect: {eta_fi_t: none}}
      - {given: {eta_fi_t: 0.4, M_Ed: 90 kNm}, expect: {eta_fi_t: none}}
  - source: 4.1(9)
    status: invalid
    each:
      - {given: {N_t_fi_Ed: 50 kN}, expect: {no_other_actions: none}}
      - {given: {M_y_fi_Ed: 50 kNm}, expect: {no_other_actions: none}}
      - {given: {M_z_fi_Ed: 50 kNm}, expect: {no_other_actions: none}}
      - {given: {V_y_fi_Ed: 50 kN}, expect: {no_other_actions: none}}
      - {given: {V_z_fi_Ed: 50 kN}, expect: {no_other_actions: none}}
  - source: a load is never ignored
    status: invalid
    each:
      - {given: {N_fi_Ed: 900 kN, loaded: 'no'}, expect: {loaded: none}}
      - {given: {M_y_fi_Ed: 50 kNm, no_other_actions: 'yes'}, expect: {no_other_actions: none}}
  - {given: {N_fi_Ed: 900 kN, N_Rd: 3000 kN, N_Rd_delta: 3001 kN}, expect: {eta_fi_t: none}, status: invalid, source: 4.2.3.1(4)}
  - {given: {N_fi_Ed: 900 kN, N_Rd: 3000 kN, N_Rd_delta: 3000 kN}, expect: {eta_fi_t: 0.3000}, source: 4.2.3.1(4)}
  - {given: {fire_class: 60 min}, expect: {fire_class: 60.0 min}, source: a class needs no required time}
  - source: a load is never ignored
    given: {loaded: 'no'}
    status: invalid
    each:
      - {given: {M_fi_Ed_pos: 90 kNm}, expect: {loaded: none}}
      - {given: {N_Ed: 900 kN}, expect: {loaded: none}}
      - {given: {M_Ed: 90 kNm}, expect: {loaded: none}}
