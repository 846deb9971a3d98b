id: test-chorverband
title: Ein Verband plant voraus
level: apply
revisits: sterbetafeln
table: dav2008t
parameters:
  x: { first: 38, from: 26, to: 48 }
  z: { first: 72, from: 64, to: 78 }
  m: { first: 4, from: 3, to: 6 }
symbols:
  erreichen: '{}_{z-x}p_x'
  dazwischen: w
text: >-
  Ein Chorverband plant eine Unterstützungskasse und rechnet mit der Tafel DAV 2008 T. Als Musterfall dient ein Mitglied, das heute
  [[x]] Jahre alt wird.
parts:
  - id: erreichen
    ask: Mit welcher Wahrscheinlichkeit erlebt es seinen [[z]]. Geburtstag?
    unit: probability
    answer: L(z) / L(x)
    agreesWith: survival(age=x; years=z-x).survival
    mistakes:
      - { id: ab-geburt, value: L(z) / L(0), feedback: 'Das gilt für ein Neugeborenes. Welches Alter ist schon erreicht?' }
      - { id: gegenereignis, value: 1 - L(z) / L(x), feedback: 'Das ist die Wahrscheinlichkeit, vorher zu sterben. Wonach ist gefragt?' }
      - { id: ein-jahr-zu-viel, with: { z: z+1 }, feedback: 'Du rechnest ein Jahr zu weit. Welche Zeile der Tafel zählt die Lebenden an diesem Geburtstag?' }
    hints:
      - Vergleiche zwei Zahlen der Lebenden.
      - Welcher Anteil der $L_{[[x]]}$ Personen lebt mit [[z]] noch?
    solution: Die Lebenden im Alter [[z]] werden auf die Lebenden im heutigen Alter bezogen.
  - id: dazwischen
    ask: Mit welcher Wahrscheinlichkeit stirbt es, von heute aus gesehen, zwischen dem [[z]]. und dem [[z + m]]. Geburtstag?
    unit: probability
    answer: erreichen * (1 - L(z+m) / L(z))
    mistakes:
      - { id: weg-fehlt, value: 1 - L(z+m) / L(z), feedback: 'Das gilt für jemanden, der schon [[z]] ist. Was muss vorher geschehen?' }
      - { id: bis-dahin, value: 1 - L(z+m) / L(x), feedback: 'Du zählst auch die Todesfälle vor dem [[z]]. Geburtstag mit. Welche sind gesucht?' }
      - { id: ein-jahr-zu-viel, with: { m: m+1 }, feedback: 'Du zählst auch das Jahr nach dem [[z + m]]. Geburtstag mit. Wo endet der Zeitraum?' }
    hints:
      - Das Mitglied muss erst [[z]] werden und dann binnen [[m]] Jahren sterben.
      - In dieser Zeit sterben $L_{[[z]]} - L_{[[z + m]]}$ Personen. Von wie vielen?
    solution: >-
      Das Mitglied muss erst [[z]] werden und dann binnen [[m]] Jahren sterben. Dasselbe liefert
      $\frac{L_{[[z]]} - L_{[[z + m]]}}{L_{[[x]]}}$.
