examples:
  - source: independent calculation
    each:
      - given: {f_y: 355 MPa, part: internal}
        rows: |
          alpha_part  psi_part  =>  epsilon  limit_1         limit_2         limit_3
          0.73        -0.42         0.81362  37.950          43.700 ± 0.001  64.305
          0.502       -0.995        0.81362  58.305          67.139          100.02
          0.5         -1            0.81362  58.580          67.530          100.89
          0.38        -1.7          0.81362  77.079 ± 0.001  88.855 ± 0.001  177.58
      - given: {f_y: 235 MPa, part: outstand}
        rows: |
          c_t    =>  part_class
          9.01       2 ± 0
          10         2 ± 0
          10.01      3 ± 0
          14         3 ± 0
          14.01      4 ± 0
      - {given: {f_y: 355 MPa, part: tube}, expect: {epsilon: 0.81362, limit_1: 33.099, limit_2: 46.338, limit_3: 59.577 ± 0.001}}
      - {given: {f_y: 355 MPa, part: outstand}, expect: {epsilon: 0.81362, limit_1: 7.3225 ± 0.0001, limit_2: 8.1362, limit_3: 11.391}}
      - {given: {grade: 1.4301, f_y: 210 MPa, part: tube}, expect: {limit_1: 53.288, limit_2: 74.603, limit_3: 95.918}}
      - {given: {grade: 1.4301, f_y: 210 MPa, part: outstand}, expect: {limit_1: 9.2912, limit_2: 9.7041 ± 0.0001, limit_3: 11.356}}
      - {given: {grade: 1.4301, f_y: 210 MPa, part: internal, psi_part: -1}, expect: {limit_1: 57.812, limit_2: 60.083, limit_3: 77.220}}
  - given: {grade: 1.4301, f_y: 210 MPa, part: internal, psi_part: -0.995}
    expect: {limit_1: 26.532 ± 0.001, limit_2: 27.564, limit_3: 76.977}
    source: tests/oracles/steel_member.py
  # A stainless web in bending and compression.
  - source: tests/oracles/steel_member.py
    given: {grade: 1.4301, f_y: 210 MPa, part: internal}
    each:
      - {given: {alpha_part: 0.7, psi_part: -0.4}, expect: {limit_1: 39.255, limit_2: 40.784, limit_3: 54.466}}
      - {given: {alpha_part: 0.4, psi_part: 0.995}, expect: {limit_1: 57.812, limit_2: 60.064, limit_3: 31.693}}
      - {expect: {limit_1: 26.532 ± 0.001, limit_2: 27.564, limit_3: 31.693}, never_says: [recalled; its formulas]}
