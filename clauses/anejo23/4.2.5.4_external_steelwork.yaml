title: {en: Temperature of external steelwork, es: Temperatura de las estructuras exteriores de acero}
about:
  en: The steady temperature of the hottest section of a bare member outside the facade, whatever the length of the fire.
  es: Temperatura estacionaria de la sección más caliente de un elemento sin revestir exterior a la fachada, sea cual sea la duración del incendio.
use:
  anejo23/B.1.2: [member_type, situation, s, y, level, wall, windows, forced, in_wind, gap, w, y_opening, z_section, h, z]
  anejo23/B.1.3: [T_m]
  en1991-1-2/B.2: [W_1, W_2]
inputs:
  L_beam:
    unit: m
    usual: [0.1 m, 30 m]
    above: 0
    max: 100 m
    aliases: [longitud_viga]
    about: {en: Length of a perpendicular beam from the wall, es: Longitud de una viga perpendicular desde el muro}
  _centre: {unit: m, signed: yes}
rules:
  _last_s: {formula: ceil(L_beam / (100 mm))}
  _T_along: {unit: K, formula: "max(T_m(s = min(k * 100 mm, L_beam)) for k in range(0, _last_s, 1))"}
  s_hot:
    about: {en: Distance from the wall to the hottest section, es: Distancia del muro a la sección más caliente}
    cite: [B.3.1(4), B.5.1.1(4)]
    unit: m
    cases:
      - when: member_type == 'perpendicular-beam'
        is: min(min(k * 100 mm, L_beam) for k in range(0, _last_s, 1) if T_m(s = min(k * 100 mm, L_beam)) >= _T_along)
      - {is: s}
  _T_over: {unit: K, formula: max(T_m(y = window.y) for window in windows if window.wall == wall)}
  y_hot:
    about: {en: Position of the hottest section along the wall, es: Posición de la sección más caliente a lo largo del muro}
    cite: [B.3.1(3), B.5.1.1(3)]
    unit: m
    signed: yes
    cases:
      - when: member_type == 'parallel-beam'
        is: min(window.y for window in windows if window.wall == wall and T_m(y = window.y) >= _T_over)
      - {is: y}
  _first_level: {formula: floor(-h / (100 mm))}
  _last_level: {formula: ceil(z / (100 mm))}
  _in_flame: {formula: member_type == 'column' and situation == 'engulfed'}
  # A column before a pier is engulfed by whichever flame the wind turns on it, but in still air it stands between them all.
  _at_pier: {formula: _in_flame and not forced and gap >= 0}
  _outside: {formula: if situation == 'opposite' then 'opposite' else 'between'}
  _T_outside: {unit: K, formula: "T_m(member_type = 'column', situation = _outside)"}
  _T_up: {unit: K, formula: "max(_T_outside(level = k * 100 mm) for k in range(_first_level, _last_level, 1))"}
  _T_still: {unit: K, formula: "if given(level) then T_m(member_type = 'column', situation = 'between') else _T_up"}
  # The window whose centre is at _centre.
  _w: {unit: m, formula: max(window.w for window in windows if window.wall == wall and window.y == _centre)}
  _gap: {unit: m, formula: abs(y - _centre) - _w / 2}
  _engulfs: {formula: if _at_pier then in_wind(gap = _gap) else _centre == y_opening}
  # Naming the member and its situation keeps the other branches out of the loops over the windows.
  _T_in_flame: {unit: K, formula: "T_m(member_type = 'column', situation = 'engulfed', y_opening = _centre, w = _w, gap = _gap)"}
  _T_wind:
    unit: K
    formula: max(_T_in_flame(_centre = window.y) for window in windows if window.wall == wall and _engulfs(_centre = window.y))
  _centre_hot:
    unit: m
    cases:
      - when: _at_pier
        is: >-
          min(window.y for window in windows
          if window.wall == wall and _engulfs(_centre = window.y) and _T_in_flame(_centre = window.y) >= _T_wind)
      - {is: y_opening}
  _by_still_air: {formula: _at_pier and _T_still > _T_wind}
  situation_hot:
    about: {en: Where the hottest section is with respect to the flames, es: Posición de la sección más caliente respecto a las llamas}
    cite: B.1.1(3)
    choices: {engulfed: [envuelto], opposite: [enfrente], between: [entre huecos]}
    cases:
      - when: _by_still_air
        is: "'between'"
        cite: B.1.1(4)
        notes:
          - en: The column is hotter in still air, between the flames on both sides, than engulfed in one of them.
            es: El pilar se calienta más con el aire en calma, entre las llamas de ambos lados, que envuelto en una de ellas.
      - is: situation(s = s_hot, y = y_hot)
  level_hot:
    about:
      en: Level of the hottest section of a column; for an engulfed one, the level from which it sees the window
      es: Cota de la sección más caliente de un pilar; si está envuelto en llamas, cota desde la que ve la ventana
    cite: B.2.1
    unit: m
    signed: yes
    cases:
      # The standard fixes the level of a beam.
      - {when: member_type != 'column', is: 0 m}
      - when: _in_flame and not _by_still_air
        is: z_section(y_opening = _centre_hot)
        cite: B.4(3) B.4(4)
        notes:
          - when: not given(level) or level != z_section(y_opening = _centre_hot)
            text:
              en: >-
                The column sees the window from the level at which B.4 measures the flame, since the text names no other.
                A given level replaces it only if it is nearer to the window's mid-height, which is hotter.
              es: >-
                El pilar ve la ventana desde la cota a la que B.4 mide la llama, pues el texto no fija otra.
                Un valor de level solo la sustituye si está más cerca de la media altura de la ventana, que es más desfavorable.
      - {when: given(level), is: level}
      - is: min(k * 100 mm for k in range(_first_level, _last_level, 1) if _T_outside(level = k * 100 mm) >= _T_up)
        standing: derived
        source: the text names no level, so the column is searched every 100 mm from the sill to the tip of the flame
  theta_m_max:
    about:
      en: "Temperature of a column at its worst level: for an engulfed one, seeing the window from mid-height"
      es: "Temperatura de un pilar a la cota más desfavorable: si está envuelto en llamas, viendo la ventana desde media altura"
    cite: B.1.4(1)
    unit: degC
    valid:
      - that: not given(theta_m_max)
        else: invalid
        about: {en: "Give the level to check, or the steel's temperature.", es: "Indique la cota (level) que se comprueba, o la temperatura del acero."}
    cases:
      - {when: member_type != 'column', none: {en: The standard fixes the level of a beam., es: La norma fija la cota de una viga.}}
      - {when: _at_pier, is: "-273 degC + max(_T_mid, _T_up)"}
      - {when: _in_flame, is: -273 degC + _T_mid}
      - {is: "max(theta_m, -273 degC + _T_up)"}
  _T_mid:
    unit: K
    formula: >-
      max(_T_in_flame(_centre = window.y, level = -window.h / 2) for window in windows if window.wall == wall and _engulfs(_centre = window.y))
  _T_hot:
    unit: K
    cases:
      - when: _by_still_air
        is: T_m(member_type = 'column', situation = 'between', level = level_hot)
      - {when: _at_pier, is: "_T_in_flame(_centre = _centre_hot, level = level_hot)"}
      - {is: "T_m(s = s_hot, y = y_hot, level = level_hot)"}
  theta_m:
    about: {en: Temperature of the steel, es: Temperatura del acero}
    cite: [(1), (6)]
    unit: degC
    usual: [50 degC, 1200 degC]
    # Eq B.1 takes no radiation from the surroundings, so far from the fire it falls below the air's temperature.
    formula: max(20 degC, -273 degC + _T_hot)
    notes:
      - when: max(abs(y_hot - window.y) + window.w / 2 for window in windows if window.wall == wall) > (if wall == 1 or wall == 3 then W_1 else W_2)
        text:
          en: The member is past the end of the compartment's wall. Check that y has the same origin as the windows.
          es: El elemento queda más allá del extremo del muro del sector. Compruebe que y tiene el mismo origen que las ventanas.
    requires:
      - cite: B.1.1(1)
        text:
          en: The fire stays on one storey, and the openings are rectangles with their heads at one level.
          es: El incendio se limita a una planta, y los huecos son rectángulos con los dinteles a la misma cota.
examples:
  - given: {W_1: 6 m, W_2: 4.5 m, H: 2.9 m, q_f_d: 560 MJ/m^2, windows: [{w: 2.6 m, h: 1.7 m, y: 0.4 m}], draught: forced, member_type: column, d_1: 0.24 m,
            d_2: 0.22 m, s: 5.4 m, y: 0.7 m}
    expect: {s_hot: 5.40000 m, y_hot: 0.700000 m, level_hot: 1.20000 m, theta_m: 215.156 degC}
    source: independent calculation
  - given: {W_1: 12 m, W_2: 7 m, H: 3 m, q_f_d: 550 MJ/m^2, windows: [{w: 0.8 m, h: 1.5 m, y: 5.1 m}, {w: 4 m, h: 1.8 m, y: 8.6 m}], draught: natural,
            wall_above: 'yes', member_type: column, d_1: 0.3 m, d_2: 0.3 m, s: 0.6 m, y: 6 m}
    expect: {situation_hot: engulfed, level_hot: 0.000 m, theta_m: 596.886 degC, theta_m_max: 615.222 degC}
    source: tests/oracles/external_column.py
