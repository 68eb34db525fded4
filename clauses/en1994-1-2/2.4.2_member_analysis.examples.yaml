examples:
  - source: independent calculation
    given: {G_k: 4.3 kN/m^2, Q_k_1: 2.6 kN/m^2, psi_fi: 0.3, combination: 6.10ab, xi: 0.85}
    each:
      - {given: {psi_0_1: 0.7}, expect: {eta_fi: 0.575035}}
      - {given: {psi_0_1: 0.9}, expect: {eta_fi: 0.545357}}
  - {given: {combination: simplified-storage}, expect: {eta_fi: 0.700000}, source: note 2 to 2.4.2(3)}
  - given: {G_k: 4.3 kN/m^2, Q_k_1: 2.6 kN/m^2, psi_fi: 0.3, combination: 6.10ab, psi_0_1: 0.7, xi: 0.85}
    expect: {eta_fi: 0.575035}
    cites: [eq 2.5a, eq 2.5b]
    source: independent calculation
