package de.aktuarium.web.ui;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.Map;

/** A native select. */
@Tag("select")
public final class Picker extends AbstractSinglePropertyField<Picker, String> {
  /**
   * @param options texts by value, in order
   */
  public Picker(Map<String, String> options) {
    super("value", "", false);
    setSynchronizedEvent("change");
    setOptions(options);
    // The browser drops a value that is set before its option exists, so the option says it too.
    addValueChangeListener(
        change ->
            getElement()
                .getChildren()
                .forEach(
                    option ->
                        option.setProperty(
                            "selected", change.getValue().equals(option.getAttribute("value")))));
  }

  public void setOptions(Map<String, String> options) {
    getElement().removeAllChildren();
    options.forEach(
        (value, text) -> {
          Element option = new Element("option").setAttribute("value", value).setText(text);
          if (value.equals(getValue())) {
            option.setProperty("selected", true);
          }
          getElement().appendChild(option);
        });
  }

  /** With a label above it. */
  public Div withLabel(String text) {
    return Boxes.field(text, this);
  }
}
