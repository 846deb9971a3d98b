package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.table.TableNumbers;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.Collection;
import java.util.function.Consumer;

/** The scratch pad and the tables, which open beside an exercise. */
final class ToolsView extends Div {
  private final Div switches = Boxes.div("actions tool-switches");

  ToolsView(Variant variant, PadView pad, boolean padRequired) {
    addClassName("tools");
    if (variant.exercise().calculates()) {
      addTool(
          "Rechenblock",
          Boxes.div("tool", Boxes.span("label", "Rechenblock"), pad),
          padRequired || !pad.isEmpty(),
          () -> {});
    }
    Collection<LifeTable> tables = variant.exercise().tables().bySuffix().values();
    if (!tables.isEmpty()) {
      Div box = Boxes.div("tool");
      addTool(
          tables.size() == 1 ? "Tafel" : "Tafeln",
          box,
          false,
          () -> {
            // Built on first use: a section may hold many exercises, and a table has 122 rows.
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
    NativeButton button = Boxes.button("switch", name, () -> {});
    Consumer<Boolean> show =
        visible -> {
          tool.setVisible(visible);
          button.getElement().setAttribute("aria-expanded", String.valueOf(visible));
          setClassName("open", getChildren().anyMatch(Component::isVisible));
          if (visible) {
            onOpen.run();
          }
        };
    button.addClickListener(click -> show.accept(!tool.isVisible()));
    add(tool);
    switches.add(button);
    show.accept(open);
  }
}
