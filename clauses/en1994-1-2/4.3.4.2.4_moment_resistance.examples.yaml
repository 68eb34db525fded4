examples:
  - given: {M_fi_Ed_pos: 310 kNm, M_fi_Rd_pos: 470 kNm, M_fi_Ed_neg: 130 kNm, M_fi_Rd_neg: 290 kNm}
    expect: {utilisation: 0.659574 ± 0.000001}
    source: independent calculation
  - {given: {M_fi_Ed_pos: 0 kNm}, expect: {utilisation: none}, status: invalid, says: [no bending], source: impossible input}
