package de.aktuarium.web.live;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.web.ui.Cards;
import java.util.Optional;

/** The way into the session that runs for the caller, if there is one. */
public final class RunningSession extends Div {
  private final Participations participations;

  public RunningSession(Participations participations) {
    this.participations = participations;
    addClassNames("cards", "hits", "live-running");
  }

  public RunningSession refresh() {
    Optional<LiveSession> running = participations.running();
    String address = running.flatMap(LiveSession::code).map(LiveAddresses::joining).orElse("");
    if (!address.equals(
        getChildren().findAny().map(card -> ((Anchor) card).getHref()).orElse(""))) {
      removeAll();
      running.ifPresent(
          session ->
              add(
                  Cards.of(
                      address,
                      session.activity().label() + ": " + session.title(),
                      "Läuft gerade. Mach mit.")));
    }
    return this;
  }
}
