title: {en: Section properties, es: Propiedades de la sección}
about:
  en: Properties of the gross section, from its dimensions. Root fillets and corner radii count; welds do not.
  es: Propiedades de la sección bruta a partir de sus dimensiones. Se cuentan los acuerdos y las esquinas redondeadas, pero no las soldaduras.
use:
  sections/catalogue: [section, shape, h, b, t_w, t_f, r, r_2]
rules:
  t_max:
    about: {en: Thickness of the thickest part, es: Espesor de la parte más gruesa}
    cite: geometry
    unit: mm
    above: 0
    usual: [0.8 mm, 150 mm]
    formula: max(t_w, t_f)
  h_w:
    about: {en: Depth between the flanges, es: Altura del alma entre alas}
    cite: geometry
    unit: mm
    above: 0
    usual: [10 mm, 3000 mm]
    formula: h - 2 * t_f
  A:
    about: {en: Area, es: Área}
    cite: geometry
    unit: cm^2
    above: 0
    usual: [0.3 cm^2, 3000 cm^2]
    valid: [_sound]
    cases:
      - {when: _is_i or _is_box, is: 2 * b * t_f + _webs * h_w * t_w + 4 * _k_A * (_r_in^2 - _r_out^2)}
      - {when: _is_round, is: pi * (h^2 - _bore^2) / 4}
      - {when: shape == 'plate', is: h * b}
      - {when: shape == 'angle', is: (h + b - t_w) * t_w + _k_A * (r^2 - 2 * r_2^2)}
      - {when: shape == 'channel', is: h * t_w + _A_flanges + _A_roots - _A_toes}
  mass:
    about: {en: Mass per unit length, es: Masa por unidad de longitud}
    cite: anejo23 3.2.2(1)
    unit: kg/m
    formula: 7850 kg/m^3 * A
  perimeter:
    about: {en: Outer perimeter, es: Perímetro exterior}
    cite: geometry
    unit: mm
    above: 0
    usual: [20 mm, 12000 mm]
    valid: [_sound]
    cases:
      - {when: _is_i, is: 2 * h + 4 * b - 2 * t_w - (8 - 2 * pi) * r}
      - {when: _is_box or shape == 'plate', is: 2 * (h + b) - (8 - 2 * pi) * r}
      - {when: _is_round, is: pi * h}
      - {when: shape == 'angle', is: 2 * (h + b) - (2 - pi / 2) * (r + 2 * r_2)}
      - {when: shape == 'channel', is: 2 * (h + b + _t_toe - _t_root + _outstand * sqrt(1 + _slope^2)) - 4 * (r + r_2) * _k_tapered}
  I_y:
    about: {en: Second moment of area about y, es: Momento de inercia respecto al eje y}
    cite: geometry
    unit: cm^4
    above: 0
    usual: [0.01 cm^4, 20000000 cm^4]
    valid: [_sound]
    cases:
      - when: _is_i or _is_box
        is: >-
          (b * h^3 - (b - _webs * t_w) * h_w^3) / 12
          + _r_in^2 * (_k_A * h_w^2 - 4 * _k_S * h_w * _r_in + 4 * _k_I * _r_in^2)
          - _r_out^2 * (_k_A * h^2 - 4 * _k_S * h * _r_out + 4 * _k_I * _r_out^2)
      - {when: _is_round, is: pi * (h^4 - _bore^4) / 64}
      - {when: shape == 'plate', is: b * h^3 / 12}
      - when: shape == 'angle'
        is: >-
          (t_w * h^3 + (b - t_w) * t_w^3) / 3 + r^2 * (_k_A * t_w^2 + 2 * _k_S * t_w * r + _k_I * r^2)
          - r_2^2 * (_k_A * (h^2 + t_w^2) - 2 * _k_S * (h + t_w) * r_2 + 2 * _k_I * r_2^2) - A * _z_c^2
      - when: shape == 'channel'
        is: >-
          t_w * h^3 / 12 + _A_flanges * (h^2 / 4 + (_t_root^2 + _t_toe^2) / 6) - h * _S_flanges
          + _A_roots * _z_root^2 - _A_toes * _z_toe^2
  I_z:
    about: {en: Second moment of area about z, es: Momento de inercia respecto al eje z}
    cite: geometry
    unit: cm^4
    above: 0
    usual: [0.01 cm^4, 20000000 cm^4]
    valid: [_sound]
    cases:
      - {when: _is_i, is: (2 * t_f * b^3 + h_w * t_w^3) / 12 + r^2 * (_k_A * t_w^2 + 4 * _k_S * t_w * r + 4 * _k_I * r^2)}
      - when: _is_box
        is: >-
          (h * b^3 - h_w * _b_in^3) / 12
          + _r_in^2 * (_k_A * _b_in^2 - 4 * _k_S * _b_in * _r_in + 4 * _k_I * _r_in^2)
          - r^2 * (_k_A * b^2 - 4 * _k_S * b * r + 4 * _k_I * r^2)
      - {when: _is_round, is: I_y}
      - {when: shape == 'plate', is: h * b^3 / 12}
      - when: shape == 'angle'
        is: >-
          (t_w * b^3 + (h - t_w) * t_w^3) / 3 + r^2 * (_k_A * t_w^2 + 2 * _k_S * t_w * r + _k_I * r^2)
          - r_2^2 * (_k_A * (b^2 + t_w^2) - 2 * _k_S * (b + t_w) * r_2 + 2 * _k_I * r_2^2) - A * _y_c^2
      - when: shape == 'channel'
        is: >-
          h * t_w^3 / 3 + _outstand^3 * (_t_root + 3 * _t_toe) / 6
          + _A_roots * _y_root^2 - _A_toes * _y_toe^2 - A * (_y_c - t_w)^2
  I_u:
    about: {en: Second moment of area about the major principal axis, es: Momento de inercia respecto al eje principal mayor}
    cite: geometry
    unit: cm^4
    above: 0
    usual: [0.01 cm^4, 20000000 cm^4]
    formula: (I_y + I_z) / 2 + sqrt((I_y - I_z)^2 / 4 + _I_yz^2)
  I_v:
    about: {en: Second moment of area about the minor principal axis, es: Momento de inercia respecto al eje principal menor}
    cite: geometry
    unit: cm^4
    above: 0
    usual: [0.01 cm^4, 20000000 cm^4]
    formula: I_y + I_z - I_u
  W_el_y:
    about: {en: Elastic modulus about y, es: Módulo resistente elástico respecto al eje y}
    cite: geometry
    unit: cm^3
    above: 0
    usual: [0.05 cm^3, 150000 cm^3]
    cases:
      - {when: shape == 'angle', is: I_y / (h - _z_c)}
      - is: 2 * I_y / h
  W_el_z:
    about: {en: Elastic modulus about z, es: Módulo resistente elástico respecto al eje z}
    cite: geometry
    unit: cm^3
    above: 0
    usual: [0.05 cm^3, 150000 cm^3]
    cases:
      - {when: "shape in ('angle', 'channel')", is: I_z / (b - _y_c)}
      - is: 2 * I_z / b
  W_pl_y:
    about: {en: Plastic modulus about y, es: Módulo resistente plástico respecto al eje y}
    cite: geometry
    unit: cm^3
    above: 0
    usual: [0.05 cm^3, 150000 cm^3]
    valid: [_sound]
    cases:
      - when: _is_i or _is_box
        is: >-
          (b * h^2 - (b - _webs * t_w) * h_w^2) / 4
          + _r_in^2 * (2 * _k_A * h_w - 4 * _k_S * _r_in) - _r_out^2 * (2 * _k_A * h - 4 * _k_S * _r_out)
      - {when: _is_round, is: (h^3 - _bore^3) / 6}
      - {when: shape == 'plate', is: b * h^2 / 4}
      - {when: shape == 'channel', is: t_w * h^2 / 4 + _A_flanges * h / 2 - _S_flanges + _A_roots * _z_root - _A_toes * _z_toe}
      - refuse: {en: The plastic moduli of an angle are not computed., es: No se calculan los módulos plásticos de un angular.}
  W_pl_z:
    about: {en: Plastic modulus about z, es: Módulo resistente plástico respecto al eje z}
    cite: geometry
    unit: cm^3
    above: 0
    usual: [0.05 cm^3, 150000 cm^3]
    valid: [_sound]
    cases:
      - {when: _is_i, is: t_f * b^2 / 2 + h_w * t_w^2 / 4 + r^2 * (2 * _k_A * t_w + 4 * _k_S * r)}
      - when: _is_box
        is: (h * b^2 - h_w * _b_in^2) / 4 + _r_in^2 * (2 * _k_A * _b_in - 4 * _k_S * _r_in) - r^2 * (2 * _k_A * b - 4 * _k_S * r)
      - {when: _is_round, is: W_pl_y}
      - {when: shape == 'plate', is: h * b^2 / 4}
      - {when: shape == 'channel' and A <= 2 * h * t_w, is: A * _y_c - A^2 / (4 * h)}
      # The neutral axis cuts the flanges, so near the web that they are taken as parallel.
      - {when: shape == 'channel', is: A * (_y_c - t_w) + h * t_w^2 - (A / 2 - h * t_w)^2 / (2 * _t_root)}
      - refuse: {en: The plastic moduli of an angle are not computed., es: No se calculan los módulos plásticos de un angular.}
  I_t:
    about: {en: Torsion constant, es: Módulo de torsión}
    cite: geometry
    unit: cm^4
    above: 0
    usual: [0.005 cm^4, 20000000 cm^4]
    valid: [_sound]
    cases:
      - when: shape == 'rolled-i'
        is: _I_t_plates + 2 * t_w / t_f * (0.145 + 0.1 * r / t_f) * (((r + t_w / 2)^2 + (r + t_f)^2 - r^2) / (2 * r + t_f))^4
      - {when: shape == 'welded-i', is: _I_t_plates}
      - {when: _is_box, is: 4 * ((b - t_w) * (h - t_f) - _k_A * (r + _r_in)^2)^2 / (2 * (b - t_w) / t_f + (2 * (h - t_f) - (4 - pi) * (r + _r_in)) / t_w)}
      - {when: _is_round, is: 2 * I_y}
      - {when: shape == 'plate', is: (h - 0.63 * b) * b^3 / 3}
      - {when: shape == 'angle', is: (h + b - t_w) * t_w^3 / 3}
      - {when: shape == 'channel', is: (2 * b * t_f^3 + h_w * t_w^3) / 3}
  I_w:
    about: {en: 'Warping constant; neglected except in I sections and channels', es: 'Módulo de alabeo; se desprecia salvo en secciones en doble T y en U'}
    cite: geometry
    unit: cm^6
    usual: [1 cm^6, 10000000000 cm^6]
    cases:
      - {when: _is_i, is: t_f * b^3 * (h - t_f)^2 / 24}
      - {when: shape == 'channel', is: (h - t_f)^2 / 4 * (I_z + A * (_y_c - t_w / 2) * (2 * _y_c - t_w - y_0))}
      - is: 0 cm^6
  y_0:
    about: {en: Distance from the centroid to the shear centre, es: Distancia del centro de gravedad al centro de esfuerzos cortantes}
    cite: geometry
    unit: mm
    cases:
      - {when: shape == 'channel', is: (_y_c - t_w / 2) * (1 + A * (h - t_f)^2 / (4 * I_y))}
      - {when: shape == 'angle', is: sqrt(_y_s^2 + _z_s^2)}
      - is: 0 mm
  u_0:
    about: {en: Part of that distance along the major principal axis, es: Componente de esa distancia según el eje principal mayor}
    cite: geometry
    unit: mm
    cases:
      - when: shape == 'angle'
        is: sqrt((I_y * _y_s^2 + I_z * _z_s^2 - 2 * _I_yz * _y_s * _z_s - I_v * y_0^2) / (I_u - I_v))
      - is: y_0

  _is_i: {formula: "shape in ('rolled-i', 'welded-i')"}
  _is_box: {formula: "shape in ('rhs', 'welded-box')"}
  _is_round: {formula: "shape in ('chs', 'round-bar')"}
  _sound:
    limits:
      - when: _is_i and (h_w <= 2 * r or b <= t_w + 2 * r)
        invalid: {en: The flanges and the web do not fit within h and b., es: Las alas y el alma no caben en h y b.}
      - when: _is_box and min(h_w, _b_in) <= 2 * _r_in
        invalid: {en: The walls do not fit within h and b., es: Las paredes no caben en h y b.}
      - when: (shape == 'chs' and h <= 2 * t_w) or (shape == 'angle' and b <= t_w + r + r_2)
        invalid: {en: The thickness t_w is too great for the section., es: El espesor t_w es excesivo para la sección.}
      - when: shape in ('rhs', 'plate', 'angle') and b > h
        invalid: {en: 'For this shape h is the longer side, and b the shorter.', es: 'En esta forma h es el lado mayor y b el menor.'}
      - when: _is_round and b != h
        invalid: {en: 'A round section has one diameter, h.', es: 'Una sección circular tiene un solo diámetro, h.'}
      - when: shape in ('chs', 'rhs', 'angle') and t_f != t_w
        invalid: {en: 'This shape has one thickness, t_w.', es: 'Esta forma tiene un solo espesor, t_w.'}
      - when: shape in ('plate', 'round-bar') and (t_w != b or t_f != b)
        invalid: {en: 'A solid section takes no t_w or t_f.', es: 'Una sección maciza no lleva t_w ni t_f.'}
      - when: shape not in ('rolled-i', 'channel', 'angle', 'rhs') and r > 0
        invalid: {en: This shape takes no radius r., es: Esta forma no lleva radio r.}
      - when: shape == 'channel' and not given(section)
        refuse:
          en: Only the tapered channels of the catalogue (UPN) are described.
          es: Solo se describen los perfiles en U de alas inclinadas del catálogo (UPN).

  # A fillet of radius r has area _k_A r², and moments _k_S r³, _k_I r⁴ and _k_P r⁴ (the product) about its straight sides.
  _k_A: {formula: 1 - pi / 4}
  _k_S: {formula: 5 / 6 - pi / 4}
  _k_I: {formula: 1 - 5 * pi / 16}
  _k_P: {formula: 19 / 24 - pi / 4}

  _webs: {formula: if _is_box then 2 else 1}
  _b_in: {unit: mm, formula: b - 2 * t_w}
  _bore: {unit: mm, formula: if shape == 'chs' then h - 2 * t_w else 0 mm}
  _r_out: {unit: mm, formula: if _is_box then r else 0 mm}
  _r_in:
    unit: mm
    cases:
      - {when: shape != 'rhs', is: r}
      - {when: given(r), is: "max(r - t_w, 0 mm)"}
      - is: t_w
  _I_t_plates: {unit: cm^4, formula: (2 * (b - 0.63 * t_f) * t_f^3 + h_w * t_w^3) / 3}

  # The centroid, from the back of a channel or the heel of an angle.
  _y_c:
    unit: mm
    cases:
      - when: shape == 'angle'
        is: ((t_w * b^2 + (h - t_w) * t_w^2) / 2 + r^2 * (_k_A * t_w + _k_S * r) - r_2^2 * (_k_A * (b + t_w) - 2 * _k_S * r_2)) / A
      - is: t_w + (_outstand^2 * (_t_root + 2 * _t_toe) / 3 - h * t_w^2 / 2 + _A_roots * _y_root - _A_toes * _y_toe) / A
  _z_c:
    unit: mm
    formula: ((t_w * h^2 + (b - t_w) * t_w^2) / 2 + r^2 * (_k_A * t_w + _k_S * r) - r_2^2 * (_k_A * (h + t_w) - 2 * _k_S * r_2)) / A
  # An angle's shear centre is where its legs cross.
  _y_s: {unit: mm, formula: _y_c - t_w / 2}
  _z_s: {unit: mm, formula: _z_c - t_w / 2}
  _I_yz:
    unit: cm^4
    cases:
      - when: shape == 'angle'
        is: >-
          t_w^2 * (h^2 + b^2 - t_w^2) / 4 + r^2 * (_k_A * t_w^2 + 2 * _k_S * t_w * r + _k_P * r^2)
          - r_2^2 * (_k_A * t_w * (h + b) - _k_S * (h + b + 2 * t_w) * r_2 + 2 * _k_P * r_2^2) - A * _y_c * _z_c
      - is: 0 cm^4

  # A channel's flanges taper by 8 %, with t_f measured halfway across b; above UPN 300, by 5 %, halfway along the outstand.
  _slope: {formula: if h <= 300 mm then 0.08 else 0.05}
  _outstand: {unit: mm, formula: b - t_w}
  _t_toe: {unit: mm, formula: t_f - _slope * (if h <= 300 mm then b else _outstand) / 2}
  _t_root: {unit: mm, formula: _t_toe + _slope * _outstand}
  _A_flanges: {unit: cm^2, formula: _outstand * (_t_root + _t_toe)}
  _S_flanges: {unit: cm^3, formula: _outstand * (_t_root^2 + _t_root * _t_toe + _t_toe^2) / 3}
  # Its fillets are exact in area, and lumped at their centroids, with y from the inner face of the web.
  _half_turn: {formula: acos(_slope / sqrt(1 + _slope^2)) / 2}
  _k_tapered: {formula: tan(_half_turn) - _half_turn}
  _k_e: {formula: _k_S / _k_A * tan(_half_turn)}
  _A_roots: {unit: cm^2, formula: 2 * _k_tapered * r^2}
  _A_toes: {unit: cm^2, formula: 2 * _k_tapered * r_2^2}
  _y_root: {unit: mm, formula: _k_e * r}
  _y_toe: {unit: mm, formula: _outstand - _k_e * r_2}
  _z_root: {unit: mm, formula: h / 2 - _t_root - _k_e * r}
  _z_toe: {unit: mm, formula: h / 2 - _t_toe + _k_e * r_2}
examples:
  - given: {section: L 150x100x10}
    expect: {A: 24.2 cm^2, I_y: 553 cm^4 ± 2, I_u: 637 cm^4 ± 2, I_v: 114 cm^4 ± 2}
    source: published section tables as held in steelsnakes 0.0.1a11
  - given: {section: RHS 200x100x8}
    expect: {A: 44.8 cm^2, I_y: 2230 cm^4 ± 5, I_z: 739 cm^4, W_pl_y: 282 cm^3, I_t: 1800 cm^4 ± 10, perimeter: 579 mm}
    source: published section tables as held in steelsnakes 0.0.1a11
  - {given: {section: L 50x50x5}, expect: {W_pl_y: none}, status: out-of-scope, says: [angle], source: limit of the clause}
