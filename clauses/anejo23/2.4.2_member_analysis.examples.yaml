examples:
  - source: independent calculation
    given: {G_k: 4.3 kN/m^2, Q_k_1: 2.6 kN/m^2, psi_fi: 0.3}
    each:
      - {given: {E_d: 410}, expect: {eta_fi: 0.523442, E_fi_d: 214.611}}
      - {given: {combination: 6.10ab, psi_0_1: 0.7, xi: 0.85}, expect: {eta_fi: 0.575035}, cites: [eq 2.5a, eq 2.5b]}
      - {given: {combination: 6.10ab, psi_0_1: 0.9, xi: 0.85}, expect: {eta_fi: 0.545357}}
  - {given: {combination: simplified-storage}, expect: {eta_fi: 0.700000}, source: note 2 to 2.4.2(3)}
  - source: bad input
    status: invalid
    each:
      - {given: {E_d: 10}, expect: {eta_fi: none}, says: [Give eta_fi]}
      - {given: {G_k: 3 kN/m^2}, expect: {eta_fi: none}, says: [psi_fi is missing]}
      - {given: {psi_fi: 0.5}, expect: {eta_fi: none}, says: [G_k is missing]}
  # Loads as forces or line loads.
  - source: tests/oracles/steel_member.py
    given: {psi_fi: 0.3}
    each:
      - {given: {G_k: 370 kN, Q_k_1: 350 kN}, expect: {eta_fi: 0.463641}, warns: []}
      - {given: {G_k: 12 kN/m, Q_k_1: 9 kN/m}, expect: {eta_fi: 0.494949}, warns: []}
      - {given: {G_k: 370 kN, Q_k_1: 350 kN, combination: 6.10ab, psi_0_1: 0.7, xi: 0.85}, expect: {eta_fi: 0.500224}}
  - source: bad input
    given: {psi_fi: 0.3}
    status: invalid
    each:
      - {given: {G_k: 370 kN, Q_k_1: 3 kN/m^2}, expect: {eta_fi: none}, says: [alike], never_says: [default]}
      - {given: {G_k: 370 kN, Q_k_1: 9 kN/m}, expect: {eta_fi: none}, says: [alike], never_says: [default]}
      - {given: {G_k: 4 kN/m^2, Q_k_1: 9 kN/m}, expect: {eta_fi: none}, says: [alike], never_says: [default]}
      - {given: {G_k: 370 kN}, expect: {eta_fi: none}, says: [alike], never_says: [default]}
      - {given: {Q_k_1: 9 kN/m}, expect: {eta_fi: none}, says: [alike], never_says: [default]}
  - {given: {G_k: 1 kN, Q_k_1: 40.5 kN, psi_fi: 0}, expect: {eta_fi: 0.016103}, warns: [40 times], source: '1 / (1.35 + 1.5 * 40.5), eq 2.5'}
  - {given: {G_k: 1 kN, Q_k_1: 40 kN, psi_fi: 0}, expect: {eta_fi: 0.016300}, warns: [], source: '1 / (1.35 + 1.5 * 40), eq 2.5'}
  - source: bad input
    expect: {eta_fi: none}
    status: invalid
    each:
      - {given: {G_k: 370 kN, Q_k_1: 350 kN}, says: [psi_fi], never_says: [combination = simplified]}
      - {given: {G_k_force: 370 kN, Q_k_1_force: 350 kN, G_k: 4 kN/m^2, psi_fi: 0.3}, says: [alike]}
