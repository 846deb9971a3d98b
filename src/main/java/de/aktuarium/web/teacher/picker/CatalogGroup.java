package de.aktuarium.web.teacher.picker;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import de.aktuarium.course.assignable.Assignable;
import de.aktuarium.course.assignable.AssignableExercise;
import de.aktuarium.course.assignable.CatalogEntry;
import de.aktuarium.course.assignable.Exploration;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.web.print.PaperMarkup;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Tick;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The entries of one lesson or source, folded. Their rows are built when it is opened. */
final class CatalogGroup extends Div {
  private final String title;
  private final List<CatalogEntry> entries;
  private final Selection<?> selection;
  private final Div list = new Div();
  private final NativeDetails details;
  private final Map<String, Tick> ticks = new HashMap<>();
  private List<CatalogEntry> wanted;
  private List<CatalogEntry> built = List.of();

  CatalogGroup(String title, List<CatalogEntry> entries, Selection<?> selection) {
    this.title = title;
    this.entries = entries;
    this.selection = selection;
    wanted = entries;
    details = Boxes.details(title, list);
    details.addToggleListener(toggle -> build());
    selection.onChange(() -> ticks.forEach((key, tick) -> tick.setValue(selection.contains(key))));
    addClassName("picker-group");
    add(details);
  }

  /**
   * @param counted whether its title says how many are found
   */
  void narrowTo(Set<CatalogEntry> found, boolean counted) {
    wanted = entries.stream().filter(found::contains).toList();
    setVisible(!wanted.isEmpty());
    details.setSummaryText(title + (counted ? " (" + wanted.size() + ")" : ""));
  }

  int found() {
    return wanted.size();
  }

  void setOpen(boolean open) {
    details.setOpen(open);
    build();
  }

  void build() {
    if (details.isOpen() && !built.equals(wanted)) {
      built = wanted;
      ticks.clear();
      list.removeAll();
      built.forEach(entry -> list.add(row(entry)));
    }
  }

  private Div row(CatalogEntry entry) {
    Assignable item = entry.item();
    Tick tick = Tick.checkbox();
    tick.setValue(selection.contains(item.key()));
    // The choice is restored as a whole, in its order.
    tick.getElement().setAttribute("data-unrestored", true);
    tick.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue()) {
            selection.choose(item.key());
          } else if (change.isFromClient()) {
            selection.unchoose(item.key());
          }
        });
    ticks.put(item.key(), tick);
    Div row =
        Boxes.div("picker-row", tick.withLabel(Markup.html("", ItemTexts.description(entry))));
    switch (item) {
      case AssignableExercise exercise -> addPreview(row, exercise.exercise());
      case Exploration exploration -> {
        Anchor link = Boxes.link("button quiet", exploration.address(), "Ansehen");
        link.setTarget("_blank");
        link.setAriaLabel("Ansehen, in einem neuen Tab: " + item.title());
        row.add(link);
      }
    }
    return row;
  }

  private static void addPreview(Div row, Exercise exercise) {
    Div preview = Boxes.div("prose preview");
    preview.setVisible(false);
    NativeButton toggle =
        Buttons.of(
            "quiet",
            "Vorschau",
            () -> {
              Markup.replace(
                  preview,
                  PaperMarkup.tasks(
                      List.of(new PaperMarkup.Entry(exercise.title(), Variant.draw(exercise, 0)))));
              preview.setVisible(!preview.isVisible());
            });
    toggle.setAriaLabel("Vorschau: " + exercise.title());
    row.add(toggle, preview);
  }
}
