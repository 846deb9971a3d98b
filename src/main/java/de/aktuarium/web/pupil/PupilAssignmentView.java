package de.aktuarium.web.pupil;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.hand.RaisedHands;
import de.aktuarium.classroom.submission.PupilAssignment;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.entry.Entries;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.exercise.ExplorationPanes;
import de.aktuarium.web.exercise.WorkedExamples;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.ExerciseStore;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** One assignment, as its pupil works it. */
@RolesAllowed(Person.PUPIL)
@Route(value = SiteFrame.PUPIL_ASSIGNMENTS + "/" + PageAddress.ID, layout = SiteFrame.class)
public class PupilAssignmentView extends SitePage implements BeforeEnterObserver {

  private final PupilAssignments pupilAssignments;
  private final RaisedHands hands;
  private final Access access;
  private final SchoolTime time;
  private final WorkedExamples examples;
  private final ExplorationPanes explorations;
  private long id;

  /** The address's choice of an exercise; empty for the first. */
  private String named = "";

  PupilAssignmentView(
      PupilAssignments pupilAssignments,
      RaisedHands hands,
      Access access,
      SchoolTime time,
      WorkedExamples examples,
      ExplorationPanes explorations) {
    this.explorations = explorations;
    this.hands = hands;
    this.examples = examples;
    this.pupilAssignments = pupilAssignments;
    this.access = access;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    named = PageAddress.query(event).getOrDefault(Addresses.EXERCISE, "");
    show();
  }

  private void show() {
    PupilAssignment own = pupilAssignments.get(id);
    Rules rules = own.assignment().rules();
    AssignmentUpdates updates =
        new AssignmentUpdates(own, pupilAssignments, hands, time, this::show);
    begin(rules.title());
    add(new H1(rules.title()), updates.state());
    if (!own.isWritingTest()) {
      linkBack(PageAddress.of(PupilAssignmentsView.class), "Meine Aufträge");
    }
    add(updates.score(), updates.clock());
    if (own.phase() != Sitting.Phase.UPCOMING) {
      add(AssignmentPages.instruction(rules));
    }
    switch (own.phase()) {
      case UPCOMING -> {}
      case READY ->
          add(
              Boxes.paragraph(
                  "prose",
                  String.join("\n\n", AssignmentTexts.rules(rules))
                      + "\n\nDie Zeit läuft, sobald du beginnst, auch wenn du die Seite verlässt."),
              Buttons.repeatable(Buttons.of("primary", "Test beginnen", this::beginTest), "begin"));
      case OPEN -> {
        add(Boxes.paragraph("remark", AssignmentPages.rules(rules, own.items())));
        if (rules.mode() instanceof AssignmentMode.Test test) {
          add(AidPages.links(test.aids()), new TestWatch(access.pupil(), id));
        }
      }
      case OVER -> addClosingWords(own);
      case MISSED ->
          add(
              Boxes.paragraph(
                  "prose",
                  "Hast du auf Papier geschrieben? Dann steht dein Ergebnis hier, sobald deine Lehrkraft es freigibt. Sonst kann sie dir einen Nachschreibtermin geben."));
    }

    if (own.sitting().isOnPaper()) {
      add(Markup.html("prose", own.awaitsRelease() ? SafeHtml.EMPTY : PaperResultMarkup.of(own)));
      return;
    }
    Entries outbox = BrowserEntries.outboxOf(access.pupil());
    List<ExerciseView> required = new ArrayList<>();
    add(
        AssignmentPages.items(
            own.items(),
            task -> {
              ExerciseStore store =
                  new AssignmentStore(
                      pupilAssignments, outbox, id, own.work(task).orElseThrow(), own.policy());
              ExerciseView view =
                  waitsUntilShown(task, own)
                      ? ExerciseView.unopened(store)
                      : new ExerciseView(store);
              updates.follow(task, view);
              view.onChange(() -> updates.noteProgress(task, view.progress()));
              if (task.required()) {
                required.add(view);
              }
              return view.withExample(examples);
            },
            explorations));
    if (own.isWritingTest()) {
      addHandIn(required);
    }
  }

  /**
   * A test must go on without a connection, and what is over is often printed. So only running
   * practice waits.
   */
  private boolean waitsUntilShown(AssignedExercise task, PupilAssignment own) {
    boolean showsFirst =
        named.isEmpty()
            ? task.id() == own.items().getFirst().id()
            : task.exercise().id().equals(named);
    return !showsFirst && own.phase() == Sitting.Phase.OPEN && !own.isWritingTest();
  }

  private void addClosingWords(PupilAssignment own) {
    String late = AssignmentTexts.lateEntries(own);
    if (own.sitting().isOnPaper()) {
      add(
          Boxes.paragraph(
              "prose",
              "Du hast auf Papier geschrieben. "
                  + (own.awaitsRelease()
                      ? "Deine Punkte siehst du hier, sobald deine Lehrkraft sie freigibt."
                      : "Hier stehen die Aufgaben deines Blatts mit deinen Punkten.")));
    } else if (own.awaitsRelease()) {
      add(
          new Paragraph(
              Boxes.span("when-saved", late.isEmpty() ? "Deine Antworten sind gespeichert. " : ""),
              Boxes.span(
                  "when-unsaved", "Noch ist nicht alles gespeichert. Lass die Seite offen. "),
              Boxes.span(
                  "", "Wie es lief, siehst du hier, sobald deine Lehrkraft den Test freigibt.")));
    } else {
      add(Boxes.paragraph("prose", "Du kannst alles noch ansehen, aber nichts mehr ändern."));
    }
    if (!late.isEmpty()) {
      add(Boxes.paragraph("warning", late));
    }
  }

  private void addHandIn(List<ExerciseView> views) {
    Paragraph refusal = Boxes.alert("refusal");
    Confirmation handIn =
        new Confirmation(
            "",
            "Test abgeben",
            () ->
                ExerciseView.describeEmptyParts(views)
                    + "Den Test jetzt abgeben? Danach kannst du nichts mehr ändern.",
            "Ja, abgeben",
            () -> {
              try {
                then(pupilAssignments::handIn);
              } catch (Rejection rejection) {
                refusal.setText(rejection.getMessage());
              }
            });
    BrowserEntries.afterSaving(handIn.yes());
    add(refusal, Boxes.div("actions", Buttons.repeatable(handIn.opener(), "hand-in")), handIn);
  }

  private void beginTest() {
    then(pupilAssignments::begin);
    // Other tabs may show a lesson. Reloading leads them to the test.
    SignInCookie.endOtherTabs();
  }

  private void then(LongConsumer action) {
    action.accept(id);
    show();
    getElement().executeJs("window.scrollTo(0, 0)");
  }
}
