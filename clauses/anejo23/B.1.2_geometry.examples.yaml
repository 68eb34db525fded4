examples:
  - source: independent calculation
    each:
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], member_type: column, y: 3.2 m, d_1: 0.3 m, d_2: 0.24 m}
        rows: |
          q_f_d[MJ/m^2]  draught  wall_above  s[m]  level[m]  z[m]  x[m]  =>  situation  reach[m]  z_section[m]
          700            natural  no          1.7   0         -     -         engulfed   1.89977   -
          700            natural  yes         1.35  0         3     0.4       engulfed   1.20000   -
          520            forced   -           1.03  0         3     4         engulfed   -         -0.127500
          520            forced   -           3.3   -         3     4         engulfed   -         0.787500
          520            forced   -           1.2   -         3     4         -          -         -0.000000000
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, windows: [{w: 2.3 m, h: 1.7 m, y: -3.4 m}, {w: 1.8 m, h: 1.5 m, y: 3.1 m}]}
        each:
          - given: {q_f_d: 400 MJ/m^2, draught: forced, member_type: column, d_1: 0.18 m, d_2: 0.33 m, s: 9.27 m, y: -0.67 m, level: -0.45 m}
            expect: {situation: between, s_inner: 9.18000 m, half_width: 0.165000 m, gap: 1.58000 m, w: 2.30000 m, y_opening: -3.40000 m, reach: 5.93646 m,
                     spread: 2.37458 m, z_section: -0.450000 m}
          - given: {q_f_d: 690 MJ/m^2, draught: natural, wall_above: 'yes', member_type: column, d_1: 0.18 m, d_2: 0.45 m, s: 0.67 m, y: -5.51 m}
            expect: {situation: engulfed, s_inner: 0.580000 m, half_width: 0.225000 m, gap: 0.960000 m, w: 2.30000 m, y_opening: -3.40000 m, reach: 1.07887 m,
                     spread: 0.000000 m, z_section: 0.000000 m}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: parallel-beam, d_1: 0.62 m, d_2: 0.22 m, s: 4.75 m, y: -3.4 m, z_beam: 0.04 m}
            expect: {situation: opposite, s_inner: 4.44000 m, half_width: 0.000000 m, gap: -1.15000 m, w: 2.30000 m, y_opening: -3.40000 m, reach: 3.71029 m,
                     spread: 1.48412 m, z_section: 0.150000 m}
          - given: {q_f_d: 250 MJ/m^2, draught: forced, member_type: perpendicular-beam, d_1: 0.36 m, d_2: 0.22 m, s: 4.46 m, y: 0.59 m, z_beam: 0.26 m}
            expect: {situation: between, s_inner: 4.46000 m, half_width: 0.180000 m, gap: 1.61000 m, w: 1.80000 m, y_opening: 3.10000 m, reach: 3.71029 m,
                     spread: 1.48412 m, z_section: 0.370000 m}
      - given: {W_1: 11 m, W_2: 5.5 m, H: 3.1 m, q_f_d: 650 MJ/m^2, draught: natural, wall_above: 'yes', s: 0.5 m, d_1: 0.3 m, d_2: 0.24 m}
        each:
          - given: {windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 2.2 m, h: 1.8 m, y: 8.5 m}], member_type: column, y: 5.4 m, level: 0.2 m}
            expect: {situation: between, y_opening: 8.50000 m, gap: 2.00000 m}
            never_says: [Flames deflected]
          - given: {windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 2.2 m, h: 1.8 m, y: 4.6 m}], member_type: column, y: 4.4 m, level: 0 m}
            expect: {situation: engulfed, y_opening: 4.60000 m}
          - given: {windows: [{w: 2.2 m, h: 1.8 m, y: 2 m}, {w: 2.2 m, h: 1.8 m, y: 8.5 m}], member_type: perpendicular-beam, y: 5.4 m, z_beam: 0.2 m}
            expect: {situation: between}
            says: [Flames deflected]
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 560 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.36 m,
                d_2: 0.22 m, s: 5.59 m, y: 2.44 m, level: -0.13 m}
        expect: {situation: opposite, s_inner: 5.41000 m, half_width: 0.110000 m, gap: 0.740000 m, w: 2.60000 m, y_opening: 0.400000 m, reach: 4.48692 m,
                 spread: 1.79477 m, z_section: -0.130000 m}
      - given: {W_1: 14 m, W_2: 7.5 m, H: 3.2 m, q_f_d: 640 MJ/m^2,
                windows: [{w: 2.4 m, h: 1.7 m, y: -4.6 m}, {w: 1.9 m, h: 1.5 m, y: 0.3 m}, {w: 2.1 m, h: 1.6 m, y: 4.9 m}], draught: natural, wall_above: 'yes',
                member_type: column, d_1: 0.24 m, d_2: 0.33 m, s: 0.5 m, y: 3.04 m, level: 0.23 m}
        expect: {situation: between, s_inner: 0.380000 m, half_width: 0.165000 m, gap: 0.810000 m, w: 2.10000 m, y_opening: 4.90000 m, reach: 1.07464 m,
                 spread: 0.000000 m, z_section: 0.230000 m}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 780 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: natural, wall_above: 'yes',
                member_type: column, d_1: 0.36 m, d_2: 0.45 m, s: 1.55 m, y: 1.42 m, level: 0.67 m}
        expect: {situation: opposite, s_inner: 1.37000 m, half_width: 0.225000 m, gap: -0.280000 m, w: 2.60000 m, y_opening: 0.400000 m, reach: 1.13333 m,
                 spread: 0.000000 m, z_section: 0.670000 m}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 820 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: perpendicular-beam,
                d_1: 0.62 m, d_2: 0.45 m, s: 7.48 m, y: 0.67 m, z_beam: 0.2 m}
        expect: {situation: opposite, s_inner: 7.48000 m, half_width: 0.310000 m, gap: -1.03000 m, w: 2.60000 m, y_opening: 0.400000 m, reach: 6.57013 m,
                 spread: 2.62805 m, z_section: 0.425000 m}
      - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 700 MJ/m^2, windows: [{w: 2.6 m, h: 1.8 m, y: 3 m}], draught: natural, wall_above: 'yes',
                member_type: parallel-beam, s: 1.35 m, y: 3 m, d_1: 0.3 m, d_2: 0.24 m, z_beam: 0.2 m}
        expect: {situation: engulfed, reach: 1.20000 m}
  - source: geometry of figure B.2
    each:
      - given: {windows: [{w: 2 m, h: 1.8 m, y: 0 m}], h: 1.8 m, x: 0.6 m, z: 2 m, draught: natural, d_1: 0.2 m, d_2: 0.3 m}
        rows: |
          member_type         s[m]  y[m]  z_beam[m]  =>  situation
          column              1.3   0     -              engulfed
          column              1.31  0     -              opposite
          column              2     1.14  -              opposite
          column              2     1.15  -              between
          column              0.5   1.74  -              engulfed
          column              0.5   1.75  -              between
          column              1.3   2.34  -              engulfed
          column              1.3   2.35  -              between
          column              1.31  2     -              between
          perpendicular-beam  0.5   1.09  0              engulfed
          perpendicular-beam  0.5   1.1   0              between
          parallel-beam       0.5   0     1.99           engulfed
      - given: {windows: [{w: 2 m, h: 1.8 m, y: 0 m}], h: 1.8 m, x: 2.5 m, z: 2 m, draught: forced, member_type: column, d_1: 0.2 m, d_2: 0.3 m, s: 1.5 m,
                y: 1.44 m}
        expect: {situation: engulfed}
      - given: {windows: [{w: 2 m, h: 1.8 m, y: 0 m}], h: 1.8 m, x: 2.5 m, z: 2 m, draught: forced, member_type: column, d_1: 0.2 m, d_2: 0.3 m, s: 1.5 m,
                y: 1.45 m}
        expect: {situation: between}
      - given: {windows: [{w: 1 m, h: 1.5 m, y: -2 m}, {w: 2 m, h: 1.5 m, y: 2.5 m}, {w: 3 m, h: 1.5 m, y: 0 m, wall: 2}], y: 0 m}
        expect: {gap: 1.50000 m, w: 2.00000 m, y_opening: 2.50000 m}
      - {given: {windows: [{w: 2 m, h: 1.5 m, y: 2.5 m}, {w: 2 m, h: 1.5 m, y: -2.5 m}], y: 0 m}, expect: {y_opening: -2.50000 m}}
  - source: limit of the clause
    given: {windows: [{w: 2 m, h: 1.8 m, y: 0 m}], h: 1.8 m, x: 0.6 m, z: 2 m, draught: natural, d_1: 0.2 m, d_2: 0.3 m, y: 0 m}
    rows: |
      member_type    s[m]   z_beam[m]  W_a[m]  wall  =>  situation  status
      parallel-beam  0.5    2          -       -         none       out-of-scope
      parallel-beam  0.5    -0.01      -       -         none       out-of-scope
      column         0.5    -          0.3     -         none       out-of-scope
      column         0.099  -          -       -         none       invalid
      column         0.5    -          -       2         none       invalid
  # A given level stands if it is no farther than the window head from the mid-height of the column's own window.
  - source: B.4(3), which measures the flame at the window head
    given: {windows: [{w: 2 m, h: 1.8 m, y: 0 m}, {w: 2 m, h: 2.4 m, y: 5 m}], draught: natural, member_type: column, situation: engulfed, y: 0 m}
    rows: |
      level[m]  =>  z_section[m]
      -1.8          -1.800
      -1.81         0.000
  # From where the axis of the flame meets the column at the window head, the level is found at the outer face.
  - given: {h: 1.8 m, x: 2 m, z: 1.8 m, s: 1 m, draught: forced, member_type: column, situation: engulfed}
    each:
      - {given: {d_1: 0.3 m}, expect: {z_section: 0.000 m}, source: B.4(4)}
      - {expect: {z_section: none}, status: invalid, says: [d_1], source: bad input}
