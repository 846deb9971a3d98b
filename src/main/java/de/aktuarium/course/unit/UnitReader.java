package de.aktuarium.course.unit;

import de.aktuarium.course.assignable.Assignable;
import de.aktuarium.course.assignable.AssignableExercise;
import de.aktuarium.course.exercise.Tables;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.lesson.LessonReader;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Scope;
import de.aktuarium.table.TableSource;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads a unit's file; docs/units.md has the format. Each method throws a {@link ContentException}
 * for the first fault.
 */
public final class UnitReader {
  public static final int MAX_BYTES = 2_500_000;

  private static final int USUAL_MINUTES = 45;

  private static final List<String> KEYS =
      List.of(
          "id",
          "order",
          "title",
          "summary",
          "notes",
          "periods",
          "curriculum",
          "exercises",
          "tables");

  private final UnitItems items;
  private final Map<String, FrozenExercise> own;
  private final Function<Yaml, String> markdown;

  private UnitReader(
      Yaml file, UnitItems items, TableSource tables, Function<Yaml, String> markdown) {
    this.items = items;
    this.markdown = markdown;
    own = OwnMaterialReader.read(file, tables);
  }

  /** A file that a teacher brings. Its texts stay as they are. */
  public static TeachingUnit read(String name, byte[] bytes, UnitItems items, TableSource tables) {
    if (bytes.length > MAX_BYTES) {
      throw new ContentException(name + ": Die Datei einer Einheit hat höchstens 2,5 MB.");
    }
    Yaml file = Yaml.parse(ContentFiles.decode(name, bytes), new Place(name, 1));
    if (!file.isMap() || file.find("periods").isEmpty()) {
      throw new ContentException(
          name
              + ": In dieser Datei steht keine Unterrichtseinheit, denn die Angabe „periods“ fehlt.");
    }
    return new UnitReader(
            file.allowing(KEYS.toArray(String[]::new)), items, tables, Yaml::textOrEmpty)
        .unit(file);
  }

  /** A file of the course, whose texts may hold computed numbers. */
  static TeachingUnit readContent(Yaml file, UnitItems items, TableSource tables) {
    file.allowing(
        Stream.concat(KEYS.stream(), Stream.of("table", "otherTables", "values"))
            .toArray(String[]::new));
    Scope scope = LessonReader.scope(file, Tables.read(file, tables), tables);
    return new UnitReader(file, items, tables, text -> Template.of(text).fill(scope)).unit(file);
  }

  private TeachingUnit unit(Yaml file) {
    TeachingUnit.Overview overview =
        new TeachingUnit.Overview(
            title(file.get("title")),
            text(file, "summary", Yaml::textOrEmpty, TeachingUnit.Overview.SUMMARY_LENGTH),
            text(file, "notes", markdown, TeachingUnit.Overview.NOTES_LENGTH),
            text(file, "curriculum", markdown, TeachingUnit.Overview.NOTES_LENGTH));
    return new TeachingUnit(
        overview,
        list(file.get("periods"), TeachingUnit.MAX_PERIODS).stream().map(this::period).toList(),
        own);
  }

  private TeachingUnit.Period period(Yaml period) {
    period.allowing("title", "minutes", "notes", "steps", "homework");
    List<Yaml> steps =
        period.find("steps").map(all -> list(all, PeriodPlan.MAX_STEPS)).orElse(List.of());
    PeriodPlan plan =
        new PeriodPlan(
            title(period.get("title")),
            minutes(period, "minutes").orElse(USUAL_MINUTES),
            text(period, "notes", markdown, TeachingUnit.Overview.NOTES_LENGTH),
            steps.stream().map(this::step).toList());
    requireDistinct(steps);
    return new TeachingUnit.Period(
        plan, period.find("homework").map(homework -> homework(homework, plan)));
  }

  private PeriodPlan.Step step(Yaml step) {
    String key = ItemKeys.read(step.allowing(ItemKeys.allowedWith("minutes", "note", "optional")));
    int usual =
        key.isEmpty()
            ? step.get("minutes").whole(1, PeriodPlan.MAX_MINUTES)
            : PeriodPlan.Step.minutesFor(
                items.findPublic(key).orElseThrow(() -> unknown(step, key)));
    return new PeriodPlan.Step(
        key,
        minutes(step, "minutes").orElse(usual),
        text(step, "note", markdown, PeriodPlan.Step.NOTE_LENGTH),
        step.flag("optional", false));
  }

  private Homework homework(Yaml homework, PeriodPlan plan) {
    homework.allowing(
        "title",
        "instruction",
        "tasks",
        "test",
        "attempts",
        "solutions",
        "hints",
        "marks",
        "pad",
        "sameNumbers",
        "aids",
        "imprecise");
    Homework.Settings usual = Homework.Settings.USUAL;
    int testMinutes = minutes(homework, "test").orElse(0);
    List<String> aids =
        homework.items("aids").stream().map(aid -> aid.oneOf(Homework.Settings.AIDS)).toList();
    Homework.Settings settings =
        new Homework.Settings(
            testMinutes,
            homework.find("attempts").map(count -> count.whole(1, Homework.MAX_ATTEMPTS)).orElse(0),
            homework
                .find("solutions")
                .map(when -> when.oneOf(Homework.Settings.SOLUTIONS))
                .orElse(usual.solutions()),
            homework.flag("hints", testMinutes == 0),
            homework.flag("marks", usual.marks()),
            homework.flag("pad", usual.padRequired()),
            homework.flag("sameNumbers", usual.sameNumbers()),
            Homework.Settings.AIDS.stream().filter(aids::contains).toList(),
            homework.find("imprecise").map(UnitReader::share).orElse(usual.impreciseShare()));
    return new Homework(
        homework.find("title").map(UnitReader::title).orElse(Homework.titleFor(plan)),
        text(homework, "instruction", Yaml::textOrEmpty, Homework.INSTRUCTION_LENGTH),
        list(homework.get("tasks"), Homework.MAX_ITEMS).stream()
            .map(task -> task(task, testMinutes > 0))
            .toList(),
        settings);
  }

  private Homework.Item task(Yaml task, boolean inTest) {
    String key = ItemKeys.read(task.allowing(ItemKeys.allowedWith("points", "optional")));
    Assignable item =
        Optional.ofNullable(own.get(key))
            .<Assignable>map(frozen -> new AssignableExercise(frozen.thaw()))
            .or(() -> items.find(key))
            .orElseThrow(() -> unknown(task, key));
    if (!(item instanceof AssignableExercise exercise)) {
      if (inTest) {
        throw task.fault("Ein Test besteht nur aus Aufgaben.");
      }
      return new Homework.Item(key, 0, task.flag("optional", false));
    }
    double points =
        task.find("points").map(Yaml::number).orElse((double) exercise.exercise().points());
    if (!(points > 0 && points <= Homework.MAX_POINTS)) {
      throw task.fault("Eine Aufgabe hat mehr als 0 und höchstens 1.000 Punkte.");
    }
    return new Homework.Item(key, points, task.flag("optional", false));
  }

  private static void requireDistinct(List<Yaml> steps) {
    Set<String> seen = new HashSet<>();
    for (Yaml step : steps) {
      String key = ItemKeys.read(step);
      if (!key.isEmpty() && !seen.add(key)) {
        throw step.fault(
            "„" + key + "“ steht in dieser Stunde zweimal. Entferne einen der Einträge.");
      }
    }
  }

  private static ContentException unknown(Yaml entry, String key) {
    return entry.fault(
        key.isEmpty()
            ? "Nenne hier eine Aufgabe, etwa mit „exercise: KENNUNG“."
            : "„"
                + key
                + "“ gibt es "
                + (key.startsWith(TeachingUnit.OWN) ? "unter „exercises“" : "in diesem Kurs")
                + " nicht. Prüfe die Kennung, oder entferne den Eintrag.");
  }

  private static List<Yaml> list(Yaml list, int most) {
    List<Yaml> entries = list.items();
    if (entries.isEmpty() || entries.size() > most) {
      throw list.fault("Hier gehören 1 bis " + most + " Einträge hin.");
    }
    return entries;
  }

  private static Optional<Integer> minutes(Yaml owner, String key) {
    return owner.find(key).map(minutes -> minutes.whole(1, PeriodPlan.MAX_MINUTES));
  }

  private static double share(Yaml written) {
    double share = written.number();
    if (!(share >= 0 && share <= 1)) {
      throw written.fault("Hier gehört ein Anteil von 0 bis 1 hin, etwa 0,5.");
    }
    return share;
  }

  private static String title(Yaml title) {
    return limited(title, title.text(), TeachingUnit.Overview.TITLE_LENGTH);
  }

  private static String text(Yaml owner, String key, Function<Yaml, String> read, int longest) {
    return owner.find(key).map(text -> limited(text, read.apply(text), longest)).orElse("");
  }

  private static String limited(Yaml at, String text, int longest) {
    if (text.codePointCount(0, text.length()) > longest) {
      throw at.fault(
          "Dieser Text darf höchstens " + GermanNumbers.natural(longest) + " Zeichen haben.");
    }
    return text;
  }
}
