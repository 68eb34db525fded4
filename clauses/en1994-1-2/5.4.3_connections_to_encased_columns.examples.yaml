examples:
  - source: 5.4.3
    each:
      - given: {joint: bearing-block, required: R120}
        each:
          - {given: {t_block: 80 mm, a_top: 9 mm, a_around: 6 mm, top_weld_share: 40 %}, expect: {joint_suffices: 'yes'}, says: [four sides]}
          - {given: {t_block: 79 mm, a_top: 9 mm, a_around: 6 mm, top_weld_share: 40 %}, expect: {joint_suffices: 'no'}, says: [added studs]}
          - {given: {t_block: 80 mm, a_top: 8.9 mm, a_around: 6 mm, top_weld_share: 40 %}, expect: {joint_suffices: 'no'}, says: [added studs]}
          - {given: {t_block: 80 mm, a_top: 9 mm, a_around: 6 mm, top_weld_share: 39.9 %}, expect: {joint_suffices: 'no'}, says: [added studs]}
          - {given: {a_top: 9 mm, a_around: 6 mm, top_weld_share: 40 %}, expect: {joint_suffices: 'no'}, says: [added studs]}
          - {given: {t_block: 80 mm, a_around: 6 mm, top_weld_share: 40 %}, expect: {joint_suffices: 'no'}, says: [added studs]}
          - {given: {t_block: 80 mm, a_top: 9 mm, top_weld_share: 40 %}, expect: {joint_suffices: 'no'}, says: [added studs]}
          - {given: {t_block: 80 mm, a_top: 9 mm, a_around: 6 mm}, expect: {joint_suffices: 'no'}, says: [added studs]}
      - given: {joint: bearing-block, required: R180, t_block: 80 mm, a_top: 9 mm, a_around: 6 mm, top_weld_share: 40 %}
        expect: {joint_suffices: 'no'}
        says: [added studs]
      - {given: {joint: shear-flat, gap: 10 mm}, expect: {joint_suffices: 'no'}, says: [is protected]}
      - {given: {joint: shear-flat}, expect: {joint_suffices: 'no'}, says: [is protected]}
  - {given: {joint: shear-flat, gap: 9 mm}, expect: {joint_suffices: 'yes'}, never_says: [is protected], source: 5.4.3(3)}
