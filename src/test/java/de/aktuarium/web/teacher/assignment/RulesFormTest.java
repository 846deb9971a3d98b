package de.aktuarium.web.teacher.assignment;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeLabel;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.TextBox;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class RulesFormTest {
  private static final Instant START = Instant.parse("2030-01-07T07:00:00Z");
  private static final Instant DUE = Instant.parse("2030-07-01T21:59:00Z");

  private static SchoolTime time;

  @BeforeAll
  static void readDefaultSettings() {
    new ApplicationContextRunner()
        .withBean(Clock.class, () -> Clock.fixed(START, ZoneOffset.UTC))
        .withBean(SchoolTime.class)
        .run(context -> time = context.getBean(SchoolTime.class));
  }

  @BeforeEach
  void open() {
    MockVaadin.setup();
  }

  @AfterEach
  void close() {
    MockVaadin.tearDown();
  }

  private static RulesBuilder rules() {
    return new RulesBuilder().start(START);
  }

  private static RulesForm show(RulesBuilder rules) {
    RulesForm form = new RulesForm(rules.build(), time);
    UI.getCurrent().add(form);
    return form;
  }

  private static TextBox field(String label) {
    String id =
        _get(
                NativeLabel.class,
                spec -> spec.withPredicate(each -> each.getText().startsWith(label)))
            .getFor()
            .orElseThrow();
    return _get(TextBox.class, spec -> spec.withId(id));
  }

  private static String messageAt(Component control) {
    String id = control.getElement().getAttribute("aria-describedby");
    return _get(Component.class, spec -> spec.withId(id)).getElement().getText();
  }

  static Stream<RulesBuilder> settings() {
    return Stream.of(
        rules(),
        rules().withoutHints(),
        rules().sameNumbers(),
        rules().padRequired(),
        rules()
            .title("Renten")
            .attempts(3)
            .due(DUE)
            .solutions(AssignmentMode.Solutions.AFTER_DEADLINE),
        rules().solutions(AssignmentMode.Solutions.NEVER),
        rules().test(90).impreciseShare(0.125).aids(Aid.values()).due(DUE),
        rules().test(1).impreciseShare(0).solutions(AssignmentMode.Solutions.NEVER));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void anUntouchedFormGivesItsRulesBack(RulesBuilder rules) {
    assertThat(show(rules).read()).isEqualTo(rules.build());
  }

  @Test
  void typedSettingsArriveAndADeadlineWithoutAnHourEndsItsDay() {
    RulesForm form = show(rules());
    _setValue(field("Titel"), "Renten");
    _setValue(field("Frist"), "2030-07-01");
    _setValue(field("Versuche"), "3");
    assertThat(form.read()).isEqualTo(rules().title("Renten").due(DUE).attempts(3).build());
  }

  @Test
  void switchingToATestKeepsSolutionsHiddenAndIgnoresTheFieldsOfPractice() {
    RulesForm form = show(rules().solutions(AssignmentMode.Solutions.NEVER));
    _setValue(field("Versuche"), "viele");
    _setValue(_find(Options.class).getFirst(), "1");
    assertThat(form.read())
        .isEqualTo(
            rules().test(45).withoutHints().solutions(AssignmentMode.Solutions.NEVER).build());
  }

  @Test
  void allFaultsShowAtOnce() {
    RulesForm form = show(rules().test(45));
    _setValue(field("Titel"), " ");
    _setValue(field("Beginn"), "0030-01-07");
    _setValue(field("Dauer"), "601");
    assertThatThrownBy(form::read).isInstanceOf(Rejection.class);
    assertThat(messageAt(field("Titel"))).isEqualTo("Der Titel fehlt noch.");
    assertThat(messageAt(_find(TimeField.class).getFirst()))
        .contains("Das Jahr 30 kann nicht stimmen.");
    assertThat(messageAt(field("Dauer"))).contains("600");
    assertThat(field("Dauer").getValue()).isEqualTo("601");
  }

  @Test
  void aDeadlineBeforeTheStartIsRefusedAtTheDeadline() {
    RulesForm form = show(rules());
    _setValue(field("Frist"), "2030-01-06");
    assertThatThrownBy(form::read).isInstanceOf(Rejection.class);
    assertThat(messageAt(_find(TimeField.class).getLast()))
        .isEqualTo("Die Frist muss nach dem Beginn liegen.");
  }
}
