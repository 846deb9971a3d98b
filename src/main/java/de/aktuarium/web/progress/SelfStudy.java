package de.aktuarium.web.progress;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.LessonProgress;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Progress in the lessons: in the database for a signed-in pupil, and in the browser for everyone
 * else.
 */
@org.springframework.stereotype.Component
public class SelfStudy {
  static final String SECTION = "section.";
  static final String PLACE = "place";

  private final LessonProgress stored;

  SelfStudy(LessonProgress stored) {
    this.stored = stored;
  }

  /** Whether the progress follows the learner to other devices by itself. */
  public static boolean isInAccount() {
    return pupil().isPresent();
  }

  public PageStore store(Exercise exercise, Policy policy) {
    EntryStore store = new EntryStore(entries(), exercise, policy);
    return pupil()
        .<PageStore>map(pupil -> new BufferedStore(store, pupil.id(), exercise.id()))
        .orElse(store);
  }

  public void visit(Lesson lesson, Lesson.Section section) {
    entries().write(sectionKey(lesson, section), "seen");
    entries().write(PLACE, lesson.id() + "/" + section.id());
  }

  public void overview(Consumer<Overview> whenLoaded) {
    entries()
        .read(
            List.of(EntryStore.EXERCISE, SECTION, PLACE),
            entries -> whenLoaded.accept(new Overview(entries)));
  }

  static String sectionKey(Lesson lesson, Lesson.Section section) {
    return SECTION + lesson.id() + "." + section.id();
  }

  private Entries entries() {
    return isInAccount() ? new AccountEntries(stored) : new BrowserStorage();
  }

  private static Optional<Person> pupil() {
    return Access.caller().filter(Person.Pupil.class::isInstance);
  }
}
