package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.TextBox;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The settings of an assignment. It shows only those that apply to the chosen mode. */
public final class RulesForm extends Div {
  static final String UNTITLED = "Neuer Auftrag";

  private static final String PRACTICE = "practice";
  private static final String TEST = "test";

  /** The settings that are on or off. */
  public enum Switch {
    HINTS("Tipps erlauben"),
    PAD("Rechenweg im Rechenblock verlangen"),
    SAME_NUMBERS("Allen dieselben Zahlen geben"),
    ANNOUNCED("Schon vor dem Beginn ankündigen");

    private final String label;

    Switch(String label) {
      this.label = label;
    }
  }

  /** The settings that every mode has. */
  public record Common(
      String title,
      String instruction,
      Optional<Instant> startsAt,
      Optional<Instant> dueAt,
      Set<Switch> switches) {
    static Common of(Rules rules) {
      Set<Switch> on = EnumSet.noneOf(Switch.class);
      if (rules.hints()) {
        on.add(Switch.HINTS);
      }
      if (rules.padRequired()) {
        on.add(Switch.PAD);
      }
      if (rules.sameNumbers()) {
        on.add(Switch.SAME_NUMBERS);
      }
      if (rules.announced()) {
        on.add(Switch.ANNOUNCED);
      }
      return new Common(
          rules.title(), rules.instruction(), Optional.of(rules.startsAt()), rules.dueAt(), on);
    }

    Rules toRules(AssignmentMode mode, Audience audience, Instant now) {
      return new Rules(
          title,
          mode,
          startsAt.orElse(now),
          dueAt,
          switches.contains(Switch.HINTS),
          switches.contains(Switch.SAME_NUMBERS),
          switches.contains(Switch.PAD),
          instruction,
          audience,
          switches.contains(Switch.ANNOUNCED));
    }
  }

  private final SchoolTime time;
  private final FormBinder<Common> binder = new FormBinder<>(Common.class);
  private final TextBox title = TextBox.forInput("text", "off");
  private final Options kind = new Options("segments", "Art", false, this::kindChanged);
  private final Options switches = new Options("options", "Weitere Regeln", true, () -> {});
  private final TimeField dueAt;
  private final PracticeFields forPractice;
  private final GradedTestFields forTest;

  private Supplier<Audience> audience = Audience.WholeClass::new;
  private Consumer<Boolean> onKind = test -> {};

  RulesForm(Rules start, SchoolTime time) {
    this.time = time;
    kind.addOption(PRACTICE, "Übung: Rückmeldung sofort");
    kind.addOption(TEST, "Test: Rückmeldung nach Freigabe");
    kind.choose(List.of(start.mode() instanceof AssignmentMode.Test ? TEST : PRACTICE));
    TimeField startsAt = new TimeField("Beginn", Optional.empty(), false, time);
    dueAt = new TimeField("Frist (leer: keine)", Optional.empty(), true, time);
    forPractice = new PracticeFields(asPractice(start.mode()));
    forTest = new GradedTestFields(asTest(start.mode()));
    Stream.of(Switch.values()).forEach(each -> switches.addOption(EnumIds.of(each), each.label));
    addClassName("form-fields");
    TextBox instruction = TextBox.forSentences();
    add(
        title.withLabel("Titel"),
        instruction.withLabel("Anweisung an die Klasse (wenn Sie möchten)"),
        kind,
        startsAt,
        dueAt,
        forPractice,
        forTest,
        switches);

    binder
        .forField(title)
        .withValidator(FormBinder.name("Der Titel", Labels.TITLE_LENGTH))
        .bind("title");
    binder
        .forField(instruction)
        .withValidator(FormBinder.text("Die Anweisung", Rules.INSTRUCTION_LENGTH))
        .bind("instruction");
    binder.forField(startsAt).withConverter(startsAt.asInstant()).bind("startsAt");
    binder.forField(dueAt).withConverter(dueAt.asInstant()).bind("dueAt");
    binder.forField(switches).withConverter(switches.asSetOf(Switch.class)).bind("switches");
    binder.readRecord(Common.of(start));
    showKind();
  }

  /** Solutions that were never to be shown stay hidden when the teacher switches the mode. */
  private static AssignmentMode.Practice asPractice(AssignmentMode mode) {
    AssignmentMode.Practice usual = AssignmentMode.Practice.USUAL;
    return mode instanceof AssignmentMode.Practice practice
        ? practice
        : new AssignmentMode.Practice(
            usual.attempts(),
            mode.showsSolutions() ? usual.solutions() : AssignmentMode.Solutions.NEVER,
            usual.givesMarks());
  }

  private static AssignmentMode.Test asTest(AssignmentMode mode) {
    AssignmentMode.Test usual = AssignmentMode.Test.USUAL;
    return mode instanceof AssignmentMode.Test test
        ? test
        : new AssignmentMode.Test(
            usual.minutes(), usual.impreciseShare(), mode.showsSolutions(), usual.aids(), false);
  }

  /** Without this, the assignment is for the whole class. */
  void askForAudience(AudienceField field) {
    addComponentAtIndex(indexOf(kind), field);
    audience = field::read;
  }

  /** Tells the listener whether a test is chosen, at once and after each change. */
  void onKind(Consumer<Boolean> listener) {
    onKind = listener;
    listener.accept(isTest());
  }

  /** Sets the title, unless the teacher has written one. */
  void suggestTitle(String suggestion) {
    if (title.getValue().equals(UNTITLED)) {
      title.setValue(suggestion);
    }
  }

  /**
   * @throws Rejection if a field is at fault. All faults then show at their fields
   */
  Rules read() {
    FormBinder<? extends AssignmentMode> modeBinder =
        isTest() ? forTest.binder() : forPractice.binder();
    modeBinder.showFaults();
    Common common = binder.read();
    AssignmentMode mode = modeBinder.read();
    try {
      return common.toRules(mode, audience.get(), time.now());
    } catch (Rejection rejection) {
      // Every rule that spans several fields is about the deadline.
      throw FormBinder.showAt(dueAt, rejection);
    }
  }

  private boolean isTest() {
    return kind.chosen().contains(TEST);
  }

  /** Choosing practice switches hints on, and choosing a test switches them off. */
  private void kindChanged() {
    Set<String> chosen = new HashSet<>(switches.chosen());
    if (isTest()) {
      chosen.remove(EnumIds.of(Switch.HINTS));
    } else {
      chosen.add(EnumIds.of(Switch.HINTS));
    }
    switches.choose(chosen);
    showKind();
  }

  private void showKind() {
    forPractice.setVisible(!isTest());
    forTest.setVisible(isTest());
    onKind.accept(isTest());
  }
}
