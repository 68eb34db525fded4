examples:
  - source: independent calculation
    given: {T_in: 21 degC, T_out: -13 degC, R_in: 0.13 m^2*K/W}
    each:
      - given: {layers: [{h: 15 mm, conductivity: 0.57 W/m/K}, {h: 180 mm, conductivity: 1.63 W/m/K}, {h: 60 mm, conductivity: 0.037 W/m/K}],
                structural_layer: 3}
        expect: {dT_M: -28.5916 K}
      - {given: {layers: [{h: 180 mm, conductivity: 1.63 W/m/K}]}, expect: {T: -1.45592 degC, dT_M: -13.3888 K}}
  - source: inconsistent or missing input
    given: {T_in: 21 degC, T_out: -13 degC, R_in: 0.13 m^2*K/W}
    status: invalid
    each:
      - {given: {layers: [{h: 180 mm, conductivity: 1.63 W/m/K}], structural_layer: 2}, expect: {T: none}}
      - given: {layers: [{h: 15 mm, conductivity: 0.57 W/m/K}, {h: 180 mm, conductivity: 1.63 W/m/K}, {h: 60 mm, conductivity: 0.037 W/m/K}]}
        expect: {T: none}
        says: [structural_layer]
  - source: note 2 of 5.3(1)
    given: {T_in: 20 degC}
    each:
      - {given: {T_out: 30 degC}, expect: {T: 25.00 degC}, warns: []}
      - {given: {T_out: 9.9 degC}, expect: {T: 14.95 degC}, warns: [Note 2]}
