examples:
  - source: independent calculation
    given: {F_w_Rd: 1170 kN/m, F_butt_Rd: 640 kN, gamma_M_fi: 1.1}
    each:
      - {given: {theta_a: 700 degC}, expect: {F_w_t_Rd: 172.841 kN/m, F_butt_t_Rd: 140.509 kN}}
      - {given: {theta_a: 701 degC}, expect: {F_w_t_Rd: 172.096 kN/m, F_butt_t_Rd: 79.0761 kN}}
  - source: table D.1 leaves 0.627 at 500 °C
    given: {theta_a: 500 degC, F_w_Rd: 1000 kN/m}
    each:
      - {given: {F_w_t_Rd: 790 kN/m}, expect: {F_w_t_Rd: 790.00 kN/m}, warns: []}
      - {given: {F_w_t_Rd: 793.9 kN/m}, expect: {F_w_t_Rd: 793.90 kN/m}, warns: [temperature leaves]}
      - {given: {F_w_t_Rd: 1250 kN/m}, expect: {F_w_t_Rd: 1250.00 kN/m}, warns: [temperature leaves]}
  - source: table 3.1 leaves 0.78 at 500 °C, of 1.05 F_butt_Rd
    given: {theta_a: 500 degC, F_butt_Rd: 1000 kN}
    each:
      - {given: {F_butt_t_Rd: 825.5 kN}, expect: {F_butt_t_Rd: 825.50 kN}, warns: []}
      - {given: {F_butt_t_Rd: 829.6 kN}, expect: {F_butt_t_Rd: 829.60 kN}, warns: [temperature leaves]}
      - {given: {F_butt_t_Rd: 1050 kN}, expect: {F_butt_t_Rd: 1050.00 kN}, warns: [temperature leaves]}
  - {given: {theta_a: 500 degC, F_butt_Rd: 1000 kN, F_butt_t_Rd: 1051 kN}, expect: {F_butt_t_Rd: none}, status: invalid, source: above the resistance at 20 °C}
  - source: tests/oracles/steel_guards.py
    given: {gamma_M_fi: 1.25}
    each:
      - given: {theta_a: 500 degC, F_w_Rd: 1000 kN/m}
        each:
          - {given: {F_w_t_Rd: 633.27 kN/m}, expect: {F_w_t_Rd: 633.27 kN/m}, warns: []}
          - {given: {F_w_t_Rd: 634 kN/m}, expect: {F_w_t_Rd: 634 kN/m}, warns: [temperature leaves]}
          - {given: {F_w_t_Rd: 1001 kN/m}, expect: {F_w_t_Rd: none}, status: invalid, source: input that cannot be}
      - given: {theta_a: 700 degC, F_butt_Rd: 1000 kN}
        each:
          - {given: {F_butt_t_Rd: 195.132 kN}, expect: {F_butt_t_Rd: 195.132 kN}, warns: []}
          - {given: {F_butt_t_Rd: 196 kN}, expect: {F_butt_t_Rd: 196 kN}, warns: [temperature leaves]}
          - {given: {F_butt_t_Rd: 841 kN}, expect: {F_butt_t_Rd: none}, status: invalid, source: input that cannot be}
      - given: {theta_a: 705 degC, F_butt_Rd: 1000 kN}
        each:
          - {given: {F_butt_t_Rd: 107.9 kN}, expect: {F_butt_t_Rd: 107.9 kN}, warns: []}
          - {given: {F_butt_t_Rd: 108 kN}, expect: {F_butt_t_Rd: 108 kN}, warns: [temperature leaves]}
  - given: {theta_a: 500 degC, F_w_t_Rd: 2000 kN/m}
    expect: {F_w_t_Rd: 2000.0 kN/m}
    never_says: [temperature leaves]
    source: a given resistance with nothing to hold it against
