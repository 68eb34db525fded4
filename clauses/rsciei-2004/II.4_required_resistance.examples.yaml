examples:
  - source: table 2.2
    each:
      - rows: |
          configuration  risk    storey        =>  required    status
          A              low     basement          120.00 min  -
          A              high    basement          none        out-of-scope
          B              medium  basement          120.00 min  -
          B              high    basement          180.00 min  -
          C              low     basement          60.00 min   -
          C              medium  basement          90.00 min   -
          C              high    basement          120.00 min  -
          A              low     above-ground      90.00 min   -
          A              medium  above-ground      120.00 min  -
          A              high    above-ground      none        out-of-scope
          B              low     above-ground      60.00 min   -
          B              medium  above-ground      90.00 min   -
          B              high    above-ground      120.00 min  -
          C              low     above-ground      30.00 min   -
          C              medium  above-ground      60.00 min   -
          C              high    above-ground      90.00 min   -
      - {given: {configuration: AV, risk: low, storey: above-ground}, expect: {required: 90.00 min}, says: [other uses]}
      - {given: {configuration: AH, risk: low, storey: above-ground}, expect: {required: 90.00 min}, says: [other uses]}
      - {given: {configuration: B, risk: low, element: mezzanine, storey: basement}, expect: {required: 90.00 min}}
      - {given: {configuration: B, risk: low, storey: basement, sprinklers_and_venting: 'yes'}, expect: {required: 90.00 min}}
      - given: {configuration: A, risk: high, element: light-roof-beam, roof_type_A: party-walls}
        expect: {required: none}
        status: out-of-scope
        says: [does not admit]
  - source: table 2.3
    given: {element: light-roof-column}
    rows: |
      configuration  risk    =>  required[min]
      B              low         15.00
      B              medium      30.00
      B              high        60.00
      C              low         0.00
      C              medium      15.00
      C              high        30.00
  - source: table 2.4
    given: {sprinklers_and_venting: 'yes'}
    each:
      - given: {storey: above-ground}
        rows: |
          configuration  risk    =>  required   status
          A              low         60.00 min  -
          A              medium      90.00 min  -
          A              high        none       out-of-scope
          B              low         0.00 min   -
          B              medium      15.00 min  -
          B              high        30.00 min  -
          C              low         0.00 min   -
          C              medium      0.00 min   -
          C              high        15.00 min  -
      - {given: {configuration: B, risk: high, element: light-roof-beam}, expect: {required: 30.00 min}, says: [smoke]}
  - source: 4.2.1 and 4.2.5
    given: {configuration: A, risk: medium, element: light-roof-beam}
    rows: |
      roof_type_A    =>  required[min]
      free-standing      15.00
      party-walls        30.00
      other              120.00
  - source: 4.2.5
    given: {configuration: A, risk: medium, roof_type_A: party-walls}
    each:
      - {given: {element: light-roof-column}, expect: {required: 120.00 min}}
      - {given: {element: light-roof-beam, sprinklers_and_venting: 'yes'}, expect: {required: 30.00 min}}
  - source: 4.3
    given: {risk: high, isolated: 'yes'}
    each:
      - {given: {configuration: C, storey: above-ground}, expect: {required: 0.00 min}, says: [sign]}
      - {given: {configuration: B, storey: above-ground}, expect: {required: 120.00 min}}
      - {given: {configuration: C, storey: basement}, expect: {required: 120.00 min}}
  - source: no provision
    given: {risk: low, storey: above-ground}
    status: out-of-scope
    each:
      - {given: {configuration: B, element: secondary}, expect: {required: none}, says: [purlins]}
      - {given: {configuration: D}, expect: {required: none}, says: [open spaces]}
      - {given: {configuration: E}, expect: {required: none}, says: [open spaces]}
  - given: {storey: above-ground, configuration: B, A_sector: 900 m^2, stores: [{q_v: 1000 MJ/m^3, h: 3.5 m, S: 210 m^2, C: 1.44}], R_activation: 1}
    expect: {required: 90.00 min}
    source: independent calculation
  - given: {storey: above-ground, configuration: B, A_sector: 900 m^2, stores: [{q_v: 1000 MJ/m^3, h: 3.5 m, S: 210 m^2, C: 1.44}], R_activation: 0.99}
    expect: {required: none}
    status: invalid
    source: table 1.2
