package de.aktuarium.web.teacher.learning;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.learning.ClassWork;
import de.aktuarium.classroom.learning.LearnerWork;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learners by a lesson's sections and goals: what is done, who is stuck, and the commonest mistake
 * now.
 */
public final class LessonGrid extends Div {
  private static final SafeHtml LEGEND =
      Icon.CHECK
          .html("alles erledigt")
          .plus(Markup.span("", "1/3 erledigt"))
          .plus(Icon.CIRCLE_ALERT.html("steckt fest"))
          .plus(Markup.span("is-here", "zuletzt geöffnet"))
          .plus(Icon.HAND.html("meldet sich"));

  private final Paragraph summary = Boxes.paragraph("stuck-summary", "");
  private final Div mistake = Boxes.div("mistake-now");
  private final Div key = new Div();
  private final PupilTable table;

  /**
   * @param withNames only on a page that is not meant for the projector
   * @param onSwitch runs when names are shown or hidden, and leads to {@link #show}
   */
  public LessonGrid(boolean withNames, Runnable onSwitch) {
    table = new PupilTable("Personen, Abschnitte und Ziele", withNames, onSwitch);
    add(
        summary,
        mistake,
        table,
        Markup.html("remark grid-legend", LEGEND),
        Markup.html("remark grid-legend", LevelMarkup.LEGEND),
        Boxes.details("Die Abschnitte und Ziele", key));
  }

  boolean showsNames() {
    return table.showsNames();
  }

  public void show(ClassWork work) {
    List<Lesson.Section> sections = work.lesson().sections();
    Boxes.replaceText(summary, summaryOf(work));
    Markup.replace(
        mistake,
        work.commonestMistakeNow()
            .map(
                found ->
                    SafeHtml.of(
                        "<p class=\"label\">Häufigster Fehler gerade · %s · %s</p>%s",
                        Unit.PERSONS.format(found.learners()),
                        found.block() instanceof Block.Practice practice
                            ? practice.exercise().title()
                            : found.section().title(),
                        Markup.prose(found.words())))
            .orElse(SafeHtml.EMPTY));
    table.show(
        PupilTable.group("Abschnitte", sections.size())
            .plus(PupilTable.group("Ziele", work.goals().size())),
        IntStream.range(0, sections.size())
            .mapToObj(k -> PupilTable.column(String.valueOf(k + 1), sections.get(k).title()))
            .collect(SafeHtml.joining())
            .plus(PupilTable.goalColumns(work.goals())),
        work.learners().stream().map(learner -> row(learner, work)).toList());
    Markup.replace(
        key,
        SafeHtml.of(
            "<div class=\"prose\"><ol>%s</ol><ol type=\"A\">%s</ol><p class=\"remark\">Für die Ziele zählen hier nur die Aufgaben dieser Lektion.</p></div>",
            SafeHtml.each(sections, section -> SafeHtml.of("<li>%s</li>", section.title())),
            SafeHtml.each(
                work.goals(), goal -> SafeHtml.of("<li>%s</li>", Markup.prose(goal.text())))));
  }

  private String summaryOf(ClassWork work) {
    if (work.learners().isEmpty()) {
      return "Niemand ist dabei.";
    }
    List<String> stuck =
        work.learners().stream()
            .filter(LearnerWork::isStuck)
            .map(learner -> learner.learner().label())
            .toList();
    return "Begonnen: "
        + work.learners().stream().filter(LearnerWork::hasBegun).count()
        + " von "
        + work.learners().size()
        + (stuck.isEmpty()
            ? ""
            : " · Hilfe nötig: "
                + (showsNames() ? String.join(", ", stuck) : Unit.PERSONS.format(stuck.size())));
  }

  /**
   * The hand stands by the name, and is hidden with it, since the class sees whom the teacher goes
   * to.
   */
  private static PupilTable.Row row(LearnerWork work, ClassWork all) {
    LearnerWork.Learner learner = work.learner();
    return new PupilTable.Row(
        learner.id(),
        SafeHtml.of("<span role=\"img\" aria-label=\"meldet sich\">%s</span> ", Icon.HAND.html(""))
            .onlyIf(learner.handRaised())
            .plus(SafeHtml.text(learner.label())),
        SafeHtml.each(
                all.lesson().sections(), section -> cell(work.in(section), work.isAt(section)))
            .plus(SafeHtml.each(work.goals().values(), LevelMarkup::cell)));
  }

  private static SafeHtml cell(LearnerWork.SectionWork work, boolean isHere) {
    String count = work.done() + " von " + work.steps() + " erledigt";
    return switch (work.state()) {
      case UNOPENED -> cell("untouched", "nicht begonnen", SafeHtml.EMPTY, isHere);
      case WORKING ->
          cell("working", count, SafeHtml.of("%d/%d", work.done(), work.steps()), isHere);
      case STUCK -> cell("stuck", "steckt fest, " + count, Icon.CIRCLE_ALERT.html(""), isHere);
      case DONE -> cell("solved", "alles erledigt", Icon.CHECK.html(""), isHere);
    };
  }

  private static SafeHtml cell(String state, String words, SafeHtml sign, boolean isHere) {
    return SafeHtml.of(
        "<td data-state=\"%s\" class=\"%s\"><span role=\"img\" aria-label=\"%s\">%s</span></td>",
        state, isHere ? "is-here" : "", words + (isHere ? ", zuletzt geöffnet" : ""), sign);
  }
}
