package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.GroupingTask;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Options;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Each item has a row of groups to tap. That needs no dragging, so it suits fingers and keys alike.
 */
final class GroupingEditor implements AnswerEditor {
  private final Map<String, Options> groupsByItem = new LinkedHashMap<>();
  private final Div component = Boxes.div("grouping");

  GroupingEditor(EditorContext context, GroupingTask task) {
    Map<String, String> draft = GroupingTask.pairs(context.draft());
    for (Item item : context.variant().shownItems(context.part())) {
      Options groups =
          new Options(
              "segments", context.plainText(item.text()), false, () -> context.changedTo(answer()));
      task.groups().forEach(group -> groups.addMarkup(group.key(), context.prose(group.text())));
      groups.choose(List.of(draft.getOrDefault(item.key(), "")));
      groupsByItem.put(item.key(), groups);
      component.add(Boxes.div("grouping-item", context.text(item.text()), groups));
    }
  }

  @Override
  public Component component() {
    return component;
  }

  private String answer() {
    return groupsByItem.entrySet().stream()
        .flatMap(
            item -> item.getValue().chosen().stream().map(group -> item.getKey() + "=" + group))
        .collect(Collectors.joining(","));
  }
}
