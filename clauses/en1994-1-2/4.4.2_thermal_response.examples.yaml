examples:
  - source: independent calculation by explicit finite differences
    each:
      - given: {moisture: 3 %, time_step: 60 s, cross_section: slab, h_slab: 100 mm, b_slab: 20 mm, required: R60, mesh: 5 mm, y: 7 mm, z: 20 mm}
        expect: {theta_point: 520.4 degC ± 4}
      - given: {moisture: 3 %, time_step: 60 s, cross_section: slab, h_slab: 100 mm, b_slab: 20 mm, required: R60, mesh: 5 mm, y: 7 mm, z: 100 mm}
        expect: {theta_point: 111.9 degC ± 2}
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, time_step: 10 s, cross_section: bare, required: R15}
        expect: {theta_steel: 676.6 degC ± 3}
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, moisture: 3 %, time_step: 60 s, cross_section: partially-encased, mesh: 5 mm,
                required: R30, y: -52 mm, z: 40 mm}
        expect: {theta_steel: 569.7 degC ± 5, theta_point: 331.7 degC ± 6}
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, moisture: 3 %, time_step: 60 s, cross_section: totally-encased, c_y: 40 mm,
                c_z: 30 mm, required: R60, mesh: 5 mm, y: 96 mm, z: -50 mm}
        expect: {theta_steel: 349.6 degC ± 4, theta_point: 508.8 degC ± 6}
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, moisture: 3 %, time_step: 60 s, cross_section: partially-encased, h_slab: 80 mm,
                b_slab: 400 mm, required: R30, mesh: 5 mm, y: 200 mm, z: 180 mm}
        expect: {theta_steel: 380.2 degC ± 8, theta_point: 81.7 degC ± 3}
      - given: {moisture: 3 %, time_step: 60 s, cross_section: filled-tube, tube_shape: rectangular, b_tube: 160 mm, h_tube: 240 mm, e: 6 mm, required: R30,
                y: 50 mm, z: -85 mm}
        expect: {theta_steel: 715.1 degC ± 5, theta_point: 407.2 degC ± 6}
  - source: limit of the clause
    each:
      - given: {time_step: 60 s, cross_section: slab, h_slab: 100 mm, b_slab: 20 mm, required: 1 min, y: 11 mm, z: 20 mm}
        expect: {theta_point: none}
        status: out-of-scope
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, moisture: 3 %, time_step: 60 s, cross_section: totally-encased, c_y: 40 mm,
                c_z: 30 mm, required: R60, h_slab: 80 mm, b_slab: 240 mm}
        expect: {theta_steel: none}
        status: out-of-scope
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, cross_section: bare, required: R15, h_slab: 80 mm, b_slab: 160 mm}
        expect: {theta_steel: none}
        status: out-of-scope
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, cross_section: bare, required: R15, b_slab: 400 mm}
        expect: {theta_steel: none}
        status: invalid
      - given: {shape: channel, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, r: 0 mm, cross_section: bare, required: R15}
        expect: {theta_steel: none}
        status: out-of-scope
  - source: table D.5 as a loose check; it states neither moisture nor conductivity
    given: {time_step: 60 s, moisture: 1.5 %, cross_section: slab, h_slab: 100 mm, b_slab: 20 mm, required: R60, y: 0 mm}
    rows: |
      z[mm]  =>  theta_point[degC]
      10         642 ± 50
      30         421 ± 50
      60         175 ± 50
  - source: the heat has not yet arrived
    given: {required: 1 s, time_step: 1 s, mesh: 25 mm, y: 0 mm}
    each:
      - {given: {cross_section: slab, h_slab: 100 mm, b_slab: 50 mm, z: 50 mm}, expect: {theta_point: 20 degC ± 0.1}}
      - {given: {cross_section: filled-tube, tube_shape: circular, d: 100 mm, e: 5 mm, z: 0 mm}, expect: {theta_point: 20 degC ± 0.1}}
      - {given: {cross_section: filled-tube, tube_shape: square, b_tube: 100 mm, e: 5 mm, z: 0 mm}, expect: {theta_point: 20 degC ± 0.1}}
      - given: {shape: welded-i, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, z: 0 mm, cross_section: partially-encased}
        expect: {theta_point: 20 degC ± 0.1}
      - given: {shape: welded-i, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, z: -80 mm, cross_section: bare, h_slab: 50 mm, b_slab: 120 mm}
        expect: {theta_point: 20 degC ± 0.1}
      - given: {shape: welded-i, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, z: 0 mm, cross_section: partially-encased, h_slab: 50 mm, b_slab: 120 mm}
        expect: {theta_point: 20 degC ± 0.1}
  - given: {required: 2 min, mesh: 25 mm, cross_section: slab, h_slab: 100 mm, b_slab: 50 mm, y: 0 mm, z: 100 mm, alpha_unexposed: 10000 W/m^2/K}
    expect: {theta_point: 20 degC ± 0.3}
    source: a face held at the temperature of the air
  - given:
      fibres:
        - {y: 0 mm, z: 0 mm, A: 100 mm^2, theta: 700 degC, region: web}
        - {y: 0 mm, z: 9 mm, A: 300 mm^2, theta: 500 degC, region: upper-flange}
        - {y: 9 mm, z: 0 mm, A: 500 mm^2, theta: 90 degC, region: concrete}
    expect: {theta_steel: 550.000 degC}
    source: independent calculation
