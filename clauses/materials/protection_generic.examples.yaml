examples:
  - source: CTICM's ABCPMX and damthon/Nommogramme
    rows: |
      material                =>  form     rho_p[kg/m^3]  lambda_p[W/m/K]  c_p[J/kg/K]  d_least[mm]  d_most[mm]
      spray-mineral-fibre         contour  300            0.120            1200         10.0         50
      spray-vermiculite           contour  350            0.120            1200         10.0         50
      spray-perlite-cement        contour  550            0.120            1100         10.0         50
      spray-perlite-gypsum        contour  650            0.120            1100         10.0         50
      board-calcium-silicate      box      600            0.150            1200         15.0         50
      board-gypsum                box      800            0.200            1700         12.5         50
      board-mineral-wool          box      150            0.200            1200         20.0         60
  - source: CTICM's ABCPMX
    never_says: [not confirmed]
    rows: |
      material            =>  form  rho_p[kg/m^3]  lambda_p[W/m/K]  c_p[J/kg/K]
      board-vermiculite       box   800            0.200            1200
      board-fibre-cement      box   800            0.150            1200
  - {given: {material: panel de lana de roca}, expect: {lambda_p: 0.200 W/m/K}, says: [not confirmed], source: the safer of two values}
  - {given: {}, expect: {material_used: none, is_generic: no}, never_says: [names no spray], source: no material is given}
