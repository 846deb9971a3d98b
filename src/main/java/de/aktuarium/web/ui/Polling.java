package de.aktuarium.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.time.Duration;

/** Asks the server for news. Polling gets through any school's proxy. */
public final class Polling {
  private Polling() {}

  /** A tab has one interval, so only one component of a page may poll. */
  public static void whileAttached(Component owner, Duration interval, Runnable refresh) {
    owner.addAttachListener(
        attach -> {
          UI ui = attach.getUI();
          ui.setPollInterval((int) interval.toMillis());
          var polling = ui.addPollListener(poll -> refresh.run());
          owner.addDetachListener(
              detach -> {
                polling.remove();
                ui.setPollInterval(-1);
                detach.unregisterListener();
              });
        });
  }
}
