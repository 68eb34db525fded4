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
    cases:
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
        refuse: {en: 'Only the tapered channels of the catalogue (UPN) are described.', es: 'Solo se describen los perfiles en U de alas inclinadas del catálogo (UPN).'}
      - is: h > 0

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
  - {given: {section: HEB 120}, expect: {A: 34.0061 cm^2, mass: 26.6948 kg/m, perimeter: 686.398 mm, I_y: 864.373 cm^4 ± 0.001, I_z: 317.522 cm^4, W_el_y: 144.062 cm^3, W_el_z: 52.9203 cm^3, W_pl_y: 165.212 cm^3, W_pl_z: 80.9682 cm^3, I_t: 13.8408 cm^4 ± 0.0001, I_w: 9409.75 cm^6, t_max: 11.0000 mm, h_w: 98.0000 mm, I_u: 864.373 cm^4 ± 0.001, I_v: 317.522 cm^4, y_0: 0.00000 mm}, source: independent integration of the outline}
  - {given: {section: IPE 300}, expect: {A: 53.8120 cm^2, mass: 42.2424 kg/m, perimeter: 1160.05 mm, I_y: 8356.11 cm^4, I_z: 603.778 cm^4, W_el_y: 557.074 cm^3, W_el_z: 80.5038 cm^3, W_pl_y: 628.356 cm^3, W_pl_z: 125.219 cm^3, I_t: 20.1185 cm^4, I_w: 125934 cm^6, t_max: 10.7000 mm}, source: independent integration of the outline}
  - {given: {shape: rolled-i, h: 90 mm, b: 80 mm, t_w: 9 mm, t_f: 7 mm, r: 21 mm}, expect: {A: 21.8256 cm^2, mass: 17.1331 kg/m, perimeter: 445.947 mm, I_y: 268.861 cm^4, I_z: 63.9796 cm^4 ± 0.0001, W_el_y: 59.7468 cm^3, W_el_z: 15.9949 cm^3, W_pl_y: 72.0855 cm^3, W_pl_z: 27.4182 cm^3, I_t: 22.8943 cm^4, I_w: 1028.76 cm^6, t_max: 9.00000 mm}, source: independent integration of the outline}
  - {given: {shape: welded-i, h: 640 mm, b: 280 mm, t_w: 9 mm, t_f: 17 mm}, expect: {A: 149.740 cm^2, mass: 117.546 kg/m, perimeter: 2382.00 mm, I_y: 109089 cm^4 ± 1, I_z: 6223.41 cm^4 ± 0.01, W_el_y: 3409.02 cm^3, W_el_z: 444.530 cm^3, W_pl_y: 3791.76 cm^3, W_pl_z: 678.672 cm^3 ± 0.001, I_t: 102.927 cm^4, I_w: 6035147 cm^6 ± 5, t_max: 17.0000 mm}, source: independent integration of the outline}
  - {given: {shape: welded-box, h: 420 mm, b: 260 mm, t_w: 13 mm, t_f: 11 mm}, expect: {A: 160.680 cm^2, mass: 126.134 kg/m, perimeter: 1360.00 mm, I_y: 37586.7 cm^4 ± 0.1, I_z: 19019.9 cm^4, W_el_y: 1789.84 cm^3, W_el_z: 1463.07 cm^3, W_pl_y: 2199.37 cm^3, W_pl_z: 1649.78 cm^3, I_t: 37857.5 cm^4, I_w: 0.00000 cm^6, t_max: 13.0000 mm}, source: independent integration of the outline}
  - {given: {section: RHS 120x60x10}, expect: {A: 30.9270 cm^2, mass: 24.2777 kg/m, perimeter: 334.248 mm, I_y: 488.147 cm^4, I_z: 151.537 cm^4, W_el_y: 81.3579 cm^3, W_el_z: 50.5122 cm^3, W_pl_y: 109.159 cm^3, W_pl_z: 64.3779 cm^3 ± 0.0001, I_t: 385.779 cm^4, I_w: 0.00000 cm^6, t_max: 10.0000 mm}, source: independent integration of the outline}
  - {given: {section: SHS 100x100x8, r: 20 mm}, expect: {A: 27.2425 cm^2, mass: 21.3853 kg/m, perimeter: 365.664 mm, I_y: 365.944 cm^4, I_z: 365.944 cm^4, W_el_y: 73.1888 cm^3, W_el_z: 73.1888 cm^3, W_pl_y: 91.0501 cm^3, W_pl_z: 91.0501 cm^3, I_t: 638.698 cm^4, I_w: 0.00000 cm^6, t_max: 8.00000 mm}, source: independent integration of the outline}
  - {given: {section: RHS 80x40x5, r: 3 mm}, expect: {A: 10.9227 cm^2, mass: 8.57435 kg/m, perimeter: 234.850 mm ± 0.001, I_y: 83.7214 cm^4, I_z: 26.6278 cm^4, W_el_y: 20.9303 cm^3 ± 0.0001, W_el_z: 13.3139 cm^3, W_pl_y: 26.9462 cm^3 ± 0.0001, W_pl_z: 16.1007 cm^3, I_t: 63.2908 cm^4 ± 0.0001, I_w: 0.00000 cm^6, t_max: 5.00000 mm}, source: independent integration of the outline}
  - {given: {section: CHS 168.3x8}, expect: {A: 40.2878 cm^2, mass: 31.6259 kg/m, perimeter: 528.730 mm, I_y: 1297.27 cm^4, I_z: 1297.27 cm^4, W_el_y: 154.162 cm^3, W_el_z: 154.162 cm^3, W_pl_y: 205.739 cm^3, W_pl_z: 205.739 cm^3, I_t: 2594.54 cm^4, I_w: 0.00000 cm^6, t_max: 8.00000 mm}, source: independent integration of the outline}
  - {given: {shape: plate, h: 130 mm, b: 14 mm}, expect: {A: 18.2000 cm^2, mass: 14.2870 kg/m, perimeter: 288.000 mm, I_y: 256.317 cm^4, I_z: 2.97267 cm^4, W_el_y: 39.4333 cm^3, W_el_z: 4.24667 cm^3, W_pl_y: 59.1500 cm^3, W_pl_z: 6.37000 cm^3, I_t: 11.0839 cm^4, I_w: 0.00000 cm^6, t_max: 14.0000 mm}, source: independent integration of the outline}
  - {given: {shape: round-bar, h: 37 mm}, expect: {A: 10.7521 cm^2, mass: 8.44040 kg/m, perimeter: 116.239 mm, I_y: 9.19977 cm^4, I_z: 9.19977 cm^4, W_el_y: 4.97285 cm^3, W_el_z: 4.97285 cm^3, W_pl_y: 8.44217 cm^3, W_pl_z: 8.44217 cm^3, I_t: 18.3995 cm^4, I_w: 0.00000 cm^6, t_max: 37.0000 mm}, source: independent integration of the outline}
  - {given: {section: L 150x100x12}, expect: {A: 28.7145 cm^2, perimeter: 489.699 mm, I_y: 650.546 cm^4, I_z: 232.586 cm^4, I_u: 748.882 cm^4, I_v: 134.250 cm^4, W_el_y: 64.3789 cm^3, W_el_z: 30.6921 cm^3, I_t: 13.7088 cm^4, I_w: 0.00000 cm^6, y_0: 46.6550 mm}, source: independent integration of the outline}
  - {given: {section: L 30x30x3}, expect: {A: 1.73683 cm^2 ± 0.00001, perimeter: 115.708 mm, I_y: 1.40483 cm^4, I_z: 1.40483 cm^4, I_u: 2.22420 cm^4, I_v: 0.585452 cm^4, W_el_y: 0.648980 cm^3, W_el_z: 0.648980 cm^3, I_t: 0.0513000 cm^4, I_w: 0.00000 cm^6, y_0: 9.69204 mm}, source: independent integration of the outline}
  - {given: {shape: angle, h: 70 mm, b: 45 mm, t_w: 8 mm, r: 15 mm}, expect: {A: 8.80143 cm^2, perimeter: 217.124 mm, I_y: 39.6433 cm^4, I_z: 12.2632 cm^4, I_u: 44.5331 cm^4, I_v: 7.37342 cm^4, W_el_y: 8.47319 cm^3, W_el_z: 3.64966 cm^3, I_t: 1.82613 cm^4, I_w: 0.00000 cm^6, y_0: 20.5887 mm ± 0.0001}, source: independent integration of the outline}
  # The fillets of a channel are lumped, so these margins are 0.1 %, and up to 0.8 % on the plastic modulus about z.
  - {given: {section: UPN 80}, expect: {A: 11.0234 cm^2, perimeter: 313.479 mm, I_t: 1.99680 cm^4, I_y: 105.93 cm^4 ± 0.1, I_z: 19.3581 cm^4 ± 0.02, W_el_z: 6.35106 cm^3 ± 0.006, W_pl_y: 31.8983 cm^3 ± 0.03, I_w: 184.778 cm^6 ± 0.2, y_0: 27.0563 mm ± 0.03, W_pl_z: 12.0814 cm^3 ± 0.1}, source: independent integration of the outline}
  - {given: {section: UPN 160}, expect: {A: 24.0143 cm^2, perimeter: 544.794 mm, I_t: 6.97106 cm^4, I_y: 924.745 cm^4 ± 0.9, I_z: 85.0498 cm^4 ± 0.09, W_el_z: 18.2495 cm^3 ± 0.02, W_pl_y: 137.538 cm^3 ± 0.1, I_w: 3454.05 cm^6 ± 3, y_0: 35.8979 mm ± 0.04, W_pl_z: 35.1664 cm^3 ± 0.1}, source: independent integration of the outline}
  - {given: {section: UPN 200}, expect: {A: 32.1849 cm^2, perimeter: 660.345 mm, I_t: 11.2277 cm^4, I_y: 1910.9 cm^4 ± 2, I_z: 147.756 cm^4 ± 0.1, W_el_z: 26.936 cm^3 ± 0.03, W_pl_y: 227.753 cm^3 ± 0.2, I_w: 9541.17 cm^6 ± 10, y_0: 39.6776 mm ± 0.04, W_pl_z: 51.8896 cm^3 ± 0.2}, source: independent integration of the outline}
  - {given: {section: UPN 300}, expect: {A: 58.7624 cm^2, perimeter: 949.115 mm, I_t: 36.2400 cm^4, I_y: 8027.67 cm^4 ± 8, I_z: 493.151 cm^4 ± 0.5, W_el_z: 67.5596 cm^3 ± 0.07, W_pl_y: 632.364 cm^3 ± 0.6, I_w: 72128.6 cm^6 ± 70, y_0: 54.4845 mm ± 0.05, W_pl_z: 129.913 cm^3 ± 0.4}, source: independent integration of the outline}
  - {given: {section: UPN 320}, expect: {A: 75.7766 cm^2, perimeter: 983.578 mm, I_t: 61.7972 cm^4, I_y: 10869 cm^4 ± 10, I_z: 596.659 cm^4 ± 0.6, W_el_z: 80.6022 cm^3 ± 0.08, W_pl_y: 825.247 cm^3 ± 0.8, I_w: 99364.5 cm^6 ± 100, y_0: 49.2379 mm ± 0.05, W_pl_z: 151.969 cm^3 ± 0.5}, source: independent integration of the outline}
  - {given: {section: IPE 300}, expect: {A: 53.8 cm^2, I_y: 8360 cm^4 ± 5, I_z: 604 cm^4, W_pl_y: 628 cm^3, W_pl_z: 125 cm^3, I_t: 19.9 cm^4 ± 0.3, I_w: 126000 cm^6 ± 500, mass: 42.2 kg/m}, source: published section tables as held in steelsnakes 0.0.1a11}
  - {given: {section: UPN 200}, expect: {A: 32.2 cm^2, I_y: 1910 cm^4 ± 5, I_z: 148 cm^4, W_pl_y: 228 cm^3, W_pl_z: 51.8 cm^3 ± 0.2}, source: published section tables as held in steelsnakes 0.0.1a11}
  - {given: {section: L 150x100x10}, expect: {A: 24.2 cm^2, I_y: 553 cm^4 ± 2, I_u: 637 cm^4 ± 2, I_v: 114 cm^4 ± 2}, source: published section tables as held in steelsnakes 0.0.1a11}
  - {given: {section: RHS 200x100x8}, expect: {A: 44.8 cm^2, I_y: 2230 cm^4 ± 5, I_z: 739 cm^4, W_pl_y: 282 cm^3, I_t: 1800 cm^4 ± 10, perimeter: 579 mm}, source: published section tables as held in steelsnakes 0.0.1a11}
  - {given: {section: L 50x50x5}, expect: {W_pl_y: none}, status: out-of-scope, says: ['angle'], source: limit of the clause}
  - {given: {section: L 50x50x5}, expect: {W_pl_z: none}, status: out-of-scope, says: ['angle'], source: limit of the clause}
  - {given: {shape: channel, h: 200 mm, b: 75 mm, t_w: 8 mm, t_f: 11 mm, r: 11 mm, r_2: 5 mm}, expect: {A: none}, status: out-of-scope, says: ['UPN'], source: limit of the clause}
  # Dimensions that make no section, and the nearest that do.
  - {given: {shape: rolled-i, h: 40 mm, b: 90 mm, t_w: 6 mm, t_f: 10 mm, r: 10 mm}, expect: {A: none}, status: invalid, says: ['do not fit'], source: bad input}
  - {given: {shape: rolled-i, h: 40.1 mm, b: 90 mm, t_w: 6 mm, t_f: 10 mm, r: 10 mm}, expect: {A: 20.064 cm^2}, source: independent integration of the outline}
  - {given: {shape: rolled-i, h: 90 mm, b: 26 mm, t_w: 6 mm, t_f: 10 mm, r: 10 mm}, expect: {A: none}, status: invalid, says: ['do not fit'], source: bad input}
  - {given: {shape: rolled-i, h: 90 mm, b: 26.1 mm, t_w: 6 mm, t_f: 10 mm, r: 10 mm}, expect: {A: 10.278 cm^2}, source: independent integration of the outline}
  - {given: {shape: welded-box, h: 24 mm, b: 90 mm, t_w: 6 mm, t_f: 12 mm}, expect: {A: none}, status: invalid, says: ['do not fit'], source: bad input}
  - {given: {shape: welded-box, h: 24.1 mm, b: 90 mm, t_w: 6 mm, t_f: 12 mm}, expect: {A: 21.612 cm^2}, source: independent integration of the outline}
  - {given: {shape: rhs, h: 90 mm, b: 24 mm, t_w: 6 mm}, expect: {A: none}, status: invalid, says: ['do not fit'], source: bad input}
  - {given: {shape: rhs, h: 90 mm, b: 24.1 mm, t_w: 6 mm}, expect: {A: 11.866 cm^2}, source: independent integration of the outline}
  - {given: {shape: rhs, h: 90 mm, b: 40 mm, t_w: 30 mm, r: 20.1 mm}, expect: {A: none}, status: invalid, says: ['do not fit'], source: bad input}
  - {given: {shape: rhs, h: 90 mm, b: 40 mm, t_w: 6 mm, r: 19.9 mm}, expect: {A: 12.419 cm^2}, source: independent integration of the outline}
  - {given: {shape: chs, h: 24 mm, t_w: 12 mm}, expect: {A: none}, status: invalid, says: ['too great'], source: bad input}
  - {given: {shape: chs, h: 24.1 mm, t_w: 12 mm}, expect: {A: 4.5616 cm^2}, source: independent integration of the outline}
  - {given: {shape: angle, h: 50 mm, b: 21 mm, t_w: 6 mm, r: 10 mm}, expect: {A: none}, status: invalid, says: ['too great'], source: bad input}
  - {given: {shape: angle, h: 50 mm, b: 21.1 mm, t_w: 6 mm, r: 10 mm}, expect: {A: 4.0133 cm^2}, source: independent integration of the outline}
  - {given: {shape: plate, h: 20 mm, b: 20.1 mm}, expect: {A: none}, status: invalid, says: ['longer side'], source: bad input}
  - {given: {shape: plate, h: 20 mm, b: 20 mm}, expect: {A: 4.0000 cm^2}, source: independent integration of the outline}
  - {given: {shape: rhs, h: 80 mm, b: 90 mm, t_w: 5 mm}, expect: {I_y: none}, status: invalid, says: ['longer side'], source: bad input}
  - {given: {shape: angle, h: 80 mm, b: 90 mm, t_w: 5 mm, r: 8 mm}, expect: {I_z: none}, status: invalid, says: ['longer side'], source: bad input}
  - {given: {shape: chs, h: 80 mm, b: 70 mm, t_w: 5 mm}, expect: {perimeter: none}, status: invalid, says: ['one diameter'], source: bad input}
  - {given: {shape: rhs, h: 90 mm, b: 80 mm, t_w: 5 mm, t_f: 6 mm}, expect: {W_pl_y: none}, status: invalid, says: ['one thickness'], source: bad input}
  - {given: {shape: plate, h: 90 mm, b: 8 mm, t_w: 5 mm, t_f: 8 mm}, expect: {W_pl_z: none}, status: invalid, says: ['solid'], source: bad input}
  - {given: {shape: plate, h: 90 mm, b: 8 mm, t_w: 8 mm, t_f: 5 mm}, expect: {I_t: none}, status: invalid, says: ['solid'], source: bad input}
  - {given: {shape: welded-i, h: 300 mm, b: 150 mm, t_w: 6 mm, t_f: 10 mm, r: 0.5 mm}, expect: {A: none}, status: invalid, says: ['no radius'], source: bad input}
  - {given: {section: L 150x100x12}, expect: {u_0: 33.878 mm ± 0.001}, source: independent calculation}
  - {given: {section: UPN 300, h: 305 mm}, expect: {A: 60.033 cm^2 ± 0.001}, source: independent calculation}
  - {given: {section: UPN 80}, expect: {W_pl_z: 12.000 cm^3 ± 0.012}, source: independent calculation with parallel flanges}
