package de.aktuarium.web.progress;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.LessonProgress;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.springframework.security.concurrent.DelegatingSecurityContextExecutor;

/**
 * Progress in the lessons: in the database for a signed-in pupil, and in the browser for everyone
 * else.
 */
@org.springframework.stereotype.Component
public class SelfStudy {
  static final String SECTION = "section.";
  static final String PLACE = "place";

  private static final int VISIT_PATIENCE_MILLIS = 50;
  private static final int MOST_WAITING_VISITS = 1_000;

  private final LessonProgress stored;

  /** One thread keeps the order. When it falls far behind, a visit goes unnoted. */
  private final Executor visits =
      new DelegatingSecurityContextExecutor(
          new ThreadPoolExecutor(
              1,
              1,
              0,
              TimeUnit.SECONDS,
              new ArrayBlockingQueue<>(MOST_WAITING_VISITS),
              new DaemonThreads("visits-"),
              new ThreadPoolExecutor.DiscardPolicy()));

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
        .<PageStore>map(
            pupil ->
                new BufferedStore(new AccountStore(store), pupil.id(), exercise.id(), () -> false))
        .orElse(store);
  }

  public void visit(Lesson lesson, Lesson.Section section) {
    Map<String, String> seen =
        Map.of(sectionKey(lesson, section), "seen", PLACE, lesson.id() + "/" + section.id());
    if (isInAccount()) {
      // The page waits only a moment for this, so no lesson hangs on the database.
      CompletableFuture<Boolean> noted = new CompletableFuture<>();
      visits.execute(() -> noted.complete(Outage.survives(() -> stored.write(seen))));
      noted.completeOnTimeout(false, VISIT_PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join();
    } else {
      seen.forEach(entries()::write);
    }
  }

  public void overview(Consumer<Overview> whenLoaded) {
    if (!Outage.survives(
        () ->
            entries()
                .read(
                    List.of(EntryStore.EXERCISE, SECTION, PLACE),
                    entries -> whenLoaded.accept(new Overview(entries))))) {
      whenLoaded.accept(Overview.NOTHING);
    }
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
