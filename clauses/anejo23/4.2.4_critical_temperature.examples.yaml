examples:
  - source: table 4.1
    rows: |
      mu_0  =>  theta_a_cr[degC]  theta_a_cr_table[degC]
      0.24      698               698.0
      0.26      685               685.0
      0.28      674               674.0
      0.30      664               664.0
      0.32      654               654.0
      0.34      645               645.0
      0.36      636               636.0
      0.38      628               628.0
      0.40      620               620.0
      0.42      612               612.0
      0.44      605               605.0
      0.46      598               598.0
      0.48      591               591.0
      0.50      585               585.0
      0.52      578               578.0
      0.54      572               572.0
      0.56      566               566.0
      0.58      560               560.0
      0.60      554               554.0
      0.62      549               549.0
      0.64      543               543.0
      0.66      537               537.0
      0.68      531               531.0
      0.70      526               526.0
      0.72      520               520.0
      0.74      514               514.0
      0.76      508               508.0
      0.78      502               502.0
      0.80      496               496.0
  - source: independent calculation
    each:
      - rows: |
          mu_0   =>  theta_a_cr[degC]
          0.37       631.803
          0.93       442.524
          1          349.134
          0.013      1135.655
      - {given: {mu_0: 0.0129}, expect: {theta_a_cr: 1135.655 degC}, says: [raised]}
      - {given: {mu_0: 0.005}, expect: {theta_a_cr: 1135.655 degC}, says: [raised]}
      - {given: {section: IPE 300, grade: S275, N_t_fi_Ed: 310 kN}, expect: {mu_0: 0.20948}}
      - {given: {section: HEA 300, grade: S275, M_y_fi_Ed: 90 kNm, restrained: 'yes'}, expect: {mu_0: 0.25983}}
      - {given: {mu_0: 0.013}, expect: {theta_a_cr: 1135.7 degC ± 0.1}, never_says: [mu_0 is raised]}
      - {given: {mu_0: 0.0129}, expect: {theta_a_cr: 1135.7 degC ± 0.1}, says: [mu_0 is raised]}
      - {given: {section: HEB 200, grade: 1.4301, f_y: 210 MPa, f_u: 520 MPa, N_t_fi_Ed: 900 kN}, expect: {mu_0: 0.39664 ± 0.00001}}
  - source: limit of the clause
    status: out-of-scope
    each:
      - {given: {mu_0: 0.5, grade: 1.4301}, expect: {theta_a_cr: none}}
      - {given: {section: HEB 200, grade: S275, l_fi_y: 4.2 m, l_fi_z: 3.1 m, N_fi_Ed: 0.5 kN}, expect: {mu_0: none}, says: [can buckle]}
      - {given: {section: IPE 300, grade: S275, M_y_fi_Ed: 30 kNm, restrained: 'no', M_cr: 120 kNm}, expect: {mu_0: none}, says: [can buckle]}
      - {given: {shape: welded-i, h: 400 mm, b: 380 mm, t_w: 9 mm, t_f: 9 mm, grade: S275, M_y_fi_Ed: 70 kNm, restrained: 'yes'}, expect: {mu_0: none}}
