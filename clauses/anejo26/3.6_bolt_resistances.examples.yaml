examples:
  - source: Orange Book (ArcelorMittal), bolt resistances
    given: {n_1: 1}
    rows: |
      bolt  bolt_class  d_0[mm]  =>  F_t_Rd[kN]  F_v_Rd[kN]
      M20   4.6         -            70.6        47.0
      M12   8.8         14           -           27.5
      M24   10.9        -            -           141
  - source: independent calculation
    each:
      - given: {f_u: 430 MPa, t_p: 12 mm, n_2: 2}
        rows: |
          bolt  bolt_class  n_1  e_1[mm]  e_2[mm]  p_1[mm]  p_2[mm]  =>  d_0[mm]  F_v_Rd[kN]  F_b_Rd[kN]  F_t_Rd[kN]
          M20   8.8         3    40       35       70       80           22.0000  94.0800     125.091     141.120
          M20   8.8         3    40       35       55       58           22.0000  94.0800     95.8822     141.120
          M20   4.6         3    80       35       95       80           22.0000  47.0400     192.000     70.5600
          M20   8.8         2    26.4     26.4     48.4     52.8         22.0000  94.0800     54.8198     141.120
          M14   8.8         3    40       35       70       80           15.0000  44.1600     128.427     66.2400
          M16   8.8         3    40       35       70       80           18.0000  60.2880     122.311     90.4320
          M24   8.8         3    40       35       70       80           26.0000  135.552     105.130     203.328
          M27   8.8         3    40       40       70       80           30.0000  176.256     100.723     264.384
      - given: {f_u: 430 MPa, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm}
        rows: |
          bolt  bolt_class  d_0[mm]  =>  F_v_Rd[kN]  F_b_Rd[kN]  F_t_Rd[kN]
          M14   8.8         16           37.5360     120.400     66.2400
          M14   8.8         15.9         44.1600     121.157     66.2400
          M14   4.6         16           22.0800     120.400     33.1200
          M12   5.6         14           20.2320     117.943     30.3480
          M20   8.8         20           94.0800     137.600     141.120
      - given: {bolt: M20, bolt_class: 8.8, f_u: 430 MPa, t_p: 12 mm}
        each:
          - given: {n_1: 6, n_2: 2, e_1: 40 mm, e_2: 33 mm, p_1: 70 mm, p_2: 80 mm, t_packing: 11 mm, hole: slotted, countersunk: 'yes'}
            expect: {d_0: 22.0000 mm, F_v_Rd: 86.6462 kN, F_b_Rd: 75.0545 kN, F_t_Rd: 98.7840 kN}
          - given: {n_1: 24, n_2: 2, e_1: 80 mm, e_2: 45 mm, p_1: 95 mm, p_2: 80 mm, hole: oversized, d_0: 24 mm}
            expect: {F_v_Rd: 70.5600 kN, F_b_Rd: 165.120 kN, F_t_Rd: 141.120 kN}
          - given: {n_1: 1, n_2: 1, e_1: 33 mm, e_2: 37 mm, hole: slotted}
            expect: {d_0: 22.0000 mm, F_v_Rd: 94.0800 kN, F_b_Rd: 61.9200 kN, F_t_Rd: 141.120 kN}
          - given: {n_1: 1, n_2: 2, e_1: 60 mm, e_2: 35 mm, p_2: 80 mm, shear_planes: 2}
            expect: {d_0: 22.0000 mm, F_v_Rd: 94.0800 kN, F_b_Rd: 187.636 kN, F_t_Rd: 141.120 kN}
          - {given: {n_1: 1, n_2: 1, shear_planes: 2, e_1: 40 mm, e_2: 47 mm}, expect: {k_1: 2.50000, F_b_Rd: 125.091 kN}}
      - {given: {d: 14.1 mm, A_s: 115 mm^2, bolt_class: 8.8, n_1: 1, d_0: 17 mm}, expect: {F_v_Rd: 44.1600 kN}}
      - {given: {bolt: M20, n_2: 1, e_2: 29 mm}, expect: {k_1: 1.99091}}
  - source: limit of the clause
    each:
      - given: {bolt: M20, bolt_class: 8.8, f_u: 430 MPa, t_p: 12 mm, n_1: 3, n_2: 2}
        status: out-of-scope
        rows: |
          e_1[mm]  e_2[mm]  p_1[mm]  p_2[mm]  =>  F_b_Rd
          26.3     35       70       80           none
          40       26.3     70       80           none
          40       35       48.3     80           none
          40       35       70       52.7         none
      - given: {bolt: M20, bolt_class: 8.8, f_u: 430 MPa, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, hole: oversized}
        expect: {F_b_Rd: none}
        status: invalid
      - given: {bolt: M20, bolt_class: 8.8, f_u: 430 MPa, t_p: 12 mm, n_1: 3, n_2: 2, e_1: 40 mm, e_2: 35 mm, p_1: 70 mm, p_2: 80 mm, d_0: 19.9 mm}
        expect: {F_b_Rd: none}
        status: invalid
      - given: {bolt: M20, bolt_class: 8.8, f_u: 430 MPa, t_p: 12 mm, n_1: 1, n_2: 1, shear_planes: 2, e_1: 32.9 mm, e_2: 47 mm, hole: slotted}
        expect: {F_b_Rd: none}
        status: out-of-scope
        says: [slot]
      - given: {bolt: M20, bolt_class: 8.8, f_u: 430 MPa, t_p: 12 mm, n_1: 1, n_2: 1, shear_planes: 2, e_1: 40 mm, e_2: 32.9 mm, hole: slotted}
        expect: {F_b_Rd: none}
        status: out-of-scope
        says: [slot]
      - {given: {bolt: M24, d_0: 26 mm}, expect: {d_0: 26.0 mm}}
      - {given: {bolt: M24, d_0: 26.1 mm}, expect: {d_0: none}, status: invalid, says: [oversized]}
      - {given: {bolt: M27, d_0: 30 mm}, expect: {d_0: 30.0 mm}}
      - {given: {bolt: M27, d_0: 30.1 mm}, expect: {d_0: none}, status: invalid, says: [oversized]}
  - source: 0.6 × 800 MPa on the shank is 150.8 kN
    given: {bolt: M20, bolt_class: 8.8, t_p: 10 mm, f_u: 400 MPa}
    each:
      - {given: {F_v_Rd: 150 kN}, expect: {F_v_Rd: 150.0 kN}}
      - {given: {F_v_Rd: 151 kN}, expect: {F_v_Rd: none}, status: invalid}
  - source: 2.5 f_u d t is 200 kN
    given: {bolt: M20, bolt_class: 8.8, t_p: 10 mm, f_u: 400 MPa}
    each:
      - {given: {F_b_Rd: 200 kN}, expect: {F_b_Rd: 200.0 kN}}
      - {given: {F_b_Rd: 201 kN}, expect: {F_b_Rd: none}, status: invalid}
  - source: 800 MPa on 245 mm² is 196 kN
    given: {bolt: M20, bolt_class: 8.8, t_p: 10 mm, f_u: 400 MPa}
    each:
      - {given: {F_t_Rd: 196 kN}, expect: {F_t_Rd: 196.0 kN}}
      - {given: {F_t_Rd: 197 kN}, expect: {F_t_Rd: none}, status: invalid}
  - source: a given resistance with too little to hold it against
    given: {bolt: M20}
    each:
      - {given: {F_v_Rd: 300 kN}, expect: {F_v_Rd: 300.0 kN}}
      - {given: {F_t_Rd: 300 kN}, expect: {F_t_Rd: 300.0 kN}}
      - {given: {F_b_Rd: 300 kN}, expect: {F_b_Rd: 300.0 kN}}
      - {given: {F_b_Rd: 300 kN, t_p: 10 mm}, expect: {F_b_Rd: 300.0 kN}}
