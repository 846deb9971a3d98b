package de.aktuarium;

import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.SelfTest;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.table.TableSource;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code java -jar aktuarium.jar check FOLDER}: loads content and self-tests its exercises. */
final class ContentCheck {
  private ContentCheck() {}

  /**
   * Prints every fault, and returns the exit status.
   *
   * @param folder an operator's material, which is checked together with the course; or lessons
   *     alone
   */
  static int run(Path folder, PrintStream out) {
    boolean added = Material.isMaterialFolder(folder);
    Material material;
    try {
      TableSource builtIn = BuiltInTables.load();
      material =
          added
              ? Material.load(Optional.of(folder))
              : new Material(builtIn, Course.load(ContentFiles.in(folder), builtIn));
    } catch (ContentException fault) {
      out.println(fault.getMessage());
      return 1;
    }
    List<Exercise> exercises =
        material.course().exercises().stream()
            .map(Course.Home::exercise)
            .filter(
                exercise ->
                    !added || exercise.origin().place().file().startsWith(Material.prefix(folder)))
            .toList();
    int failed = 0;
    for (Exercise exercise : exercises) {
      try {
        SelfTest.run(exercise, material.tables());
      } catch (ContentException fault) {
        out.println(fault.getMessage());
        failed++;
      }
    }
    out.println(
        "Alles lässt sich laden. Geprüfte Aufgaben: "
            + exercises.size()
            + ", davon fehlerhaft: "
            + failed);
    return failed == 0 ? 0 : 1;
  }
}
