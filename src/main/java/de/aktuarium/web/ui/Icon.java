package de.aktuarium.web.ui;

import com.vaadin.flow.component.HasStyle;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;

/** The icons that views use. Each has a variable of the same name in frontend/theme/icons.css. */
public enum Icon {
  ARROW_DOWN,
  ARROW_RIGHT,
  ARROW_UP,
  CHECK,
  CHEVRON_DOWN,
  CIRCLE_ALERT,
  CONTRAST,
  DOWNLOAD,
  ELLIPSIS,
  EQUAL_APPROXIMATELY,
  GRADUATION_CAP,
  HAND,
  PENCIL,
  PLAY,
  PRESENTATION,
  PRINTER,

  SEARCH,
  STEP_FORWARD,
  TRIANGLE_ALERT,
  X;

  /** A teacher's grid has hundreds of these, anew every few seconds. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final SafeHtml alone = withText("");

  /** Puts the icon before the component's text. One without a text needs an aria-label. */
  public <C extends HasStyle> C before(C component) {
    return shownBy("icon", component);
  }

  public <C extends HasStyle> C after(C component) {
    return shownBy("icon-after", component);
  }

  /**
   * The icon and then the text. An empty text leaves the icon alone, which a screen reader skips.
   */
  public SafeHtml html(String text) {
    return text.isEmpty() ? alone : withText(text);
  }

  private SafeHtml withText(String text) {
    return SafeHtml.of("<span class=\"icon\" style=\"--icon:%s\">%s</span>", css(), text);
  }

  private <C extends HasStyle> C shownBy(String className, C component) {
    component.addClassName(className);
    component.getStyle().set("--icon", css());
    return component;
  }

  String css() {
    return "var(--icon-" + EnumIds.of(this) + ")";
  }
}
