title: {en: 'Código Estructural, Anejo 22: steel structures at 20 °C', es: 'Código Estructural, Anejo 22: estructuras de acero a 20 °C'}
short: Anejo 22
about:
  en: >-
    The part of the cold design that the fire checks call on. Anejo 22 transcribes EN 1993-1-1, whose numbering is used here.
    The rules were read in public implementations of the Eurocode, not in the Spanish text; each states its standing and can be given a value instead.
  es: >-
    La parte del cálculo a temperatura ambiente a la que remiten las comprobaciones en incendio. El Anejo 22 transcribe la EN 1993-1-1, cuya
    numeración se sigue. Las reglas se han leído en implementaciones públicas del Eurocódigo y no en el texto español; cada una indica su respaldo y
    admite un valor dado en su lugar.
nonnegative: yes
