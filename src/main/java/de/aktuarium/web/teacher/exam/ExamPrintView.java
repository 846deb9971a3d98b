package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.PaperSheet;
import de.aktuarium.classroom.exam.Exams;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.marking.SheetVersions;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.course.Course;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.print.ExamKey;
import de.aktuarium.web.print.ExamPaper;
import de.aktuarium.web.print.PrintedExam;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.teacher.marking.AssignmentPage;
import de.aktuarium.web.teacher.marking.AssignmentPrintView;
import de.aktuarium.web.teacher.marking.AssignmentTab;
import de.aktuarium.web.teacher.marking.VersionNotice;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.Tick;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A test on paper as a Klausur. It shows one document at a time, so that each is printed with its
 * own page numbers, and no solution gets into the pupils' pile.
 */
@RolesAllowed(Person.TEACHER)
@Route(
    value = TeacherAddresses.ASSIGNMENT_ROUTE + TeacherAddresses.AS_EXAM,
    layout = SiteFrame.class)
public class ExamPrintView extends AssignmentPage implements BeforeEnterObserver {
  private static final String DOCUMENT = "blatt";
  private static final String ROOM = "platz";
  private static final String KEY = "loesung-";

  private final Assignments assignments;
  private final Results results;
  private final MarkingScheme scheme;
  private final Exams exams;
  private final Classes classes;
  private final Course course;
  private final SchoolTime time;
  private final Options document =
      new Options("segments", "Was gedruckt wird", false, this::choose);
  private final Tick room = Tick.checkbox();
  private final Div sheets = Boxes.div("exam-sheets");
  private final VersionNotice version;
  private long id;

  ExamPrintView(
      Assignments assignments,
      Results results,
      MarkingScheme scheme,
      Exams exams,
      Classes classes,
      Course course,
      SchoolTime time,
      SheetVersions versions) {
    version = new VersionNotice(versions, this::show);
    this.assignments = assignments;
    this.results = results;
    this.scheme = scheme;
    this.exams = exams;
    this.classes = classes;
    this.course = course;
    this.time = time;
    addClassName("prints-sheets");
    List<PaperSheet> groups = List.of(PaperSheet.A, PaperSheet.B);
    groups.forEach(group -> document.addOption(group.letter(), group.label()));
    groups.forEach(
        group -> document.addOption(KEY + group.letter(), "Erwartungshorizont " + group.letter()));
    room.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            choose();
          }
        });
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    begin(AssignmentTab.SHEETS, results.grid(id));
    add(
        Boxes.paragraph(
            "lead",
            "Drucken Sie beide Gruppen und ihre Erwartungshorizonte nacheinander. Beim Eintragen der Punkte rechnet der Test mit genau diesen Zahlen."));
    Map<String, String> query = PageAddress.query(event);
    document.choose(List.of(query.getOrDefault(DOCUMENT, "")));
    if (document.chosen().isEmpty()) {
      document.choose(List.of(PaperSheet.A.letter()));
    }
    room.setValue(!"false".equals(query.get(ROOM)));
    Div actions =
        Boxes.div(
            "actions", room.withLabel(new Span("Platz zum Rechnen")), Buttons.print("primary"));
    Div panel = Boxes.div("panel", document, actions);
    if (exams.canRedraw(id)) {
      Confirmation redraw =
          new Confirmation(
              "",
              "Neue Zahlen",
              () ->
                  "Für beide Gruppen neue Zahlen ziehen? Was schon gedruckt ist, passt dann nicht mehr zum Test. Sie können aber zur jetzigen Fassung zurückkehren.",
              "Ja, neu ziehen",
              () -> {
                exams.redraw(id);
                show();
              });
      actions.add(redraw.opener());
      panel.add(redraw);
    }
    actions.add(
        Boxes.link(
            "button quiet", PageAddress.of(AssignmentPrintView.class, id), "Als Arbeitsblätter"));
    panel.add(version);
    add(panel, sheets);
    show();
  }

  private void choose() {
    PageAddress.replaceQuery(
        this, Map.of(DOCUMENT, chosen(), ROOM, String.valueOf(room.getValue())));
    show();
  }

  private String chosen() {
    return String.join("", document.chosen());
  }

  private void show() {
    Assignment assignment = assignments.get(id);
    SchoolClass schoolClass = classes.get(assignment.classId());
    PaperSheet group = PaperSheet.of(chosen().replace(KEY, "")).orElse(PaperSheet.A);
    List<AssignedExercise> tasks = AssignmentItem.kept(assignments.tasks(id));
    List<Variant> variants = results.variantsOfGroup(id, group.letter());
    PrintedExam exam =
        new PrintedExam(
            assignment.rules(),
            schoolClass.name(),
            time.day(assignment.rules().startsAt()),
            group,
            version.show(id),
            IntStream.range(0, Math.min(tasks.size(), variants.size()))
                .mapToObj(k -> new PrintedExam.Problem(tasks.get(k), variants.get(k)))
                .toList());
    Markup.replace(
        sheets,
        chosen().startsWith(KEY)
            ? ExamKey.of(
                exam, schoolClass.scale(), (task, part) -> scheme.criteria(task.id(), part.id()))
            : new ExamPaper(exam, course, room.getValue()).html(schoolClass.scale().markName()));
  }
}
