package de.aktuarium.web.teacher;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Who has raised a hand, and where. Whoever has waited longest comes first. */
public final class HandList<H> extends Div {
  /**
   * @param name empty while names are hidden
   * @param address of a page with the person's work
   */
  public record Waiting<H>(
      H hand, Instant raisedAt, Optional<String> name, Optional<String> address, String where) {}

  private record Row(ListItem item, Paragraph detail) {}

  private final SchoolTime time;
  private final Consumer<H> onDealtWith;
  private final OrderedList list = new OrderedList();
  private final Map<Waiting<H>, Row> rows = new HashMap<>();

  public HandList(SchoolTime time, Consumer<H> onDealtWith) {
    this.time = time;
    this.onDealtWith = onDealtWith;
    addClassName("raised-hands");
    add(Icon.HAND.before(new H2("Meldungen")), list);
  }

  /**
   * Rows that stay are kept, so that neither a tap nor the focus is lost when another hand goes up.
   */
  public void show(List<Waiting<H>> all) {
    rows.forEach(
        (waiting, row) -> {
          if (!all.contains(waiting)) {
            list.remove(row.item());
          }
        });
    rows.keySet().retainAll(all);
    for (int place = 0; place < all.size(); place++) {
      Waiting<H> waiting = all.get(place);
      Row row = rows.computeIfAbsent(waiting, this::row);
      if (row.item().getParent().isEmpty()) {
        list.addComponentAtIndex(place, row.item());
      }
      Boxes.replaceText(row.detail(), waiting.where() + " · " + since(waiting.raisedAt()));
    }
    setVisible(!all.isEmpty());
  }

  private Row row(Waiting<H> waiting) {
    String name = waiting.name().orElse("Eine Person");
    Component who =
        waiting
            .address()
            .filter(any -> waiting.name().isPresent())
            .<Component>map(address -> Boxes.link("who", address, name))
            .orElseGet(() -> Boxes.span("who", name));
    Paragraph detail = Boxes.paragraph("remark", "");
    NativeButton done = Buttons.of("", "Erledigt", () -> onDealtWith.accept(waiting.hand()));
    done.getElement().setAttribute("aria-label", "Erledigt: " + name);
    return new Row(new ListItem(Boxes.div("", who, detail), done), detail);
  }

  private String since(Instant raisedAt) {
    Duration waited = Duration.between(raisedAt, time.now());
    return waited.toMinutes() < 2
        ? "gerade eben"
        : waited.toHours() < 2
            ? "seit " + SchoolTime.length(waited)
            : "seit " + time.moment(raisedAt);
  }
}
