examples:
  - source: independent calculation
    given: {phase: decay}
    each:
      - {given: {Delta_theta_mean: 183 K, Delta_theta_max: 197 K}, expect: {utilisation: 0.915000}}
      - {given: {Delta_theta_mean: 151 K, Delta_theta_max: 229 K}, expect: {utilisation: 0.954167}}
