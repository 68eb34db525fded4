# How much paint a column needs for R60.
check: steel-protection
name: Ground-floor column
section: HEB 200
grade: S275
required: R60
N_fi_Ed: 500 kN
l_fi_y: 3 m
l_fi_z: 3 m
length: 3 m          # for the area and the volume
product: paint.csv   # the product's loading table, seen from this file; or `material: board-gypsum`
