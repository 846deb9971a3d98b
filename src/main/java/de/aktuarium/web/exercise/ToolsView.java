package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.table.LifeTable;
import de.aktuarium.web.table.TableNumbers;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The scratch pad and the tables, which open beside an exercise. */
final class ToolsView extends Div {
  private final Div switches = Boxes.div("actions tool-switches");

  ToolsView(OpenExercise work, PadTransfer transfer) {
    addClassName("tools");
    Variant variant = work.variant();
    if (variant.exercise().offersPad()) {
      new Tool(
              "Rechenblock",
              0,
              () ->
                  Boxes.div(
                      "tool", Boxes.span("label", "Rechenblock"), new PadView(work, transfer)),
              box -> {})
          .show(work.policy().needsPad() || !work.drafts().text(DraftFields.PAD).isBlank());
    }
    Collection<LifeTable> tables = variant.exercise().tables().bySuffix().values();
    if (!tables.isEmpty()) {
      new Tool(
              tables.size() == 1 ? "Tafel" : "Tafeln",
              1,
              () -> {
                Div box = Boxes.div("tool");
                tables.forEach(table -> addNumbers(box, table, variant));
                return box;
              },
              box ->
                  box.getElement()
                      .executeJs(
                          "window.aktuarium.scrollToAge(this, $0)",
                          variant.parameters().getOrDefault("x", 0.0)))
          .show(false);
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

  /** A switch, and a box that is built on first use, since a page may hold many exercises. */
  private final class Tool {
    private final NativeButton toggle;
    private final int place;
    private final Supplier<Div> build;
    private final Consumer<Div> onOpen;
    private Optional<Div> box = Optional.empty();

    Tool(String name, int place, Supplier<Div> build, Consumer<Div> onOpen) {
      this.place = place;
      this.build = build;
      this.onOpen = onOpen;
      toggle = Buttons.of("switch", name, () -> show(box.filter(Div::isVisible).isEmpty()));
      switches.add(toggle);
    }

    void show(boolean open) {
      if (open && box.isEmpty()) {
        box = Optional.of(build.get());
        addComponentAtIndex(Math.min(place, getComponentCount()), box.get());
      }
      box.ifPresent(built -> built.setVisible(open));
      toggle.getElement().setAttribute("aria-expanded", String.valueOf(open));
      setClassName("open", getChildren().anyMatch(Component::isVisible));
      if (open) {
        box.ifPresent(onOpen);
      }
    }
  }
}
