package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.absence.Absences;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.gradebook.ExplorationGrid;
import de.aktuarium.classroom.gradebook.FrequentMistake;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.hand.RaisedHand;
import de.aktuarium.classroom.hand.RaisedHands;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.teacher.assignment.AssignmentSummary;
import de.aktuarium.web.teacher.assignment.CopyAssignmentView;
import de.aktuarium.web.teacher.assignment.EditAssignmentView;
import de.aktuarium.web.teacher.assignment.PreviewView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Tick;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An assignment while it runs: who is where, who is stuck, and which mistakes are frequent. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.ASSIGNMENT_ROUTE, layout = SiteFrame.class)
public class GridView extends AssignmentPage implements BeforeEnterObserver {
  private static final int MISTAKES_SHOWN = 3;
  static final String HIDDEN = "ohne-namen";

  private final Results results;
  private final Assignments assignments;
  private final Absences absences;
  private final RaisedHands hands;
  private final Classes classes;
  private final SchoolTime time;
  private final Tick hideNames = Tick.checkbox();
  private final Paragraph stuck = Boxes.paragraph("stuck-summary", "");
  private final Div table = Boxes.div("numbers live-grid");
  private final Div mistakes = Boxes.div("prose mistakes");
  private final RaisedHandList waiting;
  private final GradeReturnPanel platform;
  private long id;

  GridView(
      Results results,
      Assignments assignments,
      Absences absences,
      RaisedHands hands,
      GradeReturns returns,
      ContentChoices choices,
      Classes classes,
      SchoolTime time) {
    this.hands = hands;
    this.absences = absences;
    this.results = results;
    this.assignments = assignments;
    this.classes = classes;
    this.time = time;
    waiting = new RaisedHandList(time, this::markDealtWith);
    platform = new GradeReturnPanel(returns, choices);
    table
        .getElement()
        .setAttribute("role", "region")
        .setAttribute("tabindex", "0")
        .setAttribute("aria-label", "Personen und Aufgaben");
    hideNames.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            // In the address, so that a reload in front of the class shows no names either.
            PageAddress.replaceQuery(this, Map.of(HIDDEN, String.valueOf(change.getValue())));
            refresh();
          }
        });
    pollEvery(Duration.ofSeconds(4), this::refresh);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    hideNames.setValue(Boolean.parseBoolean(PageAddress.query(event).get(HIDDEN)));
    show();
  }

  private void show() {
    Grid grid = results.grid(id);
    Assignment assignment = grid.assignment();
    begin(AssignmentTab.OVERVIEW, grid);
    add(Boxes.paragraph("lead", AssignmentSummary.of(assignment, time)));
    List<AssignmentItem> items = assignments.items(id);
    Div actions = Boxes.div("actions", hideNames.withLabel(new Span("Namen verbergen")));
    Confirmation releasing =
        new Confirmation(
            assignment.released() ? "release" : "release primary",
            assignment.released() ? "Freigegeben" : "Ergebnisse freigeben",
            this::doubtAboutRelease,
            "Ja, freigeben",
            () -> setReleased(true));
    if (assignment.rules().mode() instanceof AssignmentMode.Test) {
      // It keeps its place and its meaning, so a double click cannot take the release back.
      NativeButton release = releasing.opener();
      release.setEnabled(!assignment.released());
      actions.add(assignment.released() ? Icon.CHECK.before(release) : release);
    }
    actions.add(
        Boxes.link("button", PageAddress.of(EditAssignmentView.class, id), "Bearbeiten"),
        Boxes.link("button", PageAddress.of(PreviewView.class, id), "Aus Sicht der Klasse"));
    Div more =
        grid.tasks().isEmpty() ? Boxes.div("actions") : ResultDownloads.assignmentButtons(id);
    more.add(
        Boxes.link(
            "button quiet", PageAddress.of(CopyAssignmentView.class, id), "Auftrag kopieren"));
    if (assignment.released()) {
      more.add(Buttons.of("quiet", "Freigabe zurücknehmen", () -> setReleased(false)));
    }
    add(
        platform,
        actions,
        releasing,
        waiting,
        stuck,
        table,
        Markup.html(
            "remark grid-legend",
            GridMarkup.LEGEND.plus(
                Markup.span("", "* freiwillig")
                    .onlyIf(items.stream().anyMatch(AssignmentItem::optional)))),
        more,
        new H2("Die Aufgaben und ihre häufigsten Fehler"),
        mistakes);
    refresh(grid);
  }

  /** Empty once the class is through. Whoever is absent does not hold a release up. */
  private String doubtAboutRelease() {
    Grid grid = results.grid(id);
    boolean isOver =
        !grid.pupilsWhoTookPart().isEmpty()
            && grid.pupilResults().stream().noneMatch(AssignmentResult::isWritingTest);
    return isOver
        ? ""
        : "Der Test ist noch nicht vorbei. Nach der Freigabe sieht jede Person ihr Ergebnis gleich nach der Abgabe, auch wenn andere noch schreiben. Trotzdem freigeben?";
  }

  private void setReleased(boolean released) {
    assignments.setReleased(id, released);
    show();
  }

  private void markDealtWith(RaisedHand hand) {
    hands.markDealtWith(id, hand);
    refresh();
  }

  private void refresh() {
    refresh(results.grid(id));
  }

  private void refresh(Grid grid) {
    ExplorationGrid explored = results.explorations(id);
    List<RaisedHand> raised = hands.waiting(id);
    waiting.show(raised, grid, !hideNames.getValue());
    stuck.setText(summary(grid, explored));
    platform.show(grid.assignment(), !hideNames.getValue());
    Markup.replace(
        table,
        GridMarkup.of(
            grid,
            explored,
            classes.get(grid.assignment().classId()).scale(),
            absences.of(id),
            raised,
            !hideNames.getValue()));
    List<FrequentMistake> all = results.mistakes(id);
    Markup.replace(
        mistakes,
        SafeHtml.each(
            AssignmentItem.inOrder(grid.tasks(), explored.explorations()),
            item ->
                SafeHtml.of(
                    "<h3>%s%s</h3>%s",
                    item.title(),
                    AssignmentTexts.obligation(item),
                    switch (item) {
                      case AssignedExercise task -> mistakesOf(task, all);
                      case AssignedExploration exploration -> finished(exploration, grid, explored);
                    })));
  }

  private String summary(Grid grid, ExplorationGrid explored) {
    if (grid.pupils().isEmpty()
        && grid.assignment().rules().audience() instanceof Audience.WholeClass) {
      return "In dieser Klasse ist noch niemand. Den Klassencode finden Sie unter „Personen“.";
    }
    return "Begonnen: "
        + Stream.concat(
                grid.pupilsWhoTookPart().stream(),
                grid.pupils().stream().filter(explored::hasBegun))
            .distinct()
            .count()
        + " von "
        + grid.pupils().size()
        + listed("Hilfe nötig", grid.pupilsWhoNeedHelp())
        + listed("Verspätete Eingaben", grid.pupilsWithLateEntries());
  }

  private String listed(String heading, List<Member> pupils) {
    if (pupils.isEmpty()) {
      return "";
    }
    return " · "
        + heading
        + ": "
        + (hideNames.getValue()
            ? Unit.PERSONS.format(pupils.size())
            : pupils.stream().map(Member::label).collect(Collectors.joining(", ")));
  }

  private static SafeHtml mistakesOf(AssignedExercise task, List<FrequentMistake> all) {
    SafeHtml items =
        all.stream()
            .filter(mistake -> mistake.taskId() == task.id())
            .limit(MISTAKES_SHOWN)
            .map(
                mistake ->
                    SafeHtml.of(
                        "<li><strong>%s%s:</strong> %s</li>",
                        Unit.PERSONS.format(mistake.pupils()),
                        task.exercise()
                            .part(mistake.part())
                            .map(task.exercise()::letter)
                            .filter(letter -> !letter.isEmpty())
                            .map(letter -> " in Teil " + letter)
                            .orElse(""),
                        Markdown.html(mistake.feedback())))
            .collect(SafeHtml.joining());
    return items.isEmpty()
        ? Markup.paragraph("remark", "Bisher kein bekannter Fehler.")
        : SafeHtml.of("<ul>%s</ul>", items);
  }

  private static SafeHtml finished(
      AssignedExploration exploration, Grid grid, ExplorationGrid explored) {
    long finished =
        grid.pupils().stream()
            .filter(pupil -> explored.progress(exploration, pupil).isFinished())
            .count();
    return Markup.paragraph(
        "remark",
        exploration
                .content()
                .map(content -> content.kind().label())
                .orElse("Gibt es im Kurs nicht mehr")
            + (exploration.tickKey().isPresent() ? " · selbst abgehakt: " : " · durchgearbeitet: ")
            + finished
            + " von "
            + grid.pupils().size());
  }
}
