package de.aktuarium.web.pupil;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Desk;
import de.aktuarium.classroom.assignment.Effort;
import de.aktuarium.classroom.assignment.Mark;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.assignment.Sitting;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.course.progress.ProgressStore;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.BufferedStore;
import de.aktuarium.web.progress.PageStore;
import de.aktuarium.web.progress.WriteBuffer;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Form;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.Polling;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;

/** One assignment, as its pupil works it. */
@RolesAllowed(Person.PUPIL)
@Route(value = SiteFrame.DESK + "/" + PageAddress.ID, layout = SiteFrame.class)
public class SheetView extends SitePage implements BeforeEnterObserver {
  private static final Duration NEWS_OF_A_TEST = Duration.ofSeconds(10);

  private final Desk desk;
  private final Access access;
  private final SchoolTime time;
  private long id;

  SheetView(Desk desk, Access access, SchoolTime time) {
    this.desk = desk;
    this.access = access;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    show();
  }

  private void show() {
    Desk.Sheet sheet = desk.sheet(id);
    Rules rules = sheet.assignment().rules();
    Paragraph state = Boxes.paragraph("lead", SheetTexts.state(sheet, time));
    SheetClock clock = new SheetClock(sheet, time);
    if (rules.test()) {
      // An outage is told by what fails to be saved; a second notice would hide that one.
      Polling.whileAttached(
          state, NEWS_OF_A_TEST, () -> Outage.survives(() -> follow(sheet, state, clock)));
    }
    begin(rules.title());
    add(new H1(rules.title()), state);
    linkBack(SiteFrame.DESK, "Meine Aufträge");
    Paragraph score = Boxes.paragraph("score", SheetTexts.score(sheet));
    add(score);
    if (clock.runs()) {
      add(clock);
    }
    switch (sheet.phase()) {
      case UPCOMING -> {}
      case READY ->
          add(
              Boxes.paragraph(
                  "prose",
                  SheetTexts.rules(rules)
                      + " Die Zeit läuft, sobald du beginnst, auch wenn du die Seite verlässt."),
              Boxes.button("primary", "Test beginnen", () -> then(desk::begin)));
      case OPEN -> add(Boxes.paragraph("prose", SheetTexts.rules(rules)));
      case OVER ->
          add(
              Boxes.paragraph(
                  "prose",
                  sheet.policy().mode() == Policy.Mode.SEALED
                      ? "Deine Antworten sind gespeichert. Wie es lief, siehst du hier, sobald deine Lehrkraft den Test freigibt."
                      : "Du kannst alles noch ansehen, aber nichts mehr ändern."));
      case MISSED ->
          add(Boxes.paragraph("prose", "Deine Lehrkraft kann dir einen Nachschreibtermin geben."));
    }
    AtomicReference<Desk.Sheet> latest = new AtomicReference<>(sheet);
    for (Effort effort : sheet.efforts()) {
      PageStore store =
          new BufferedStore(
              new DeskStore(desk, id, effort, sheet.policy()),
              access.pupil().id(),
              String.valueOf(effort.task().id()),
              clock::closesSoon);
      ExerciseView view = new ExerciseView(store, trimmings(effort, sheet));
      view.onChange(
          () -> {
            if (sheet.policy().immediateFeedback() && !view.progress().equals(effort.progress())) {
              score.setText(
                  SheetTexts.score(
                      latest.updateAndGet(before -> before.with(effort.task(), view.progress()))));
            }
          });
      add(view);
    }
    if (sheet.policy().mode() == Policy.Mode.DEFERRED) {
      add(
          new Form()
              .confirmed(
                  "Abgeben",
                  "Den Test jetzt abgeben? Danach kannst du nichts mehr ändern.",
                  () -> then(desk::handIn)));
    }
  }

  /** A new time leaves the exercises alone, so that it does not interrupt the pupil's typing. */
  private void follow(Desk.Sheet shown, Paragraph state, SheetClock clock) {
    Desk.Sheet now = desk.sheetWithoutExercises(id);
    boolean writing = shown.phase() == Sitting.Phase.OPEN && now.phase() == Sitting.Phase.OPEN;
    if (now.phase() != shown.phase()
        || !now.policy().equals(shown.policy())
        || now.possible() != shown.possible()) {
      WriteBuffer.ofThisBrowser().flush();
      show();
      if (writing) {
        Notice.show("Deine Lehrkraft hat den Test geändert. Deine Eingaben sind noch da.");
      }
      return;
    }
    state.setText(SheetTexts.state(now, time));
    if (clock.moveTo(now) && writing) {
      Notice.show("Deine Lehrkraft hat die Zeit geändert.");
    }
  }

  private void then(LongConsumer action) {
    // A test is not handed in without its last words.
    WriteBuffer.ofThisBrowser().flush();
    action.accept(id);
    show();
    getElement().executeJs("window.scrollTo(0, 0)");
  }

  private static ExerciseView.Trimmings trimmings(Effort effort, Desk.Sheet sheet) {
    Rules rules = sheet.assignment().rules();
    Map<String, String> remarks = new HashMap<>();
    for (Part part : effort.task().exercise().parts()) {
      Mark mark = effort.mark(part);
      if (!mark.equals(Mark.NONE)) {
        remarks.put(
            part.id(),
            (mark.share() == null
                    ? ""
                    : "Punkte: "
                        + SheetTexts.points(effort.points(part, rules))
                        + " von "
                        + SheetTexts.points(effort.task().pointsPerPart())
                        + ". ")
                + mark.comment());
      }
    }
    String earned =
        sheet.policy().mode() == Policy.Mode.REVIEW
            ? " · erreicht: " + SheetTexts.points(effort.points(rules))
            : "";
    return new ExerciseView.Trimmings(
        SheetTexts.label(effort.task()) + earned,
        remarks,
        new ProgressStore.Saved(Optional.of(effort.progress()), effort.drafts()));
  }
}
