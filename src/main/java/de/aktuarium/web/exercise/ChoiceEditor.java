package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import de.aktuarium.course.exercise.ChoiceTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.web.ui.form.Options;

final class ChoiceEditor implements AnswerEditor {
  private final Options options;
  private final boolean multiple;

  ChoiceEditor(EditorContext context, ChoiceTask task) {
    multiple = task.multiple();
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
    context.bind(options);
  }

  @Override
  public Component component() {
    return options;
  }

  @Override
  public String instruction() {
    return multiple ? "Wähle alles, was stimmt." : "";
  }

  private String answer() {
    return String.join(",", options.chosen());
  }
}
