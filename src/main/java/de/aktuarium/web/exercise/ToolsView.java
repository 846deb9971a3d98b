package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.table.TableNumbers;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.Collection;
import java.util.function.DoubleConsumer;

/** The scratch pad and the tables, which open beside an exercise. */
final class ToolsView extends Div {
  private final Div switches = Boxes.div("actions tool-switches");

  /**
   * Each tool is built on first use, since a page may hold many exercises.
   *
   * @param toAnswer puts a result of the pad into an answer field
   */
  ToolsView(Work work, DoubleConsumer toAnswer) {
    addClassName("tools");
    Variant variant = work.variant();
    if (variant.exercise().calculates()) {
      Div pad = Boxes.div("tool");
      addTool(
          "Rechenblock",
          pad,
          work.policy().needsPad() || !work.drafts().text(DraftFields.PAD).isBlank(),
          () -> {
            if (pad.getComponentCount() == 0) {
              pad.add(Boxes.span("label", "Rechenblock"), new PadView(work, toAnswer));
            }
          });
    }
    Collection<LifeTable> tables = variant.exercise().tables().bySuffix().values();
    if (!tables.isEmpty()) {
      Div box = Boxes.div("tool");
      addTool(
          tables.size() == 1 ? "Tafel" : "Tafeln",
          box,
          false,
          () -> {
            if (box.getComponentCount() == 0) {
              tables.forEach(table -> addNumbers(box, table, variant));
            }
            box.getElement()
                .executeJs(
                    "window.aktuarium.scrollToAge(this, $0)",
                    variant.parameters().getOrDefault("x", 0.0));
          });
    }
  }

  private static void addNumbers(Div box, LifeTable table, Variant variant) {
    variant
        .commutationRate()
        .ifPresent(
            rate ->
                box.add(
                    Boxes.span("label", TableNumbers.commutationTitle(table, rate)),
                    Markup.html("", TableNumbers.commutation(table, rate))));
    box.add(Boxes.span("label", table.title()), Markup.html("", TableNumbers.forExercise(table)));
  }

  /** The buttons that open and close the tools. */
  Div switches() {
    return switches;
  }

  private void addTool(String name, Div tool, boolean open, Runnable onOpen) {
    int place = getComponentCount();
    add(tool);
    switches.add(Boxes.button("switch", name, () -> show(place, !tool.isVisible(), onOpen)));
    show(place, open, onOpen);
  }

  private void show(int place, boolean visible, Runnable onOpen) {
    getComponentAt(place).setVisible(visible);
    switches
        .getComponentAt(place)
        .getElement()
        .setAttribute("aria-expanded", String.valueOf(visible));
    setClassName("open", getChildren().anyMatch(Component::isVisible));
    if (visible) {
      onOpen.run();
    }
  }
}
