examples:
  - given:
      shape: welded-i
      h: 200 mm
      b: 160 mm
      t_w: 8 mm
      t_f: 12 mm
      moisture: 3 %
      time_step: 60 s
      cross_section: totally-encased
      c_y: 40 mm
      c_z: 30 mm
      required: R60
      f_y: 355 MPa
      f_c: 30 MPa
      f_sy: 500 MPa
      phi_a_theta: 0.9
      phi_s_theta: 0.85
      phi_c_theta: 0.8
      l_theta: 3 m
      bars: [{y: 90 mm, z: 105 mm, A: 310 mm^2}, {y: 90 mm, z: -105 mm, A: 310 mm^2}, {y: -90 mm, z: 105 mm, A: 310 mm^2}, {y: -90 mm, z: -105 mm, A: 310 mm^2}]
    expect: {N_fi_pl_Rd: 3212.3 kN ± 48, EI_fi_eff: 1841.1 kN*m^2 ± 46, N_fi_Rd: 1302.7 kN ± 26}
    source: independent calculation by explicit finite differences
  - source: limit of the clause
    given: {f_c: 30 MPa, f_sy: 500 MPa}
    status: out-of-scope
    each:
      - given: {shape: welded-i, h: 200 mm, b: 160 mm, t_w: 8 mm, t_f: 12 mm, required: 1 min, f_y: 355 MPa}
        each:
          - given: {moisture: 3 %, time_step: 60 s, cross_section: totally-encased, c_y: 40 mm, c_z: 30 mm,
                    bars: [{y: 90 mm, z: 105 mm, A: 310 mm^2}, {y: 90 mm, z: -105 mm, A: 310 mm^2}]}
            expect: {N_fi_pl_Rd: none}
          - given: {moisture: 3 %, time_step: 60 s, cross_section: totally-encased, c_y: 40 mm, c_z: 30 mm,
                    bars: [{y: 90 mm, z: 105 mm, A: 310 mm^2}, {y: -90 mm, z: 105 mm, A: 310 mm^2}]}
            expect: {N_fi_pl_Rd: none}
          - {given: {moisture: 3 %, time_step: 60 s, cross_section: partially-encased, h_slab: 80 mm, b_slab: 400 mm}, expect: {N_fi_pl_Rd: none}}
          - {given: {phi_a_theta: 0.9, phi_s_theta: 0.85, phi_c_theta: 0.8, l_theta: 3 m, cross_section: bare}, expect: {N_fi_Rd: none}}
      - given: {required: 1 s, time_step: 1 s, mesh: 25 mm, cross_section: filled-tube, tube_shape: square, b_tube: 100 mm, e: 5 mm, f_y: 300 MPa,
                bars: [{y: 1.5 mm, z: 0 mm, A: 200 mm^2}]}
        expect: {N_fi_pl_Rd: none}
        says: [centred]
  - given: {required: 1 s, time_step: 1 s, mesh: 25 mm, cross_section: filled-tube, tube_shape: square, b_tube: 100 mm, e: 5 mm, f_y: 300 MPa, f_c: 30 MPa,
            f_sy: 500 MPa, bars: [{y: 1 mm, z: 0 mm, A: 200 mm^2}]}
    expect: {N_fi_pl_Rd: 907.0 kN}
    source: independent calculation
