package de.aktuarium.web.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.function.Consumer;

/** The button with which a pupil raises and lowers their hand at one place. */
public final class HandButton extends Div {
  private final String name;
  private final Paragraph status = Boxes.paragraph("", "");
  private final NativeButton toggle;
  private boolean raised;

  /**
   * @param name unique on the page
   * @param onSwitch gets whether the hand is to be up, and leads to {@link #show}
   */
  public HandButton(String name, Consumer<Boolean> onSwitch) {
    this.name = name;
    toggle =
        Icon.HAND.before(Buttons.once(Buttons.of("quiet", "", () -> onSwitch.accept(!raised))));
    addClassName("hand");
    status.getElement().setAttribute("role", "status");
    add(status, toggle);
  }

  public void show(boolean isUp) {
    raised = isUp;
    setClassName("raised", raised);
    status.setText(
        raised ? "Deine Lehrkraft sieht in ihrer Übersicht, dass du hier Hilfe möchtest." : "");
    toggle.setText(raised ? "Hand senken" : "Hand heben");
    Buttons.repeatable(toggle, (raised ? "lower-hand." : "raise-hand.") + name);
  }

  /** For a link to a page on which hands are up. */
  public static String withCount(String text, int hands) {
    return hands == 0 ? text : text + " (" + hands + (hands == 1 ? " Meldung)" : " Meldungen)");
  }
}
