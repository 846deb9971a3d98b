package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Validator;
import de.aktuarium.classroom.Rejection;
import java.util.function.Consumer;

/**
 * Binds the only field of a form. Whatever is refused is then about this field, and shows there.
 */
public final class SingleField {
  public record Text(String text) {}

  private final FormBinder<Text> binder = new FormBinder<>(Text.class);
  private final Component field;

  public <F extends Component & HasValue<?, String>> SingleField(
      F field, Validator<String> validator) {
    this.field = field;
    binder.forField(field).withValidator(validator).bind("text");
  }

  /**
   * Checks the field and passes its text to the action.
   *
   * @throws Rejection if the check or the action refuses the text
   */
  public void submit(Consumer<String> action) {
    String text = binder.read().text();
    try {
      action.accept(text);
    } catch (Rejection rejection) {
      throw FormBinder.showAt(field, rejection);
    }
  }
}
