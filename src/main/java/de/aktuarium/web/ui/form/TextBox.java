package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.DomListenerRegistration;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Notice;

/** A text control that reports its text at each pause in typing; see frontend/typing.ts. */
public abstract class TextBox extends AbstractSinglePropertyField<TextBox, String>
    implements Focusable<TextBox> {
  /**
   * Far above what any field accepts, so that users normally see the field's own message about
   * length.
   */
  private static final int MAX_TEXT_LENGTH = 20_000;

  private static final int MAX_PASTE_LENGTH = 500_000;

  @Tag("input")
  private static final class Line extends TextBox {}

  @Tag("textarea")
  private static final class Area extends TextBox {}

  private int maxLength;

  private TextBox() {
    super("value", "", false);
    setSynchronizedEvent("akt-typed");
    limit(MAX_TEXT_LENGTH);
    addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue().length() > maxLength) {
            setValue(change.getOldValue());
            Notice.show(
                "Dieser Text ist zu lang. In das Feld passen "
                    + Unit.NUMBER.format(maxLength, 0)
                    + " Zeichen.");
          }
        });
  }

  /** The browser lets one character more through, so that a long paste is refused and not cut. */
  private void limit(int characters) {
    maxLength = characters;
    getElement().setAttribute("maxlength", String.valueOf(characters + 1));
  }

  /** The full keyboard, because the iPad's number pad has no minus sign, and no autocorrection. */
  public static TextBox forNumbers() {
    TextBox box = new Line().exact();
    box.getElement()
        .setAttribute("type", "text")
        .setAttribute("inputmode", "text")
        .setAttribute("enterkeyhint", "done");
    return box;
  }

  public static TextBox forFormulas() {
    return new Area().exact();
  }

  /** For pasted cells, whose rows must not wrap. */
  public static TextBox forPasting() {
    TextBox box = new Area().exact();
    box.getElement().setAttribute("wrap", "off");
    box.limit(MAX_PASTE_LENGTH);
    return box;
  }

  public static TextBox forSentences() {
    return new Area();
  }

  /** One line of the given HTML type, such as "password" or "date". */
  public static TextBox forInput(String type, String autocomplete) {
    TextBox box = new Line().exact();
    box.getElement().setAttribute("type", type).setAttribute("autocomplete", autocomplete);
    return box;
  }

  public static TextBox forSearch() {
    TextBox box = new Line();
    box.getElement().setAttribute("type", "search");
    return box;
  }

  public TextBox labelled(String label) {
    getElement().setAttribute("aria-label", label);
    return this;
  }

  /** With a label above it. */
  public Div withLabel(String text) {
    return Boxes.field(text, this);
  }

  /** Runs the action when the user changes the text, but not when the server sets it. */
  public void onTyped(Runnable action) {
    addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            action.run();
          }
        });
  }

  public void setInvalid(boolean invalid) {
    getElement().setAttribute("aria-invalid", String.valueOf(invalid));
  }

  public DomListenerRegistration onEnter(Runnable action) {
    return getElement()
        .addEventListener("keydown", event -> action.run())
        .setFilter("event.key === 'Enter' && !event.repeat");
  }

  /** For a code, which is written in capitals. */
  public static TextBox forCode() {
    TextBox box = forInput("text", "off");
    box.getElement().setAttribute("autocapitalize", "characters");
    return box;
  }

  final TextBox exact() {
    getElement()
        .setAttribute("autocomplete", "off")
        .setAttribute("autocorrect", "off")
        .setAttribute("autocapitalize", "off")
        .setAttribute("spellcheck", "false");
    return this;
  }
}
