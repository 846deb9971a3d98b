package de.aktuarium.web.teacher.marking;

import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.absence.Absences;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.gradebook.ExplorationGrid;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.hand.RaisedHand;
import de.aktuarium.classroom.roster.GradeScale;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.course.assignable.Exploration;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.ui.Icon;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The live grid as HTML. A sign and a word go with each colour. */
final class GridMarkup {
  /** How a cell shows the state of a pupil's work. */
  private enum Sign {
    SOLVED(Icon.CHECK, "gelöst"),
    STUCK(Icon.CIRCLE_ALERT, "steckt fest"),
    WORKING(Icon.ELLIPSIS, "arbeitet daran"),
    PARTLY(Icon.CONTRAST, "teilweise"),
    FAILED(Icon.X, "nicht gelöst");

    final Icon icon;
    final String word;

    Sign(Icon icon, String word) {
      this.icon = icon;
      this.word = word;
    }
  }

  static final SafeHtml LEGEND =
      SafeHtml.each(List.of(Sign.values()), sign -> sign.icon.html(sign.word))
          .plus(Icon.HAND.html("meldet sich"))
          .plus(Icon.PENCIL.html("wartet auf Sie"));

  private GridMarkup() {}

  static SafeHtml of(
      Grid grid,
      ExplorationGrid explored,
      GradeScale scale,
      Map<Long, List<Absences.Noted>> absences,
      List<RaisedHand> hands,
      boolean withNames) {
    // The class sees whom the teacher goes to, so a hand would give a hidden name away.
    List<RaisedHand> shownHands = withNames ? hands : List.of();
    boolean withAbsences = absences.values().stream().anyMatch(noted -> !noted.isEmpty());
    List<AssignmentResult> pupilResults = withNames ? grid.pupilResults() : grid.inAnonymousOrder();
    List<AssignmentItem> items = AssignmentItem.inOrder(grid.tasks(), explored.explorations());
    boolean withPoints = !grid.tasks().isEmpty();
    boolean withMarks = withPoints && withNames && grid.givesMarks();
    SafeHtml head =
        SafeHtml.each(items, GridMarkup::heading)
            .plus(heading("Punkte").onlyIf(withPoints))
            .plus(heading(scale.markName()).onlyIf(withMarks))
            .plus(heading("Seite verlassen").onlyIf(withAbsences));
    List<SafeHtml> rows = new ArrayList<>();
    for (AssignmentResult result : pupilResults) {
      SafeHtml name =
          withNames
              ? SafeHtml.of(
                  "<a href=\"%s\">%s</a>",
                  MarkingByPupilView.address(grid.assignment().id(), result.pupil().id()),
                  result.pupil().label())
              : SafeHtml.of("Nr. %d", rows.size() + 1);
      rows.add(
          SafeHtml.of(
              "<tr><th scope=\"row\">%s</th>%s%s%s%s</tr>",
              name,
              SafeHtml.each(
                  items,
                  item ->
                      switch (item) {
                        case AssignedExercise task -> cell(result, task, shownHands);
                        case AssignedExploration exploration ->
                            cell(explored.progress(exploration, result.pupil()));
                      }),
              SafeHtml.of("<td>%s</td>", total(result)).onlyIf(withPoints),
              SafeHtml.of("<td>%s</td>", mark(result, scale)).onlyIf(withMarks),
              SafeHtml.of(
                      "<td>%s</td>", left(absences.getOrDefault(result.pupil().id(), List.of())))
                  .onlyIf(withAbsences)));
    }
    return SafeHtml.of(
        "<table><thead><tr>%s%s</tr></thead><tbody>%s</tbody></table>",
        heading("Person"), head, rows.stream().collect(SafeHtml.joining()));
  }

  private static SafeHtml heading(String text) {
    return SafeHtml.of("<th scope=\"col\">%s</th>", text);
  }

  private static SafeHtml heading(AssignmentItem item) {
    return SafeHtml.of(
        "<th scope=\"col\" title=\"%s\">%s</th>",
        item.title(),
        switch (item.obligation()) {
          case REQUIRED -> SafeHtml.of("%d", item.place());
          case OPTIONAL -> SafeHtml.of("%d*", item.place());
          case DROPPED -> SafeHtml.of("<s>%d</s>", item.place());
        });
  }

  private static String left(List<Absences.Noted> absences) {
    return absences.isEmpty()
        ? ""
        : absences.size()
            + "×, "
            + SchoolTime.length(
                absences.stream()
                    .map(Absences.Noted::length)
                    .reduce(Duration.ZERO, Duration::plus));
  }

  static String total(AssignmentResult result) {
    if (result.share().isPresent()) {
      return AssignmentTexts.points(result.points())
          + " / "
          + AssignmentTexts.points(result.possible());
    }
    return result.isWritingTest() ? "schreibt" : "–";
  }

  static String mark(AssignmentResult result, GradeScale scale) {
    OptionalInt mark = result.mark(scale);
    return mark.isEmpty() ? "–" : (result.isProvisional() ? "vorläufig " : "") + mark.getAsInt();
  }

  private static SafeHtml cell(
      AssignmentResult result, AssignedExercise task, List<RaisedHand> hands) {
    Rules rules = result.assignment().rules();
    Optional<ExerciseWork> work = result.work(task);
    ExerciseWork.State state =
        work.map(each -> each.state(rules)).orElse(ExerciseWork.State.UNTOUCHED);
    Optional<Sign> sign =
        switch (state) {
          case UNTOUCHED -> Optional.empty();
          case WORKING -> Optional.of(Sign.WORKING);
          case STUCK -> Optional.of(Sign.STUCK);
          case UNSOLVED -> Optional.of(Sign.FAILED);
          case PARTLY -> Optional.of(Sign.PARTLY);
          case SOLVED -> Optional.of(Sign.SOLVED);
        };
    boolean toMark = work.filter(each -> !each.pending().isEmpty()).isPresent();
    boolean raised =
        hands.stream()
            .anyMatch(hand -> hand.pupilId() == result.pupil().id() && hand.taskId() == task.id());
    return SafeHtml.of(
        "<td data-state=\"%s\" data-hand=\"%s\"><span role=\"img\" aria-label=\"%s\">%s</span></td>",
        // Unsolved and partly solved work share a colour.
        EnumIds.of(state == ExerciseWork.State.UNSOLVED ? ExerciseWork.State.PARTLY : state),
        String.valueOf(raised),
        sign.map(each -> each.word).orElse("nicht begonnen")
            + (toMark ? ", zu bewerten" : "")
            + (raised ? ", meldet sich" : ""),
        sign.filter(each -> !toMark || each != Sign.SOLVED)
            .map(each -> each.icon.html(""))
            .orElse(SafeHtml.EMPTY)
            .plus(Icon.PENCIL.html("").onlyIf(toMark))
            .plus(Icon.HAND.html("").onlyIf(raised)));
  }

  /** Whoever has skipped steps is through with it only in part. */
  private static SafeHtml cell(Exploration.Progress progress) {
    Sign sign =
        !progress.isFinished() ? Sign.WORKING : progress.skipped() > 0 ? Sign.PARTLY : Sign.SOLVED;
    String words =
        !progress.isBegun()
            ? "nicht begonnen"
            : sign == Sign.SOLVED
                ? "erledigt"
                : progress.done()
                    + " von "
                    + progress.total()
                    + " Schritten erledigt"
                    + (progress.skipped() > 0 ? ", " + progress.skipped() + " übersprungen" : "");
    return SafeHtml.of(
        "<td data-state=\"%1$s\" title=\"%2$s\"><span role=\"img\" aria-label=\"%2$s\">%3$s</span></td>",
        progress.isBegun() ? EnumIds.of(sign) : "untouched",
        words,
        sign.icon.html("").onlyIf(progress.isBegun()));
  }
}
