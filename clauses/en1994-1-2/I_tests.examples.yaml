examples:
  - given: {required: R90, t_test: 104 min, test_purpose: global, age_in_months: 5}
    expect: {utilisation: 0.865385}
    says: [reflect the use]
    source: independent calculation
  - given: {required: R90, t_test: 104 min, test_purpose: global, age_in_months: 4.9}
    expect: {utilisation: none}
    status: out-of-scope
    source: limit of the clause
