examples:
  - source: table 1.3.1
    rows: |
      Q_s[MJ/m^2]  =>  risk_level  risk
      426              2.00        low
      850              2.00        low
      851              3.00        medium
      1275             3.00        medium
      1276             4.00        medium
      1700             4.00        medium
      1701             5.00        medium
      3400             5.00        medium
      3401             6.00        high
      6800             6.00        high
      6801             7.00        high
      13600            7.00        high
      13601            8.00        high
  - source: independent calculation
    given: {A_sector: 900 m^2, R_activation: 1.4}
    each:
      - given: {combustibles: [{G: 3200 kg, q: 16.5 MJ/kg, C: 1.2}, {G: 450 kg, q: 41.8 MJ/kg, C: 1.44}], processes: [{q_s: 700 MJ/m^2, S: 120 m^2, C: 1.44}],
                stores: [{q_v: 1000 MJ/m^3, h: 3.5 m, S: 210 m^2, C: 1.44}]}
        expect: {Q_s: 1975.25 MJ/m^2, risk: medium}
      - {given: {combustibles: [{G: 3200 kg, q: 16.5 MJ/kg, C: 1.2}, {G: 450 kg, q: 41.8 MJ/kg, C: 1.44}]}, expect: {Q_s: 140.694 MJ/m^2}}
      - {given: {stores: [{q_v: 1000 MJ/m^3, h: 3.5 m, S: 210 m^2, C: 1.44}]}, expect: {Q_s: 1646.40 MJ/m^2}}
      - given: {combustibles: [{G: 3200 kg, q: 16.5 MJ/kg, C: 1.2}, {G: 450 kg, q: 41.8 MJ/kg, C: 1.44}], processes: [{q_s: 700 MJ/m^2, S: 120 m^2, C: 1.44}]}
        expect: {Q_s: 328.854 MJ/m^2}
      - given: {processes: [{q_s: 700 MJ/m^2, S: 120 m^2, C: 1.44}], stores: [{q_v: 1000 MJ/m^3, h: 3.5 m, S: 210 m^2, C: 1.44}]}
        expect: {Q_s: 1834.56 MJ/m^2}
  - {given: {A_sector: 900 m^2, R_activation: 1.4}, expect: {risk: none}, status: invalid, source: an empty fire load is not a low risk}
