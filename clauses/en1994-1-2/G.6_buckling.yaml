title: {en: Buckling of a partially encased column, es: Pandeo de un pilar parcialmente embebido}
about:
  en: Weighted sum of flanges, web, concrete and bars (G.1), for buckling about the weak axis.
  es: Suma ponderada de alas, alma, hormigón y armadura (G.1), para el pandeo respecto al eje débil.
use:
  en1994-1-2/2.3: [gamma_M_fi_a, gamma_M_fi_s, gamma_M_fi_c]
  en1994-1-2/4.1: [fire_class]
  en1994-1-2/4.3.5.1: [l_theta, chi, lambda_theta as _any_slenderness]
  en1994-1-2/G.2: [N_fi_pl_Rd_f, EI_fi_f_z]
  en1994-1-2/G.3: [N_fi_pl_Rd_w, EI_fi_w_z]
  en1994-1-2/G.4: [N_fi_pl_Rd_c, EI_fi_c_z]
  en1994-1-2/G.5: [N_fi_pl_Rd_s, EI_fi_s_z]
  en1994-1-2/G.8: [section_in_field, length_in_field]
rules:
  N_fi_pl_Rd:
    about: {en: Plastic resistance in fire, es: Resistencia plástica en incendio}
    cite: (1) eq G.17
    unit: kN
    above: 0
    usual: [200 kN, 60000 kN]
    formula: N_fi_pl_Rd_f + N_fi_pl_Rd_w + N_fi_pl_Rd_c + N_fi_pl_Rd_s
    valid: [section_in_field]
  _phi_f: {table: stiffness_factors.phi_f}
  _phi_w: {table: stiffness_factors.phi_w}
  _phi_c: {table: stiffness_factors.phi_c}
  _phi_s: {table: stiffness_factors.phi_s}
  EI_fi_eff_z:
    about: {en: Effective stiffness about the weak axis, es: Rigidez eficaz respecto al eje débil}
    symbol: (EI)_{fi,eff,z}
    cite: (1) eq G.18
    unit: kN*m^2
    above: 0
    usual: [200 kN*m^2, 500000 kN*m^2]
    formula: _phi_f * EI_fi_f_z + _phi_w * EI_fi_w_z + _phi_c * EI_fi_c_z + _phi_s * EI_fi_s_z
    valid: [section_in_field]
  N_fi_cr_z:
    about: {en: Elastic critical load in fire, es: Carga crítica elástica en incendio}
    cite: (2) eq G.19
    unit: kN
    formula: pi^2 * EI_fi_eff_z / l_theta^2
  N_fi_pl_R:
    about: {en: Plastic resistance with partial factors of 1, es: Resistencia plástica con coeficientes parciales iguales a 1}
    cite: (3)
    unit: kN
    formula: N_fi_pl_Rd(gamma_M_fi_a = 1, gamma_M_fi_s = 1, gamma_M_fi_c = 1)
    valid:
      - that: given(N_fi_pl_R) or not given(N_fi_pl_Rd) or max(gamma_M_fi_a, gamma_M_fi_s, gamma_M_fi_c) == 1
        else: invalid
        about:
          en: With N_fi_pl_Rd given and partial factors above 1, give N_fi_pl_R too.
          es: Si se indica N_fi_pl_Rd y hay coeficientes parciales mayores que 1, indique también N_fi_pl_R.
  lambda_theta:
    about: {en: Relative slenderness in fire, es: Esbeltez relativa en incendio}
    symbol: \bar\lambda_\theta
    cite: (3) eq G.20
    usual: [0.08, 3]
    formula: sqrt(N_fi_pl_R / N_fi_cr_z)
  chi_z:
    about: {en: Reduction factor of buckling curve c, es: Coeficiente de reducción de la curva de pandeo c}
    cite: (4)
    above: 0
    max: 1
    formula: chi(_any_slenderness = lambda_theta)
  N_fi_Rd:
    about: {en: Resistance to a centred load in fire, es: Resistencia con carga centrada en incendio}
    symbol: N_{fi,Rd,z}
    cite: eq G.1 G.6(4) eq G.21
    unit: kN
    above: 0
    usual: [100 kN, 60000 kN]
    formula: chi_z * N_fi_pl_Rd
    valid: [length_in_field]
    erratum:
      printed: C40/40
      applied: C40/50
      why:
        en: There is no class C40/40. It names the concrete of the graphs of G.6(5) and enters no formula.
        es: No existe la clase C40/40. Designa el hormigón de las gráficas de G.6(5) y no interviene en ninguna fórmula.
    requires:
      - cite: 4.3.5.1(1) 4.3.5.1(11)
        text:
          en: The frame is braced, the column is heated on all sides, and its relative slenderness at normal temperature is at most 2.
          es: El pórtico es arriostrado, el pilar se calienta por todas sus caras y su esbeltez relativa a temperatura normal no supera 2.
      - cite: G.1(1)
        text:
          en: Buckling about the strong axis does not govern; Annex G covers the weak axis only.
          es: El pandeo respecto al eje fuerte no es determinante; el anexo G solo cubre el eje débil.
tables:
  stiffness_factors:
    cite: table G.7
    keys: {fire_class: exact}
    rows: |
      fire_class[min]  phi_f  phi_w  phi_c  phi_s
      30               1.0    1.0    0.8    1.0
      60               0.9    1.0    0.8    0.9
      90               0.8    1.0    0.8    0.8
      120              1.0    1.0    0.8    1.0
examples:
  - given: {required: R90, shape: rolled-i, h: 390 mm, b: 310 mm, t_w: 12 mm, t_f: 21 mm, f_y: 275 MPa, f_c: 35 MPa, f_sy: 500 MPa, A_s: 2510 mm^2,
            I_s_z: 25400000 mm^4, u_1: 56 mm, u_2: 52 mm, l_theta: 2900 mm, gamma_M_fi_a: 1.05, gamma_M_fi_s: 1.1, gamma_M_fi_c: 1.2}
    expect: {N_fi_pl_Rd: 2920.88 kN, EI_fi_eff_z: 4156.85 kN*m^2, N_fi_cr_z: 4878.29 kN, N_fi_pl_R: 3301.79 kN, lambda_theta: 0.822698, chi_z: 0.647908,
             N_fi_Rd: 1892.46 kN}
    source: independent calculation
    cites: [table G.7]
  - given: {h: 280 mm, b: 255 mm, t_w: 9 mm, t_f: 15 mm, shape: welded-i, f_y: 345 MPa, f_sy: 500 MPa, required: R30, f_c: 28 MPa, A_s: 2260 mm^2,
            l_theta: 2.35 m, u_1: 47 mm, u_2: 43 mm, I_s_z: 16136965 mm^4}
    expect: {N_fi_pl_Rd: 3616.93 kN, EI_fi_eff_z: 5003.25 kN*m^2, lambda_theta: 0.636007, N_fi_Rd: 2762.76 kN}
    source: independent calculation
