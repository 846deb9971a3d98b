package de.aktuarium.web.live;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One button for each of the teacher's classes, and one for guests alone. Each starts a session and
 * leads to the teacher's page of it.
 */
public final class StartChoice extends Div {
  /**
   * @param start gets the class, if one was chosen
   */
  public StartChoice(List<SchoolClass> classes, Function<Optional<Long>, LiveSession> start) {
    Consumer<Optional<Long>> go =
        classId -> UI.getCurrent().navigate(LiveAddresses.ofHost(start.apply(classId)));
    Div buttons = Boxes.div("live-choices");
    classes.forEach(
        each ->
            buttons.add(
                Buttons.once(
                    Buttons.of(
                        "primary",
                        "Mit " + each.name(),
                        () -> go.accept(Optional.of(each.id()))))));
    buttons.add(
        Buttons.once(
            Buttons.of(
                classes.isEmpty() ? "primary" : "",
                "Ohne Klasse, für alle mit dem Code",
                () -> go.accept(Optional.empty()))));
    add(
        buttons,
        Boxes.paragraph(
            "remark",
            "Wer nicht in der Klasse angemeldet ist, macht als Gast mit und wird nach einem Tag gelöscht. Läuft in der Klasse gerade etwas anderes live, wird es beendet."));
  }
}
