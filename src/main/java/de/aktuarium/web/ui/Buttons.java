package de.aktuarium.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;

/** Builds buttons, and links that look like them. */
public final class Buttons {
  private Buttons() {}

  public static NativeButton of(String className, String text, Runnable action) {
    NativeButton button = Boxes.styled(new PlainButton(text, action), "button " + className);
    button.getElement().setAttribute("type", "button");
    return button;
  }

  /**
   * After a lost session, the browser presses the button of this name again; see
   * frontend/drafts/connection.ts. The name is unique on its page.
   */
  public static NativeButton repeatable(NativeButton button, String name) {
    button.getElement().setAttribute("data-repeat", name);
    return button;
  }

  /** The second half of a double tap does nothing; see frontend/double-tap.ts. */
  public static NativeButton once(NativeButton button) {
    button.getElement().setAttribute("data-once", true);
    return button;
  }

  /** Shows whether a button that works as a switch is on. */
  public static void pressed(NativeButton button, boolean pressed) {
    button.getElement().setAttribute("aria-pressed", String.valueOf(pressed));
  }

  /** A button whose action the browser carries out by itself; see frontend/page.ts. */
  public static NativeButton inBrowser(String className, String text, String action) {
    NativeButton button = Boxes.styled(new NativeButton(text), "button " + className);
    button.getElement().setAttribute("type", "button").setAttribute("data-action", action);
    return button;
  }

  public static NativeButton print(String className) {
    return Icon.PRINTER.before(inBrowser(className, "Drucken", "print"));
  }

  public static Anchor download(String address, String text) {
    Anchor link = Icon.DOWNLOAD.before(Boxes.link("button quiet", address, text));
    link.setRouterIgnore(true);
    link.getElement().setAttribute("download", true);
    return link;
  }

  /** Shows the panel that holds it alone on the screen; see frontend/present/enlarge.ts. */
  public static NativeButton fullScreen() {
    NativeButton button = inBrowser("enlarge icon", "", "enlarge");
    button.setAriaLabel("Vollbild");
    button.setTitle("Vollbild");
    return button;
  }

  /**
   * A link to a page for the projector. Following it also fills the screen, which only a click may
   * do.
   */
  public static Anchor fullScreenLink(String className, String address, String text) {
    Anchor link = Icon.PRESENTATION.before(Boxes.link(className, address, text));
    link.getElement().setAttribute("data-fills-screen", true);
    return link;
  }

  /**
   * The lower edge of a page for the projector: the switch for full screen, and then the controls.
   */
  public static Div projectorBar(Component... controls) {
    NativeButton fullScreen = inBrowser("quiet icon", "", "full-screen");
    fullScreen.setAriaLabel("Vollbild");
    fullScreen.setTitle("Vollbild (Taste F)");
    Div bar = Boxes.div("stage-bar", fullScreen);
    bar.add(controls);
    return bar;
  }
}
