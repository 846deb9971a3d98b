id: test-fotografin
title: Post für die Fotografin
level: apply
revisits: ausblick
parameters:
  P: { first: 1500, from: 900, to: 3000, step: 300 }
  a: { first: 16%, from: 8%, to: 24%, step: 2% }
  b: { first: 10%, oneOf: [5%, 10%, 15%, 25%] }
text: >-
  Frau Rehbein ist Fotografin und hat eine neue fondsgebundene Versicherung ohne Garantie. Zu Beginn jedes Jahres fließt ein Sparbeitrag von
  [[P | euro]] in einen Fonds. Dieser verliert im ersten Jahr [[b | percent]] und gewinnt im zweiten [[a | percent]].
parts:
  - id: guthaben
    type: table
    ask: Welches Guthaben nennt ihr der Versicherer jeweils am Jahresende, vor dem nächsten Sparbeitrag?
    unit: euro
    columns: [Guthaben]
    rows:
      - label: nach einem Jahr
        cells:
          - { answer: P * (1 - b), feedback: 'Welcher Anteil des ersten Sparbeitrags bleibt nach dem Verlust übrig?' }
      - label: nach zwei Jahren
        cells:
          - { answer: (P * (1 - b) + P) * (1 + a), feedback: 'Der zweite Sparbeitrag kommt am Jahresanfang dazu. Auf welchen Betrag wirkt dann der Gewinn?' }
    mistakes:
      - id: verlust-als-gewinn
        with: { b: -b }
        feedback: Du hast das erste Jahr als Gewinn gerechnet. Was macht der Fonds in diesem Jahr?
    hints:
      - Rechne Jahr für Jahr.
      - Erst kommt der Sparbeitrag dazu, dann wirkt die Rendite auf das ganze Guthaben.
    solution: >-
      Nach dem ersten Jahr sind [[P * (1 - b) | euro]] übrig. Mit dem zweiten Sparbeitrag sind es [[P * (2 - b) | euro]], und dieser ganze Betrag wächst um
      [[a | percent]].
