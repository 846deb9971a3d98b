package de.aktuarium.web.exercise;

import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.ui.Markup;

/** The questions of an exercise's parts, as HTML. */
final class PartQuestions {
  private PartQuestions() {}

  static SafeHtml of(Variant variant, Part part) {
    String letter = variant.exercise().letter(part);
    return SafeHtml.of(
        "<div class=\"question\">%s%s%s</div>",
        Markup.span("letter", letter + ")").onlyIf(!letter.isEmpty()),
        Markup.prose(variant.fill(part.ask())),
        ExamMarkup.points(part));
  }

  /** All of them, for whoever turns to an exercise without a connection, or prints it unseen. */
  static SafeHtml ofUnopened(Variant variant) {
    return Markup.paragraph(
            "remark on-screen", "Die Antwortfelder kommen, sobald der Server antwortet.")
        .plus(
            Markup.paragraph(
                "remark on-paper",
                "Öffne diese Aufgabe vor dem Drucken. Dann stehen hier auch ihre Antwortfelder."))
        .plus(SafeHtml.each(variant.exercise().parts(), part -> of(variant, part)));
  }
}
