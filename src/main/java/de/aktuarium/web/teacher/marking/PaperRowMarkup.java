package de.aktuarium.web.teacher.marking;

import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.PaperSheet;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.marking.AnswerGroup;
import de.aktuarium.classroom.marking.AssignedPart;
import de.aktuarium.classroom.marking.MarkField;
import de.aktuarium.classroom.marking.PartAnswer;
import de.aktuarium.classroom.roster.GradeScale;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.FollowThrough;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.entry.EntryKeys;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of the paper grid as HTML. Each cell holds its details, which show while it is the
 * current one; see frontend/marking/paper-grid.ts.
 */
final class PaperRowMarkup {
  private PaperRowMarkup() {}

  static SafeHtml head(Grid grid, GradeScale scale) {
    return SafeHtml.of(
        "<div role=\"columnheader\">Person</div><div role=\"columnheader\">Blatt<small>A, B, E</small></div>%s<div role=\"columnheader\">Punkte<small>%s</small></div>",
        SafeHtml.each(
            AssignedPart.allOf(grid.keptTasks()),
            part ->
                SafeHtml.of(
                    "<div role=\"columnheader\" title=\"%s\">%s<small>%s</small></div>",
                    part.task().title(),
                    part.label(),
                    part.task().optional()
                        ? "freiw."
                        : AssignmentTexts.points(part.points()) + " P.")),
        grid.givesMarks() ? scale.markName() : "");
  }

  static SafeHtml of(AssignmentResult result, Entry sheet, GradeScale scale, EntryFields fields) {
    String name = result.pupil().label();
    Optional<PaperSheet> chosen = PaperSheet.of(sheet.text());
    SafeHtml sheetField =
        result.workedOnScreen()
            ? Markup.span("label", "Bildschirm")
            : fields.line(
                "sheet-letter",
                EntryKeys.sheet(result.assignment().id(), result.pupil().id()),
                sheet,
                "Blatt: " + name,
                result.tookPart() ? "?" : "");
    return SafeHtml.of(
        "<div role=\"rowheader\"><a tabindex=\"-1\" href=\"%s\">%s</a></div><div role=\"cell\">%s</div>%s<div role=\"cell\" class=\"sum\"><span>%s</span><small>%s</small></div>",
        MarkingByPupilView.address(result.assignment().id(), result.pupil().id()),
        name,
        sheetField,
        SafeHtml.each(result.keptTasks(), task -> cells(result, task, chosen, fields)),
        GridMarkup.total(result),
        result.mark(scale).isPresent() ? GridMarkup.mark(result, scale) : "");
  }

  private static SafeHtml cells(
      AssignmentResult result,
      AssignedExercise task,
      Optional<PaperSheet> sheet,
      EntryFields fields) {

    Optional<ExerciseWork> work = result.work(task).filter(any -> result.hasKnownNumbers());
    Optional<Variant> numbers = work.map(ExerciseWork::variant);
    List<AssignedPart> parts = AssignedPart.allOf(List.of(task));
    Map<String, List<String>> following =
        numbers
            .filter(any -> parts.stream().anyMatch(part -> isFaulty(part.answerOf(result))))
            .map(
                variant ->
                    FollowThrough.results(
                        variant,
                        parts.stream()
                            .collect(
                                Collectors.toMap(
                                    part -> part.part().id(),
                                    part -> part.answerOf(result).progress().answer()))))
            .orElse(Map.of());
    return SafeHtml.each(
        parts,
        part -> {
          PartAnswer answer = part.answerOf(result);
          String subject = result.pupil().label() + ", " + part.label();
          boolean takesResult = part.part().calculates() && !result.workedOnScreen();
          SafeHtml note =
              numbers
                  .map(variant -> note(answer, variant, parts, following))
                  .orElse(
                      Markup.paragraph(
                              "remark",
                              "Tragen Sie vorn in der Zeile das Blatt ein. Dann wird das Ergebnis mit dessen Zahlen geprüft.")
                          .onlyIf(takesResult));
          return SafeHtml.of(
              "<div role=\"cell\" data-verdict=\"%s\" data-follows-on=\"%s\">%s<div class=\"cell-details\"><div><strong>%s</strong><span class=\"label\">%s</span></div>%s<div class=\"prose\" role=\"status\">%s</div></div></div>",
              EnumIds.of(answer.progress().verdict()),
              String.valueOf(following.containsKey(part.part().id())),
              MarkMarkup.points(AnswerGroup.of(answer), "Punkte: " + subject, fields),
              subject,
              sheet.map(each -> each.label() + " · ").orElse("") + task.exercise().title(),
              takesResult ? resultField(answer, subject, fields) : SafeHtml.EMPTY,
              note);
        });
  }

  private static SafeHtml resultField(PartAnswer answer, String subject, EntryFields fields) {
    return SafeHtml.of(
        "<label><kbd>=</kbd>%s</label>",
        fields.line(
            "result",
            EntryKeys.mark(List.of(answer), MarkField.RESULT),
            answer.entry(MarkField.RESULT),
            "Ergebnis: " + subject,
            answer.part().task() instanceof GridTask ? "Ergebnisse, mit ; getrennt" : "Ergebnis"));
  }

  /** The right result, the verdict on the pupil's, and what follows from a wrong one. */
  private static SafeHtml note(
      PartAnswer answer,
      Variant variant,
      List<AssignedPart> parts,
      Map<String, List<String>> following) {
    Part part = answer.part();
    String right =
        AnswerMarkup.rightResult(variant, part)
            + (following.containsKey(part.id())
                ? " · folgerichtig: " + String.join("; ", following.get(part.id()))
                : "");
    String later =
        parts.stream()
            .dropWhile(each -> !each.part().id().equals(part.id()))
            .skip(1)
            .flatMap(
                each ->
                    Stream.ofNullable(following.get(each.part().id()))
                        .map(values -> each.label() + " " + String.join("; ", values)))
            .collect(Collectors.joining(" · "));
    return Markup.paragraph("right-result", right)
        .onlyIf(!right.isEmpty())
        .plus(
            SafeHtml.of(
                    "<div class=\"finding\"><strong>%s</strong>%s</div>",
                    AttemptMarkup.verdict(part, answer.progress().verdict()),
                    AnswerMarkup.statement(answer.work().orElseThrow(), part, variant))
                .onlyIf(!answer.progress().answer().isEmpty()))
        .plus(
            SafeHtml.of("<p class=\"follow-through\"><strong>Folgefehler:</strong> %s</p>", later)
                .onlyIf(isFaulty(answer) && !later.isEmpty()));
  }

  private static boolean isFaulty(PartAnswer answer) {
    return answer.progress().verdict() == Verdict.WRONG
        || answer.progress().verdict() == Verdict.IMPRECISE;
  }
}
