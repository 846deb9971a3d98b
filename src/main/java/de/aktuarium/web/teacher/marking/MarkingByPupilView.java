package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParam;
import com.vaadin.flow.router.RouteParameters;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.absence.Absences;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.gradebook.Submission;
import de.aktuarium.classroom.marking.AnswerGroup;
import de.aktuarium.classroom.marking.AssignedPart;
import de.aktuarium.classroom.marking.Criteria;
import de.aktuarium.classroom.marking.LateEntries;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.Sitting;
import de.aktuarium.classroom.submission.Sittings;
import de.aktuarium.classroom.submission.StoredAttempt;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.print.PaperMarkup;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.teacher.assignment.OwnTimesForm;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One pupil's assignment: every attempt as typed, the teacher's marks, and the pupil's own times.
 */
@RolesAllowed(Person.TEACHER)
@Route(
    value =
        TeacherAddresses.ASSIGNMENT_ROUTE + "/" + TeacherAddresses.PUPILS + "/:pupil(\\d{1,16})",
    layout = SiteFrame.class)
public class MarkingByPupilView extends SitePage implements BeforeEnterObserver {
  /** The fields of one part, for the answer that the page shows. */
  private record PartFields(
      AssignedPart part, String answerId, Variant numbers, Criteria criteria, FieldMarkup markup) {}

  private final Results results;
  private final MarkingScheme scheme;
  private final Sittings sittings;
  private final LateEntries lateEntries;
  private final Absences absences;
  private final Access access;
  private final Pupils pupils;
  private final SchoolTime time;
  private final Paragraph score = Boxes.paragraph("score", "");
  private final List<PartFields> markings = new ArrayList<>();
  private long assignmentId;
  private long pupilId;

  MarkingByPupilView(
      Results results,
      MarkingScheme scheme,
      Sittings sittings,
      LateEntries lateEntries,
      Absences absences,
      Access access,
      Pupils pupils,
      SchoolTime time) {
    this.lateEntries = lateEntries;
    this.absences = absences;
    this.access = access;
    this.results = results;
    this.scheme = scheme;
    this.sittings = sittings;
    this.pupils = pupils;
    this.time = time;
  }

  public static String address(long assignmentId, long pupilId) {
    return PageAddress.of(
        MarkingByPupilView.class,
        new RouteParameters(new RouteParam("id", assignmentId), new RouteParam("pupil", pupilId)));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    assignmentId = PageAddress.id(event);
    pupilId = Long.parseLong(PageAddress.parameter(event, "pupil"));
    show();
  }

  private void show() {
    Submission submission = results.submission(assignmentId, pupilId);
    AssignmentResult result = submission.result();
    Sitting sitting = result.sitting();
    begin(
        result.pupil().label(),
        !result.tookPart()
            ? "Hat nicht teilgenommen und bekommt keine Note."
            : sitting.isOnPaper()
                ? "Hat auf Papier geschrieben."
                : sitting
                        .startedAt()
                        .map(start -> "Begonnen " + time.moment(start))
                        .orElse("Hat teilgenommen")
                    + sitting
                        .handedInAt()
                        .map(end -> ", abgegeben " + time.moment(end))
                        .orElse(""));
    linkBack(PageAddress.of(GridView.class, assignmentId), result.assignment().rules().title());
    ClassTab.TEACHING.showAbove(this, result.assignment().classId());
    showScore(result);
    add(score);
    addAbsences();
    if (!sitting.isOnPaper()) {
      add(OwnTimesForm.folded(result, sittings, time, this::show));
    }
    markings.clear();
    submission.works().forEach(work -> add(exercise(work, submission)));
    List<Member> members =
        pupils.of(result.pupil().classId()).stream()
            .filter(member -> result.assignment().isFor(member.id()))
            .toList();
    Member next = members.get((members.indexOf(result.pupil()) + 1) % members.size());
    add(
        Boxes.div(
            "actions",
            Boxes.link(
                "button primary",
                MarkingByPupilView.address(assignmentId, next.id()),
                "Weiter: " + next.label()),
            Boxes.link("button", PageAddress.of(GridView.class, assignmentId), "Zur Übersicht")));
  }

  private void showScore(AssignmentResult result) {
    score.setText(
        result.share().isEmpty()
            ? ""
            : GridMarkup.total(result) + " Punkte" + (result.isProvisional() ? ", vorläufig" : ""));
  }

  private void showSavedPoints() {
    AssignmentResult result = results.submission(assignmentId, pupilId).result();
    showScore(result);
    if (markings.stream()
        .allMatch(each -> each.part().answerOf(result).id().equals(each.answerId()))) {
      markings.forEach(each -> showMark(each, result));
    } else {
      show();
      Notice.show("Eine Antwort hat sich gerade geändert. Die Seite zeigt jetzt die neue.");
    }
  }

  private void showMark(PartFields fields, AssignmentResult result) {
    fields
        .markup()
        .show(
            MarkMarkup.of(
                AnswerGroup.of(fields.part().answerOf(result)),
                fields.criteria(),
                fields.numbers(),
                result.pupil().label() + ", " + fields.part().label(),
                EntryFields.of(access.teacher())));
  }

  private void addAbsences() {
    String times =
        absences.of(assignmentId).getOrDefault(pupilId, List.of()).stream()
            .map(
                noted ->
                    "um "
                        + time.local(noted.absence().leftAt())
                            .toLocalTime()
                            .truncatedTo(ChronoUnit.MINUTES)
                        + " Uhr ("
                        + SchoolTime.length(noted.length())
                        + ")")
            .collect(Collectors.joining(", "));
    if (!times.isEmpty()) {
      add(
          Boxes.paragraph(
              "warning",
              "Hat die Seite des Tests verlassen: "
                  + times
                  + ". Auch ein gesperrter Bildschirm zählt so."));
    }
  }

  private Article exercise(ExerciseWork work, Submission submission) {
    Variant variant = work.variant();
    Article article =
        Boxes.styled(
            new Article(
                new H2(work.task().title() + AssignmentTexts.obligation(work.task())),
                Markup.markdown(variant.fill(variant.exercise().text()))),
            "panel marking");
    for (Part part : variant.exercise().parts()) {

      List<StoredAttempt> attempts = submission.attemptsAt(work, part);
      Div box =
          Boxes.div(
              "part",
              Markup.markdown(PaperMarkup.question(variant, part)),
              Markup.html(
                  "prose",
                  AttemptMarkup.of(work, part, attempts, time)
                      .onlyIf(!attempts.isEmpty() || !submission.result().sitting().isOnPaper())
                      .plus(HelpMarkup.of(work, part, submission.renewalsOf(work, part), time))));
      lateEntry(work, Optional.of(part), submission).ifPresent(box::add);
      AssignedPart assigned = new AssignedPart(work.task(), part);
      PartFields fields =
          new PartFields(
              assigned,
              assigned.answerOf(submission.result()).id(),
              variant,
              scheme.criteria(work.task().id(), part.id()),
              new FieldMarkup("", this::showSavedPoints));
      showMark(fields, submission.result());
      markings.add(fields);
      box.add(
          Boxes.details("Lösung", Markup.html("prose", PaperMarkup.solution(variant, part))),
          fields.markup());
      box.getElement().setAttribute("data-part", part.id());
      article.add(box);
    }
    lateEntry(work, Optional.empty(), submission).ifPresent(article::add);
    article.getElement().setAttribute("data-exercise", variant.exercise().id());
    return article;
  }

  private Optional<LateEntryPanel> lateEntry(
      ExerciseWork work, Optional<Part> part, Submission submission) {
    return LateEntryPanel.of(work, part, submission.result(), time, lateEntries, this::show);
  }
}
