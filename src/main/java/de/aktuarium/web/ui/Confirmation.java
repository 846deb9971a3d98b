package de.aktuarium.web.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.function.Supplier;

/** A button for what cannot be undone, and the question that it asks first, below it. */
public final class Confirmation extends Div {
  private final NativeButton opener;
  private final NativeButton yes;
  private final Runnable ask;

  /**
   * @param question is asked for at each click; if it is empty, the action runs at once
   */
  public Confirmation(
      String className, String text, Supplier<String> question, String yesText, Runnable action) {
    Paragraph asked = new Paragraph();
    NativeButton cancel = Buttons.of("", "Abbrechen", () -> setVisible(false));
    yes =
        Buttons.of(
            "primary",
            yesText,
            () -> {
              setVisible(false);
              action.run();
            });
    ask =
        () -> {
          asked.setText(question.get());
          if (asked.getText().isEmpty()) {
            action.run();
          } else {
            setVisible(true);
            cancel.focus();
          }
        };
    opener = Buttons.of(className, text, ask);
    addClassName("confirmation");
    add(asked, Boxes.div("actions", yes, cancel));
    setVisible(false);
  }

  /** The button that asks the question. The caller places it above this component. */
  public NativeButton opener() {
    return opener;
  }

  public NativeButton yes() {
    return yes;
  }

  /** Does what the opener does. */
  public void ask() {
    ask.run();
  }
}
