package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.GroupingTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Each item has a row of groups to tap. That needs no dragging, so it suits fingers and keys alike.
 */
final class GroupingEditor implements AnswerEditor {
  private final List<Options> rows = new ArrayList<>();
  private final Div component = Boxes.div("grouping");

  GroupingEditor(EditorContext context, GroupingTask task) {
    component
        .getElement()
        .setAttribute("role", "group")
        .setAttribute("aria-label", "Zuordnung zu " + context.name());
    context.bind(component);
    for (Item item : context.variant().shownItems(context.part())) {
      Options groups =
          new Options(
              "segments", context.plainText(item.text()), false, () -> context.changedTo(answer()));
      task.groups()
          .forEach(
              group ->
                  groups.addMarkup(item.key() + "=" + group.key(), context.prose(group.text())));
      groups.choose(Item.split(context.draft()));
      rows.add(groups);
      component.add(Boxes.div("grouping-item", context.text(item.text()), groups));
    }
  }

  @Override
  public Component component() {
    return component;
  }

  private String answer() {
    return rows.stream().flatMap(row -> row.chosen().stream()).collect(Collectors.joining(","));
  }
}
