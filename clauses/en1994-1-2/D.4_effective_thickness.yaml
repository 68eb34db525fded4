title: {en: Effective thickness and temperature of a slab, es: Espesor eficaz y temperatura de una losa}
about:
  en: The solid slab that stands for a ribbed one, and how hot a solid slab is at each depth under the standard fire.
  es: La losa maciza equivalente a una nervada, y la temperatura de una losa maciza a cada profundidad bajo el fuego normalizado.
use:
  en1991-1-2/2.5: [required]
  en1994-1-2/3.2.2: [concrete, theta_c, k_c_theta]
inputs:
  h_1:
    unit: mm
    above: 0
    usual: [40 mm, 300 mm]
    aliases: [capa de compresión]
    about: {en: Depth of the concrete above the sheeting, es: Espesor de hormigón sobre la chapa}
  h_2:
    unit: mm
    above: 0
    usual: [15 mm, 250 mm]
    aliases: [altura de chapa]
    about: {en: Depth of the sheeting, es: Altura de la chapa}
  h_3:
    unit: mm
    usual: [5 mm, 150 mm]
    default: 0 mm
    cite: (3)
    aliases: [recrecido]
    about: {en: Thickness of the screed on the slab, es: Espesor del recrecido sobre la losa}
  l_1:
    unit: mm
    above: 0
    usual: [30 mm, 500 mm]
    aliases: [ancho superior del nervio]
    about: {en: Width of a concrete rib at its top, es: Ancho del nervio de hormigón en su parte superior}
  l_2:
    unit: mm
    above: 0
    usual: [20 mm, 400 mm]
    aliases: [ancho inferior del nervio]
    about: {en: Width of a concrete rib at its bottom, es: Ancho del nervio de hormigón en su base}
  l_3:
    unit: mm
    above: 0
    usual: [10 mm, 600 mm]
    aliases: [ancho entre nervios]
    about: {en: Width of the upper flange of the sheeting, es: Ancho del ala superior de la chapa}
  x:
    unit: mm
    usual: [1 mm, 500 mm]
    about: {en: Depth from the heated face, es: Profundidad desde la cara expuesta}
tables:
  temperatures:
    cite: D.3(7) table D.5
    keys: {x: linear, required: up}
    across: required[min]
    gives: theta[degC]
    rows: |
      x[mm]  <=30  60   90   120  180  240
      5      535   705  -    -    -    -
      10     470   642  738  -    -    -
      15     415   581  681  754  -    -
      20     350   525  627  697  -    -
      25     300   469  571  642  738  -
      30     250   421  519  591  689  740
      35     210   374  473  542  635  700
      40     180   327  428  493  590  670
      45     160   289  387  454  549  645
      50     140   250  345  415  508  550
      55     125   200  294  369  469  520
      60     110   175  271  342  430  495
      80     80    140  220  270  330  395
      >=100  60    100  160  210  260  305
  thicknesses:
    cite: (3) table D.6
    keys: {required: up}
    rows: |
      required[min]  h[mm]
      <=30           60
      60             80
      90             100
      120            120
      180            150
      240            175
rules:
  h_eff:
    unit: mm
    above: 0
    usual: [40 mm, 400 mm]
    cite: (1)
    about: {en: Effective thickness of the ribbed slab, es: Espesor eficaz de la losa nervada}
    valid:
      - {that: h_1 > 40 mm, cite: (1)}
      - that: not (given(h_eff) and given(h_1) and given(h_2)) or h_eff <= h_1 + h_2
        else: invalid
        about: {en: The effective thickness cannot exceed the depth of the slab., es: El espesor eficaz no puede superar el canto de la losa.}
    jumps: {en: Widely spaced ribs are not counted., es: Los nervios muy separados no se cuentan.}
    cases:
      - {when: l_3 > 2 * l_1, is: h_1, cite: (2)}
      - {when: h_2 / h_1 <= 1.5, is: h_1 + 0.5 * h_2 * (l_1 + l_2) / (l_1 + l_3), cite: eq D.15a}
      - {is: h_1 * (1 + 0.75 * (l_1 + l_2) / (l_1 + l_3)), cite: eq D.15b}
  _h_insulating: {table: thicknesses.h, unit: mm}
  h_eff_min:
    unit: mm
    usual: [20 mm, 200 mm]
    cite: (3) table D.6
    about: {en: Least effective thickness that insulates for the required time, es: Espesor eficaz mínimo que aísla durante el tiempo exigido}
    formula: max(_h_insulating - h_3, 0)
  _theta_normal: {table: temperatures, unit: degC}
  theta_c_x:
    unit: degC
    cite: D.3(7) table D.5
    about: {en: Concrete temperature at the depth x, es: Temperatura del hormigón a la profundidad x}
    reads: {_theta_normal: degC}
    notes:
      - when: x > 100 mm
        cite: table D.5
        text:
          en: Table D.5 ends at a depth of 100 mm; deeper concrete is taken to be as hot as that.
          es: La tabla D.5 termina a 100 mm de profundidad; al hormigón más profundo se le asigna esa misma temperatura.
    cases:
      - {when: concrete == 'normal', is: _theta_normal}
      - {is: 0.9 * _theta_normal, cite: D.3(9)}
  k_c_x:
    cite: 4.3.4.2.2(16)
    about: {en: Share of its strength that the concrete keeps at the depth x, es: Fracción de su resistencia que conserva el hormigón a la profundidad x}
    jumps: {en: 'No loss is counted up to 250 °C, and no strength in concrete too hot for table D.5.', es: 'Hasta 250 °C no se cuenta pérdida, ni resistencia en el hormigón más caliente de lo que recoge la tabla D.5.'}
    valid:
      - {that: required <= 240 min, cite: table D.5}
    cases:
      - {when: not applies(theta_c_x), is: 0}
      - {when: theta_c_x <= 250 degC, is: 1}
      - {is: k_c_theta(theta_c = theta_c_x)}
  h_cr:
    unit: mm
    cite: E.1(4) table D.5
    about: {en: Depth at which the concrete is at 250 °C, es: Profundidad a la que el hormigón está a 250 °C}
    solve:
      for: x
      from: 0 mm
      to: 100 mm
      until: applies(theta_c_x) and theta_c_x <= 250 degC
      scan: 5
      otherwise:
        en: The concrete is above 250 °C at every depth of table D.5.
        es: El hormigón supera los 250 °C en todas las profundidades de la tabla D.5.
examples:
  - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}, expect: {h_eff: 105.836 mm}, source: independent calculation}
  - {given: {h_1: 52 mm, h_2: 79 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}, expect: {h_eff: 82.7101 mm ± 0.0001}, source: independent calculation}
  - {given: {h_1: 52 mm, h_2: 77 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}, expect: {h_eff: 82.3164 mm}, source: independent calculation}
  - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 202 mm}, expect: {h_eff: 98.6007 mm}, source: independent calculation}
  - {given: {h_1: 83 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 202.1 mm}, expect: {h_eff: 83.000 mm}, source: independent calculation}
  - {given: {h_1: 40.1 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}, expect: {h_eff: 62.9357 mm ± 0.0001}, source: independent calculation}
  - {given: {h_1: 40 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm}, expect: {h_eff: none}, status: out-of-scope, source: limit of the clause}
  - {given: {required: 15 min}, expect: {h_eff_min: 60.000 mm}, source: table D.6}
  - {given: {required: 60 min}, expect: {h_eff_min: 80.000 mm}, source: table D.6}
  - {given: {required: 90 min}, expect: {h_eff_min: 100.000 mm}, source: table D.6}
  - {given: {required: 100 min}, expect: {h_eff_min: 120.000 mm}, source: table D.6}
  - {given: {required: 180 min}, expect: {h_eff_min: 150.000 mm}, source: table D.6}
  - {given: {required: 240 min}, expect: {h_eff_min: 175.000 mm}, source: table D.6}
  - {given: {required: 30 min, h_3: 23 mm}, expect: {h_eff_min: 37.000 mm}, source: table D.6}
  - {given: {required: 30 min, h_3: 70 mm}, expect: {h_eff_min: 0.000 mm}, source: table D.6}
  - {given: {required: 241 min}, expect: {h_eff_min: none}, status: out-of-scope, source: limit of the clause}
  - {given: {required: 30 min, x: 7 mm}, expect: {theta_c_x: 509.00 degC}, source: table D.5}
  - {given: {required: 30 min, x: 17 mm}, expect: {theta_c_x: 389.00 degC}, source: table D.5}
  - {given: {required: 30 min, x: 27 mm}, expect: {theta_c_x: 280.00 degC}, source: table D.5}
  - {given: {required: 30 min, x: 37 mm}, expect: {theta_c_x: 198.00 degC}, source: table D.5}
  - {given: {required: 30 min, x: 47 mm}, expect: {theta_c_x: 152.00 degC}, source: table D.5}
  - {given: {required: 30 min, x: 57 mm}, expect: {theta_c_x: 119.00 degC}, source: table D.5}
  - {given: {required: 30 min, x: 82 mm}, expect: {theta_c_x: 78.00 degC}, source: table D.5}
  - {given: {required: 30 min}, expect: {h_cr: 30.000 mm}, source: independent calculation}
  - {given: {required: 60 min, x: 7 mm}, expect: {theta_c_x: 679.80 degC}, source: table D.5}
  - {given: {required: 60 min, x: 17 mm}, expect: {theta_c_x: 558.60 degC}, source: table D.5}
  - {given: {required: 60 min, x: 27 mm}, expect: {theta_c_x: 449.80 degC}, source: table D.5}
  - {given: {required: 60 min, x: 37 mm}, expect: {theta_c_x: 355.20 degC}, source: table D.5}
  - {given: {required: 60 min, x: 47 mm}, expect: {theta_c_x: 273.40 degC}, source: table D.5}
  - {given: {required: 60 min, x: 57 mm}, expect: {theta_c_x: 190.00 degC}, source: table D.5}
  - {given: {required: 60 min, x: 82 mm}, expect: {theta_c_x: 136.00 degC}, source: table D.5}
  - {given: {required: 60 min}, expect: {h_cr: 50.000 mm}, source: independent calculation}
  - {given: {required: 90 min, x: 12 mm}, expect: {theta_c_x: 715.20 degC}, source: table D.5}
  - {given: {required: 90 min, x: 22 mm}, expect: {theta_c_x: 604.60 degC}, source: table D.5}
  - {given: {required: 90 min, x: 32 mm}, expect: {theta_c_x: 500.60 degC}, source: table D.5}
  - {given: {required: 90 min, x: 42 mm}, expect: {theta_c_x: 411.60 degC}, source: table D.5}
  - {given: {required: 90 min, x: 52 mm}, expect: {theta_c_x: 324.60 degC}, source: table D.5}
  - {given: {required: 90 min, x: 62 mm}, expect: {theta_c_x: 265.90 degC}, source: table D.5}
  - {given: {required: 90 min, x: 93 mm}, expect: {theta_c_x: 181.00 degC}, source: table D.5}
  - {given: {required: 90 min}, expect: {h_cr: 68.2353 mm}, source: independent calculation}
  - {given: {required: 120 min, x: 17 mm}, expect: {theta_c_x: 731.20 degC}, source: table D.5}
  - {given: {required: 120 min, x: 27 mm}, expect: {theta_c_x: 621.60 degC}, source: table D.5}
  - {given: {required: 120 min, x: 37 mm}, expect: {theta_c_x: 522.40 degC}, source: table D.5}
  - {given: {required: 120 min, x: 47 mm}, expect: {theta_c_x: 438.40 degC}, source: table D.5}
  - {given: {required: 120 min, x: 57 mm}, expect: {theta_c_x: 358.20 degC}, source: table D.5}
  - {given: {required: 120 min, x: 82 mm}, expect: {theta_c_x: 264.00 degC}, source: table D.5}
  - {given: {required: 120 min}, expect: {h_cr: 86.6667 mm}, source: independent calculation}
  - {given: {required: 180 min, x: 27 mm}, expect: {theta_c_x: 718.40 degC}, source: table D.5}
  - {given: {required: 180 min, x: 37 mm}, expect: {theta_c_x: 617.00 degC}, source: table D.5}
  - {given: {required: 180 min, x: 47 mm}, expect: {theta_c_x: 532.60 degC}, source: table D.5}
  - {given: {required: 180 min, x: 57 mm}, expect: {theta_c_x: 453.40 degC}, source: table D.5}
  - {given: {required: 180 min, x: 82 mm}, expect: {theta_c_x: 323.00 degC}, source: table D.5}
  - {given: {required: 180 min}, expect: {h_cr: none}, source: independent calculation}
  - {given: {required: 240 min, x: 32 mm}, expect: {theta_c_x: 724.00 degC}, source: table D.5}
  - {given: {required: 240 min, x: 42 mm}, expect: {theta_c_x: 660.00 degC}, source: table D.5}
  - {given: {required: 240 min, x: 52 mm}, expect: {theta_c_x: 538.00 degC}, source: table D.5}
  - {given: {required: 240 min, x: 62 mm}, expect: {theta_c_x: 485.00 degC}, source: table D.5}
  - {given: {required: 240 min, x: 93 mm}, expect: {theta_c_x: 336.50 degC}, source: table D.5}
  - {given: {required: 240 min}, expect: {h_cr: none}, source: independent calculation}
  - {given: {required: 180 min, concrete: lightweight}, expect: {h_cr: 94.9206 mm}, source: independent calculation}
  - {given: {required: 45 min, x: 33 mm, concrete: lightweight}, expect: {theta_c_x: 353.520 degC, k_c_x: 0.935776}, source: independent calculation}
  - {given: {required: 90 min, x: 130 mm}, expect: {theta_c_x: 160.000 degC, k_c_x: 1.000}, says: ['100 mm'], source: independent calculation}
  - {given: {required: 90 min, x: 9 mm}, expect: {theta_c_x: none}, status: out-of-scope, source: limit of the clause}
  - {given: {required: 90 min, x: 9 mm}, expect: {k_c_x: 0.000}, source: independent calculation}
  - {given: {required: 60 min, x: 50 mm}, expect: {k_c_x: 1.000}, source: independent calculation}
  - {given: {required: 60 min, x: 49.9 mm}, expect: {k_c_x: 0.899220}, source: independent calculation}
  - {given: {required: 240 min, x: 43 mm}, expect: {k_c_x: 0.367500}, source: independent calculation}
  - {given: {required: 241 min, x: 50 mm}, expect: {k_c_x: none}, status: out-of-scope, source: limit of the clause}
  - {given: {required: R60, x: 100 mm}, expect: {theta_c_x: 100.0 degC}, never_says: ['ends at a depth'], source: table D.5}
  - {given: {required: R60, x: 101 mm}, expect: {theta_c_x: 100.0 degC}, says: ['ends at a depth'], source: table D.5}
  - {given: {required: 31 min, x: 60 mm}, expect: {theta_c_x: 175.0 degC, h_eff_min: 80.0 mm}, source: tables D.5 and D.6}
  - {given: {required: 61 min, x: 60 mm}, expect: {theta_c_x: 271.0 degC, h_eff_min: 100.0 mm}, source: tables D.5 and D.6}
  - {given: {required: 91 min, x: 60 mm}, expect: {theta_c_x: 342.0 degC, h_eff_min: 120.0 mm}, source: tables D.5 and D.6}
  - {given: {required: 121 min, x: 60 mm}, expect: {theta_c_x: 430.0 degC, h_eff_min: 150.0 mm}, source: tables D.5 and D.6}
  - {given: {required: 181 min, x: 60 mm}, expect: {theta_c_x: 495.0 degC, h_eff_min: 175.0 mm}, source: tables D.5 and D.6}
  - {given: {required: 241 min, x: 60 mm}, expect: {theta_c_x: none}, status: out-of-scope, source: limit of the clause}
