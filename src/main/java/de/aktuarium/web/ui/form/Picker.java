package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.binder.Validator;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.Map;
import java.util.function.Consumer;

/** A native select. Its options are plain HTML, which costs the server no node for each. */
@Tag("select")
public final class Picker extends AbstractSinglePropertyField<Picker, String> {
  private Map<String, String> options;

  /**
   * @param options texts by value, in order
   */
  public Picker(Map<String, String> options) {
    super("value", "", false);
    this.options = options;
    setSynchronizedEvent("change");
    showOptions();
    addAttachListener(attach -> showOptions());
    addValueChangeListener(
        change -> {
          if (!change.isFromClient()) {
            showOptions();
          }
        });
  }

  public void setOptions(Map<String, String> options) {
    this.options = options;
    showOptions();
  }

  /** Runs when the user chooses one of the options, but not when the server sets the value. */
  public void onPick(Consumer<String> listener) {
    addValueChangeListener(
        change -> {
          if (change.isFromClient() && options.containsKey(change.getValue())) {
            listener.accept(change.getValue());
          }
        });
  }

  /** Refuses the empty value, and any that a browser sends although it is not on offer. */
  public Validator<String> offered(String message) {
    return Validator.from(value -> !value.isEmpty() && options.containsKey(value), message);
  }

  /** With a label above it. */
  public Div withLabel(String text) {
    return Boxes.field(text, this);
  }

  /** The browser drops a value that is set before its option exists, so the option says it too. */
  private void showOptions() {
    Markup.replace(
        this,
        SafeHtml.each(
            options.entrySet(),
            option ->
                SafeHtml.of(
                    "<option value=\"%s\"%s>%s</option>",
                    option.getKey(),
                    option.getKey().equals(getValue()) ? " selected" : "",
                    option.getValue())));
  }
}
