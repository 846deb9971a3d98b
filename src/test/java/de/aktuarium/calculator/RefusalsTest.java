package de.aktuarium.calculator;

import static de.aktuarium.fixture.Calculations.assertRefused;
import static de.aktuarium.fixture.Calculations.calculate;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      survival      | table: sult, age: 40, alter: 3       | alter  | gibt es nicht. Erlaubt sind table, age, years
      survival      | table: sult                          | age    | fehlt. Erlaubt sind ganze Zahlen von 0 bis 200
      survival      | age: 40                              | table  | fehlt
      survival      | table: sult, age: vierzig            | age    | muss eine Zahl stehen
      survival      | table: sult, age: true               | age    | muss eine Zahl stehen
      survival      | table: sult, age: 40.5               | age    | ganze Zahlen
      survival      | table: sult, age: 19                 | age    | von 20 bis 130
      survival      | table: dav2008t, age: 122            | age    | von 0 bis 121
      survival      | table: sult, age: 40, years: -1      | years  | von 0 bis 200
      survival      | table: sult, age: 40, years: 201     | years  | von 0 bis 200
      survival      | table: dav1994, age: 40              | table  | Zur Wahl stehen: dav2008t
      survival      | table: 5, age: 40                    | table  | entweder q oder l
      survival      | table: {q: [0.1]}, age: 0            | table  | firstAge
      survival      | table: {firstAge: 0, q: [0.1], l: [9]}, age: 0 | table | entweder q oder l
      survival      | table: {firstAge: -1, q: [0.1]}, age: 0        | table | von 0 bis 200
      survival      | table: {firstAge: 0, q: []}, age: 0            | table | 1 bis 200 Zahlen
      survival      | table: {firstAge: 0, q: [0.1, null]}, age: 0   | table | 1 bis 200 Zahlen
      survival      | table: {firstAge: 0, q: [.nan]}, age: 0        | table | 1 bis 200 Zahlen
      survival      | table: {firstAge: 5, q: [0.1, 1.2]}, age: 5    | table | zwischen 0 und 1 liegen. Beim Alter 6
      survival      | table: {firstAge: 5, l: [90, 100]}, age: 5     | table | weder steigen noch negativ sein. Beim Alter 6
      survival      | table: {firstAge: 0, l: [0, 0]}, age: 0        | table | größer als 0
      survival      | table: {firstAge: 0, q: [0.1]}, age: 1         | age   | von 0 bis 0
      endowment     | table: sult, age: 40, sum: 1                   | term  | fehlt
      endowment     | table: sult, age: 40, sum: 1, term: 0          | term  | von 1 bis 200
      endowment     | table: sult, age: 40, sum: -1, term: 5         | sum   | von 0 bis 1.000.000.000.000
      endowment     | table: sult, age: 40, sum: 1.1e+12, term: 5    | sum   | von 0 bis 1.000.000.000.000
      endowment     | table: sult, age: 40, sum: .inf, term: 5       | sum   | von 0 bis 1.000.000.000.000
      endowment     | table: sult, age: 40, sum: 1, term: 5, interest: -0.11 | interest     | von −10 bis 100
      endowment     | table: sult, age: 40, sum: 1, term: 5, interest: .nan  | interest     | von −10 bis 100
      endowment     | table: sult, age: 40, sum: 1, term: 5, premiumYears: 6 | premiumYears | von 1 bis 5
      endowment     | table: sult, age: 40, sum: 1, term: 5, premiumYears: 0 | premiumYears | von 1 bis
      annuity       | table: sult, age: 40, amount: 1, method: woolhouse     | method       | half-payment, linear, udd, constant-force
      annuity       | table: sult, age: 40, amount: 1, paymentsPerYear: 0    | paymentsPerYear | von 1 bis
      annuity       | table: sult, age: 40, amount: 1, term: 5, guaranteeYears: 6 | guaranteeYears | von 0 bis 5
      annuity       | table: sult, age: 40, amount: 1, term: 5, premiumYears: 6   | premiumYears   | von 1 bis 5
      annuity       | table: sult, age: 40, amount: 1, term: 5, paymentsPerYear: 12, method: half-payment | method | nur zu lebenslangen Renten
      cash-flow     | payments: []                          | payments | Liste mit 1 bis 201
      cash-flow     | payments: 5                           | payments | Liste mit 1 bis 201
      cash-flow     | payments: [1, x]                      | payments | Der 2. Eintrag
      cash-flow     | payments: [1, 2, 3], interest: [0.1]  | interest | hier also 2
      cash-flow     | payments: [1, 2], interest: [0, 0]    | interest | hier also 1
      safety-margin | persons: 10000001, probability: 0.5, amount: 1, confidence: 0.9 | persons     | von 1 bis 10.000.000
      safety-margin | persons: 10, probability: 1.5, amount: 1, confidence: 0.9       | probability | von 0 bis 100
      safety-margin | persons: 10, probability: 0.5, amount: 1, confidence: 1         | confidence  | ohne die Grenzen
      safety-margin | persons: 10, probability: 0.5, amount: 1, confidence: 0         | confidence  | ohne die Grenzen
      surplus       | product: annuity                      | product  | term-insurance, pure-endowment, endowment
      """)
  void namesTheInputAndWhatIsAllowed(
      String calculator, String request, String input, String message) {
    assertRefused(() -> calculate(calculator, request), input, message);
  }

  @Test
  void aTableHasAtMost200Entries() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(
            () ->
                calculate(
                    "survival",
                    "table: {firstAge: 0, q: %s}, age: 0".formatted(Collections.nCopies(201, 0.1))))
        .withMessageContaining("1 bis 200 Zahlen");
  }
}
