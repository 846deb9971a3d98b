package de.aktuarium.web.lesson;

import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.Course;
import de.aktuarium.course.References;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.web.entry.MemoryEntries;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.exercise.WorkedExamples;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.SitePage;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Opens the section that teaches an exercise, on the exercise's page. A page holds one such section
 * at a time.
 */
@org.springframework.stereotype.Component
final class LessonExamples implements WorkedExamples {
  private final Course course;
  private final PageTables tables;
  private final SelfStudy selfStudy;

  LessonExamples(Course course, PageTables tables, SelfStudy selfStudy) {
    this.course = course;
    this.tables = tables;
    this.selfStudy = selfStudy;
  }

  @Override
  public Optional<NativeButton> buttonFor(ExerciseView view) {
    return exampleOf(view).map(example -> button(view, example));
  }

  /** For the exercises of a section, which need no way to that same section. */
  WorkedExamples outside(Lesson.Section shown) {
    return view ->
        exampleOf(view)
            .filter(example -> !example.section().equals(shown))
            .map(example -> button(view, example));
  }

  private Optional<References.Example> exampleOf(ExerciseView view) {
    return course
        .references()
        .example(view.exercise())
        .filter(example -> !ExampleSheet.blocksOf(example).isEmpty());
  }

  private NativeButton button(ExerciseView view, References.Example example) {
    NativeButton button = Buttons.of("example-button", "Beispiel", () -> open(example, view));
    button.getElement().setAttribute("aria-haspopup", "dialog");
    return Buttons.repeatable(button, view.exercise().id() + ".example");
  }

  private void open(References.Example example, ExerciseView view) {
    selfStudy.refuseDuringTest();
    SitePage page = Objects.requireNonNull(view.findAncestor(SitePage.class));
    Optional<ExampleSheet> earlier =
        page.getChildren()
            .filter(ExampleSheet.class::isInstance)
            .map(ExampleSheet.class::cast)
            .findAny();
    // The same example opens again as it was left.
    ExampleSheet sheet =
        earlier
            .filter(each -> each.shows(example))
            .orElseGet(
                () -> {
                  // What is done in the example is kept nowhere, so the lesson's first visit still
                  // goes in steps.
                  StepEntries steps = new StepEntries(new MemoryEntries(), example.lesson());
                  ExampleSheet built =
                      new ExampleSheet(
                          example,
                          new BlockViews(
                              tables, selfStudy, this, steps, Map.of(), Policy.PRACTICE));
                  earlier.ifPresent(page::remove);
                  page.add(built);
                  return built;
                });
    sheet.openFor(view);
  }
}
