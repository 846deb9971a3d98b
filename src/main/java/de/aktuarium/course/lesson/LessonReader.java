package de.aktuarium.course.lesson;

import de.aktuarium.calculator.Result;
import de.aktuarium.course.exercise.CalculatorCall;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Tables;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.Glossary;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.Formula;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.TableReading;
import de.aktuarium.table.TableSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the folder of a lesson or a page. */
public final class LessonReader {
  private static final Pattern FRONT_MATTER =
      Pattern.compile("\\s*+---[ \t]*\n(.*?\n)---[ \t]*\n", Pattern.DOTALL);

  private final ContentFiles files;
  private final TableSource tables;
  private final Glossary glossary;

  public LessonReader(ContentFiles files, TableSource tables, Glossary glossary) {
    this.files = files;
    this.tables = tables;
    this.glossary = glossary;
  }

  /**
   * @param path its lesson.md or page.md
   * @param exercises those of its folder, by id
   * @throws ContentException for the first fault
   */
  public Lesson read(String path, Map<String, Exercise> exercises) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String text = files.text(path);
    Place start = new Place(path, 1);
    Matcher front = FRONT_MATTER.matcher(text);
    if (!front.lookingAt()) {
      throw start.fault("Die Datei beginnt mit einem Kopf zwischen zwei Zeilen „---“.");
    }
    Yaml head =
        Yaml.parse(
                front.group(1), start.plus((int) text.substring(0, front.start(1)).lines().count()))
            .allowing(
                "id",
                "kind",
                "track",
                "optional",
                "order",
                "title",
                "summary",
                "minutes",
                "goals",
                "prerequisites",
                "challenge",
                "classExperiment",
                "table",
                "otherTables",
                "commutation",
                "values");
    boolean isLesson = path.endsWith("/lesson.md");
    Lesson.Kind kind = isLesson ? Lesson.Kind.LESSON : head.get("kind").constant(Lesson.Kind.class);
    Tables own = Tables.read(head, tables);
    Scope scope = scope(head, own, tables);
    SectionReader reader =
        new SectionReader(
            new BlockReader(files, folder, tables, own, scope, exercises), scope, glossary);
    List<Lesson.Section> sections =
        reader.read(text.substring(front.end()), start.plus((int) front.group().lines().count()));
    List<Lesson.Section> notes =
        isLesson
            ? reader.read(files.text(folder + "teacher.md"), new Place(folder + "teacher.md", 1))
            : List.of();
    Lesson.Track track =
        head.find("track")
            .map(name -> name.constant(Lesson.Track.class))
            .orElse(Lesson.Track.SCHOOL);
    Optional<Integer> stated = head.find("minutes").map(minutes -> minutes.whole(1, 600));
    Lesson.Outline outline =
        new Lesson.Outline(
            track,
            isOptional(head, isLesson && track == Lesson.Track.SCHOOL),
            stated.orElseGet(() -> isLesson ? LessonTime.toWalkAll(sections, track) : 0),
            stated.isPresent() || !isLesson ? 0 : LessonTime.toPractise(sections),
            goals(head, scope),
            texts(head, "prerequisites", scope),
            head.find("challenge").map(id -> exercises.get(id.oneOf(exercises.keySet()))));
    Lesson lesson =
        new Lesson(
            head.get("id").id(),
            kind,
            head.get("order").whole(0, 9_999),
            head.get("title").text(),
            head.get("summary").text(),
            outline,
            sections,
            notes,
            head.find("classExperiment")
                .map(yaml -> ClassExperiment.read(yaml, scope, sections))
                .orElse(ClassExperiment.USUAL));
    for (Exercise exercise : exercises.values()) {
      if (Collections.frequency(
              lesson.exercises().stream().map(Exercise::id).toList(), exercise.id())
          != 1) {
        throw start.fault(
            "Die Aufgabe „"
                + exercise.id()
                + "“ muss genau einmal in einem Block „exercises“ stehen.");
      }
    }
    return lesson;
  }

  /** The columns of a head's tables, and its {@code values}. */
  public static Scope scope(Yaml head, Tables own, TableSource tables) {
    Scope scope = own.authorColumns(TableReading.AS_SHOWN, Map.of());
    Map<CalculatorCall.Calculation, Result> results = new HashMap<>();
    for (Map.Entry<String, Yaml> entry : head.entries("values").entrySet()) {
      Yaml value = entry.getValue();
      Scope known = scope;
      if (!Formula.isName(entry.getKey())) {
        throw value.fault(
            "„"
                + entry.getKey()
                + "“ taugt nicht als Name in Formeln. Erlaubt sind Buchstaben, Ziffern und _.");
      }
      scope =
          scope.with(
              entry.getKey(),
              CalculatorCall.isCall(value.text())
                  ? CalculatorCall.read(value, own).evaluate(known, tables, results)
                  : value.place().blame(() -> value.formula().evaluate(known)));
    }
    return scope;
  }

  private static List<String> texts(Yaml head, String key, Scope scope) {
    return head.items(key).stream().map(item -> Template.of(item).fill(scope)).toList();
  }

  private static List<LearningGoal> goals(Yaml head, Scope scope) {
    List<LearningGoal> goals = new ArrayList<>();
    for (Yaml item : head.items("goals")) {
      String id =
          item.isMap() ? item.allowing("id", "text").get("id").id() : "ziel-" + (goals.size() + 1);
      if (goals.stream().anyMatch(goal -> goal.id().equals(id))) {
        throw item.fault(
            "Das Lernziel „"
                + id
                + "“ gibt es in dieser Lektion schon. Wähle eine andere Kennung.");
      }
      String text = Template.of(item.isMap() ? item.get("text") : item).fill(scope);
      goals.add(new LearningGoal(head.get("id").id(), id, text, item.isMap()));
    }
    return List.copyOf(goals);
  }

  private static boolean isOptional(Yaml head, boolean isSchoolLesson) {
    boolean optional = head.flag("optional", false);
    if (optional && !isSchoolLesson) {
      throw head.get("optional")
          .fault("Nur eine Lektion des Schulkurses kann ein Wahlmodul sein. Lass „optional“ weg.");
    }
    return optional;
  }
}
