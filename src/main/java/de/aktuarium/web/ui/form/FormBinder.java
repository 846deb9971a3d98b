package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.BinderValidationStatus;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.Validator;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Binds the fields of a {@link Form} to a record, and shows each fault below its field. The record
 * must be public, because Binder reads and creates it by reflection.
 *
 * <p>Faults show only when the form is sent. A message that came and went during typing would move
 * the button just as it is tapped.
 */
public final class FormBinder<R extends Record> extends Binder<R> {

  public FormBinder(Class<R> type) {
    super(type);
    setValidationStatusHandler(whileTyping -> {});
  }

  /** Refuses an empty field. */
  public static Validator<String> required(String message) {
    return Validator.from(text -> !text.isEmpty(), message);
  }

  /** Accepts the names that {@link Labels#checked} accepts, and refuses others in its words. */
  public static Validator<String> name(String what, int maxLength) {
    return refusing(text -> Labels.checked(text, what, maxLength));
  }

  /** The same for {@link Labels#nickname}. */
  public static Validator<String> nickname() {
    return refusing(Labels::nickname);
  }

  /** The same for {@link Labels#checkedText}. */
  public static Validator<String> text(String what, int maxLength) {
    return refusing(text -> Labels.checkedText(text, what, maxLength));
  }

  private static Validator<String> refusing(Consumer<String> check) {
    return (text, context) -> {
      try {
        check.accept(text);
        return ValidationResult.ok();
      } catch (Rejection rejection) {
        return ValidationResult.error(rejection.getMessage());
      }
    };
  }

  /**
   * Shows a service's refusal at the field that it is about, until the form is next read.
   *
   * @return what the caller throws to end the button's action; it has no message of its own
   */
  public static Rejection showAt(Component field, Rejection rejection) {
    FieldFault.show(field, rejection.getMessage());
    return refusal(field, rejection.getMessage());
  }

  /** Checks every field and shows its fault. Returns the checks that failed. */
  public List<BindingValidationStatus<?>> showFaults() {
    BinderValidationStatus<R> status = validate();
    status.getFieldValidationStatuses().forEach(FormBinder::show);
    return status.getFieldValidationErrors();
  }

  /**
   * Returns what the fields hold.
   *
   * @throws Rejection if a field is at fault. The first such field gets the focus
   */
  public R read() {
    List<BindingValidationStatus<?>> faults = showFaults();
    if (!faults.isEmpty()) {
      throw refusal(
          (Component) faults.getFirst().getField(), faults.getFirst().getMessage().orElse(""));
    }
    try {
      return writeRecord();
    } catch (ValidationException unexpected) {
      throw new IllegalStateException("Every field has just passed its checks", unexpected);
    }
  }

  private static void show(BindingValidationStatus<?> status) {
    Component control = (Component) status.getField();
    String fault = status.getMessage().orElse("");
    numberFieldOf(control)
        .ifPresentOrElse(number -> number.showCheck(fault), () -> FieldFault.show(control, fault));
  }

  private static Rejection refusal(Component control, String fault) {
    if (control instanceof Focusable<?> field) {
      field.focus();
    }
    // A number's note is small, and screen readers do not announce it, so the form repeats it.
    return numberFieldOf(control)
        .map(number -> number.rejection(fault))
        .orElseGet(() -> new Rejection(""));
  }

  private static Optional<NumberField> numberFieldOf(Component control) {
    return Optional.ofNullable(control.findAncestor(NumberField.class));
  }
}
