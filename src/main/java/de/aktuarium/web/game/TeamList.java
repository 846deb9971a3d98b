package de.aktuarium.web.game;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.game.ClassGames;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.web.live.ParticipantList;
import de.aktuarium.web.live.ParticipantRemoval;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.form.Picker;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The teacher's list of who plays in which team. Rows stay while others arrive, so an open picker
 * does too.
 */
final class TeamList extends Div {

  private final ClassGames games;
  private final ParticipantRemoval removal;
  private final Consumer<LongConsumer> act;
  private final Picker count =
      new Picker(
          IntStream.rangeClosed(ClassGame.MIN_TEAMS, ClassGame.TEAM_NAMES.size())
              .mapToObj(String::valueOf)
              .collect(
                  Collectors.toMap(
                      number -> number,
                      number -> number,
                      (one, other) -> one,
                      LinkedHashMap::new)));
  private final Div forming;
  private final Paragraph summary = Boxes.paragraph("remark", "");
  private final Div rows = Boxes.div("team-members");
  private final Map<Long, Picker> pickers = new HashMap<>();

  /**
   * @param act runs an action on the session's id, and refreshes the page
   */
  TeamList(ClassGames games, LiveSessions sessions, Consumer<LongConsumer> act) {
    this.games = games;
    removal = new ParticipantRemoval(leaving -> act.accept(id -> sessions.remove(id, leaving)));
    this.act = act;
    count.onPick(number -> act.accept(id -> games.setTeamCount(id, Integer.parseInt(number))));
    forming =
        Boxes.div(
            "team-forming",
            count.withLabel("Anzahl der Teams"),
            Buttons.of("", "Teams auslosen", () -> act.accept(games::shuffle)));
    add(new H2("Die Teams"), forming, summary, rows, removal);
  }

  void show(ClassGames.Overview overview) {
    List<String> names = overview.game().names();
    forming.setVisible(overview.session().isRunning() && overview.game().phase() == Phase.FORMING);
    count.setValue(String.valueOf(names.size()));
    removal.show(overview.session().isRunning() ? overview.participants() : List.of());
    Boxes.replaceText(
        summary,
        overview.participants().isEmpty()
            ? ParticipantList.NOBODY
            : names.stream()
                .map(name -> name + ": " + overview.membersOf(name).size())
                .collect(Collectors.joining(" · ")));
    if (!overview.participants().stream()
        .map(Participant::id)
        .toList()
        .containsAll(pickers.keySet())) {
      pickers.clear();
      rows.removeAll();
    }
    for (Participant each : overview.participants()) {
      Map<String, String> options = new LinkedHashMap<>();
      if (!overview.teams().containsKey(each.id())) {
        options.put("", "ohne Team");
      }
      names.forEach(name -> options.put(name, name));

      Picker picker = pickers.computeIfAbsent(each.id(), id -> addRow(each));
      picker.setOptions(options);
      picker.setValue(overview.teams().getOrDefault(each.id(), ""));
      picker.setEnabled(overview.session().isRunning());
    }
  }

  private Picker addRow(Participant participant) {
    Picker picker = new Picker(Map.of());
    picker.onPick(team -> act.accept(id -> games.move(id, participant.id(), team)));
    rows.add(picker.withLabel(participant.label() + (participant.guest() ? " (Gast)" : "")));
    return picker;
  }
}
