package de.aktuarium.web.platform;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.PlatformTeachers;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.teacher.assignment.AssignmentSummary;
import de.aktuarium.web.teacher.assignment.NewAssignmentView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.stream.Stream;

/** Where a teacher chooses what an activity in the learning platform's course leads to. */
@RolesAllowed(Person.TEACHER)
@Route(
    value = TeacherAddresses.CLASS_ROUTE + "/" + ClassAddresses.CONTENT_CHOICE,
    layout = SiteFrame.class)
public class ContentChoiceView extends SitePage implements BeforeEnterObserver {
  private final Access access;
  private final Course course;
  private final Classes classes;
  private final Assignments assignments;
  private final ContentChoices choices;
  private final PlatformTeachers teachers;
  private final SignIns signIns;
  private final SchoolTime time;
  private long classId;

  ContentChoiceView(
      Access access,
      Course course,
      Classes classes,
      Assignments assignments,
      ContentChoices choices,
      PlatformTeachers teachers,
      SignIns signIns,
      SchoolTime time) {
    this.access = access;
    this.course = course;
    this.classes = classes;
    this.assignments = assignments;
    this.choices = choices;
    this.teachers = teachers;
    this.signIns = signIns;
    this.time = time;
    addClassName("content-choice");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    classId = PageAddress.id(event);
    boolean awaited = choices.isAwaited(classId);
    begin(
        "Inhalt wählen",
        awaited
            ? "Was soll die Aktivität in Ihrem Kurs öffnen? Übungen und Aufträge geben ihre Punkte an die Lernplattform zurück."
            : "Die Lernplattform wartet gerade auf keine Auswahl. Legen Sie dort eine Aktivität an, und tippen Sie auf „Inhalt auswählen“.");
    ClassTab.TEACHING.showAbove(this, classId);
    if (!awaited) {
      return;
    }
    if (!access.teacher().hasAccount()) {
      add(
          Boxes.details(
              "Sie haben hier schon ein Konto?",
              new AccountLinkForm(teachers, signIns, ClassAddresses.ofContentChoice(classId))));
    }
    add(ownAssignments());
    Stream.of(Lesson.Track.values()).forEach(track -> add(lessons(track)));
  }

  private Div ownAssignments() {
    Div panel = Boxes.div("panel wide", new H2("Ihre Aufträge"));
    for (Assignment assignment : assignments.of(classId).reversed()) {
      panel.add(
          row(
              assignment,
              Boxes.div(
                  "actions",
                  choice(
                      "Einfügen",
                      assignment.rules().title(),
                      () -> choices.chooseAssignment(assignment.id())))));
    }
    for (SchoolClass other : classes.mine()) {
      List<Assignment> theirs =
          other.id() == classId ? List.of() : assignments.of(other.id()).reversed();
      if (!theirs.isEmpty()) {
        Div list = new Div();
        theirs.forEach(
            assignment ->
                list.add(
                    row(
                        assignment,
                        Boxes.div(
                            "actions",
                            Boxes.link(
                                "button",
                                ClassAddresses.ofCopying(assignment.id(), classId),
                                "Hierher kopieren")))));
        panel.add(Boxes.details("Aus der Klasse „" + other.name() + "“", list));
      }
    }
    panel.add(
        Boxes.div(
            "actions",
            Boxes.link(
                "button", PageAddress.of(NewAssignmentView.class, classId), "Auftrag stellen")),
        Boxes.paragraph(
            "remark",
            "Für einen Test, eine Frist oder eine eigene Auswahl stellen Sie einen Auftrag. Auf seiner Seite fügen Sie ihn dann in den Kurs ein."));
    return panel;
  }

  private Div row(Assignment assignment, Div actions) {
    return Boxes.div(
        "choice-row",
        new Div(
            Boxes.span("choice-title", assignment.rules().title()),
            Boxes.paragraph("remark", AssignmentSummary.of(assignment, time))),
        actions);
  }

  private Div lessons(Lesson.Track track) {
    Div panel = Boxes.div("panel wide", new H2(track.title()));
    course.all().stream()
        .filter(
            lesson ->
                lesson.outline().track() == track
                    && (lesson.kind() == Lesson.Kind.LESSON || !lesson.exercises().isEmpty()))
        .forEach(lesson -> panel.add(row(lesson)));
    return panel;
  }

  private Div row(Lesson lesson) {
    Div actions = Boxes.div("actions");
    Div name = new Div(Boxes.span("choice-title", lesson.title()));
    if (lesson.kind() == Lesson.Kind.LESSON) {
      name.add(Boxes.paragraph("remark", course.numbered(lesson)));
      actions.add(
          choice("Lektion", lesson.title(), () -> choices.chooseLesson(classId, lesson.id())));
    }
    if (!lesson.readyMadeSet().isEmpty()) {
      actions.add(
          choice(
              "Fertige Übung", lesson.title(), () -> choices.chooseReadySet(classId, lesson.id())));
    }
    return Boxes.div("choice-row", name, actions);
  }

  private NativeButton choice(String text, String title, Runnable choose) {
    NativeButton button =
        Buttons.once(
            Buttons.of(
                "",
                text,
                () -> {
                  try {
                    choose.run();
                    TeacherAddresses.returnToPlatform(classId);
                  } catch (Rejection expired) {
                    Notice.show(expired.getMessage());
                  }
                }));
    button.setAriaLabel(text + ": " + title);
    return button;
  }
}
