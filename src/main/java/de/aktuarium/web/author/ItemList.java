package de.aktuarium.web.author;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.authoring.EditorFields;
import de.aktuarium.course.authoring.FieldNames;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A list in the editor, such as an exercise's parts. A removed item can be brought back until
 * saving.
 */
final class ItemList extends Div {
  private static final int MAX_ITEMS = 20;

  private final OpenDraft draft;
  private final String owner;
  private final String key;
  private final String path;
  private final String idStem;
  private final Function<Fields, List<Component>> itemForm;
  private final Runnable onResize;
  private final Set<Long> removedHere = new HashSet<>();

  /**
   * @param owner the prefix of the piece that has the list
   * @param idStem empty if the items need no id
   */
  ItemList(
      OpenDraft draft,
      String owner,
      String key,
      String idStem,
      Function<Fields, List<Component>> itemForm,
      Runnable onResize) {
    this.draft = draft;
    this.owner = owner;
    this.key = key;
    this.idStem = idStem;
    this.itemForm = itemForm;
    this.onResize = onResize;
    path = owner + key;
    addClassName("entries");
    fill();
  }

  private void fill() {
    removeAll();
    List<Long> items = draft.fields().items(path);
    boolean full =
        items.stream().filter(item -> draft.fields().isListed(path, item)).count() >= MAX_ITEMS;
    int number = 0;
    for (long item : items) {
      if (draft.fields().isListed(path, item)) {
        add(form(item, FieldNames.label(key) + " " + ++number));
      } else if (removedHere.contains(item)
          || draft.saved().isListed(path, item)
          || !draft.saved().items(path).contains(item)) {
        add(removed(item, full));
      }
    }
    NativeButton more = Buttons.of("quiet", "+ " + FieldNames.label(key), this::append);
    more.setVisible(!full);
    add(Buttons.repeatable(more, path + ".add" + items.size()));
  }

  private Div form(long item, String name) {
    NativeButton remove = Buttons.of("quiet", "Entfernen", () -> setListed(item, false));
    remove.setAriaLabel(name + " entfernen");
    Div form =
        Boxes.div(
            "entry form-fields",
            Boxes.div(
                "entry-head",
                Boxes.span("level", name),
                Buttons.repeatable(remove, path + "." + item + ".remove")));
    form.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
    form.add(itemForm.apply(new Fields(draft, path + "." + item + ".")));
    return form;
  }

  /**
   * The row of a removed item. Its undo button is on the left, so that a double tap on "Entfernen"
   * does not hit it.
   */
  private Div removed(long item, boolean full) {
    NativeButton undo = Buttons.of("quiet", "Rückgängig", () -> setListed(item, true));
    undo.setEnabled(!full);
    undo.setAriaLabel(FieldNames.label(key) + " entfernt. Rückgängig");
    return Boxes.div(
        "removed-entry",
        Buttons.repeatable(undo, path + "." + item + ".restore"),
        Boxes.span("label", FieldNames.label(key) + " entfernt"));
  }

  private void setListed(long item, boolean listed) {
    removedHere.add(item);
    change(
        Map.of(path + "." + item + "." + EditorFields.LISTED, listed ? EditorFields.TICKED : ""));
  }

  private void append() {
    // The number comes from the clock, so that two devices do not choose the same one.
    long item =
        Math.max(
            System.currentTimeMillis(),
            draft.fields().items(path).stream().mapToLong(last -> last + 1).max().orElse(0));
    Map<String, String> texts = new HashMap<>();
    texts.put(path + "." + item + "." + EditorFields.LISTED, EditorFields.TICKED);
    if (!idStem.isEmpty()) {
      texts.put(
          path + "." + item + ".id", draft.fields().exerciseDraft(owner).freshId(key, idStem));
    }
    change(texts);
    getElement()
        .executeJs(
            "[...this.querySelectorAll(':scope > .entry')].pop()?.querySelector('input, textarea, select')?.focus()");
  }

  private void change(Map<String, String> texts) {
    draft.enter(texts);
    fill();
    onResize.run();
  }
}
