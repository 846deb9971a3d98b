package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.embed.EmbedButton;
import de.aktuarium.web.exercise.ExercisePager;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.lesson.step.StepViews;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives each block of a section its component.
 *
 * @param query the address's setting for the section's calculator or table explorer
 */
record BlockViews(
    TableSource tables,
    SelfStudy selfStudy,
    LessonExamples examples,
    StepEntries steps,
    Map<String, String> query,
    Policy policy) {

  /** Several sections on one page, each under its heading. */
  List<Component> withHeadings(List<Lesson.Section> sections) {
    List<Component> components = new ArrayList<>();
    for (Lesson.Section section : sections) {
      H2 heading = new H2(section.title());
      heading.setId(section.id());
      components.add(heading);
      components.addAll(of(section, section.blocks()));
    }
    steps.load();
    return components;
  }

  /** Some of the section's blocks. Exercises that follow each other show one at a time. */
  List<Component> of(Lesson.Section section, List<Block> blocks) {
    List<Component> components = new ArrayList<>();
    List<ExerciseView> run = new ArrayList<>();
    for (Block block : blocks) {
      Component component = of(block);
      if (component instanceof ExerciseView exercise) {
        run.add(exercise.withExample(examples.outside(section)));
      } else {
        components.addAll(ExercisePager.of(run));
        run.clear();
        components.add(component);
      }
    }
    components.addAll(ExercisePager.of(run));
    return components;
  }

  Component of(Block block) {
    return switch (block) {
      case Block.Prose prose -> Markup.html("prose", prose.html());
      case Block.Activity activity -> new StepViews(steps, query, tables).of(activity);
      case Block.Outcome outcome -> new StepViews(steps, query, tables).of(outcome);

      case Block.Practice practice ->
          new ExerciseView(selfStudy.store(practice.exercise(), policy, steps.entries()));
      case Block.FreeFigure figure -> framed(new FigureView(figure.setup()));
      case Block.Chart chart ->
          Boxes.div("panel", Pictures.of(chart, query, tables), Buttons.fullScreen());
      default -> Pictures.of(block, query, tables);
    };
  }

  private static Component framed(FigureView figure) {
    return Boxes.div("panel", figure, EmbedButton.of(figure), Buttons.fullScreen());
  }
}
