package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.OrderedList;
import de.aktuarium.course.exercise.Item;
import de.aktuarium.course.text.Template;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Items move by buttons, which suit fingers and keys alike. The rows stay and their texts change
 * places.
 */
final class OrderingEditor implements AnswerEditor {
  private record Row(Div text, NativeButton up, NativeButton down) {}

  private final EditorContext context;
  private final List<Item> order;
  private final List<Row> rows = new ArrayList<>();
  private final OrderedList list = Boxes.styled(new OrderedList(), "ordering");
  private boolean moved;

  OrderingEditor(EditorContext context) {
    this.context = context;
    order = new ArrayList<>(context.variant().shownItems(context.part()));
    List<String> draft = Item.split(context.draft());
    moved = !draft.isEmpty();
    order.sort(Comparator.comparingInt(item -> draft.indexOf(item.key())));
    for (int k = 0; k < order.size(); k++) {
      int place = k;
      Row row =
          new Row(
              Boxes.div("prose"),
              Boxes.button("", "↑", () -> move(place, -1)),
              Boxes.button("", "↓", () -> move(place, 1)));
      row.up().setEnabled(k > 0);
      row.down().setEnabled(k < order.size() - 1);
      rows.add(row);
      list.add(new ListItem(row.text(), row.up(), row.down()));
      fill(k);
    }
  }

  private void move(int place, int direction) {
    int target = place + direction;
    Collections.swap(order, place, target);
    fill(place);
    fill(target);
    moved = true;
    // The focus follows the item, so that one key can move it on.
    Row row = rows.get(target);
    (target == 0 || (direction > 0 && target < rows.size() - 1) ? row.down() : row.up()).focus();
    context.changedTo(answer());
  }

  private void fill(int place) {
    Template text = order.get(place).text();
    Row row = rows.get(place);
    Markup.replace(row.text(), Markup.rendered(context.variant().fill(text)));
    row.up().setAriaLabel("Nach oben, jetzt Platz " + (place + 1) + ": " + context.plainText(text));
    row.down()
        .setAriaLabel("Nach unten, jetzt Platz " + (place + 1) + ": " + context.plainText(text));
  }

  @Override
  public Component component() {
    return list;
  }

  private String answer() {
    return moved ? order.stream().map(Item::key).collect(Collectors.joining(",")) : "";
  }
}
