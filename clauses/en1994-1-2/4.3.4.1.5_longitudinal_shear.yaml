title: {en: Longitudinal shear, es: Esfuerzo rasante}
use:
  en1994-1-2/4.3.1: [alpha_slab]
  en1994-1-2/E.1: [T_pos, F_slab, F_pos, n_studs]
rules:
  F_c:
    unit: kN
    cite: (3) eq 4.4
    about: {en: Compression that the slab can carry, es: Compresión que puede resistir la losa}
    formula: alpha_slab * F_slab
  F_a:
    unit: kN
    cite: (3) eq 4.5
    about: {en: Tension that the steel section can carry, es: Tracción que puede resistir el perfil}
    formula: T_pos
  V_L:
    unit: kN
    cite: (1) (3)
    about: {en: Longitudinal shear that goes with the sagging resistance, es: Rasante que corresponde al momento resistente positivo}
    cases:
      - {when: given(n_studs) or given(F_pos), is: F_pos, cite: (2)}
      - is: min(F_slab, F_a)
    erratum:
      printed: {en: 'The lesser of Fc, with αslab = 0.85, and Fa', es: 'El menor de Fc, con αlosa = 0,85, y Fa'}
      applied: {en: The compression in the slab by Annex E, es: La compresión en la losa según el anexo E}
      why:
        en: Paragraph (1) asks for the shear that agrees with the bending resistance, and Annex E finds that with no 0.85.
        es: El punto (1) pide el rasante coherente con la resistencia a flexión, y el anexo E la obtiene sin el 0,85.
examples:
  - {given: {F_slab: 2300 kN, T_pos: 2100 kN}, expect: {F_c: 1955.000 kN, F_a: 2100.000 kN, V_L: 2100.000 kN}, source: independent calculation}
  - {given: {F_slab: 2300 kN, T_pos: 1700 kN}, expect: {V_L: 1700.000 kN}, source: independent calculation}
