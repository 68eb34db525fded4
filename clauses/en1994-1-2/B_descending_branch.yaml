title: {en: Descending branch of siliceous concrete, es: Rama descendente del hormigón silíceo}
about:
  en: Past its peak the stress falls in a straight line to zero. The law itself is en1994-1-2/3.2.2:sigma_c.
  es: Pasado el máximo, la tensión baja en línea recta hasta cero. La ley completa es en1994-1-2/3.2.2:sigma_c.
use:
  en1994-1-2/3.2.2: [concrete, theta_c, epsilon_cu_theta]
tables:
  strains:
    cite: B(3) table B.1
    about:
      en: The printed table also repeats the strain at the peak from table 3.3.
      es: La tabla impresa repite además la deformación en el máximo de la tabla 3.3.
    keys: {theta_c: linear}
    rows: |
      theta_c[degC]  epsilon_ce_per_mille
      20             20.0
      100            22.5
      200            25.0
      300            27.5
      400            30.0
      500            32.5
      600            35.0
      700            37.5
      800            40.0
      900            42.5
      1000           45.0
      1100           47.5
      1200           -
rules:
  _epsilon_ce_per_mille: {table: strains.epsilon_ce_per_mille, symbol: '10^3\,\varepsilon_{ce,\theta}'}
  epsilon_ce_theta:
    about: {en: Strain at which the stress is back to zero, es: Deformación a la que la tensión vuelve a cero}
    cite: B(3) table B.1
    above: 0
    usual: [0.005, 0.1]
    cases:
      - {when: concrete == 'normal', is: _epsilon_ce_per_mille / 1000}
      - refuse:
          en: Table B.1 does not cover lightweight concrete. Give epsilon_ce_theta from tests.
          es: La tabla B.1 no cubre el hormigón ligero. Indique epsilon_ce_theta a partir de ensayos.
    valid:
      - that: epsilon_ce_theta > epsilon_cu_theta
        about: {en: The descending branch must end beyond the peak., es: La rama descendente debe acabar más allá del máximo.}
        else: invalid
examples:
  - {given: {theta_c: 20 degC}, expect: {epsilon_ce_theta: 0.0200000}, source: independent calculation}
  - {given: {theta_c: 163 degC}, expect: {epsilon_ce_theta: 0.0240750}, source: independent calculation}
  - {given: {theta_c: 1101 degC}, expect: {epsilon_ce_theta: none}, status: out-of-scope, source: limit of the clause}
