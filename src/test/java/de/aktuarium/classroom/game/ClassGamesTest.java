package de.aktuarium.classroom.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.actuarial.market.Cover;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.actuarial.market.Game;
import de.aktuarium.actuarial.market.HealthCheck;
import de.aktuarium.actuarial.market.Payout;
import de.aktuarium.classroom.Columns;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.game.ClassGame.Phase;
import de.aktuarium.classroom.live.LiveActivity;
import de.aktuarium.classroom.live.LiveFixture;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.course.progress.GameEntries;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ClassGamesTest extends LiveFixture {
  private static final Decision DEAR =
      new Decision(640, HealthCheck.DOCTOR, Cover.STOP_LOSS, Payout.LOW);

  @Autowired private ClassGames games;
  @Autowired private TeamPlay play;
  private LiveSession session;
  private long id;

  @BeforeEach
  void adaAndBenChooseTeams() {
    session = games.start(Optional.of(classId));
    id = session.id();
    join(session, ada);
    play.join(id, "Biber");
    join(session, ben);
    play.join(id, "Eule");
    signIn(teacher);
  }

  private ClassGame advance() {
    signIn(teacher);
    games.advance(id, games.overview(id).game().step());
    return games.overview(id).game();
  }

  @Test
  void atTheStartEveryoneGetsATeamAndEmptyTeamsLeave() {
    joinAsGuest(session, "Cem");
    assertThat(advance().names()).containsExactly("Adler", "Biber", "Eule");
    assertThat(games.overview(id).membersOf("Adler"))
        .extracting(Participant::label)
        .containsExactly("Cem");
    assertThat(games.overview(id).game().game().rivals()).hasSize(1);
    assertRejected(() -> games.shuffle(id), "schon begonnen");
    assertRejected(
        () -> games.advance(games.start(Optional.empty()).id(), 0), "niemand beigetreten");
  }

  @Test
  void teamsAreDrawnEvenlyAndADroppedTeamsMembersChooseAgain() {
    games.setTeamCount(id, 3);
    assertThat(games.overview(id).withoutTeam())
        .extracting(Participant::label)
        .containsExactly("Ben");
    IntStream.range(0, 5).forEach(guest -> joinAsGuest(session, "Gast " + guest));
    signIn(teacher);
    games.shuffle(id);
    signIn(ada);
    assertThat(play.place(id).sizes()).containsExactly(3, 2, 2);
  }

  @Test
  void aTeamThatHasNotDecidedKeepsItsLastDecision() {
    advance();
    signIn(ada);
    play.decide(id, 1, DEAR.withPrice(440));
    play.decide(id, 1, DEAR);
    advance();
    advance();
    signIn(ada);
    assertRejected(() -> play.decide(id, 1, Decision.FIRST), "Jahr 1 ist schon abgeschlossen");
    assertThat(advance().game().decisions())
        .containsExactly(List.of(DEAR, DEAR), List.of(Decision.FIRST, Decision.FIRST));
  }

  @Test
  void twoDevicesCloseOneYearAndTeamsDecideAtOnce()
      throws InterruptedException, ExecutionException {
    int step = advance().step();
    atOnce(
        teacher,
        Stream.of(ada, ben)
            .<Callable<Boolean>>map(
                pupil ->
                    () -> {
                      signIn(pupil);
                      play.decide(id, 1, DEAR);
                      return true;
                    })
            .toList());
    atOnce(
        teacher,
        Collections.<Callable<Boolean>>nCopies(
            3,
            () -> {
              games.advance(id, step);
              return true;
            }));
    assertThat(games.overview(id).game().phase()).isEqualTo(Phase.REPORTING);
    assertThat(games.overview(id).game().game().decisions())
        .containsExactly(List.of(DEAR), List.of(DEAR));
  }

  @Test
  void aLatecomerJoinsATeamButNobodyChangesSides() {
    advance();
    joinAsGuest(session, "Cem");
    assertRejected(() -> play.decide(id, 1, DEAR), "erst ein Team");
    assertRejected(() -> play.join(id, "Adler"), "spielt nicht mehr mit");
    play.join(id, "Eule");
    assertRejected(() -> play.join(id, "Biber"), "läuft schon");
    play.decide(id, 1, DEAR);
    signIn(teacher);
    games.move(id, games.overview(id).participants().getLast().id(), "Biber");
    assertThat(games.overview(id).membersOf("Biber"))
        .extracting(Participant::label)
        .containsExactly("Ada", "Cem");
    assertThat(advance().game().decisions().getLast()).containsExactly(DEAR);
  }

  @Test
  void aFinishedGameIsInEachPupilsProgressAndMakesWayForTheNext() {
    assertThat(games.start(Optional.of(classId)).id()).isEqualTo(id);
    games.playToEnd(id);
    Game game = games.overview(id).game().game();
    assertThat(games.start(Optional.of(classId)).id()).isNotEqualTo(id);
    signIn(ben);
    assertThat(GameEntries.finished(lessonProgress.read(List.of(GameEntries.RESULTS))))
        .containsExactly(
            new GameEntries.Finished(
                game.seed(),
                true,
                game.history().getLast().place(1),
                4,
                game.history().getLast().at(1).score(),
                START));
    assertRejected(() -> play.decide(id, 8, DEAR), "beendet");
  }

  @Test
  void aTeamIsExportedMergedAndDeletedWithItsPupil() {
    advance();
    advance();
    assertThat(Columns.json(records.export(ada.id())))
        .contains("Biber", "560 none none half")
        .doesNotContain("Eule");
    merges.merge(ada.id(), ben.id());
    assertThat(games.overview(id).teams().values()).containsExactly("Biber");
    pupils.remove(ada.id());
    assertThat(allRows()).noneMatch(row -> row.startsWith("team_member"));
    assertThat(advance().names()).containsExactly("Biber", "Eule");
  }

  @Test
  void aLessonIsNoGame() {
    long lesson =
        sessions
            .start(Optional.empty(), new LiveSessions.Plan(LiveActivity.LESSON, "geld", "Geld", ""))
            .id();
    assertThatThrownBy(() -> games.playToEnd(lesson)).isInstanceOf(NotAllowed.class);
  }
}
