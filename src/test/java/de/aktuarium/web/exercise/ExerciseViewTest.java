package de.aktuarium.web.exercise;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.Texts;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.web.progress.LessonStore;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Works through the exercises of docs/example, which has every type of part. */
class ExerciseViewTest {
  private static final Course EXAMPLE =
      Course.load(ContentFiles.in(Path.of("docs/example")), BuiltInTables.load());

  private final FakeBrowser browser = new FakeBrowser();
  private LessonStore store;
  private ExerciseView view;

  @BeforeEach
  void startVaadin() {
    MockVaadin.setup();
  }

  @AfterEach
  void stopVaadin() {
    MockVaadin.tearDown();
  }

  private static Exercise exercise(String id) {
    return EXAMPLE.exercise(id).orElseThrow().exercise();
  }

  private void open(String id) {
    open(id, Policy.PRACTICE);
  }

  private void open(String id, Policy policy) {
    store = new LessonStore(browser, exercise(id), policy, action -> {});
    reopen();
  }

  private void reopen() {
    view = new ExerciseView(store);
    UI.getCurrent().removeAll();
    UI.getCurrent().add(view);
  }

  private PartView part(String id) {
    return _get(view, PartView.class, spec -> spec.withAttribute("data-part", id));
  }

  private static void press(Component within, String text) {
    _click(_get(within, NativeButton.class, spec -> spec.withText(text)));
  }

  private static List<String> buttons(Component within) {
    return _find(within, NativeButton.class).stream().map(NativeButton::getText).toList();
  }

  private static String html(Component within) {
    return _find(within, Component.class).stream()
        .map(Component::getElement)
        .filter(element -> !element.isTextNode())
        .map(element -> element.getProperty("innerHTML", "") + element.getProperty("markup", ""))
        .collect(Collectors.joining());
  }

  private static void tick(Component within, String text) {
    Options group =
        _find(within, Options.class).stream()
            .filter(options -> options.getElement().getProperty("markup").contains(text))
            .findFirst()
            .orElseThrow();
    String markup = group.getElement().getProperty("markup");
    int place = markup.substring(0, markup.indexOf(text)).split("<label", -1).length - 2;
    _setValue(group, (markup.contains("checkbox") ? group.getValue() + "," : "") + place);
  }

  private static String verdictOf(PartView part) {
    press(part, "Prüfen");
    return _get(part, VerdictBox.class).getElement().getAttribute("data-verdict");
  }

  @Test
  void givesHintsOneAtATimeAndThenTheSolutionWithTheLearnersNumbers() {
    open("sparziel");
    assertThat(buttons(part("heute"))).containsExactly("Prüfen", "Tipp", "Schritt für Schritt");
    press(view, "Tipp");
    assertThat(html(view)).contains("rückwärts").doesNotContain("Jedes Jahr zurück");
    press(view, "Noch ein Tipp");
    press(view, "Lösung");
    // 5000 / 1.02^5 = 4528.654…
    assertThat(html(view)).contains("4.528{,}65");
  }

  @Test
  void showsHowItReadsBeforeSendingAndQuotesTypedTextAsText() {
    open("sparziel");
    TextBox box = _get(part("heute"), TextBox.class);
    _setValue(box, "4.529");
    assertThat(Texts.in(_get(view, AnswerBox.class)))
        .contains("Gelesen als 4529\u00a0€ (oder meinst du 4,529\u00a0€?)");
    _setValue(box, "<b>1</b>");
    assertThat(verdictOf(part("heute"))).isEqualTo("unreadable");
    assertThat(html(view)).contains("&lt;").doesNotContain("<b>");
  }

  @Test
  void choicesAndGroupsAreJudgedAndComeBackUnsent() {
    open("alle-typen");
    tick(part("richtung"), "Er steigt");
    assertThat(verdictOf(part("richtung"))).isEqualTo("wrong");
    tick(part("richtung"), "Er sinkt");
    tick(part("einfluss"), "Zinssatz");
    tick(part("einfluss"), "Wartezeit");
    for (Div item : _find(part("zuordnen"), Div.class, spec -> spec.withClasses("grouping-item"))) {
      tick(item, html(item).contains("Endwert") ? "aufzinsen" : "abzinsen");
    }
    reopen();
    assertThat(Stream.of("richtung", "einfluss", "zuordnen").map(id -> verdictOf(part(id))))
        .containsOnly("correct");
  }

  @Test
  void aTableMarksTheCellsThatAreWrong() {
    open("alle-typen");
    List<TextBox> cells = _find(part("termine"), TextBox.class);
    _setValue(cells.get(0), "2020 bis 2030");
    _setValue(cells.get(1), "-");
    _setValue(cells.get(2), "nie");
    assertThat(verdictOf(part("termine"))).isEqualTo("wrong");
    assertThat(cells)
        .extracting(cell -> cell.getElement().getAttribute("aria-invalid"))
        .containsExactly("true", "false", "false");
    reopen();
    cells = _find(part("termine"), TextBox.class);
    assertThat(cells)
        .extracting(cell -> "true".equals(cell.getElement().getAttribute("aria-invalid")))
        .containsExactly(true, false, false);
    _setValue(cells.get(0), "2020-2029");
    assertThat(verdictOf(part("termine"))).isEqualTo("correct");
  }

  @Test
  void homeworkCountsAttemptsDownAndAsksForTheWorking() {
    open("sparziel", new Policy(Policy.Mode.FEEDBACK, 1, false, false, true, false));
    assertThat(buttons(view)).doesNotContain("Tipp", "Neue Zahlen");
    _setValue(_get(part("heute"), TextBox.class), "4000");
    assertThat(verdictOf(part("heute"))).isEqualTo("none");
    assertThat(html(part("heute"))).contains("Rechenblock");
    _setValue(_get(_get(view, PadView.class), TextBox.class), "5000 * 0,8");
    assertThat(verdictOf(part("heute"))).isEqualTo("wrong");
    assertThat(Texts.in(part("heute"))).contains("Kein Versuch mehr");
    assertThat(buttons(part("heute"))).isEmpty();
  }

  @Test
  void freeTextIsComparedAndNeverMarked() {
    open("alle-typen");
    assertThat(buttons(part("erklaeren"))).doesNotContain("Prüfen");
    _setValue(_get(part("erklaeren"), TextBox.class), "Wegen der Zinsen.");
    press(part("erklaeren"), "Mit der Musterantwort vergleichen");
    assertThat(html(part("erklaeren"))).contains("kann es anlegen", "entgangenen Zinsen");
    assertThat(_get(part("erklaeren"), VerdictBox.class).getElement().hasAttribute("data-verdict"))
        .isFalse();
  }

  @Test
  void storedNumbersThatNoLongerFitStartTheExerciseAfresh() {
    browser.write(
        Map.of(
            "exercise.sparziel",
            "{\"variant\":5,\"parameters\":{\"gone\":1.0},\"parts\":{},\"handedIn\":false,\"earlier\":\"SOLVED\"}"),
        0);
    open("sparziel");
    assertThat(view.progress().parameters()).containsEntry("K", 5000.0);
    assertThat(view.progress().status(view.exercise())).isEqualTo(ExerciseProgress.Status.SOLVED);
  }

  @Test
  void theLastHintsButtonKeepsItsPlace() {
    open("sparziel");
    press(view, "Tipp");
    press(view, "Noch ein Tipp");

    assertThat(buttons(part("heute")))
        .containsExactly("Prüfen", "Noch ein Tipp", "Schritt für Schritt", "Lösung");
    assertThat(_get(view, NativeButton.class, spec -> spec.withText("Noch ein Tipp")).isEnabled())
        .isFalse();
  }

  @Test
  void aHintInAnOlderTabLeavesASolvedExerciseSolved() {
    open("sparziel");
    ExerciseView older = new ExerciseView(store);
    UI.getCurrent().add(older);
    // 5000 / 1.02^5
    _setValue(_get(part("heute"), TextBox.class), "4528,65");
    assertThat(verdictOf(part("heute"))).isEqualTo("correct");

    press(older, "Tipp");
    reopen();

    assertThat(html(view)).contains(">gelöst<", "Richtig.");
  }

  @Test
  void newNumbersKeepSentencesAndLeadBackToTheAnswersBefore() {
    open("alle-typen");
    _setValue(_get(part("erklaeren"), TextBox.class), "Wegen der Zinsen.");
    _setValue(_find(part("termine"), TextBox.class).get(0), "2020-2029");

    press(view, "Neue Zahlen");
    for (int time = 0; time < 2; time++) {
      assertThat(_get(part("erklaeren"), TextBox.class).getValue()).isEqualTo("Wegen der Zinsen.");
      assertThat(_find(part("termine"), TextBox.class).get(0).getValue()).isEmpty();
      reopen();
    }

    press(view, "Vorige Zahlen");
    assertThat(view.progress().variant()).isZero();
    assertThat(_find(part("termine"), TextBox.class).get(0).getValue()).isEqualTo("2020-2029");
  }

  @Test
  void thePadOutlastsNewNumbers() {
    open("sparziel");
    writeOnThePad("v = 1/1,02");

    press(view, "Neue Zahlen");

    assertThat(_get(_get(view, PadView.class), TextBox.class).getValue()).isEqualTo("v = 1/1,02");
  }

  @Test
  void thePadReplacesNoAnswerUnasked() {
    store =
        new LessonStore(
            browser,
            BuiltInContent.variant("familienkredit", 0).exercise(),
            Policy.PRACTICE,
            action -> {});
    reopen();
    TextBox first = _get(part("einmal"), TextBox.class);
    TextBox second = _get(part("jahr"), TextBox.class);
    _setValue(first, "5000");
    writeOnThePad("6 * 7");

    press(view, "Übernehmen");
    assertThat(List.of(first.getValue(), second.getValue())).containsExactly("5000", "42");
    _setValue(_get(view, Picker.class), "0");
    assertThat(List.of(first.getValue(), second.getValue())).containsExactly("42", "");
    press(view, "Rückgängig");
    assertThat(first.getValue()).isEqualTo("5000");

    assertThat(verdictOf(part("einmal"))).isEqualTo("wrong");
    press(view, "Übernehmen");
    assertThat(Texts.in(view)).contains("Wohin gehört das Ergebnis?");
    assertThat(List.of(first.getValue(), second.getValue())).containsExactly("5000", "");
  }

  @Test
  void emptyPartsAreCounted() {
    open("alle-typen", Policy.TEST);
    tick(part("richtung"), "Er sinkt");

    assertThat(ExerciseView.describeEmptyParts(List.of(view)))
        .startsWith("5 von 6 Teilen sind noch leer.");
  }

  private void writeOnThePad(String text) {
    press(view, "Rechenblock");
    _setValue(_get(_get(view, PadView.class), TextBox.class), text);
  }

  @Test
  void aPadThatIsTooLongToComputeComesBackWhole() {
    open("sparziel");
    writeOnThePad("1\n".repeat(3_000));

    reopen();

    assertThat(_get(_get(view, PadView.class), TextBox.class).getValue()).hasSize(6_000);
  }
}
