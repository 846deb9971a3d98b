package de.aktuarium.web.live;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import java.util.Comparator;
import java.util.List;

/** For the teacher: who has raised a hand, who has joined, and the way to remove someone. */
public final class ParticipantList extends Div {
  public static final String NOBODY = "Noch ist niemand beigetreten.";

  private final LiveSessions sessions;
  private final long sessionId;
  private final Runnable onChange;
  private final H2 heading = new H2();
  private final Div hands = Boxes.div("actions");
  private final Paragraph names = Boxes.paragraph("remark", "");
  private final ParticipantRemoval removal;
  private List<Participant> raised = List.of();

  /**
   * @param onChange runs after a change that was made here
   */
  public ParticipantList(LiveSessions sessions, long sessionId, Runnable onChange) {
    this.sessions = sessions;
    this.sessionId = sessionId;
    this.onChange = onChange;
    removal =
        new ParticipantRemoval(
            leaving -> {
              sessions.remove(sessionId, leaving);
              onChange.run();
            });
    add(heading, hands, names, removal);
  }

  public void show(List<Participant> participants) {
    Boxes.replaceText(heading, "Dabei: " + participants.size());
    Boxes.replaceText(
        names,
        participants.isEmpty()
            ? NOBODY
            : (names("Aus der Klasse", participants, false)
                    + " "
                    + names("Gäste", participants, true))
                .strip());
    removal.show(participants);
    showHands(
        participants.stream()
            .filter(each -> each.handRaisedAt().isPresent())
            .sorted(Comparator.comparing(each -> each.handRaisedAt().orElseThrow()))
            .toList());
  }

  private void showHands(List<Participant> waiting) {
    if (!waiting.equals(raised)) {
      raised = waiting;
      hands.removeAll();
      waiting.forEach(
          each ->
              hands.add(
                  Icon.HAND.before(
                      Buttons.once(
                          Buttons.of(
                              "",
                              each.label() + ": erledigt",
                              () -> {
                                sessions.lowerHand(sessionId, each.id());
                                onChange.run();
                              })))));
    }
    hands.setVisible(!waiting.isEmpty());
  }

  private static String names(String group, List<Participant> participants, boolean guests) {
    List<String> names =
        participants.stream()
            .filter(each -> each.guest() == guests)
            .map(Participant::label)
            .toList();
    return names.isEmpty() ? "" : group + ": " + String.join(", ", names) + ".";
  }
}
