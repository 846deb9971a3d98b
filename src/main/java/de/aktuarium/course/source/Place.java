package de.aktuarium.course.source;

import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.NotationException;
import de.aktuarium.table.TableException;
import java.util.Objects;
import java.util.function.Supplier;

/** A line of a content file, counted from 1. */
public record Place(String file, int line) {
  public Place plus(int lines) {
    return new Place(file, line + lines);
  }

  public ContentException fault(String cure) {
    return new ContentException(file + ", Zeile " + line + ": " + cure);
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

  /** Authors must not leave 1.025 to be read as a thousand. */
  public Formula formula(String text) {
    if (text.matches("(?s)[a-z-]+\\(.*\\)\\.\\w.*")) {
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
