examples:
  - source: table 3.1
    each:
      - rows: |
          building_use         storey        evacuation_height[m]  =>  required    status
          single-family-house  basement      28                        30.00 min   -
          single-family-house  above-ground  15                        30.00 min   -
          single-family-house  above-ground  28                        none        out-of-scope
          single-family-house  above-ground  28.1                      none        out-of-scope
          residential          basement      28                        120.00 min  -
          residential          above-ground  15                        60.00 min   -
          residential          above-ground  28                        90.00 min   -
          residential          above-ground  28.1                      120.00 min  -
          teaching             basement      28                        120.00 min  -
          teaching             above-ground  15                        60.00 min   -
          teaching             above-ground  28                        90.00 min   -
          teaching             above-ground  28.1                      120.00 min  -
          administrative       basement      28                        120.00 min  -
          administrative       above-ground  15                        60.00 min   -
          administrative       above-ground  28                        90.00 min   -
          administrative       above-ground  28.1                      120.00 min  -
          commercial           basement      28                        120.00 min  -
          commercial           above-ground  15                        90.00 min   -
          commercial           above-ground  28                        120.00 min  -
          commercial           above-ground  28.1                      180.00 min  -
          public-assembly      basement      28                        120.00 min  -
          public-assembly      above-ground  15                        90.00 min   -
          public-assembly      above-ground  28                        120.00 min  -
          public-assembly      above-ground  28.1                      180.00 min  -
          hospital             basement      28                        120.00 min  -
          hospital             above-ground  15                        90.00 min   -
          hospital             above-ground  28                        120.00 min  -
          hospital             above-ground  28.1                      180.00 min  -
          commercial           basement      28.1                      180.00 min  -
          public-assembly      basement      28.1                      180.00 min  -
          hospital             basement      28.1                      180.00 min  -
          teaching             basement      28.1                      120.00 min  -
          teaching             above-ground  15.1                      90.00 min   -
      - {given: {building_use: car-park-below}, expect: {required: 120.00 min}}
      - {given: {building_use: car-park-robotic}, expect: {required: 180.00 min}}
      - {given: {building_use: residential, storey: above-ground, evacuation_height: 9 m, element: mezzanine}, expect: {required: 60.00 min}}
      - {given: {building_use: single-family-house, storey: basement}, expect: {required: 30 min ± 0}, says: [shared between houses]}
  - source: table 3.2
    rows: |
      building_use    storey        evacuation_height[m]  special_risk  =>  required[min]
      residential     above-ground  9                     low               90.00
      residential     above-ground  9                     medium            120.00
      residential     above-ground  9                     high              180.00
      car-park-below  -             -                     low               120.00
  - source: SI 6, 3 and 4
    rows: |
      element                    =>  required[min]
      specially-protected-stair      0.00
      protected-stair                30.00
      textile-support                30.00
      light-roof-beam                30.00
  - source: SI 6, 3(2)
    given: {element: light-roof-column}
    each:
      - {given: {evacuation_height: 28 m}, expect: {required: 30.00 min}}
      - {given: {evacuation_height: 28.1 m, building_use: teaching}, expect: {required: 120.00 min}}
  - {given: {element: light-roof-beam, storey: basement}, expect: {required: none}, status: invalid, source: a roof is above ground}
  - {given: {building_use: teaching, evacuation_height: 9 m}, expect: {required: none}, status: invalid, says: [storey], source: the storey is never assumed}
