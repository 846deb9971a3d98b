package de.aktuarium.course.source;

import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.NotationException;
import de.aktuarium.table.TableException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a content file, counted from 1.
 *
 * @param path in a YAML file, the way from its root to the node
 */
public record Place(String file, int line, List<Step> path) {
  /**
   * @param key empty for an item of a list
   * @param index counted from 0, within the map or list
   */
  public record Step(String key, int index) {}

  private static final Pattern CALCULATOR_CALL = Pattern.compile("(?s)[a-z-]+\\(.*\\)\\.\\w.*");

  public Place(String file, int line) {
    this(file, line, List.of());
  }

  Place into(String key, int index) {
    return new Place(
        file, line, Stream.concat(path.stream(), Stream.of(new Step(key, index))).toList());
  }

  public Place plus(int lines) {
    return new Place(file, line + lines, path);
  }

  public ContentException fault(String cure) {
    return new ContentException(this, cure);
  }

  /** Runs {@code work}, and blames this place for a formula or a table that fails in it. */
  public <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (NotationException | TableException fault) {
      throw fault(Objects.requireNonNull(fault.getMessage()));
    } catch (InvalidInputException fault) {
      throw fault("Eingabe „" + fault.input() + "“: " + fault.getMessage());
    }
  }

  /** Parses a formula, and refuses a number such as 1.025 that could be a thousand or a decimal. */
  public Formula formula(String text) {
    if (CALCULATOR_CALL.matcher(text).matches()) {
      throw fault(
          "Ein Rechner lässt sich nur unter „agreesWith“ und unter „values“ im Kopf einer Lektion aufrufen. Schreibe hier eine Formel.");
    }
    Formula formula = blame(() -> Formula.parse(text));
    formula
        .doubtfulNumber()
        .ifPresent(
            number -> {
              throw fault(
                  "„"
                      + number
                      + "“ ist mehrdeutig. Schreibe die Zahl mit Dezimalkomma oder ohne Punkt.");
            });
    return formula;
  }
}
