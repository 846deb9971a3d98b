package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Puts a result of the pad into an answer field. It replaces a text only in the field that the
 * learner names, or in the only one, and each step can be taken back.
 */
final class PadTransfer extends Div {
  private final Supplier<List<PartView>> parts;
  private Optional<AnswerBox> lastUsed = Optional.empty();
  private Runnable takeBack = () -> {};

  /**
   * @param parts those that can take a result now
   */
  PadTransfer(Supplier<List<PartView>> parts) {
    this.parts = parts;
    addClassName("pad-transfer");
    getElement().setAttribute("aria-live", "polite");
  }

  void noteUse(AnswerBox box) {
    lastUsed = Optional.of(box);
  }

  void take(double value) {
    List<AnswerBox> boxes =
        parts.get().stream().flatMap(part -> part.numberBoxes().stream()).toList();
    boolean correcting = parts.get().stream().anyMatch(PartView::awaitsCorrection);
    Optional<AnswerBox> target =
        Stream.concat(
                lastUsed.filter(boxes::contains).stream(),
                correcting ? Stream.of() : boxes.stream())
            .filter(box -> box.box().isEmpty())
            .findFirst()
            .or(() -> boxes.stream().filter(only -> boxes.size() == 1).findFirst());
    lastUsed = Optional.empty();
    takeBack = () -> {};
    removeAll();
    if (boxes.isEmpty()) {
      add(Boxes.paragraph("", "Kein Antwortfeld ist mehr offen."));
      return;
    }
    NativeButton undo = Buttons.of("quiet", "Rückgängig", this::undo);
    undo.setEnabled(target.isPresent());
    target.ifPresent(box -> put(box, value));
    add(
        boxes.size() == 1 ? Boxes.paragraph("", "Übernommen.") : choice(boxes, target, value, undo),
        undo);
  }

  private Div choice(
      List<AnswerBox> boxes, Optional<AnswerBox> target, double value, NativeButton undo) {
    Map<String, String> names = new LinkedHashMap<>();
    if (target.isEmpty()) {
      names.put("", "bitte wählen");
    }
    boxes.forEach(box -> names.put(String.valueOf(boxes.indexOf(box)), box.name()));
    Picker picker = new Picker(names);
    target.ifPresent(box -> picker.setValue(String.valueOf(boxes.indexOf(box))));
    picker.addValueChangeListener(
        change -> {
          takeBack.run();
          takeBack = () -> {};
          if (names.containsKey(change.getValue()) && !change.getValue().isEmpty()) {
            put(boxes.get(Integer.parseInt(change.getValue())), value);
            undo.setEnabled(true);
          }
        });
    return picker.withLabel(target.isPresent() ? "Übernommen in" : "Wohin gehört das Ergebnis?");
  }

  private void put(AnswerBox box, double value) {
    String before = box.box().getValue();
    box.put(value);
    String after = box.box().getValue();
    takeBack =
        () -> {
          // What was typed since then stays.
          if (box.box().getValue().equals(after) && box.box().isEnabled()) {
            box.box().setValue(before);
          }
        };
  }

  private void undo() {
    takeBack.run();
    removeAll();
  }
}
