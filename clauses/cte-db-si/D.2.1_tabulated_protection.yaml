title: {en: Protection by table, es: Protección por tabla}
use:
  anejo23/4.2.5.1: [A_m_V]
  anejo23/4.2.5.2: [protection, A_p_V, d_p, lambda_p]
  cte-db-si/D.1: [covered]
  en1991-1-2/2.5: [required]
inputs:
  mu_fi:
    cite: 6.6(5) eq 6.1
    min: 0
    about:
      en: Effect of the actions in fire over the resistance at the start of the fire
      es: Coeficiente de sobredimensionado, efecto de las acciones en incendio entre la resistencia en el instante inicial
tables:
  insulation:
    cite: table D.1
    about:
      en: The time and the section factor go to the next row up, and μ to the band that starts at or below it. Zero is bare steel
      es: El tiempo y el factor de forma van a la fila siguiente, y μ a la banda que empieza en ese valor o por debajo. Cero es acero sin revestir
    standing: secondary
    source: one open implementation (concreta-v2); the scans of the official table do not show its merged cells
    keys: {required: up, A_V: up, mu_fi: down}
    across: mu_fi
    gives: d_lambda_p_min[m^2*K/W]
    rows: |
      required[min]  A_V[1/m]  <=0.40  0.50  >=0.60
      <=30           <=30      0.00    0.00  0.05
      <=30           50        0.05    0.05  0.05
      <=30           100       0.05    0.05  0.05
      <=30           150       0.05    0.05  0.05
      <=30           200       0.05    0.05  0.05
      <=30           250       0.05    0.10  0.10
      <=30           300       0.05    0.10  0.10
      60             <=30      0.05    0.05  0.05
      60             50        0.05    0.05  0.05
      60             100       0.10    0.10  0.10
      60             150       0.10    0.10  0.10
      60             200       0.10    0.10  0.15
      60             250       0.10    0.15  0.15
      60             300       0.10    0.15  0.15
      90             <=30      0.05    0.05  0.05
      90             50        0.05    0.10  0.15
      90             100       0.10    0.10  0.15
      90             150       0.15    0.15  0.15
      90             200       0.15    0.15  0.15
      90             250       0.15    0.15  0.20
      90             300       0.15    0.20  0.20
      120            <=30      0.05    0.05  0.10
      120            50        0.10    0.10  0.10
      120            100       0.15    0.15  0.15
      120            150       0.15    0.20  0.20
      120            200       0.20    0.20  0.20
      120            250       0.20    0.20  0.25
      120            300       0.20    0.25  0.25
      180            <=30      0.10    0.10  0.10
      180            50        0.15    0.15  0.15
      180            100       0.20    0.20  0.25
      180            150       0.25    0.25  0.25
      180            200       0.25    0.25  0.30
      180            250       0.25    0.30  0.30
      180            300       0.30    0.30  0.30
      240            <=30      0.10    0.15  0.15
      240            50        0.15    0.20  0.20
      240            100       0.25    0.25  0.30
      240            150       0.30    0.30  -
      240            200       0.30    -     -
      240            250       -       -     -
      240            300       -       -     -
rules:
  d_lambda_p_min:
    cite: (1)
    unit: m^2*K/W
    symbol: (d/\lambda_p)_{min}
    about: {en: Least thermal resistance of the protection, es: Coeficiente de aislamiento mínimo del revestimiento}
    table: insulation
    valid: [covered, mu_fi < 0.70]
    requires:
      - cite: [(1), D.2.2.1(2), D.1(4)]
        text:
          en: >-
            Table D.1 is applied to a class 1 to 3 tie, a laterally restrained beam, or a column of a braced frame with one storey
            per compartment that was designed with a buckling length of at least 0.7 times the storey height.
          es: >-
            La tabla D.1 se aplica a un tirante, una viga arriostrada lateralmente o un soporte de estructura arriostrada con una planta
            por sector, dimensionado con una longitud de pandeo de al menos 0,7 veces la altura entre plantas, de clase 1 a 3.
  d_lambda_p:
    cite: (1)
    unit: m^2*K/W
    symbol: d/\lambda_p
    about: {en: Thermal resistance of the protection, es: Coeficiente de aislamiento del revestimiento}
    formula: if protection == 'none' then 0 else d_p / lambda_p
  A_V:
    cite: (1)
    unit: 1/m
    symbol: A_m/V
    above: 0
    usual: [5 1/m, 2000 1/m]
    about:
      en: Section factor, on the steel if it is bare and on the inner face of the protection if not
      es: Factor de forma, en el acero si está desnudo y en la cara interior del revestimiento si no
    formula: if protection == 'none' then A_m_V else A_p_V
examples:
  - given: {d_p: 20 mm, lambda_p: 0.12 W/m/K, rho_p: 550 kg/m^3, c_p: 1100 J/kg/K, protection: box, A_p_V: 151 1/m, required: 61 min, mu_fi: 0.699}
    expect: {A_V: 151.000 1/m, d_lambda_p_min: 0.150 m^2*K/W, d_lambda_p: 0.166667 m^2*K/W}
    source: table D.1
  - {given: {required: R60, A_V: 100 1/m, mu_fi: 0.7}, expect: {d_lambda_p_min: none}, status: out-of-scope, source: table D.1}
  - {given: {required: R30, A_V: 30 1/m, mu_fi: 0.6}, expect: {d_lambda_p_min: 0.050 m^2*K/W}, source: table D.1}
