package de.aktuarium.web.live;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;

/**
 * For the teacher: what is kept of a session that has ended, its export, and the way to delete it.
 */
public final class EndedSession extends Div {
  public EndedSession(LiveSessions sessions, LiveSession session, SchoolTime time) {
    String deletion = time.moment(session.startedAt().plus(LiveSession.LIFETIME));
    Confirmation delete =
        new Confirmation(
            "",
            "Alle Daten löschen",
            () ->
                "Alles löschen, was hier eingegeben wurde? Der Fortschritt in den Lektionen bleibt.",
            "Ja, löschen",
            () -> {
              sessions.delete(session.id());
              UI.getCurrent().navigate(LiveAddresses.ofOwner(session));
            });
    add(
        new H2("Die gespeicherten Daten"),
        new Paragraph(
            "Begonnen am "
                + time.moment(session.startedAt())
                + ", jetzt beendet. Gespeichert sind die Eingaben von "
                + Unit.PERSONS.format(sessions.participants(session.id()).size())
                + ". "
                + (session.classId().isPresent()
                    ? "Die von Gästen bleiben bis "
                        + deletion
                        + ", die übrigen so lange wie die Klasse."
                    : "Sie bleiben bis " + deletion + ".")),
        Boxes.div(
            "actions",
            Buttons.download(
                SessionDownload.PATH + session.id() + ".json", "Alle Daten exportieren"),
            delete.opener()),
        delete);
  }
}
