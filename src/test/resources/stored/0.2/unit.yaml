# Eine Unterrichtseinheit für Aktuarium. Sie lässt sich unter „Einheiten“ importieren.
title: Zinsen in drei Stunden
summary: Vom Abzinsen zur Prämie.
notes: Lesen Sie **zuerst** dies.
periods:
- title: Eins
  minutes: 90
  notes: Mit Beamer.
  steps:
  - section: zinsen/frage
    minutes: 5
  - figure: zinsen/zurueck
    minutes: 6
    note: An der Tafel
  - minutes: 10
    note: Besprechen
  - exercise: sparziel
    minutes: 7
    optional: true
  homework:
    title: Zu Stunde eins
    instruction: Lies erst.
    attempts: 2
    solutions: after-deadline
    marks: true
    tasks:
    - section: zinsen/abzinsen
    - exercise: sparziel
      points: 2,5
    - game: market
      optional: true
- title: Zwei
  minutes: 45
  steps:
  - experiment: large-numbers
    minutes: 15
  homework:
    title: Zu Stunde zwei
    test: 15
    solutions: never
    hints: true
    pad: true
    sameNumbers: true
    aids:
    - formulas
    - tables
    imprecise: 0,75
    tasks:
    - own: aufgabe-1pbc1tvv4n1
      points: 6
- title: Drei
  minutes: 45
curriculum: Exponentialfunktionen
exercises:
  aufgabe-1pbc1tvv4n1: |
    id: aufgabe-1pbc1tvv4n1
    title: Eigener Schutz
    level: apply
    courseLevel: basic
    topics:
      - life-table
      - expectation
    minutes: 9
    table: eigene-1516259182007581
    parameters:
      x:
        first: 60
        oneOf:
          - 60
          - 61
      V:
        first: 1000
        from: 1000
        to: 9000
        step: 1000
    text: Eine Person ist [[x]] Jahre alt und versichert [[V | euro]] für ein Jahr.
    parts:
      - id: preis
        points: 2
        demand: I
        ask: Wie hoch ist die Prämie?
        unit: euro
        answer: q(x) * V
        range:
          from: 50
          to: 2000
        steps:
          - ask: Wie wahrscheinlich ist der Tod in diesem Jahr?
            answer: q(x)
        hints:
          - Lies die Tafel ab.
          - Multipliziere.
        solution: Wahrscheinlichkeit mal Summe.
        criteria:
          - text: Tafel gelesen
            points: 1
          - text: Produkt gebildet
            points: 1
      - id: grund
        type: free-text
        points: 3
        demand: III
        ask: Warum steigt die Prämie mit dem Alter?
        hints:
          - Sieh in die Tafel.
          - Vergleiche zwei Zeilen.
        solution: Die Sterblichkeit steigt, und mit ihr der Erwartungswert.
        criteria:
          - text: nennt die Sterblichkeit
            points: 2
          - text: nennt den Erwartungswert
            points: 1
      - id: monat
        points: 1
        demand: II
        ask: Wie viel ist das im Monat?
        unit: euro
        answer: preis / 12
        range:
          from: 4
          to: 200
        hints:
          - Geh von der Prämie aus.
          - Ein Jahr hat zwölf Monate.
        solution: Ein Zwölftel.
tables:
  eigene-1516259182007581: |
    # title: Tafel der Schule
    # source: ausgedacht
    # order: eigene Tafel
    age,q
    60,0.1
    61,0.2
    62,0.5
    63,1.0
