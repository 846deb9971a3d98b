package de.aktuarium.web.teacher.exam;

import de.aktuarium.classroom.exam.ExamPlan;
import de.aktuarium.course.exam.CourseLevel;
import de.aktuarium.course.exam.ExamTopic;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.Options;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The time, the level and the topics of a Klausur. */
final class PlanForm extends Form {
  private final Options minutes = new Options("segments", "Dauer", false, () -> {});
  private final Options level = new Options("segments", "Niveau", false, () -> {});
  private final Options ofCourse = new Options("segments", "Themen des Kurses", true, () -> {});
  private final Options mathematics =
      new Options("segments", "Mathematik, die vorkommen darf", true, () -> {});

  PlanForm(ExamPlan start) {
    ExamPlan.MINUTES.forEach(each -> minutes.addOption(String.valueOf(each), each + " Minuten"));
    minutes.choose(List.of(String.valueOf(start.minutes())));
    Stream.of(CourseLevel.values()).forEach(each -> level.addOption(each.name(), each.label()));
    level.choose(List.of(start.level().name()));
    for (ExamTopic topic : ExamTopic.values()) {
      (topic.isOfCourse() ? ofCourse : mathematics).addOption(topic.name(), topic.label());
    }
    for (Options topics : List.of(ofCourse, mathematics)) {
      topics.choose(start.topics().stream().map(ExamTopic::name).toList());
    }
    for (Options options : List.of(minutes, level, ofCourse, mathematics)) {
      include(
          Boxes.div(
              "exam-choice",
              Boxes.span("", options.getElement().getAttribute("aria-label")),
              options));
    }
    include(
        Boxes.paragraph(
            "remark",
            "Wählen Sie ab, was Ihr Kurs nicht behandelt hat. Der Entwurf nimmt keine Aufgabe, die eines dieser Themen braucht."));
  }

  /**
   * @throws Rejection if no topic of the course is chosen
   */
  ExamPlan read() {
    return new ExamPlan(
        minutes.chosen().stream().mapToInt(Integer::parseInt).sum(),
        level.chosen().contains(CourseLevel.HIGHER.name()) ? CourseLevel.HIGHER : CourseLevel.BASIC,
        Stream.concat(ofCourse.chosen().stream(), mathematics.chosen().stream())
            .map(ExamTopic::valueOf)
            .collect(Collectors.toSet()));
  }

  static String summary(ExamPlan plan) {
    return plan.level().label() + " · " + plan.minutes() + " Minuten";
  }
}
