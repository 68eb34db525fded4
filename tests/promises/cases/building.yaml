check: steel-protection
product: paint.csv
members: building.csv
