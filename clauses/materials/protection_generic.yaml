title: {en: Generic sprays and boards, es: Morteros proyectados y placas genéricos}
about:
  en: Constant properties for a first estimate, with no delay for moisture. Intumescent paint has no generic values.
  es: Propiedades constantes para una primera estimación, sin retardo por humedad. La pintura intumescente no tiene valores genéricos.
inputs:
  material:
    about: {en: 'Generic protection material, for a first estimate', es: 'Material de protección genérico, para una primera estimación'}
    aliases: [material de protección, protection material]
    choices:
      spray-mineral-fibre: [spray-mineral-fiber, mortero de fibra mineral, mortero de lana de roca, proyectado de fibra mineral]
      spray-vermiculite: [spray-light-vermiculite, mortero de vermiculita, proyectado de vermiculita]
      spray-perlite-cement: [spray-vermiculite-cement, mortero de perlita y cemento, mortero de vermiculita y cemento]
      spray-perlite-gypsum: [mortero de perlita y yeso]
      board-vermiculite: [placa de vermiculita]
      board-calcium-silicate: [board-silicate, placa de silicato cálcico, placa de fibrosilicato]
      board-fibre-cement: [board-fiber-cement, placa de fibrocemento]
      board-gypsum: [plasterboard, placa de yeso, placa de yeso laminado]
      board-mineral-wool: [panel de lana mineral, panel de lana de roca, placa de lana mineral]
      # A case file may share this key with the thermal checks, where it is what the member is made of.
      none: [ninguno, ninguna, aluminium, aluminio, stainless-steel, acero inoxidable, steel, acero, iron, hierro, fundición, composite, mixto, concrete,
             hormigón, lightweight-concrete, hormigón ligero, masonry, fábrica, glass, vidrio, timber-along-grain, madera paralela, timber-across-grain,
             madera perpendicular]
tables:
  generic:
    cite: generic protection materials
    standing: secondary
    source: CTICM's ABCPMX and damthon/Nommogramme, which with SZS steeltec 02:2015 agree on mineral fibre, calcium silicate and gypsum
    keys: {material_used: exact}
    rows: |
      material_used           form     rho_p[kg/m^3]  lambda_p[W/m/K]  c_p[J/kg/K]
      spray-mineral-fibre     contour  300            0.12             1200
      spray-vermiculite       contour  350            0.12             1200
      spray-perlite-cement    contour  550            0.12             1100
      spray-perlite-gypsum    contour  650            0.12             1100
      board-vermiculite       box      800            0.20             1200
      board-calcium-silicate  box      600            0.15             1200
      board-fibre-cement      box      800            0.15             1200
      board-gypsum            box      800            0.20             1700
      board-mineral-wool      box      150            0.20             1200
  thicknesses:
    cite: generic protection materials
    standing: secondary
    source: damthon/Nommogramme
    keys: {material_used: exact}
    rows: |
      material_used           d_least[mm]  d_most[mm]
      spray-mineral-fibre     10           50
      spray-vermiculite       10           50
      spray-perlite-cement    10           50
      spray-perlite-gypsum    10           50
      board-calcium-silicate  15           50
      board-gypsum            12.5         50
      board-mineral-wool      20           60
rules:
  material_used:
    about: {en: The generic material in use, es: Material genérico empleado}
    cite: generic protection materials
    choices_from: generic
    choices: [none]
    formula: if given(material) then material else 'none'
    notes:
      - when: given(material) and material == 'none'
        text:
          en: material names no spray or board, so it is not taken as protection.
          es: material no es un mortero ni una placa, y no se toma como protección.
  is_generic:
    about: {en: Whether the protection is of a generic material, es: Si la protección es de un material genérico}
    cite: generic protection materials
    formula: material_used != 'none'
  form:
    about: {en: How the material is usually applied, es: Cómo suele aplicarse el material}
    cite: generic protection materials
    formula: if is_generic then _form else 'none'
  _form: {table: generic.form}
  lambda_p:
    about: {en: Conductivity of the generic material, es: Conductividad del material genérico}
    cite: generic protection materials
    unit: W/m/K
    cases:
      - when: material_used == 'board-mineral-wool'
        is: _lambda_p
        standing: unconfirmed
        source: recalled, and on the safe side of the 0.12 W/mK that one program gives with no source
      - is: _lambda_p
    warnings: &estimate
      - cite: anejo23 3.4.3(1)
        text:
          en: The properties of a generic material give a first estimate only. A design needs the product's own, from tests to EN 13381.
          es: Las propiedades de un material genérico solo dan una primera estimación. El proyecto necesita las del producto, ensayado según UNE-EN 13381.
  _lambda_p: {table: generic.lambda_p, symbol: '\lambda_p'}
  rho_p:
    about: {en: Density of the generic material, es: Densidad del material genérico}
    table: generic
    warnings: *estimate
  c_p:
    about: {en: Specific heat of the generic material, es: Calor específico del material genérico}
    table: generic
    warnings: *estimate
  d_least:
    about: {en: Least thickness in common use, es: Menor espesor habitual}
    table: thicknesses
  d_most:
    about: {en: Greatest thickness in common use, es: Mayor espesor habitual}
    table: thicknesses
examples:
  - given: {material: placa de yeso}
    expect: {form: box, lambda_p: 0.200 W/m/K, rho_p: 800 kg/m^3, c_p: 1700 J/kg/K}
    warns: [first estimate]
    source: CTICM's ABCPMX
