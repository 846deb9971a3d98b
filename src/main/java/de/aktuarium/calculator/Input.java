package de.aktuarium.calculator;

import de.aktuarium.table.TableSource;
import java.util.Optional;

/**
 * One input of a calculator. Its raw form is what JSON gives: a number, a string, a list or a map.
 *
 * @param <T> what the calculator gets
 */
public sealed interface Input<T>
    permits NumberInput, NumberListInput, ChoiceInput, TableInput, RecordListInput, ModelInput {
  /** The name in the API and in a page's address. */
  String name();

  String label();

  /** The raw value that a page starts with; none for a field that starts empty. */
  Optional<Object> example();

  /** The raw value that applies when the input is left out. */
  Optional<Object> fallback();

  boolean required();

  /** One German sentence. */
  String allowed();

  Class<T> type();

  /**
   * @throws InvalidInputException if the value is not allowed
   */
  T read(Object raw, TableSource tables);

  default InvalidInputException refusal(String reason) {
    return new InvalidInputException(name(), reason);
  }
}
