package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.dom.Element;
import de.aktuarium.web.ui.Boxes;

/** The message below a control whose entry was refused. It exists only while it is shown. */
final class FieldFault extends Paragraph {
  private FieldFault(String message) {
    super(message);
    addClassName("refusal");
    setId(Boxes.freshId());
    getElement().setAttribute("role", "alert");
  }

  /** Replaces the control's message. An empty one removes it. */
  static void show(Component control, String message) {
    Element element = control.getElement();
    FieldFault shown = ComponentUtil.getData(control, FieldFault.class);
    if (shown != null) {
      shown.getElement().removeFromParent();
      element.removeAttribute("aria-invalid").removeAttribute("aria-describedby");
      ComponentUtil.setData(control, FieldFault.class, null);
    }
    if (!message.isEmpty()) {
      FieldFault fault = new FieldFault(message);
      Element parent = element.getParent();
      parent.insertChild(parent.indexOfChild(element) + 1, fault.getElement());
      element
          .setAttribute("aria-invalid", "true")
          .setAttribute("aria-describedby", fault.getId().orElseThrow());
      ComponentUtil.setData(control, FieldFault.class, fault);
    }
  }
}
