package de.aktuarium.web.live;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import java.util.List;

/** A teacher's sessions as cards, the latest first. It is hidden if there are none. */
public final class SessionList extends Div {
  private static final int UNFOLDED = 3;

  public SessionList(String heading, List<LiveSession> sessions, SchoolTime time) {
    setVisible(!sessions.isEmpty());
    List<Anchor> cards =
        sessions.stream()
            .map(
                session ->
                    Cards.of(
                        LiveAddresses.ofHost(session),
                        session.title(),
                        session.activity().label()
                            + " · "
                            + (session.isRunning() ? "läuft seit " : "")
                            + time.moment(session.startedAt())))
            .toList();
    add(new H2(heading), Cards.list(cards.stream().limit(UNFOLDED)));
    if (cards.size() > UNFOLDED) {
      add(Boxes.details("Frühere", Cards.list(cards.stream().skip(UNFOLDED))));
    }
  }
}
