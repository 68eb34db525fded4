title: {en: Components of a temperature profile, es: Componentes de una distribución de temperaturas}
about:
  en: >-
    Splits a profile over the depth of a section into a uniform, a linear and a self-equilibrating part. The standard names the parts;
    the formulas follow from plane sections, linear elasticity and one coefficient of expansion.
  es: >-
    Descompone una distribución en el canto de una sección en sus partes uniforme, lineal y autoequilibrada. La norma las define;
    las fórmulas resultan de suponer secciones planas, elasticidad lineal y un único coeficiente de dilatación.
standing: derived
source: equilibrium of a free section, applied to the components that 4(3) defines
use:
  en1991-1-5/C: [alpha_T]
inputs:
  strips:
    about: {en: 'The section as horizontal strips, from the top down', es: 'La sección en franjas horizontales, de arriba abajo'}
    aliases: [franjas]
    fields:
      h: {unit: mm, usual: [6 mm, 15000 mm], above: 0, about: {en: Depth of the strip, es: Altura de la franja}}
      b_top: {unit: mm, usual: [8 mm, 50000 mm], above: 0, about: {en: 'Width at its top, all webs together', es: 'Ancho superior, sumadas todas las almas'}}
      b_bottom: {unit: mm, usual: [8 mm, 50000 mm], above: 0, about: {en: Width at its bottom, es: Ancho inferior}}
      E: {unit: GPa, usual: [5 GPa, 220 GPa], above: 0, about: {en: Modulus of elasticity, es: Módulo de elasticidad}}
  profile:
    about:
      en: Temperature differences from the top to the soffit, linear between points
      es: Diferencias de temperatura de la fibra superior a la inferior, lineales entre puntos
    fields:
      z: {unit: mm, usual: [10 mm, 20000 mm], min: 0, about: {en: Depth below the top, es: Profundidad desde la fibra superior}}
      dT: {unit: K, usual: [0.05 K, 45 K], signed: yes, about: {en: Temperature difference, es: Diferencia de temperatura}}
rules:
  dT_u:
    about: {en: Uniform part of the profile, es: Parte uniforme de la distribución}
    symbol: \Delta T_u
    cite: (3) figure 4.1
    unit: K
    signed: yes
    formula: sum(s.E * s.h * (s.b * s.dT + (s.b * s.slope + s.taper * s.dT) * s.h / 2 + s.taper * s.slope * s.h^2 / 3) for s in _slices) / EA
  dT_M:
    about: {en: 'Linear part of the profile, top less soffit', es: 'Parte lineal de la distribución, fibra superior menos inferior'}
    symbol: \Delta T_M
    cite: (3) figure 4.1
    unit: K
    signed: yes
    formula: _h * (z_G * EA * dT_u - _moment) / EI
  stresses:
    about:
      en: Self-equilibrating part and the stress that it locks in, tension positive, linear within each row
      es: Parte autoequilibrada y su tensión, positiva en tracción y lineal en cada fila
    cite: (3) figure 4.1
    fields: {z_top: mm, z_bottom: mm, dT_E_top: K, dT_E_bottom: K, sigma_top: MPa, sigma_bottom: MPa}
    items:
      - for: s in _slices
        z_top: s.z
        z_bottom: s.z + s.h
        dT_E_top: s.dT - dT_u - dT_M * (z_G - s.z) / _h
        dT_E_bottom: s.dT + s.slope * s.h - dT_u - dT_M * (z_G - s.z - s.h) / _h
        sigma_top: -s.E * alpha_T * (s.dT - dT_u - dT_M * (z_G - s.z) / _h)
        sigma_bottom: -s.E * alpha_T * (s.dT + s.slope * s.h - dT_u - dT_M * (z_G - s.z - s.h) / _h)
    requires:
      - cite: (4)
        text:
          en: >-
            The locked-in stresses are those of an uncracked section free to stretch and bend; the stresses from restraining its uniform and linear
            parts add to them.
          es: >-
            Las tensiones autoequilibradas son las de la sección sin fisurar, libre de alargarse y curvarse; se les suman las de coaccionar las partes
            uniforme y lineal.
  EA:
    about: {en: Axial stiffness of the section, es: Rigidez axil de la sección}
    cite: (4)
    unit: MN
    formula: sum(strip.EA for strip in _strips)
  z_G:
    about: {en: Depth of the elastic centroid, es: Profundidad del centro de gravedad elástico}
    cite: (4)
    unit: mm
    formula: sum(strip.EA * strip.z_G for strip in _strips) / EA
  EI:
    about: {en: Bending stiffness of the section, es: Rigidez a flexión de la sección}
    cite: (4)
    unit: MN*m^2
    formula: sum(strip.EI + strip.EA * (strip.z_G - z_G)^2 for strip in _strips)
  # The integral of E b dT z over the depth.
  _moment:
    unit: MN*m*K
    formula: >-
      sum(s.E * s.h * (s.b * s.dT * (s.z + s.h / 2) + (s.b * s.slope + s.taper * s.dT) * s.h * (s.z / 2 + s.h / 3)
      + s.taper * s.slope * s.h^2 * (s.z / 3 + s.h / 4)) for s in _slices)
  _h:
    unit: mm
    formula: sum(strip.h for strip in strips)
  _strips:
    fields: {z_top: mm, z_bottom: mm, b_top: mm, taper: '-', E: GPa, EA: MN, z_G: mm, EI: MN*m^2}
    items:
      - for: strip in strips
        z_top: sum(other.h for other in strips if other.index < strip.index)
        z_bottom: sum(other.h for other in strips if other.index <= strip.index)
        b_top: strip.b_top
        taper: (strip.b_bottom - strip.b_top) / strip.h
        E: strip.E
        EA: strip.E * strip.h * (strip.b_top + strip.b_bottom) / 2
        z_G: sum(other.h for other in strips if other.index < strip.index) + strip.h * (strip.b_top + 2 * strip.b_bottom) / (3 * (strip.b_top + strip.b_bottom))
        EI: strip.E * strip.h^3 * (strip.b_top^2 + 4 * strip.b_top * strip.b_bottom + strip.b_bottom^2) / (36 * (strip.b_top + strip.b_bottom))
  _segments:
    fields: {z_top: mm, z_bottom: mm, dT_top: K, slope: K/m}
    items:
      - for: [upper in profile, lower in profile]
        when: lower.index == upper.index + 1 and lower.z > upper.z
        z_top: upper.z
        z_bottom: lower.z
        dT_top: upper.dT
        slope: (lower.dT - upper.dT) / (lower.z - upper.z)
    valid:
      - that: profile[1].z == 0 and max(point.z for point in profile) == _h
        else: invalid
        about: {en: The profile and the strips span the same depth, es: La distribución y las franjas abarcan el mismo canto}
      - that: max(max(upper.z - lower.z for lower in profile if lower.index >= upper.index) for upper in profile) == 0
        else: invalid
        about: {en: The points of the profile go from the top down, es: Los puntos de la distribución van de arriba abajo}
  # Within a slice both the width and the temperature are linear.
  _slices:
    fields: {z: mm, h: mm, b: mm, taper: '-', dT: K, slope: K/m, E: GPa}
    items:
      - for: [strip in _strips, segment in _segments]
        when: max(strip.z_top, segment.z_top) < min(strip.z_bottom, segment.z_bottom)
        z: max(strip.z_top, segment.z_top)
        h: min(strip.z_bottom, segment.z_bottom) - max(strip.z_top, segment.z_top)
        b: strip.b_top + strip.taper * max(segment.z_top - strip.z_top, 0)
        taper: strip.taper
        dT: segment.dT_top + segment.slope * max(strip.z_top - segment.z_top, 0)
        slope: segment.slope
        E: strip.E
examples:
  - given:
      strips:
        - {h: 220 mm, b_top: 3100 mm, b_bottom: 2300 mm, E: 34 GPa}
        - {h: 160 mm, b_top: 900 mm, b_bottom: 400 mm, E: 31 GPa}
        - {h: 770 mm, b_top: 35 mm, b_bottom: 52 mm, E: 210 GPa}
      profile: [{z: 0 mm, dT: 14 K}, {z: 130 mm, dT: 3.5 K}, {z: 300 mm, dT: 1.2 K}, {z: 300 mm, dT: -0.7 K}, {z: 1150 mm, dT: 2.4 K}]
      material: steel
    expect:
      EA: 30453.95 MN
      z_G: 282.503 mm
      EI: 2882.27 MN*m^2
      dT_u: 4.75443 K
      dT_M: 9.40446 K
      stresses:
        - {z_top: 0.0000 mm, z_bottom: 130.000 mm, dT_E_top: 6.93532 K, dT_E_bottom: -2.50157 K, sigma_top: -2.82961 MPa, sigma_bottom: 1.02064 MPa}
        - {z_top: 130.000 mm, z_bottom: 220.000 mm, dT_E_top: -2.50157 K, dT_E_bottom: -2.98321 K, sigma_top: 1.02064 MPa, sigma_bottom: 1.21715 MPa}
        - {z_top: 220.000 mm, z_bottom: 300.000 mm, dT_E_top: -2.98321 K, dT_E_bottom: -3.41134 K, sigma_top: 1.10976 MPa, sigma_bottom: 1.26902 MPa}
        - {z_top: 300.000 mm, z_bottom: 380.000 mm, dT_E_top: -5.31134 K, dT_E_bottom: -4.36535 K, sigma_top: 1.97582 MPa, sigma_bottom: 1.62391 MPa}
        - {z_top: 380.000 mm, z_bottom: 1150.00 mm, dT_E_top: -4.36535 K, dT_E_bottom: 4.73978 K, sigma_top: 11.0007 MPa, sigma_bottom: -11.9442 MPa}
    source: independent calculation
  - given: {strips: [{h: 600 mm, b_top: 1000 mm, b_bottom: 1000 mm, E: 30 GPa}], profile: [{z: 0 mm, dT: 11 K}, {z: 600 mm, dT: -3 K}], material: concrete}
    expect:
      dT_u: 4.00000 K
      dT_M: 14.0000 K
      stresses: [{sigma_top: 0.0000 MPa, sigma_bottom: 0.0000 MPa, z_top: 0.0000 mm, z_bottom: 600.000 mm, dT_E_top: 0.0000 K, dT_E_bottom: 0.0000 K}]
    source: a linear profile locks in no stress
