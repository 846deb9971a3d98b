package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.ChoiceTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Options;

final class ChoiceEditor implements AnswerEditor {
  private final Options options;
  private final Div component = new Div();

  ChoiceEditor(EditorContext context, ChoiceTask task) {
    options =
        new Options(
            "options",
            "Antworten zu " + context.name(),
            task.multiple(),
            () -> context.changedTo(answer()));
    context
        .variant()
        .shownItems(context.part())
        .forEach(item -> options.addMarkup(item.key(), context.prose(item.text())));
    options.choose(Item.split(context.draft()));
    if (task.multiple()) {
      component.add(Boxes.paragraph("instruction", "Wähle alles, was stimmt."));
    }
    component.add(options);
  }

  @Override
  public Component component() {
    return component;
  }

  private String answer() {
    return String.join(",", options.chosen());
  }
}
