title: {en: Moment resistance model for composite beams, es: Modelo del momento resistente para vigas mixtas}
use:
  en1994-1-2/4.3.4.1: [M_fi_Ed_pos, M_fi_Ed_neg]
  en1994-1-2/E.1: [M_fi_Rd_pos]
  en1994-1-2/E.2: [M_fi_Rd_neg]
rules:
  _sagging:
    cite: E.1(5)
    about: {en: Sagging, es: Flexión positiva}
    formula: if M_fi_Ed_pos > 0 then M_fi_Ed_pos / M_fi_Rd_pos else 0
  _hogging:
    cite: E.2(5)
    about: {en: Hogging, es: Flexión negativa}
    formula: if M_fi_Ed_neg > 0 then M_fi_Ed_neg / M_fi_Rd_neg else 0
  utilisation:
    cite: (1) (2)
    about: {en: The greater of the sagging and hogging ratios, es: El mayor de los aprovechamientos a flexión positiva y negativa}
    cases:
      - {when: M_fi_Ed_pos > 0 or M_fi_Ed_neg > 0, is: 'max(_sagging, _hogging)'}
      - invalid:
          en: The beam has no bending moment. Give M_fi_Ed_pos, M_fi_Ed_neg or both.
          es: La viga no tiene momento flector. Indique M_fi_Ed_pos, M_fi_Ed_neg o ambos.
examples:
  - {given: {M_fi_Ed_neg: 0.7 kNm, M_fi_Rd_neg: 290 kNm}, expect: {utilisation: 0.00241379}, source: independent calculation}
  - {given: {M_fi_Ed_pos: 0.7 kNm, M_fi_Rd_pos: 470 kNm}, expect: {utilisation: 0.00148936}, source: independent calculation}
