examples:
  - source: table F.8
    given: {shape: rolled-i, t_w: 8 mm, t_f: 11 mm, slab: solid, h_c: 150 mm}
    rows: |
      required  h[mm]  b[mm]  =>  in_field  status
      R30       500    119.5      none      out-of-scope
      R30       139.9  125        none      out-of-scope
      R60       500    150        yes       -
      R60       500    149.5      none      out-of-scope
      R60       160    150        yes       -
      R60       159.9  150        none      out-of-scope
      R90       500    170        yes       -
      R90       500    169.5      none      out-of-scope
      R90       200    175        yes       -
      R90       199.9  175        none      out-of-scope
      R120      500    200        yes       -
      R120      500    199.5      none      out-of-scope
      R120      250    200        yes       -
      R120      249.9  200        none      out-of-scope
      R180      500    250        yes       -
      R180      500    249.5      none      out-of-scope
      R180      320    250        yes       -
      R180      319.9  250        none      out-of-scope
      R180      250    400        yes       -
      R180      249.5  400        none      out-of-scope
  - source: F.3(2)
    given: {required: R180, shape: rolled-i, t_w: 8 mm, slab: solid, h_c: 150 mm, h: 400 mm, b: 300 mm}
    each:
      - {given: {t_f: 49.9 mm}, expect: {in_field: 'yes'}}
      - {given: {t_f: 50 mm}, expect: {in_field: none}, status: out-of-scope}
  - given: {required: R180, shape: channel, t_w: 8 mm, t_f: 11 mm, slab: solid, h_c: 150 mm, h: 400 mm, b: 300 mm}
    expect: {in_field: none}
    status: out-of-scope
    source: figure 1.5
