examples:
  - source: 5.2(2)
    each:
      - {given: {s_stirrups: 250 mm, c_stirrups: 20 mm, phi_r: 8 mm, phi_mesh: 4 mm}, expect: {stirrups_checked: 'yes'}}
      - {given: {phi_mesh: 3.9 mm}, expect: {stirrups_checked: none}, status: out-of-scope}
      - {given: {s_stirrups: 251 mm}, expect: {stirrups_checked: none}, status: out-of-scope}
      - {given: {c_stirrups: 35.1 mm}, expect: {stirrups_checked: none}, status: out-of-scope}
      - {given: {c_stirrups: 19.9 mm}, expect: {stirrups_checked: none}, status: out-of-scope}
      - {given: {phi_r: 7.9 mm}, expect: {stirrups_checked: none}, status: out-of-scope}
      - {given: {s_stirrups: 250 mm, c_stirrups: 35 mm, phi_r: 8 mm}, expect: {stirrups_checked: 'no'}, says: [corner bars]}
      - {given: {phi_s: 6 mm, c_stirrups: 35 mm, phi_r: 8 mm}, expect: {stirrups_checked: 'no'}, says: [corner bars]}
      - {given: {phi_s: 6 mm, s_stirrups: 250 mm, phi_r: 8 mm}, expect: {stirrups_checked: 'no'}, says: [corner bars]}
      - {given: {phi_s: 6 mm, s_stirrups: 250 mm, c_stirrups: 35 mm}, expect: {stirrups_checked: 'no'}, says: [corner bars]}
  - source: 5.2(3) and (4)
    given: {b: 190 mm}
    each:
      - given: {h: 450 mm, phi_s: 8 mm}
        rows: |
          a_w[mm]  l_w[mm]  =>  fixing_checked  status
          4        32           yes             -
          3.9      32           none            out-of-scope
          4        31.9         none            out-of-scope
      - given: {h: 450 mm}
        rows: |
          d_studs[mm]  h_v[mm]  c_studs[mm]  =>  fixing_checked  status
          10           57       20               yes             -
          9.9          57       20               none            out-of-scope
          10           56.9     20               none            out-of-scope
          10           57       19.9             none            out-of-scope
      - given: {phi_b: 8 mm}
        rows: |
          h[mm]  s_rows[mm]  =>  fixing_checked  status
          450    200             yes             -
          450    201             none            out-of-scope
          400    260             yes             -
          401    260             none            out-of-scope
      - {given: {h: 450 mm, l_w: 32 mm, phi_s: 8 mm}, expect: {fixing_checked: 'no'}, says: [fixed to the web]}
      - {given: {h: 450 mm, a_w: 4 mm, phi_s: 8 mm}, expect: {fixing_checked: 'no'}, says: [fixed to the web]}
      - {given: {h: 450 mm, phi_b: 5.9 mm}, expect: {fixing_checked: none}, status: out-of-scope}
      - {given: {h: 450 mm}, expect: {fixing_checked: 'no'}, says: [fixed to the web]}
      - {given: {h: 450 mm, h_v: 57 mm, c_studs: 20 mm}, expect: {fixing_checked: 'no'}, says: [fixed to the web]}
      - {given: {h: 450 mm, d_studs: 10 mm, c_studs: 20 mm}, expect: {fixing_checked: 'no'}, says: [fixed to the web]}
      - {given: {h: 450 mm, d_studs: 10 mm, h_v: 57 mm}, expect: {fixing_checked: 'no'}, says: [fixed to the web]}
      - {given: {h: 401 mm, phi_b: 8 mm}, expect: {fixing_checked: 'yes'}, says: [staggered]}
  - {given: {phi_b: 6 mm, h: 400 mm}, expect: {fixing_checked: 'yes'}, says: [figure 5.2], never_says: [staggered], source: 5.2(4)}
  - {given: {phi_s: 6 mm, a_w: 3 mm, l_w: 24 mm, h: 500 mm}, expect: {fixing_checked: 'yes'}, never_says: [figure 5.2, staggered], source: 5.2(3)}
