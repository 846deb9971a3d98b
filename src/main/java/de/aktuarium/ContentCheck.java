package de.aktuarium;

import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.SelfTest;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.table.TableSource;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * {@code java -jar aktuarium.jar check FOLDER}: loads a content folder and self-tests its
 * exercises.
 */
final class ContentCheck {
  private ContentCheck() {}

  /** Prints every fault, and returns the exit status. */
  static int run(Path folder, PrintStream out) {
    TableSource tables = BuiltInTables.load();
    Course course;
    try {
      course = Course.load(ContentFiles.in(folder), tables);
    } catch (ContentException fault) {
      out.println(fault.getMessage());
      return 1;
    }
    int failed = 0;
    for (Course.Home home : course.exercises()) {
      try {
        SelfTest.run(home.exercise(), tables);
      } catch (ContentException fault) {
        out.println(fault.getMessage());
        failed++;
      }
    }
    out.println(
        "Lektionen und Seiten: "
            + course.all().size()
            + ", Aufgaben: "
            + course.exercises().size()
            + ", davon fehlerhaft: "
            + failed);
    return failed == 0 ? 0 : 1;
  }
}
