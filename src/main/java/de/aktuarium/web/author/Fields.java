package de.aktuarium.web.author;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.authoring.EditorFields;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.FieldNames;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import de.aktuarium.web.ui.form.Tick;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The controls for one piece of an exercise. Each is labelled by its key. */
final class Fields {
  private final OpenDraft draft;
  private final String prefix;

  /**
   * @param prefix empty, or the path of a list's item and a dot
   */
  Fields(OpenDraft draft, String prefix) {
    this.draft = draft;
    this.prefix = prefix;
  }

  /** A copy of the piece as it is now. */
  ExerciseDraft exerciseDraft() {
    return draft.fields().exerciseDraft(prefix);
  }

  String text(String key) {
    return draft.fields().text(prefix + key);
  }

  static Div row(Component... fields) {
    return Boxes.div("field-line", fields);
  }

  Div line(String key, String example) {
    return line(key, FieldNames.label(key), example);
  }

  Div line(String key, String label, String example) {
    return bound(TextBox.forInput("text", "off"), key, example).withLabel(label);
  }

  Div sentences(String key, String label) {
    TextBox box = bound(TextBox.forSentences(), key, "");
    box.getElement().setAttribute("rows", String.valueOf(2 + text(key).length() / 90));
    return box.withLabel(label);
  }

  Div sentences(String key) {
    return sentences(key, FieldNames.label(key));
  }

  Div pick(String key, Map<String, String> options) {
    return pick(key, FieldNames.label(key), options, () -> {});
  }

  /**
   * A value that is not among the options, such as a colleague's table, is shown rather than lost.
   */
  Div pick(String key, String label, Map<String, String> options, Runnable then) {
    Map<String, String> shown = new LinkedHashMap<>(options);
    shown.putIfAbsent(text(key), text(key).isEmpty() ? "bitte wählen" : text(key));
    Picker picker = new Picker(shown);
    picker.setValue(text(key));
    draft.bind(picker, prefix + key);
    picker.addValueChangeListener(
        change -> {
          set(key, change.getValue());
          then.run();
        });
    return picker.withLabel(label);
  }

  NativeLabel tick(String key, String label) {
    return tick(key, label, () -> {});
  }

  NativeLabel tick(String key, String label, Runnable then) {
    Tick tick = Tick.checkbox();
    tick.setValue(text(key).equals(EditorFields.TICKED));
    draft.bind(tick, prefix + key);
    tick.addValueChangeListener(
        change -> {
          set(key, change.getValue() ? EditorFields.TICKED : "");
          then.run();
        });
    return tick.withLabel(new Span(label));
  }

  /** Items that can be added and removed. {@code idStem} is empty if they need no id. */
  Div list(
      String key, String idStem, Function<Fields, List<Component>> entryForm, Runnable onResize) {
    return new ItemList(draft, prefix, key, idStem, entryForm, onResize);
  }

  Div list(String key, String idStem, Function<Fields, List<Component>> entryForm) {
    return list(key, idStem, entryForm, () -> {});
  }

  Div texts(String key) {
    return list(key, "", entry -> List.of(entry.sentences(ExerciseDraft.VALUE, "Text")));
  }

  Div formulas(String key, String example) {
    return list(key, "", entry -> List.of(entry.line(ExerciseDraft.VALUE, "Formel", example)));
  }

  Div named(String key, String valueLabel, String nameExample, String valueExample) {
    return list(
        key,
        "",
        entry ->
            List.of(
                row(
                    entry.line(ExerciseDraft.NAME, nameExample),
                    entry.line(ExerciseDraft.VALUE, valueLabel, valueExample))));
  }

  private TextBox bound(TextBox box, String key, String example) {
    box.setValue(text(key));
    box.getElement().setAttribute("placeholder", example);
    draft.bind(box, prefix + key);
    box.addValueChangeListener(change -> set(key, change.getValue()));
    return box;
  }

  private void set(String key, String text) {
    draft.note(prefix + key, text);
  }

  /** From "value=Label" pairs, in order. */
  static Map<String, String> options(String... pairs) {
    Map<String, String> options = new LinkedHashMap<>();
    Stream.of(pairs)
        .forEach(
            pair ->
                options.put(
                    pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)));
    return options;
  }
}
