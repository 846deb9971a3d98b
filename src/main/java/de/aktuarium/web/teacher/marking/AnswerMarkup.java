package de.aktuarium.web.teacher.marking;

import de.aktuarium.classroom.marking.AnswerGroup;
import de.aktuarium.classroom.marking.PartAnswer;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.progress.PlainFeedback;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.exercise.SolutionMarkup;
import de.aktuarium.web.print.PaperMarkup;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.stream.Collectors;

/** A pupil's last answer to a part as HTML, with what the checker says of it. */
final class AnswerMarkup {
  private static final int MAX_NAMES = 6;

  private AnswerMarkup() {}

  static String names(AnswerGroup group) {
    int more = group.answers().size() - MAX_NAMES;
    return group.answers().stream()
            .limit(MAX_NAMES)
            .map(answer -> answer.result().pupil().label())
            .collect(Collectors.joining(", "))
        + (more > 0 ? " und " + more + " weitere" : "");
  }

  /**
   * The first answer stands for its group. The others follow folded, unless they read the same.
   *
   * @param usual the numbers with which the page shows the question
   */
  static SafeHtml of(AnswerGroup group, Variant usual, boolean withNames) {
    PartAnswer first = group.first();
    List<PartAnswer> others = group.answers().subList(1, group.answers().size());
    boolean readAlike =
        !first.part().changesWithNumbers()
            || others.stream()
                .allMatch(
                    other ->
                        other.text().equals(first.text())
                            && other.work().map(ExerciseWork::pad).orElse("").isBlank());
    return one(first, usual, withNames)
        .plus(
            readAlike
                ? SafeHtml.EMPTY
                : SafeHtml.of(
                    "<details><summary>%s</summary>%s</details>",
                    others.size() == 1
                        ? "Die weitere Antwort"
                        : "Die " + others.size() + " weiteren Antworten",
                    SafeHtml.each(
                        others,
                        other ->
                            Markup.paragraph("label", other.result().pupil().label())
                                .onlyIf(withNames)
                                .plus(one(other, usual, withNames)))));
  }

  private static SafeHtml one(PartAnswer answer, Variant usual, boolean withNames) {
    SafeHtml late =
        SafeHtml.of(
                "<p class=\"warning\">Eine Eingabe kam erst nach dem Ende an. <a href=\"%s\">%s</a></p>",
                MarkingByPupilView.address(
                    answer.result().assignment().id(), answer.result().pupil().id()),
                withNames ? "Entscheiden" : "Entscheiden (zeigt den Namen)")
            .onlyIf(answer.hasUndecidedLateEntry());
    return late.plus(
        answer
            .work()
            .filter(work -> answer.result().hasKnownNumbers())
            .map(work -> withWork(answer, work, usual))
            .orElse(
                Markup.paragraph(
                    "remark", answer.isOnlyOnPaper() ? "steht auf dem Papier" : "keine Antwort")));
  }

  private static SafeHtml withWork(PartAnswer answer, ExerciseWork work, Variant usual) {
    Part part = answer.part();
    Variant variant = work.variant();
    Verdict verdict = answer.progress().verdict();
    boolean isUnsent =
        answer.progress().answer().isEmpty() && DraftFields.isAnswered(part, work.drafts().texts());
    SafeHtml given =
        answer.isOnlyOnPaper()
            ? Markup.paragraph("remark", "steht auf dem Papier")
            : SafeHtml.of(
                "<div class=\"attempt\" data-verdict=\"%s\">%s%s%s</div>",
                EnumIds.of(verdict),
                SafeHtml.of(
                        "<span class=\"label\">%s</span>",
                        isUnsent
                            ? SafeHtml.text("Nicht abgeschickt")
                            : AttemptMarkup.verdict(part, verdict))
                    .onlyIf(
                        isUnsent
                            || (verdict != Verdict.EMPTY
                                && !(part.task() instanceof FreeTextTask))),
                PaperMarkup.answer(variant, part, answer.text()),
                statement(work, part, variant));
    return given
        .plus(
            Markup.paragraph("remark", rightResult(variant, part))
                .onlyIf(part.calculates() && verdict != Verdict.CORRECT))
        .plus(AttemptMarkup.pad(work.pad()).onlyIf(part.calculates()))
        .plus(
            variant.parameters().equals(usual.parameters())
                ? SafeHtml.EMPTY
                : SafeHtml.of(
                    "<details><summary>Aufgabe mit diesen Zahlen</summary>%s%s</details>",
                    question(variant, part), SolutionMarkup.of(variant, part)));
  }

  static SafeHtml question(Variant variant, Part part) {
    return Markup.rendered(variant.fill(variant.exercise().text()))
        .plus(Markup.rendered(PaperMarkup.question(variant, part)));
  }

  /** Empty for a part that asks for no number. */
  static String rightResult(Variant variant, Part part) {
    return part.calculates()
        ? "Richtig: "
            + part.numbers().stream()
                .map(
                    number ->
                        number
                            .unit()
                            .format(number.answer().evaluate(variant.scope()), number.places()))
                .collect(Collectors.joining("; "))
        : "";
  }

  /** What is wrong with the answer, without a question; nothing if it earns its points. */
  static SafeHtml statement(ExerciseWork work, Part part, Variant variant) {
    PartProgress done = work.progress().part(part);
    return switch (done.verdict()) {
      case WRONG, IMPRECISE ->
          SafeHtml.of(
              "<div class=\"statement\">%s</div>",
              Markdown.html(
                  PlainFeedback.of(work.progress(), () -> variant, work.pad())
                      .part(part)
                      .feedback()));
      case UNREADABLE ->
          Markup.paragraph("statement", done.feedback())
              .onlyIf(!(part.task() instanceof FreeTextTask));
      case CORRECT, FOLLOW_THROUGH, EMPTY -> SafeHtml.EMPTY;
    };
  }
}
