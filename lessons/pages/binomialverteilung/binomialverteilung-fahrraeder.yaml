id: binomialverteilung-fahrraeder
title: Gestohlene Fahrräder
level: check
parameters:
  n: { first: 80, from: 60, to: 120, step: 10 }
  p: { first: 4%, oneOf: [3%, 4%, 5%] }
  k: { first: 4, from: 2, to: 6 }
symbols:
  genau: P(X = k)
  mehr: P(X > k)
text: >-
  Es sind [[n]] Fahrräder versichert. Jedes wird unabhängig von den anderen mit der Wahrscheinlichkeit [[p]] im nächsten
  Jahr gestohlen. Rechne mit der Binomialverteilung.
parts:
  - id: genau
    ask: Mit welcher Wahrscheinlichkeit werden genau [[k]] Räder gestohlen?
    unit: probability
    answer: BINOM(n; p; k)
    mistakes:
      - { id: hoechstens, value: BINOMKUM(n; p; k), feedback: 'Das gilt für höchstens [[k]] Räder. Welche Funktion liefert eine einzelne Säule?' }
    hints:
      - Jedes Rad ist ein Versuch, und ein Diebstahl ist ein Treffer.
      - Nimm `BINOM(n; p; k)` mit den Zahlen der Aufgabe.
    solution: Gesucht ist die einzelne Säule bei $k = [[k]]$.
  - id: mehr
    ask: Mit welcher Wahrscheinlichkeit werden mehr als [[k]] Räder gestohlen?
    unit: probability
    answer: 1 - BINOMKUM(n; p; k)
    mistakes:
      - { id: hoechstens, value: BINOMKUM(n; p; k), feedback: 'Das gilt für höchstens [[k]] Räder. Wie kommst du zum Gegenereignis?' }
      - { id: mindestens, value: 1 - BINOMKUM(n; p; k-1), feedback: 'Du zählst genau [[k]] Räder mit. Gehört dieser Fall zu „mehr als [[k]]“?' }
      - { id: nicht-genau, value: 1 - BINOM(n; p; k), feedback: 'Du schließt nur genau [[k]] Räder aus. Was ist mit den kleineren Zahlen?' }
    hints:
      - Das Gegenereignis heißt „höchstens [[k]]“. Dafür gibt es `BINOMKUM`.
      - Ziehe die Wahrscheinlichkeit des Gegenereignisses von 1 ab.
    solution: Von 1 gehen die Säulen für 0 bis [[k]] Räder ab.
