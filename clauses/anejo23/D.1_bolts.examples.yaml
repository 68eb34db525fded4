examples:
  - source: independent calculation
    rows: |
      theta_a[degC]  =>  k_b_theta  k_w_theta
      47                 0.989200   1.00000
      131                0.958080   1.00000
      178                0.942480   1.00000
      263                0.914840   1.00000
      338                0.854360   0.952880
      441                0.682750   0.773910
      572                0.312400   0.447720
      629                0.185200   0.306080
      764                0.0788800  0.0941600
      817                0.0612200  0.0644800
      953                0.0155100  0.00846000
      1000               0.000000   0.000000
  - source: table D.1 leaves 0.55 at 500 °C
    given: {theta_a: 500 degC}
    each:
      - {given: {F_v_Rd: 100 kN, F_v_t_Rd: 69.3 kN}, expect: {F_v_t_Rd: 69.30 kN}, warns: []}
      - {given: {F_v_Rd: 100 kN, F_v_t_Rd: 69.6 kN}, expect: {F_v_t_Rd: 69.60 kN}, warns: [temperature leaves]}
      - {given: {F_v_Rd: 100 kN, F_v_t_Rd: 125 kN}, expect: {F_v_t_Rd: 125.00 kN}, warns: [temperature leaves]}
      - {given: {F_b_Rd: 100 kN, F_b_t_Rd: 69.3 kN}, expect: {F_b_t_Rd: 69.30 kN}, warns: []}
      - {given: {F_b_Rd: 100 kN, F_b_t_Rd: 69.6 kN}, expect: {F_b_t_Rd: 69.60 kN}, warns: [temperature leaves]}
      - {given: {F_b_Rd: 100 kN, F_b_t_Rd: 125 kN}, expect: {F_b_t_Rd: 125.00 kN}, warns: [temperature leaves]}
      - {given: {F_t_Rd: 100 kN, F_ten_t_Rd: 69.3 kN}, expect: {F_ten_t_Rd: 69.30 kN}, warns: []}
      - {given: {F_t_Rd: 100 kN, F_ten_t_Rd: 69.6 kN}, expect: {F_ten_t_Rd: 69.60 kN}, warns: [temperature leaves]}
      - {given: {F_t_Rd: 100 kN, F_ten_t_Rd: 125 kN}, expect: {F_ten_t_Rd: 125.00 kN}, warns: [temperature leaves]}
  - source: above the resistance at 20 °C
    given: {theta_a: 500 degC}
    status: invalid
    each:
      - {given: {F_v_Rd: 100 kN, F_v_t_Rd: 126 kN}, expect: {F_v_t_Rd: none}}
      - {given: {F_b_Rd: 100 kN, F_b_t_Rd: 126 kN}, expect: {F_b_t_Rd: none}}
      - {given: {F_t_Rd: 100 kN, F_ten_t_Rd: 126 kN}, expect: {F_ten_t_Rd: none}}
  - source: tests/oracles/steel_guards.py
    given: {theta_a: 500 degC}
    each:
      - given: {F_v_Rd: 100 kN, gamma_M_fi: 1.25}
        each:
          - {given: {F_v_t_Rd: 55.55 kN}, expect: {F_v_t_Rd: 55.55 kN}, warns: []}
          - {given: {F_v_t_Rd: 55.6 kN}, expect: {F_v_t_Rd: 55.6 kN}, warns: [temperature leaves]}
          - {given: {F_v_t_Rd: 101 kN}, expect: {F_v_t_Rd: none}, status: invalid, source: input that cannot be}
      - given: {F_b_Rd: 100 kN, gamma_M_fi: 1.25}
        each:
          - {given: {F_b_t_Rd: 55.55 kN}, expect: {F_b_t_Rd: 55.55 kN}, warns: []}
          - {given: {F_b_t_Rd: 55.6 kN}, expect: {F_b_t_Rd: 55.6 kN}, warns: [temperature leaves]}
          - {given: {F_b_t_Rd: 101 kN}, expect: {F_b_t_Rd: none}, status: invalid, source: input that cannot be}
      - given: {F_t_Rd: 100 kN, gamma_M_fi: 1.25}
        each:
          - {given: {F_ten_t_Rd: 55.55 kN}, expect: {F_ten_t_Rd: 55.55 kN}, warns: []}
          - {given: {F_ten_t_Rd: 55.6 kN}, expect: {F_ten_t_Rd: 55.6 kN}, warns: [temperature leaves]}
          - {given: {F_ten_t_Rd: 101 kN}, expect: {F_ten_t_Rd: none}, status: invalid, source: input that cannot be}
      - given: {bolt: M20, bolt_class: 8.8}
        each:
          - {given: {F_v_t_Rd: 65.3 kN}, expect: {F_v_t_Rd: 65.3 kN}, warns: []}
          - {given: {F_v_t_Rd: 65.4 kN}, expect: {F_v_t_Rd: 65.4 kN}, warns: [temperature leaves]}
          - {given: {F_v_t_Rd: 118 kN}, expect: {F_v_t_Rd: none}, status: invalid, source: input that cannot be}
  - source: a given resistance with nothing to hold it against
    given: {theta_a: 500 degC, bolt: M20}
    never_says: [temperature leaves]
    each:
      - {given: {F_v_t_Rd: 200 kN}, expect: {F_v_t_Rd: 200.0 kN}}
      - {given: {F_b_t_Rd: 200 kN}, expect: {F_b_t_Rd: 200.0 kN}}
      - {given: {F_ten_t_Rd: 200 kN}, expect: {F_ten_t_Rd: 200.0 kN}}
