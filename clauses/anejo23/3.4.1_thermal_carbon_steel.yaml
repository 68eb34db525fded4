title: {en: Thermal properties of carbon steel, es: Propiedades térmicas del acero al carbono}
use:
  materials/steel: [steel]
  anejo23/3.2.1: [theta_a]
rules:
  Delta_l_l:
    about: {en: Thermal elongation from 20 °C, es: Dilatación térmica unitaria desde 20 °C}
    symbol: '\Delta l/l'
    reads: {theta_a: degC}
    jumps: {en: The printed branches miss each other by 0.08 % at 750 °C., es: 'Los tramos impresos difieren un 0,08 % a 750 °C.'}
    cases:
      - when: 20 degC <= theta_a < 750 degC
        is: 1.2e-5 * theta_a + 0.4e-8 * theta_a^2 - 2.416e-4
        cite: 3.4.1.1(1) eq 3.1a
        also: en1994-1-2 3.3.1(1) eq 3.1a
      - when: 750 degC <= theta_a <= 860 degC
        is: 1.1e-2
        cite: 3.4.1.1(1) eq 3.1b
        also: en1994-1-2 3.3.1(1) eq 3.1b
      - when: 860 degC < theta_a <= 1200 degC
        is: 2e-5 * theta_a - 6.2e-3
        cite: 3.4.1.1(1) eq 3.1c
        also: en1994-1-2 3.3.1(1) eq 3.1c
      - refuse: {en: The law holds from 20 to 1200 °C., es: La ley es válida de 20 a 1200 °C.}
        cite: 3.4.1.1(1)
        also: en1994-1-2 3.3.1(1)
    valid:
      - that: steel == 'carbon'
        cite: 3.4.2(1)
        about: {en: This law is for carbon steel., es: Esta ley es para acero al carbono.}
  c_a:
    about: {en: Specific heat of carbon steel, es: Calor específico del acero al carbono}
    unit: J/kg/K
    above: 0
    usual: [400 J/kg/K, 5000 J/kg/K]
    reads: {theta_a: degC}
    jumps:
      en: The printed branches miss each other by less than 0.5 J/kgK at 600 and 900 °C.
      es: Los tramos impresos difieren en menos de 0,5 J/kgK a 600 y 900 °C.
    cases:
      - when: 20 degC <= theta_a < 600 degC
        is: 425 + 7.73e-1 * theta_a - 1.69e-3 * theta_a^2 + 2.22e-6 * theta_a^3
        cite: 3.4.1.2(1) eq 3.2a
        also: en1994-1-2 3.3.1(4) eq 3.2a
      - when: 600 degC <= theta_a < 735 degC
        is: 666 + 13002 / (738 - theta_a)
        cite: 3.4.1.2(1) eq 3.2b
        also: en1994-1-2 3.3.1(4) eq 3.2b
      - when: 735 degC <= theta_a < 900 degC
        is: 545 + 17820 / (theta_a - 731)
        cite: 3.4.1.2(1) eq 3.2c
        also: en1994-1-2 3.3.1(4) eq 3.2c
      - when: 900 degC <= theta_a <= 1200 degC
        is: 650
        cite: 3.4.1.2(1) eq 3.2d
        also: en1994-1-2 3.3.1(4) eq 3.2d
      - refuse: {en: The law holds from 20 to 1200 °C., es: La ley es válida de 20 a 1200 °C.}
        cite: 3.4.1.2(1)
        also: en1994-1-2 3.3.1(4)
    valid:
      - that: steel == 'carbon'
        cite: 3.4.2(1)
        about: {en: This law is for carbon steel., es: Esta ley es para acero al carbono.}
  lambda_a:
    about: {en: Thermal conductivity of carbon steel, es: Conductividad térmica del acero al carbono}
    unit: W/m/K
    above: 0
    usual: [10 W/m/K, 60 W/m/K]
    reads: {theta_a: degC}
    jumps: {en: The printed branches miss each other by 0.06 W/mK at 800 °C., es: 'Los tramos impresos difieren 0,06 W/mK a 800 °C.'}
    cases:
      - when: 20 degC <= theta_a < 800 degC
        is: 54 - 3.33e-2 * theta_a
        cite: 3.4.1.3(1) eq 3.3a
        also: en1994-1-2 3.3.1(7) eq 3.3a
      - when: 800 degC <= theta_a <= 1200 degC
        is: 27.3
        cite: 3.4.1.3(1) eq 3.3b
        also: en1994-1-2 3.3.1(7) eq 3.3b
      - refuse: {en: The law holds from 20 to 1200 °C., es: La ley es válida de 20 a 1200 °C.}
        cite: 3.4.1.3(1)
        also: en1994-1-2 3.3.1(7)
    valid:
      - that: steel == 'carbon'
        cite: 3.4.2(1)
        about: {en: This law is for carbon steel., es: Esta ley es para acero al carbono.}
examples:
  - {given: {theta_a: 20 degC}, expect: {Delta_l_l: 0.00000, c_a: 439.802 J/kg/K, lambda_a: 53.3340 W/m/K}, source: independent calculation}
  - {given: {theta_a: 19.9 degC}, expect: {Delta_l_l: none}, status: out-of-scope, source: limit of the clause}
  - {given: {theta_a: 19.9 degC}, expect: {c_a: none}, status: out-of-scope, source: limit of the clause}
