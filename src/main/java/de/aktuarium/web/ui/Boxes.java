package de.aktuarium.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.util.StringUtils;

/** Short ways to build the plain elements that the theme styles by class. */
public final class Boxes {
  private static final class PlainSpan extends Span implements InnerText {}

  private static final class PlainParagraph extends Paragraph implements InnerText {}

  private static final class PlainAnchor extends Anchor implements InnerText {}

  private static final class PlainLabel extends NativeLabel implements InnerText {}

  private Boxes() {}

  public static Div div(String className, Component... children) {
    return styled(new Div(children), className);
  }

  public static Span span(String className, String text) {
    return styled(withText(new PlainSpan(), text), className);
  }

  public static Paragraph paragraph(String className, String text) {
    return styled(withText(new PlainParagraph(), text), className);
  }

  public static Anchor link(String className, String address, String text) {
    Anchor link = withText(new PlainAnchor(), text);
    link.setHref(address);
    return styled(link, className);
  }

  public static NativeLabel label(String text, String controlId) {
    NativeLabel label = withText(new PlainLabel(), text);
    label.setFor(controlId);
    return label;
  }

  private static <C extends InnerText> C withText(C component, String text) {
    component.setText(text);
    return component;
  }

  /** The control with a label above it. */
  public static Div field(String text, Component control) {
    String id = freshId();
    control.setId(id);
    return div("field", label(text, id), control);
  }

  public static NativeDetails details(String summary, Component content) {
    return new NativeDetails(summary, content);
  }

  public static <C extends Component> C styled(C component, String className) {
    // Vaadin's addClassNames compiles a regular expression at every call.
    for (String name : StringUtils.tokenizeToStringArray(className, " ")) {
      component.addClassName(name);
    }
    return component;
  }

  /** Unlike {@code setText}, this sends nothing if the text is the same. */
  public static void replaceText(HasText box, String text) {
    if (!box.getText().equals(text)) {
      box.setText(text);
    }
  }

  /** An id for tying a label or a description to its control. */
  public static String freshId() {
    return "e" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
  }

  /** A row for links made by {@link #tab}. */
  public static Nav tabs(String label) {
    Nav tabs = styled(new Nav(), "tabs");
    tabs.setAriaLabel(label);
    return tabs;
  }

  /** A link in a row of them, of which one leads to the page or the part that is open. */
  public static Anchor tab(String address, String text, boolean current) {
    Anchor link = link("", address, text);
    link.getElement().setAttribute("aria-current", String.valueOf(current));
    return link;
  }

  /** An empty paragraph for a refusal, which a screen reader says as soon as it has a text. */
  public static Paragraph alert(String className) {
    Paragraph alert = paragraph(className, "");
    alert.getElement().setAttribute("role", "alert");
    return alert;
  }
}
