examples:
  - given: {layers: [{h: 15 mm, conductivity: 0.57 W/m/K}, {h: 180 mm, conductivity: 1.63 W/m/K}, {h: 60 mm, conductivity: 0.037 W/m/K}], T_in: 21 degC,
            T_out: -13 degC, R_in: 0.13 m^2*K/W, x: 255 mm}
    expect: {T_x: -12.2947 degC, R_tot: 1.92837 m^2*K/W, R_x: 1.88837 m^2*K/W}
    source: independent calculation
  - given: {layers: [{h: 15 mm, conductivity: 0.57 W/m/K}, {h: 180 mm, conductivity: 1.63 W/m/K}, {h: 60 mm, conductivity: 0.037 W/m/K}], T_in: 21 degC,
            T_out: -13 degC, R_in: 0.13 m^2*K/W, x: 256 mm}
    expect: {T_x: none}
    status: out-of-scope
    source: limit of the clause
