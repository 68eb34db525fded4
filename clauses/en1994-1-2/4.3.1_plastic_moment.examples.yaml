examples:
  - source: independent calculation
    each:
      - given:
          f_y: 355 MPa
          f_c: 30 MPa
          f_sy: 500 MPa
          gamma_M_fi_a: 1.05
          gamma_M_fi_s: 1.1
          gamma_M_fi_c: 1.2
          bending: sagging
          elements:
            - {material: steel, z: 10 mm, A: 3200 mm^2, theta: 640 degC}
            - {material: steel, z: 150 mm, A: 2100 mm^2, theta: 570 degC}
            - {material: steel, z: 290 mm, A: 2900 mm^2, theta: 430 degC}
            - {material: bars, z: 395 mm, A: 900 mm^2, theta: 520 degC}
            - {material: concrete, z: 330 mm, A: 52000 mm^2, theta: 340 degC}
            - {material: concrete, z: 380 mm, A: 61000 mm^2, theta: 130 degC}
        expect: {z_pl: 330.000 mm, M_fi_t_Rd: 318.285 kNm}
      - given:
          f_y: 355 MPa
          f_c: 30 MPa
          f_sy: 500 MPa
          gamma_M_fi_a: 1.05
          gamma_M_fi_s: 1.1
          gamma_M_fi_c: 1.2
          bending: hogging
          elements:
            - {material: steel, z: 10 mm, A: 3200 mm^2, theta: 640 degC}
            - {material: steel, z: 150 mm, A: 2100 mm^2, theta: 570 degC}
            - {material: steel, z: 290 mm, A: 2900 mm^2, theta: 430 degC}
            - {material: bars, z: 395 mm, A: 900 mm^2, theta: 520 degC}
            - {material: concrete, z: 330 mm, A: 52000 mm^2, theta: 340 degC}
            - {material: concrete, z: 380 mm, A: 61000 mm^2, theta: 130 degC}
        expect: {z_pl: 290.000 mm, M_fi_t_Rd: 195.719 kNm}
      - given:
          f_c: 30 MPa
          f_sy: 500 MPa
          bending: sagging
          elements:
            - {material: bars, z: 30 mm, A: 9000 mm^2, theta: 320 degC}
            - {material: concrete, z: 90 mm, A: 5000 mm^2, theta: 140 degC}
            - {material: concrete, z: 120 mm, A: 4000 mm^2, theta: 60 degC}
        expect: {z_pl: 30.000 mm, M_fi_t_Rd: 16.6770 kNm}
      - given:
          f_c: 30 MPa
          f_sy: 500 MPa
          bending: sagging
          elements:
            - {material: bars, z: 30 mm, A: 100 mm^2, theta: 320 degC}
            - {material: concrete, z: 90 mm, A: 5000 mm^2, theta: 140 degC}
            - {material: concrete, z: 120 mm, A: 9000 mm^2, theta: 60 degC}
        expect: {z_pl: 120.000 mm, M_fi_t_Rd: 4.44600 kNm}
      - given: {f_y: 300 MPa, bending: hogging,
                elements: [{material: steel, z: 0 mm, A: 1000 mm^2, theta: 20 degC}, {material: steel, z: 200 mm, A: 1000 mm^2, theta: 20 degC}]}
        expect: {M_fi_t_Rd: 60.0000 kNm, z_pl: 200.000 mm}
        says: [rotation capacity]
  - given:
      f_c: 30 MPa
      f_sy: 500 MPa
      bending: sagging
      fire: hydrocarbon
      elements:
        - {material: bars, z: 30 mm, A: 100 mm^2, theta: 320 degC}
        - {material: concrete, z: 90 mm, A: 5000 mm^2, theta: 140 degC}
        - {material: concrete, z: 120 mm, A: 9000 mm^2, theta: 60 degC}
    expect: {M_fi_t_Rd: none}
    status: out-of-scope
    source: limit of the clause
