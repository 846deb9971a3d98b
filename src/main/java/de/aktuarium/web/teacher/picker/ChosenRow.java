package de.aktuarium.web.teacher.picker;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.NotationException;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.NumberField;

/** One item of a {@link Selection}. A subclass adds its fields. */
public abstract class ChosenRow extends Div {
  private final String title;

  /**
   * @param facts stand beside the title
   */
  protected ChosenRow(String title, String facts) {
    this.title = title;
    addClassName("chosen-row");
    add(
        Markup.html(
            "chosen-title",
            SafeHtml.of("<strong>%s</strong> %s", title, Markup.span("label", facts))));
  }

  public final String title() {
    return title;
  }

  protected boolean isRemovable() {
    return true;
  }

  /** Its label is short, and a screen reader also hears which row it is in. */
  protected final NumberField numberField(String label) {
    NumberField field = new NumberField(label, Unit.NUMBER);
    field.box().labelled(label + ": " + title);
    return field;
  }

  /** For sums while the teacher types; 0 if the field holds no number. */
  protected static double numberOrZero(NumberField field, double max) {
    try {
      return Math.clamp(field.read(value -> true), 0, max);
    } catch (NotationException unreadable) {
      return 0;
    }
  }
}
