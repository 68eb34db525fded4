title: {en: Density of steel, es: Densidad del acero}
rules:
  rho_a:
    about: {en: 'Density of carbon or stainless steel, at any temperature', es: 'Densidad del acero al carbono o inoxidable, a cualquier temperatura'}
    cite: [(1), C.2.2(1)]
    also: en1994-1-2 3.4(1) eq 3.10
    unit: kg/m^3
    above: 0
    usual: [7000 kg/m^3, 8500 kg/m^3]
    formula: 7850 kg/m^3
examples:
  - {given: {}, expect: {rho_a: 7850 kg/m^3}, source: text of 3.2.2(1)}
