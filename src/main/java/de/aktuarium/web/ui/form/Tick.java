package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.NativeLabel;
import de.aktuarium.web.ui.Boxes;

/** A native checkbox. */
@Tag("input")
public final class Tick extends AbstractSinglePropertyField<Tick, Boolean> {
  private Tick() {
    super("checked", false, false);
    setSynchronizedEvent("change");
    getElement().setAttribute("type", "checkbox");
  }

  public static Tick checkbox() {
    return new Tick();
  }

  /** A label that ticks it wherever it is touched. */
  public NativeLabel withLabel(Component content) {
    NativeLabel label = Boxes.styled(new NativeLabel(), "option");
    label.add(this, content);
    return label;
  }
}
