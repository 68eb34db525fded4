title: {en: Use of the tabulated data, es: Uso de los valores tabulados}
about:
  en: The tables set least values. Each is compared with what is provided as a ratio, least over provided.
  es: Las tablas fijan valores mínimos. Cada uno se compara con el dispuesto mediante el cociente mínimo entre dispuesto.
use:
  en1994-1-2/2.3: [gamma_M_fi_a, gamma_M_fi_s, gamma_M_fi_c]
  en1994-1-2/4.1: [eta_fi_t, loaded]
inputs:
  least:
    about: {en: Least value that a table sets, es: Valor mínimo que fija una tabla}
  provided:
    about: {en: Value provided, es: Valor dispuesto}
rules:
  tables_apply:
    about: {en: Whether the partial factors are those that the tables rest on, es: Si los coeficientes parciales son aquellos en que se basan las tablas}
    cite: (1) 2.3(1)
    formula: gamma_M_fi_a == 1 and gamma_M_fi_s == 1 and gamma_M_fi_c == 1
    valid:
      - that: gamma_M_fi_a == 1 and gamma_M_fi_s == 1 and gamma_M_fi_c == 1
        about: {en: The tables hold for partial factors of 1.0., es: Las tablas valen para coeficientes parciales de 1.0.}
  demand:
    about:
      en: Least value over the value provided; it stops at 10, so that providing nothing is a failure
      es: Valor mínimo entre valor dispuesto; se limita a 10 para que no disponer nada sea un incumplimiento
    # It has no citation of its own, so that the table that calls on it is named as governing.
    source: a way to state the least values of the tables as a utilisation
    cases:
      - {when: least > 10 * provided, is: 10}
      - {when: least > 0, is: least / provided}
      - is: 0
    jumps: {en: Nothing is demanded where the least value is zero., es: No se exige nada si el valor mínimo es cero.}
  any_load_level:
    about: {en: 'Load level, which any value up to 1 satisfies', es: 'Nivel de carga, admisible hasta 1'}
    cite: (4) 4.1(10)
    cases:
      - {when: loaded, is: eta_fi_t}
      - is: 0
        requires:
          - en: No load is given. Confirm that the action in fire does not exceed the resistance at normal temperature.
            es: No se indica carga. Confirme que el esfuerzo en incendio no supera la resistencia a temperatura normal.
examples:
  - {given: {least: 0, provided: 0}, expect: {demand: 0.000}, source: independent calculation}
  - {given: {eta_fi_t: 0.83}, expect: {any_load_level: 0.830, tables_apply: 'yes'}, source: independent calculation}
  - {given: {gamma_M_fi_a: 1.05}, expect: {tables_apply: none}, status: out-of-scope, source: 2.3(1)}
