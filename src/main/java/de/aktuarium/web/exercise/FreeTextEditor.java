package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import de.aktuarium.course.exercise.FreeTextTask;
import de.aktuarium.web.ui.form.TextBox;

final class FreeTextEditor implements AnswerEditor {
  private final TextBox box;

  FreeTextEditor(EditorContext context) {
    box =
        context
            .drafts()
            .keep(
                TextBox.forSentences().labelled("Deine Antwort zu " + context.name()),
                context.part().id());
    box.getElement()
        .setAttribute("rows", "4")
        .setAttribute("maxlength", String.valueOf(FreeTextTask.MAX_LENGTH))
        .setAttribute(
            "placeholder",
            context.variant().exercise().isExamTask()
                ? "Schreibe deine Sätze oder deine Rechnung."
                : "Schreibe zwei, drei Sätze.");
  }

  @Override
  public Component component() {
    return box;
  }
}
