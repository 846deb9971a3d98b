package de.aktuarium.classroom.game;

import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.classroom.roster.LessonEntryRepository;
import de.aktuarium.course.assignable.Explorations;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.GameEntries;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a teacher does with a game in class: start it, form teams, and move it on. */
@Service
public class ClassGames {
  private static final int FIRST_TEAMS = 5;

  /**
   * What the teacher's page and the projector show of a game.
   *
   * @param teams the team's name by the id of each participant who has one
   */
  public record Overview(
      LiveSession session,
      ClassGame game,
      List<Participant> participants,
      Map<Long, String> teams) {
    public List<Participant> membersOf(String team) {
      return participants.stream().filter(each -> team.equals(teams.get(each.id()))).toList();
    }

    public List<Participant> withoutTeam() {
      return participants.stream().filter(each -> !teams.containsKey(each.id())).toList();
    }
  }

  private final LiveSessions sessions;
  private final TeamRepository teams;
  private final LessonEntryRepository progress;
  private final Clock clock;

  ClassGames(
      LiveSessions sessions, TeamRepository teams, LessonEntryRepository progress, Clock clock) {
    this.sessions = sessions;
    this.teams = teams;
    this.progress = progress;
    this.clock = clock;
  }

  /** A game that is under way goes on, and one that has reached its debrief makes way. */
  @Transactional
  public LiveSession start(Optional<Long> classId) {
    LiveSessions.Plan plan =
        new LiveSessions.Plan(
            LiveActivity.GAME,
            "market",
            Explorations.GAME_TITLE,
            ClassGame.forming(GameEntries.newSeed(), FIRST_TEAMS));
    LiveSession session = sessions.start(classId, plan);
    if (stateOf(session).phase() != Phase.DEBRIEFING) {
      return session;
    }
    sessions.end(session.id());
    return sessions.start(classId, plan);
  }

  public Overview overview(long id) {
    LiveSession session = sessions.get(id);
    return new Overview(session, stateOf(session), sessions.participants(id), teams.of(id));
  }

  /** The members of a team that is dropped choose again. */
  @Transactional
  public void setTeamCount(long id, int count) {
    change(
        id,
        overview -> {
          requireForming(overview);
          ClassGame game =
              ClassGame.forming(
                  overview.game().seed(),
                  Math.clamp(count, ClassGame.MIN_TEAMS, ClassGame.TEAM_NAMES.size()));
          overview
              .teams()
              .forEach(
                  (participant, team) -> {
                    if (!game.names().contains(team)) {
                      teams.remove(participant);
                    }
                  });
          return game;
        });
  }

  /** Deals everyone into teams of equal size, by lot. */
  @Transactional
  public void shuffle(long id) {
    change(
        id,
        overview -> {
          requireForming(overview);
          List<Participant> drawn = new ArrayList<>(overview.participants());
          Collections.shuffle(drawn);
          deal(drawn, overview.game().names(), Map.of());
          return overview.game();
        });
  }

  @Transactional
  public void move(long id, long participantId, String team) {
    change(
        id,
        overview -> {
          if (overview.game().names().contains(team)
              && overview.participants().stream().anyMatch(each -> each.id() == participantId)) {
            teams.put(participantId, team);
          }
          return overview.game();
        });
  }

  /**
   * Opens or closes a year, or shows the debrief's next slide, unless the game has left that step.
   */
  @Transactional
  public void advance(long id, int step) {
    change(
        id,
        overview ->
            overview.game().step() == step ? next(overview, overview.game()) : overview.game());
  }

  /** For when time runs out: every team keeps its decision for all remaining years. */
  @Transactional
  public void playToEnd(long id) {
    change(
        id,
        overview -> {
          ClassGame game = overview.game();
          while (game.phase() != Phase.DEBRIEFING) {
            game = next(overview, game);
          }
          return game;
        });
  }

  @Transactional
  public void showSlide(long id, int slide) {
    change(
        id,
        overview ->
            overview.game().phase() == Phase.DEBRIEFING
                ? overview.game().showing(slide)
                : overview.game());
  }

  /**
   * @throws NotAllowed if the session is no game
   */
  static ClassGame stateOf(LiveSession session) {
    if (session.activity() != LiveActivity.GAME) {
      throw new NotAllowed();
    }
    return session.state(ClassGame.class);
  }

  private void change(long id, Function<Overview, ClassGame> change) {
    stateOf(sessions.get(id));
    sessions.change(id, ClassGame.class, locked -> change.apply(overview(id)));
  }

  private ClassGame next(Overview overview, ClassGame game) {
    ClassGame next =
        (game.phase() == Phase.FORMING ? withEveryoneSeated(overview) : game).next(clock.millis());
    if (next.phase() == Phase.REPORTING && next.game().isOver()) {
      recordResults(overview, next);
    }
    return next;
  }

  /** Whoever has no team gets the smallest, and a team that is still empty does not play. */
  private ClassGame withEveryoneSeated(Overview overview) {
    if (overview.participants().isEmpty()) {
      throw new Rejection("Es ist noch niemand beigetreten. Zeigen Sie erst den Code.");
    }
    deal(overview.withoutTeam(), overview.game().names(), overview.teams());
    return overview.game().keeping(teams.of(overview.session().id()).values());
  }

  private void deal(List<Participant> participants, List<String> names, Map<Long, String> seated) {
    List<String> taken = new ArrayList<>(seated.values());
    for (Participant each : participants) {
      String smallest =
          Collections.min(
              names, Comparator.comparingInt(name -> Collections.frequency(taken, name)));
      teams.put(each.id(), smallest);
      taken.add(smallest);
    }
  }

  private void recordResults(Overview overview, ClassGame game) {
    Map<Long, String> seated = teams.of(overview.session().id());
    for (Participant each : overview.participants()) {
      if (each.pupilId().isPresent() && seated.containsKey(each.id())) {
        GameEntries.result(game.game(), game.names().indexOf(seated.get(each.id())), true)
            .forEach(
                (key, text) ->
                    progress.save(each.pupilId().get(), key, new Entry(text, clock.millis())));
      }
    }
  }

  private static void requireForming(Overview overview) {
    if (overview.game().phase() != Phase.FORMING) {
      throw new Rejection("Das Spiel hat schon begonnen. Sie können nur noch Einzelne umsetzen.");
    }
  }
}
