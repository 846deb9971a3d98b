package de.aktuarium.web.teacher.picker;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.form.TextBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a teacher has chosen, in their order. A row that is removed and chosen again keeps what was
 * typed into it.
 */
public final class Selection<R extends ChosenRow> extends Div {
  private final int max;
  private final Function<String, Optional<R>> newRow;
  private final Map<String, R> known = new HashMap<>();
  private final List<String> keys = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Div list = Boxes.div("chosen-rows");
  private final Paragraph empty;

  /** Holds the keys, so that the browser brings the choice back after a reload like any field. */
  private final TextBox kept = TextBox.forSentences().labelled("Auswahl");

  /**
   * @param newRow gives nothing for a key that it does not know
   */
  public Selection(
      String heading, String whileEmpty, int max, Function<String, Optional<R>> newRow) {
    this.max = max;
    this.newRow = newRow;
    empty = Boxes.paragraph("remark", whileEmpty);
    addClassNames("panel", "selection");
    kept.getElement().setAttribute("hidden", true);
    kept.onTyped(() -> restore(kept.getValue().lines().toList()));
    add(new H2(heading), empty, list);
  }

  /** It must come before all other fields of the choice, which are restored in the page's order. */
  Component keptField() {
    return kept;
  }

  public List<R> rows() {
    return keys.stream().map(this::row).toList();
  }

  public boolean contains(String key) {
    return keys.contains(key);
  }

  /** Runs when an item is added, removed or moved. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** At the end. */
  public void choose(String key) {
    if (!contains(key) && keys.size() >= max) {
      Notice.show("Mehr als " + max + " Einträge passen nicht hinein.");
    } else if (!contains(key) && (known.containsKey(key) || create(key))) {
      keys.add(key);
      list.add(row(key));
    }
    changed();
  }

  /** Does nothing to a row that cannot be removed. */
  public void unchoose(String key) {
    if (contains(key) && row(key).isRemovable()) {
      keys.remove(key);
      list.remove(row(key));
    }
    changed();
  }

  private boolean create(String key) {
    newRow
        .apply(key)
        .ifPresent(
            row -> {
              NativeButton remove = button(Icon.X, "Entfernen", row, () -> unchoose(key));
              remove.setEnabled(row.isRemovable());
              row.add(
                  Boxes.div(
                      "chosen-moves",
                      button(Icon.ARROW_UP, "Nach oben", row, () -> move(key, -1)),
                      button(Icon.ARROW_DOWN, "Nach unten", row, () -> move(key, 1)),
                      Buttons.once(remove)));
              known.put(key, row);
            });
    return known.containsKey(key);
  }

  private static NativeButton button(Icon icon, String name, ChosenRow row, Runnable action) {
    NativeButton button = icon.before(Buttons.of("quiet", "", action));
    button.setAriaLabel(name + ": " + row.title());
    return button;
  }

  /** It is the neighbour that moves in the page, so that the pressed button keeps the focus. */
  private void move(String key, int by) {
    int from = keys.indexOf(key);
    if (from >= 0 && from + by >= 0 && from + by < keys.size()) {
      R neighbour = row(keys.get(from + by));
      Collections.swap(keys, from, from + by);
      list.remove(neighbour);
      list.addComponentAtIndex(from, neighbour);
      changed();
    }
  }

  private void restore(List<String> wanted) {
    List<String> fixed = keys.stream().filter(key -> !row(key).isRemovable()).toList();
    keys.clear();
    list.removeAll();
    Stream.concat(wanted.stream().limit(max), fixed.stream()).forEach(this::choose);
    changed();
  }

  private R row(String key) {
    return Objects.requireNonNull(known.get(key));
  }

  private void changed() {
    kept.setValue(String.join("\n", keys));
    empty.setVisible(keys.isEmpty());
    listeners.forEach(Runnable::run);
  }
}
