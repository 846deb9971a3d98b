package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.hand.LessonHands;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.LearningGoal;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.ProgressFile;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One section of a lesson, with the way back and on. */
@AnonymousAllowed
@Route(value = Addresses.LESSON + "/:id/:section?", layout = SiteFrame.class)
public class LessonView extends SitePage implements BeforeEnterObserver {
  private final Course course;
  private final SelfStudy selfStudy;
  private final LessonExamples examples;
  private final TableSource tables;
  private final LessonHands hands;

  LessonView(
      Course course,
      PageTables tables,
      SelfStudy selfStudy,
      LessonExamples examples,
      LessonHands hands) {
    this.hands = hands;
    this.examples = examples;
    this.selfStudy = selfStudy;
    this.course = course;
    this.tables = tables;
    addClassName("lesson");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Lesson lesson =
        course.findLesson(PageAddress.parameter(event, "id")).orElseThrow(NotFoundException::new);
    List<String> ids = lesson.sections().stream().map(Lesson.Section::id).toList();
    int at = event.getRouteParameters().get("section").map(ids::indexOf).orElse(0);
    if (at < 0) {
      throw new NotFoundException();
    }
    Lesson.Section section = lesson.sections().get(at);
    begin(section.title() + " – " + lesson.title());

    Div body =
        Boxes.div(
            "lesson-body",
            Boxes.div(
                "lesson-top",
                Boxes.paragraph("position", "Abschnitt " + (at + 1) + " von " + ids.size()),
                Buttons.fullScreenLink(
                    "present-link", Addresses.presentation(lesson, section.id()), "Präsentieren"),
                liveLink(lesson)),
            new H1(section.title()));
    if (at == 0) {
      body.add(outline(lesson.outline()));
    }
    Map<String, String> query = PageAddress.query(event);
    boolean looksUp = query.containsKey(Addresses.WHOLE);
    StepEntries entries = selfStudy.steps(lesson);
    SectionSteps steps =
        new SectionSteps(
            section,
            new BlockViews(tables, selfStudy, examples, entries, query, Policy.PRACTICE),
            looksUp || Access.callerIsTeacher());
    if (looksUp) {
      entries.load();
    } else {
      // The browser's Back shows the steps as they were left.
      boolean cameBack = event.getTrigger() == NavigationTrigger.HISTORY;
      selfStudy.visit(
          lesson,
          section,
          entries,
          visit -> steps.adaptTo(cameBack ? SelfStudy.Visit.CONTINUED : visit));
    }
    body.add(steps);
    if (at == ids.size() - 1) {
      course
          .find(lesson.outline().track().formulaSheet())
          .ifPresent(sheet -> body.add(formulaLink(lesson, sheet)));
      body.add(new LessonEnd(lesson, selfStudy));
      if (!SelfStudy.isInAccount()) {
        body.add(ProgressFile.offer());
      }
    }
    body.add(backAndOn(lesson, at, course.after(lesson)), steps.toggleButton());
    if (SelfStudy.isInAccount()) {
      body.add(new TeacherContact(lesson, section, hands));
    }
    add(
        Boxes.div(
            "lesson-side",
            Boxes.paragraph("eyebrow", course.numbered(lesson) + " · " + lesson.title()),
            new SectionList(lesson, at, selfStudy),
            Boxes.link("notes-link", Addresses.notes(lesson), "Hinweise für Lehrkräfte")),
        body);
  }

  /** Only a teacher sees it. */
  static Anchor liveLink(Lesson lesson) {
    Anchor link = Boxes.link("live-link", Addresses.liveStart(lesson), "Live starten");
    link.setVisible(Access.callerIsTeacher());
    return link;
  }

  private static Component outline(Lesson.Outline outline) {
    String markdown =
        list("Das kannst du danach", outline.goals().stream().map(LearningGoal::text).toList())
            + list("Das brauchst du", outline.prerequisites())
            + (outline.exerciseMinutes() > 0
                ? "**Dauer:** etwa %d Minuten, und für alle Aufgaben am Ende noch einmal %d."
                    .formatted(outline.minutes(), outline.exerciseMinutes())
                : "");
    return Boxes.styled(
        Boxes.details(
            "Etwa " + outline.minutes() + " Minuten · Was du hier lernst",
            Boxes.div("panel outline", Markup.markdown(markdown))),
        "lesson-intro");
  }

  private static String list(String title, List<String> items) {
    return items.isEmpty()
        ? ""
        : "**"
            + title
            + "**\n\n"
            + items.stream().map(item -> "- " + item + "\n").collect(Collectors.joining())
            + "\n";
  }

  private static Nav backAndOn(Lesson lesson, int at, Optional<Lesson> following) {
    Nav steps = Boxes.styled(new Nav(), "lesson-steps");
    steps.setAriaLabel("Zurück und weiter");
    if (at > 0) {
      steps.add(
          Boxes.link("button", Addresses.of(lesson, lesson.sections().get(at - 1)), "Zurück"));
    }
    if (at + 1 < lesson.sections().size()) {
      Lesson.Section next = lesson.sections().get(at + 1);
      steps.add(
          Boxes.link("button primary", Addresses.of(lesson, next), "Weiter: " + next.title()));
    } else {
      steps.add(
          following
              .map(
                  next ->
                      Boxes.link("button primary", Addresses.of(next), "Weiter: " + next.title()))
              .orElse(Boxes.link("button primary", SiteFrame.HOME, "Zur Kursübersicht")));
    }
    return steps;
  }

  /** To the lesson's own section, if the sheet has one. */
  private static Component formulaLink(Lesson lesson, Lesson sheet) {
    String address =
        sheet
            .section(lesson.id())
            .map(section -> Addresses.of(sheet, section))
            .orElse(Addresses.of(sheet));
    return Boxes.div("actions formula-sheet", Boxes.link("button", address, sheet.title()));
  }
}
