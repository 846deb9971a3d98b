package de.aktuarium.web.ui;

import com.vaadin.flow.component.HasText;

/**
 * Holds its text as a property, where Vaadin would add a node for it. Such an element has either a
 * text or children.
 */
interface InnerText extends HasText {
  String PROPERTY = "innerText";

  @Override
  default void setText(String text) {
    if (!text.equals(getText())) {
      getElement().setProperty(PROPERTY, text);
    }
  }

  @Override
  default String getText() {
    return getElement().getProperty(PROPERTY, "");
  }
}
