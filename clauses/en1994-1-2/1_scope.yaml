title: {en: Scope, es: Campo de aplicación}
about:
  en: >-
    Composite slabs, beams and columns that must bear load or separate compartments in a fire, and are already designed for normal
    temperature. The limits on the materials are enforced on f_y (up to S460) and f_c (C20/25 to C50/60).
  es: >-
    Losas, vigas y pilares mixtos con función portante o separadora en un incendio, ya dimensionados a temperatura ambiente.
    Los límites de los materiales se comprueban en f_y (hasta S460) y f_c (de C20/25 a C50/60).
use:
  en1994-1-2/3.2.2: [f_c]
rules:
  concrete_covered:
    about: {en: Whether any concrete that is given is within the standard, es: Si el hormigón indicado queda dentro de la norma}
    cite: '1.1'
    # Tables and deemed-to-satisfy rules read no strength, so they would never meet the limit on f_c.
    limits:
      - that: not given(f_c) or checked(f_c)
        about: {en: The standard covers concrete from C20/25 to C50/60., es: La norma abarca hormigones de C20/25 a C50/60.}
examples:
  - {given: {}, expect: {concrete_covered: 'yes'}, source: limit of the clause}
  - {given: {f_c: 50 MPa}, expect: {concrete_covered: 'yes'}, source: limit of the clause}
  - {given: {f_c: 55 MPa}, expect: {concrete_covered: none}, status: out-of-scope, says: [C50/60], source: limit of the clause}
