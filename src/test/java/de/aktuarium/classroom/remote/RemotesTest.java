package de.aktuarium.classroom.remote;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Throttle;
import de.aktuarium.classroom.live.LiveVersions;
import de.aktuarium.course.slide.Deck;
import de.aktuarium.course.slide.SlideState;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RemotesTest extends ClassroomFixture {
  @Autowired private Remotes remotes;
  @Autowired private LiveVersions versions;
  private Deck deck;

  @BeforeEach
  void asAStranger() {
    signOut();
    sql.sql("DELETE FROM remote").update();
    deck = Deck.of(course.lessons().getFirst());
  }

  @Test
  void aCodeConnectsOneDeviceOnly() {
    Remote offered = offer(newOrigin());
    String code = offered.code().orElseThrow();
    assertThat(remotes.connect(" " + code.toLowerCase(Locale.ROOT), newOrigin()))
        .isEqualTo(offered.id());
    assertThat(remotes.find(offered.id()).orElseThrow().code()).isEmpty();
    assertRejected(() -> remotes.connect(code, newOrigin()), "schon benutzt");
    assertRejected(() -> remotes.connect("ABC", newOrigin()), "Tippfehler");
  }

  @Test
  void aCodeLastsTenMinutesAndAPairingTwelveHours() {
    Remote unused = offer(newOrigin());
    long used = remotes.connect(offer(newOrigin()).code().orElseThrow(), newOrigin());
    clock.set(minute(10));
    assertRejected(() -> remotes.connect(unused.code().orElseThrow(), newOrigin()), "gilt nicht");
    assertThat(versions.of(List.of(unused.id(), used))).containsOnlyKeys(used);
    clock.set(minute(12 * 60));
    assertThat(remotes.find(used)).isEmpty();
    offer(newOrigin());
    assertThat(allRows()).filteredOn(row -> row.startsWith("remote")).hasSize(1);
  }

  @Test
  void aFigureThatWasSetOnTheSlideBeforeStaysOffTheNextOne() {
    long id = offer(newOrigin()).id();
    SlideState first = deck.at("");
    SlideState second = new SlideState(deck.slides().get(1), false);
    remotes.setFigure(id, first, "age=40");
    assertThat(remotes.find(id).orElseThrow().figureSetting()).isEqualTo("age=40");
    remotes.move(id, deck.lesson(), second);
    remotes.setFigure(id, first, "age=50");
    assertThat(remotes.find(id).orElseThrow())
        .extracting(Remote::place, Remote::figureSetting, Remote::version)
        .containsExactly(second.address(), "", 2L);
  }

  @Test
  void oneAddressGetsSixtyCodesAnHour() {
    Throttle.Origin origin = newOrigin();
    IntStream.range(0, 60).forEach(k -> offer(origin));
    assertRejected(() -> offer(origin), "sehr viele Anfragen");
    assertThat(offer(newOrigin()).code()).isPresent();
  }

  private Remote offer(Throttle.Origin origin) {
    return remotes.offer(deck.lesson(), deck.at(""), origin);
  }
}
