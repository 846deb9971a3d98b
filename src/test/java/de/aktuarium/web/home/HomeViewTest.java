package de.aktuarium.web.home;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.Actions;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseEntries;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.figure.Scene;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.progress.Learners;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.PictureCard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;

class HomeViewTest {
  private final Course course = BuiltInContent.course();

  @BeforeEach
  void startVaadin() {
    MockVaadin.setup();
  }

  @AfterEach
  void stopVaadin() {
    MockVaadin.tearDown();
  }

  private HomeView open(String... visited) {
    return open(Learners.whoVisited(visited));
  }

  private HomeView open(SelfStudy learner) {
    HomeView view =
        new HomeView(
            course,
            mock(PageTables.class, AdditionalAnswers.delegatesTo(BuiltInContent.TABLES)),
            learner,
            mock(Participations.class));
    UI.getCurrent().add(view);
    view.beforeEnter(mock(BeforeEnterEvent.class));
    return view;
  }

  private static Document html(Component card) {
    return Jsoup.parse(card.getElement().getProperty("innerHTML"));
  }

  @Test
  void aNewcomerFindsTheTeachersEntranceFirstAndThenTheFirstLesson() {
    HomeView view = open();
    assertThat(
            _get(view.getComponentAt(0), Anchor.class, spec -> spec.withText("Für Lehrkräfte"))
                .getHref())
        .isEqualTo("lehrkraft");
    assertThat(_get(Anchor.class, spec -> spec.withText("Mit Lektion 1 beginnen")).getHref())
        .isEqualTo("lektion/einfuehrung");
    assertThat(_get(Div.class, spec -> spec.withClasses("go-on")).getChildren()).isEmpty();
  }

  @Test
  void aReturningLearnerSeesWhereToGoOnBeforeTheOpening() {
    HomeView view = open("risikolebensversicherung/frage", "risikolebensversicherung/rechner");
    Div goOn = _get(Div.class, spec -> spec.withClasses("go-on"));
    assertThat(view.indexOf(goOn))
        .isLessThan(view.indexOf(_get(Div.class, spec -> spec.withClasses("opening"))));
    PictureCard card = _get(goOn, PictureCard.class);
    assertThat(card.getHref()).isEqualTo("lektion/risikolebensversicherung/rechner");
    assertThat(html(card).text()).startsWith("Weiter in Lektion 4");
    assertThat(_find(Anchor.class, spec -> spec.withText("Mit Lektion 1 beginnen"))).isEmpty();
    assertThat(html(_find(LessonCard.class).get(3)).text())
        .containsPattern("etwa \\d+ Minuten · dazu \\d+ Aufgaben$");
  }

  @Test
  void everyLessonHasACardWithItsOwnPictureAndTheAdvancedOnesComeLast() {
    open();
    List<LessonCard> cards = _find(LessonCard.class);
    assertThat(cards)
        .hasSize(
            course.lessons().size()
                + course.of(Lesson.Kind.TEST).size()
                + course.of(Lesson.Kind.PRACTICE).size());
    assertThat(cards.stream().map(card -> html(card).select(".card-picture > svg").html()))
        .doesNotHaveDuplicates()
        .doesNotContain("");
    assertThat(cards.stream().map(card -> html(card).select(".card-number").text()))
        .startsWith("Lektion 1")
        .containsSubsequence("Lektion 9", "Zum Schluss", "Wahlmodul", "Vertiefung 1");
  }

  @Test
  void theOpeningFigureStartsWithAPotForSixOfTheTenExpectedClaims() {
    open();
    Scene scene = _get(FigureView.class).scene();
    // 1,000 people pay 600 € each, and a claim costs 100,000 €.
    assertThat(scene.caption()).isEqualTo("Der Topf reicht für 6 Schäden.");
    assertThat(scene.formulas()).isEmpty();
    assertThat(html(_get(Div.class, spec -> spec.withClasses("opening-task"))).text())
        .contains("Von 1.000 Versicherten sterben im Jahr etwa 10.");
  }

  @Test
  void theLastLessonLeadsToTheFinalTestAndThatToTheAdvancedTrack() {
    Lesson last = course.find("ausblick").orElseThrow();
    Map<String, Entry> entries =
        new HashMap<>(
            Map.of("place", new Entry(last.id() + "/" + last.sections().getLast().id(), 1)));
    assertThat(whereToGoOn(entries)).isEqualTo("seite/abschlusstest");

    Exercise exercise = course.find("abschlusstest").orElseThrow().exercises().getFirst();
    Variant variant = Variant.draw(exercise, 0);
    ExerciseProgress start = ExerciseProgress.start(variant);
    ExerciseEntries.changes(
            exercise,
            start,
            Actions.apply(new Action.HandIn(Map.of()), variant, start, Policy.TEST).progress())
        .forEach((key, text) -> entries.put(key, new Entry(text, 2)));
    assertThat(whereToGoOn(entries))
        .startsWith(Addresses.of(course.lessons(Lesson.Track.ADVANCED).getFirst()));
  }

  private String whereToGoOn(Map<String, Entry> entries) {
    return _get(
            _get(open(Learners.with(entries)), Div.class, spec -> spec.withClasses("go-on")),
            PictureCard.class)
        .getHref();
  }
}
