package de.aktuarium.web.teacher.learning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.learning.ClassWork;
import de.aktuarium.classroom.learning.ExtraPractice;
import de.aktuarium.classroom.learning.LearnerWork;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.slide.Deck;
import de.aktuarium.course.slide.Slide;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * What a class found hard in a lesson, and the practice that fits. It names nobody, so it can be
 * projected.
 */
public final class LessonReview extends Div {
  /**
   * @param classId empty for a live lesson without a class, to which nothing can be assigned
   */
  public LessonReview(
      ClassWork work, Optional<Long> classId, ExtraPractice practice, Course course) {
    Lesson lesson = work.lesson();
    List<ClassWork.Difficulty> difficulties = work.difficulties();
    add(new H2("Was schwer war"));
    if (difficulties.isEmpty()) {
      add(
          new Paragraph(
              work.learners().stream().anyMatch(LearnerWork::hasBegun)
                  ? "Bisher nichts: An keiner Stelle hatte ein Viertel derer Mühe, die sie versucht haben."
                  : "Noch hat niemand an dieser Lektion gearbeitet."));
    } else {
      add(
          Boxes.paragraph(
              "remark",
              "Mühe hatte, wer falsch geantwortet, eine Hilfe genommen oder einen Schritt übersprungen hat. Die Fehler stehen hier so, wie die Klasse sie erklärt bekommt."));
      List<Exercise> exercises = ExtraPractice.forDifficulties(lesson, difficulties, course);
      if (!exercises.isEmpty()) {
        add(offer(lesson, exercises, classId, practice));
      }
      add(
          Markup.html(
              "", SafeHtml.each(difficulties, difficulty -> difficulty(lesson, difficulty))));
    }
    if (!work.goals().isEmpty() && !work.learners().isEmpty()) {
      add(
          new H2("Die Ziele der Lektion"),
          Markup.html(
              "",
              IntStream.range(0, work.goals().size())
                  .mapToObj(
                      k ->
                          LevelMarkup.goal(
                              LevelMarkup.letter(k),
                              work.goals().get(k),
                              work.levelsOf(work.goals().get(k))))
                  .collect(SafeHtml.joining())));
    }
  }

  /** It leads to the new assignment's page. */
  static NativeButton assignButton(String className, String text, LongSupplier assign) {
    return Buttons.once(
        Buttons.of(
            className,
            text,
            () -> {
              UI.getCurrent().navigate(ClassAddresses.ofAssignment(assign.getAsLong()));
              Notice.show(
                  "Die Übung ist gestellt, ohne Frist. Unter „Bearbeiten“ lässt sich alles ändern.");
            }));
  }

  private static Div offer(
      Lesson lesson, List<Exercise> exercises, Optional<Long> classId, ExtraPractice practice) {
    return Boxes.div(
        "panel offer",
        Markup.html(
            "prose",
            SafeHtml.of(
                "<p><strong>Dazu passt, mit neuen Zahlen für jede Person:</strong></p><ul>%s</ul>",
                SafeHtml.each(
                    exercises,
                    exercise ->
                        SafeHtml.of(
                            "<li><a href=\"%s\">%s</a></li>",
                            Addresses.of(exercise), exercise.title())))),
        classId
            .<Component>map(
                id ->
                    Boxes.div(
                        "actions",
                        assignButton(
                            "primary",
                            "Übung stellen",
                            () -> practice.assign(id, lesson.title(), exercises))))
            .orElseGet(
                () ->
                    Boxes.paragraph(
                        "remark",
                        "Diese Stunde hatte keine Klasse. Die Links öffnen sich auch ohne Anmeldung.")));
  }

  private static SafeHtml difficulty(Lesson lesson, ClassWork.Difficulty difficulty) {
    String question =
        difficulty.block() instanceof Block.Practice practice
            ? "Aufgabe „" + practice.exercise().title() + "“"
            : ((Block.Activity) difficulty.block()).question();
    Slide slide =
        Deck.of(lesson).slides().stream()
            .filter(
                each ->
                    each.section().id().equals(difficulty.section().id())
                        && each.block().equals(difficulty.block()))
            .findFirst()
            .orElseThrow();
    return SafeHtml.of(
        "<article class=\"panel difficulty\"><h3>%d von %d %s Mühe</h3><p class=\"label\">%s</p>%s%s<a class=\"button quiet\" data-fills-screen href=\"%s\">%s</a></article>",
        difficulty.struggled(),
        difficulty.tried(),
        difficulty.struggled() == 1 ? "hatte" : "hatten",
        difficulty.section().title(),
        Markup.prose(question),
        SafeHtml.of(
                "<div class=\"prose mistakes\"><ul>%s</ul></div>",
                SafeHtml.each(
                    difficulty.mistakes(),
                    mistake ->
                        SafeHtml.of(
                            "<li><strong>%s:</strong> %s</li>",
                            Unit.PERSONS.format(mistake.learners()),
                            Markup.rendered(mistake.words()))))
            .onlyIf(!difficulty.mistakes().isEmpty()),
        Addresses.presentation(lesson, slide.address()),
        Icon.PRESENTATION.html("Am Beamer besprechen"));
  }
}
