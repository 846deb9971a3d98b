package de.aktuarium.classroom.exam;

import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.authoring.ExerciseDraftWriter;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.file.ExerciseReader;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.notation.Formula;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A task's texts as a teacher has changed them for one Klausur. */
public final class Rewording {
  private static final Pattern COMPUTED = Pattern.compile("\\[\\[(?!\\[)([^|\\]]++)[^\\]]*+]]");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)*+");

  /**
   * A text that can be changed.
   *
   * @param path of its entry in the draft
   * @param entry blank while the original stands
   */
  public record Field(
      String path, String label, boolean isForPupils, String original, Entry entry) {
    public String text() {
      return entry.text().isBlank() ? original : entry.text().strip();
    }

    boolean isChanged() {
      return !text().equals(original);
    }
  }

  private final ExerciseDraft exercise;
  private final String prefix;
  private final Map<String, Entry> entries;
  private final List<Field> fields = new ArrayList<>();

  /** Puts the entries into the exercise. */
  Rewording(String key, ExerciseDraft exercise, Map<String, Entry> entries) {
    this.exercise = exercise;
    this.entries = entries;
    prefix = prefixOf(key);
    reword(exercise, "title", "title", "Titel", true);
    reword(exercise, "text", "text", "Text", true);
    char letter = 'a';
    for (ExerciseDraft part : exercise.list("parts")) {
      String name = "Teil " + letter++;
      String id = part.text("id");
      reword(part, "ask", "ask." + id, name, true);
      reword(part, "solution", "solution." + id, name + ", Lösung", false);
      List<ExerciseDraft> criteria = part.list("criteria");
      for (int k = 0; k < criteria.size(); k++) {
        reword(
            criteria.get(k),
            "text",
            "criterion." + id + "." + k,
            name + ", Kriterium " + (k + 1),
            false);
      }
    }
  }

  static String prefixOf(String key) {
    return "task." + key + ".";
  }

  List<Field> fields() {
    return List.copyOf(fields);
  }

  /**
   * @throws ContentException if it cannot be read
   * @throws Rejection if it is too long, or its texts no longer follow the drawn numbers
   */
  Exercise read(TableSource tables) {
    exercise.set("title", Labels.checked(exercise.text("title"), "Der Titel", Labels.TITLE_LENGTH));
    String yaml = ExerciseDraftWriter.write(exercise);
    if (yaml.length() > ExerciseDraftReader.MAX_LENGTH) {
      throw new Rejection(ExerciseDraftReader.TOO_LONG);
    }
    Exercise read = ExerciseReader.read(Yaml.parse(yaml, new Place("Aufgabe", 1)), tables);
    fields.stream().filter(Field::isChanged).forEach(this::requireLiveNumbers);
    return read;
  }

  private void reword(
      ExerciseDraft piece, String key, String name, String label, boolean isForPupils) {
    Field field =
        new Field(
            prefix + name,
            label,
            isForPupils,
            piece.text(key),
            entries.getOrDefault(prefix + name, Entry.NONE));
    piece.set(key, field.text());
    fields.add(field);
  }

  /**
   * The self-test cannot tell that a text names a fixed number where the solution uses a drawn one,
   * or none at all.
   */
  private void requireLiveNumbers(Field field) {
    Set<String> kept = computed(field.text()).keySet();
    boolean hasNewNumber = !typedNumbers(field.original()).containsAll(typedNumbers(field.text()));
    Set<String> stated =
        names(
            fields.stream()
                .filter(Field::isForPupils)
                .flatMap(each -> computed(each.text()).keySet().stream()));
    computed(field.original())
        .forEach(
            (formula, written) -> {
              if (!kept.contains(formula)
                  && (hasNewNumber
                      || (field.isForPupils() && !stated.containsAll(names(Stream.of(formula)))))) {
                throw new Rejection(
                    field.label()
                        + ": Hier fehlt "
                        + written
                        + ". Diese Zahl wird für jede Gruppe neu gezogen und muss so im Text bleiben.");
              }
            });
  }

  /** Each computed number as it is written, by its formula. */
  private static Map<String, String> computed(String text) {
    Map<String, String> found = new LinkedHashMap<>();
    COMPUTED
        .matcher(text)
        .results()
        .forEach(match -> found.putIfAbsent(match.group(1).strip(), match.group()));
    return found;
  }

  private static Set<String> typedNumbers(String text) {
    return NUMBER
        .matcher(COMPUTED.matcher(text).replaceAll(" "))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static Set<String> names(Stream<String> formulas) {
    return formulas
        .flatMap(formula -> Formula.parse(formula).names().stream())
        .collect(Collectors.toSet());
  }
}
