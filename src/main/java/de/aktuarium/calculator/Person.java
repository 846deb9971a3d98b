package de.aktuarium.calculator;

import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.markov.SeveralLives;
import de.aktuarium.actuarial.markov.SeveralLives.Life;
import de.aktuarium.table.LifeTable;
import java.util.List;
import java.util.Map;

/** One of a contract's several lives, as it was entered. */
record Person(LifeTable table, int age) {
  private static final TableInput TABLE = CommonInputs.DEATH_TABLE;
  private static final NumberInput AGE =
      CommonInputs.years("age", "Alter", 0).slider(0, 100, 1).startingAt(40);

  /** The input {@code lives}, for two to {@code most} persons. */
  static RecordListInput lives(int most, List<Map<String, Object>> start) {
    return list("lives", "Versicherte Personen", "Person", most, start);
  }

  static RecordListInput list(
      String name, String label, String entryLabel, int most, List<Map<String, Object>> start) {
    return new RecordListInput(name, label, entryLabel, List.of(TABLE, AGE), 2, most, start);
  }

  static Map<String, Object> entry(String table, double age) {
    return Map.of(TABLE.name(), table, AGE.name(), age);
  }

  static List<Person> all(Inputs inputs, RecordListInput list) {
    return inputs.get(list).map(entry -> of(entry, TABLE, AGE));
  }

  static Person of(Inputs inputs, TableInput table, NumberInput age) {
    return new Person(inputs.get(table), inputs.ageIn(inputs.get(table), age));
  }

  /** Over the term if one is given, and else until the last has died. */
  static SeveralLives together(List<Person> persons, Inputs inputs, NumberInput term) {
    List<Life> lives = persons.stream().map(Person::life).toList();
    InterestRate interest = inputs.rate(CommonInputs.INTEREST);
    return inputs.has(term)
        ? new SeveralLives(lives, inputs.whole(term), interest)
        : SeveralLives.lifelong(lives, interest);
  }

  Life life() {
    return new Life(table.mortality(), age);
  }

  /** Whether the table has enough lives left at this age to multiply and divide them. */
  boolean isReached() {
    return table.mortality().l(age) > 1e-50;
  }
}
