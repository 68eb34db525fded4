examples:
  - source: independent calculation
    each:
      - rows: |
          section        n      m_y    m_z    =>  k_N_y      k_N_z     plastic_interaction
          HEB 200        0.43   0.51   0.57       0.64464    0.93332   0.97229
          HEB 200        0.43   0.51   0.02       0.64464    0.93332   0.79114
          HEB 200        0.33   0.05   0.72       0.75773    0.98359   0.73201
          HEB 200        0.61   0.04   0.03       0.44107    0.75747   0.61000
          HEB 200        0.995  0.21   0.1        0.0056547  0.012971  1.3050
          RHS 200x100x8  0.37   0.59   0.52       0.84000    0.73468   1.0070
          RHS 200x100x8  0.83   0.215  0.195      0.22667    0.19825   1.2400
          RHS 200x100x8  0.83   0.245  0.222      0.22667    0.19825   1.2970
          RHS 200x100x8  0.09   0.72   0.66       1.0000     1.0000    1.0753
          CHS 168.3x8    0.37   0.59   0.52       0.81552    0.81552   0.92997
      - given: {shape: welded-i, h: 700 mm, b: 150 mm, t_w: 14 mm, t_f: 11 mm, n: 0.62, m_y: 0.37, m_z: 0.66}
        expect: {k_N_y: 0.50667, k_N_z: 0.94240, plastic_interaction: 0.86476}
      - given: {shape: welded-box, h: 420 mm, b: 260 mm, t_w: 7 mm, t_f: 19 mm, n: 0.37, m_y: 0.59, m_z: 0.62}
        expect: {k_N_y: 0.76419, k_N_z: 0.84000, plastic_interaction: 1.1525}
      - {given: {section: HEB 200, n: 1, m_y: 0.21, m_z: 0.13}, expect: {plastic_interaction: 1.3400}}
      - {given: {shape: plate, h: 130 mm, b: 14 mm, n: 0.37, m_y: 0.21, m_z: 0.13}, expect: {plastic_interaction: 0.71000}}
      - {given: {section: RHS 200x100x8, n: 0.83, m_y: 0.211, m_z: 0.176}, expect: {plastic_interaction: 1.1403 ± 0.0001}}
