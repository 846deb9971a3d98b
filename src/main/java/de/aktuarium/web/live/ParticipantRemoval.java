package de.aktuarium.web.live;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Lets the teacher remove someone from a session. It is hidden while nobody has joined. */
public final class ParticipantRemoval extends Div {
  private final Picker leaving = new Picker(Map.of());
  private Map<String, String> labels = Map.of();

  /**
   * @param remove gets the participant's id
   */
  public ParticipantRemoval(LongConsumer remove) {
    Confirmation question =
        new Confirmation(
            "",
            "Entfernen",
            () ->
                "„"
                    + labels.get(chosen())
                    + "“ mit allen Eingaben von hier entfernen? Der Fortschritt in den Lektionen bleibt.",
            "Ja, entfernen",
            () -> remove.accept(Long.parseLong(chosen())));
    leaving.addValueChangeListener(change -> question.setVisible(false));
    add(
        Boxes.details(
            "Jemanden entfernen",
            new Div(
                leaving.withLabel("Person"), Boxes.div("actions", question.opener()), question)));
  }

  public void show(List<Participant> participants) {
    Map<String, String> current = new LinkedHashMap<>(Map.of("", "bitte wählen"));
    participants.forEach(each -> current.put(String.valueOf(each.id()), each.label()));
    if (!current.equals(labels)) {
      labels = current;
      leaving.setOptions(labels);
    }
    setVisible(!participants.isEmpty());
  }

  private String chosen() {
    if (leaving.getValue().isEmpty() || !labels.containsKey(leaving.getValue())) {
      throw new Rejection("Wählen Sie erst eine Person.");
    }
    return leaving.getValue();
  }
}
