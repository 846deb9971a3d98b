package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValueContext;
import de.aktuarium.calculator.NumberInput;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Fields with buttons. A {@link FormBinder} checks the fields. If a button's action throws a {@link
 * Rejection}, its message shows above the buttons, and what was typed stays.
 */
public class Form extends Div {
  private final Div fields = Boxes.div("form-fields");
  private final Paragraph refusal = Boxes.alert("refusal");
  private final Div actions = Boxes.div("actions");
  private Runnable onEnter = () -> {};

  public Form() {
    addClassName("form");
    add(fields, refusal, actions);
  }

  public final <C extends Component> C include(C component) {
    fields.add(component);
    return component;
  }

  /** Adds the box under a label. Enter in a single line presses the main button. */
  public final TextBox field(String label, TextBox box) {
    include(box.withLabel(label));
    if (box.getElement().getTag().equals("input")) {
      box.onEnter(() -> onEnter.run());
    }
    return box;
  }

  public final Form submit(String text, Runnable action) {
    onEnter = () -> attempt(action);
    button("primary", text, action);
    return this;
  }

  public final Form also(String text, Runnable action) {
    button("", text, action);
    return this;
  }

  /** Adds a button whose refusal shows in this form. A double tap presses it once. */
  public final NativeButton button(String className, String text, Runnable action) {
    NativeButton button = Buttons.once(Buttons.of(className, text, () -> attempt(action)));
    actions.add(button);
    return button;
  }

  /** Puts a link among the buttons. */
  public final Form link(Anchor link) {
    actions.add(link);
    return this;
  }

  /**
   * For what cannot be undone: the button first asks the question.
   *
   * @param text ends in its verb, which the answer repeats: "Klasse löschen", "Ja, löschen"
   */
  public final Form confirmed(String text, String question, Runnable action) {
    String verb = text.substring(text.lastIndexOf(' ') + 1).toLowerCase(Locale.GERMAN);
    actions.add(confirmation(text, () -> question, "Ja, " + verb, action).opener());
    return this;
  }

  /** As {@link #submit}, but it first asks the question unless that is empty. */
  public final Form submitConfirmed(
      String text, Supplier<String> question, String yesText, Runnable action) {
    return submit(text, confirmation(text, question, yesText, action)::ask);
  }

  private Confirmation confirmation(
      String text, Supplier<String> question, String yesText, Runnable action) {
    Confirmation confirmation =
        new Confirmation("", text, question, yesText, () -> attempt(action));
    add(confirmation);
    return confirmation;
  }

  /**
   * Reads a number that has no place in a record, such as one in a list of any length.
   *
   * @throws Rejection if the field holds none within the range. The field then says so too
   */
  public static double number(NumberField field, double min, double max, boolean whole) {
    Result<Double> result =
        field
            .converter(new NumberInput.Range(min, max, whole, false))
            .convertToModel(field.box().getValue(), new ValueContext());
    field.showCheck(result.getMessage().orElse(""));
    return result.getOrThrow(field::rejection);
  }

  private void attempt(Runnable action) {
    // The second click of a double click may arrive after the first has led away from the form.
    if (!isAttached()) {
      return;
    }
    try {
      refusal.setText("");
      action.run();
    } catch (Rejection rejection) {
      refusal.setText(rejection.getMessage());
    }
  }
}
