package de.aktuarium.web.ui;

import com.vaadin.flow.component.UI;

/** A short message at the edge of the screen. */
public final class Notice {
  private Notice() {}

  public static void show(String text) {
    UI ui = UI.getCurrent();
    if (ui != null) {
      ui.getPage().executeJs("window.aktuarium.notice($0)", text);
    }
  }
}
