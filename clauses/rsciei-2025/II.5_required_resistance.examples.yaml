examples:
  - source: table 2.5.1
    each:
      - rows: |
          configuration  risk    storey        =>  required    status
          AV             low     basement          120.00 min  -
          AV             high    basement          none        out-of-scope
          AH             low     basement          120.00 min  -
          AH             medium  basement          180.00 min  -
          AH             high    basement          none        out-of-scope
          B              medium  basement          120.00 min  -
          B              high    basement          180.00 min  -
          C              low     basement          60.00 min   -
          C              medium  basement          90.00 min   -
          C              high    basement          120.00 min  -
          AV             low     above-ground      90.00 min   -
          AV             medium  above-ground      120.00 min  -
          AV             high    above-ground      none        out-of-scope
          AH             low     above-ground      90.00 min   -
          AH             medium  above-ground      120.00 min  -
          AH             high    above-ground      180.00 min  -
          B              low     above-ground      60.00 min   -
          B              medium  above-ground      90.00 min   -
          B              high    above-ground      120.00 min  -
          C              low     above-ground      30.00 min   -
          C              medium  above-ground      60.00 min   -
          C              high    above-ground      90.00 min   -
      - {given: {configuration: AH, risk: low, element: light-roof-beam}, expect: {required: 90.00 min}}
      - {given: {configuration: AV, risk: low, storey: above-ground, sprinklers_and_venting: 'yes'}, expect: {required: 90.00 min}}
      - {given: {configuration: B, risk: low, storey: basement, sprinklers_and_venting: 'yes'}, expect: {required: 90.00 min}}
      - given: {configuration: AV, risk: high, element: secondary, storey: above-ground}
        expect: {required: none}
        status: out-of-scope
        says: [does not admit]
  - source: table 2.5.2
    given: {element: light-roof-beam}
    each:
      - rows: |
          configuration  risk    =>  required[min]
          B              low         15.00
          B              medium      30.00
          B              high        60.00
          C              low         0.00
          C              medium      15.00
          C              high        30.00
      - {given: {configuration: B, risk: low, sprinklers_and_venting: 'yes'}, expect: {required: 15.00 min}}
      - {given: {configuration: B, risk: low}, expect: {required: 15 min ± 0}, never_says: [A sign at]}
  - source: table 2.5.3
    given: {sprinklers_and_venting: 'yes'}
    each:
      - given: {storey: above-ground}
        rows: |
          configuration  risk    =>  required[min]
          AH             low         60.00
          AH             medium      90.00
          AH             high        120.00
          B              low         30.00
          B              medium      30.00
          B              high        30.00
          C              low         30.00
          C              medium      30.00
          C              high        30.00
      - {given: {configuration: B, risk: high, element: light-roof-beam}, expect: {required: 30.00 min}, says: [smoke]}
  - {given: {configuration: B, risk: low, element: light-roof-column}, expect: {required: 60.00 min}, says: [not to their columns], source: note to table 2.5.2}
  - {given: {configuration: C, risk: low, element: light-roof-beam}, expect: {required: 0.00 min}, says: [sign], source: 1.3.4}
  - given: {configuration: AH, risk: low, storey: above-ground, sprinklers_and_venting: 'yes'}
    expect: {required: 60.00 min}
    says: [independent]
    source: note to table 2.5.3
  - source: 1.3.3
    given: {risk: high, isolated: 'yes', storey: above-ground}
    rows: |
      configuration  sprinklers_and_venting  =>  required[min]
      C              yes                         0.00
      C              -                           90.00
      B              yes                         30.00
  - source: table 2.5.1 and its notes
    given: {configuration: B, risk: medium, storey: above-ground}
    rows: |
      element                    =>  required[min]
      secondary                      0.00
      specially-protected-stair      0.00
      protected-stair                30.00
      mezzanine                      90.00
  - source: 1.4
    given: {risk: low, storey: above-ground}
    status: out-of-scope
    each:
      - {given: {configuration: D}, expect: {required: none}, says: [open spaces]}
      - {given: {configuration: E}, expect: {required: none}, says: [open spaces]}
