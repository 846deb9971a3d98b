package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.unit.ClassPeriod;
import de.aktuarium.classroom.unit.ClassUnit;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.classroom.unit.Periods;
import de.aktuarium.course.assignable.Explorations;
import de.aktuarium.course.unit.LiveStart;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitItems;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.teacher.assignment.AssignmentSummary;
import de.aktuarium.web.teacher.assignment.EditAssignmentView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A class's unit: its periods with their days, their plans and their homework. */
@RolesAllowed(Person.TEACHER)
@Route(value = ClassUnitView.ROUTE, layout = SiteFrame.class)
public class ClassUnitView extends SitePage implements BeforeEnterObserver {
  static final String ROUTE = SiteFrame.UNITS + "/" + PageAddress.ID;

  /** In the query, it gives the number of the period that is unfolded in place of the next one. */
  static final String PERIOD = "stunde";

  private final ClassUnits units;
  private final Periods periods;
  private final OwnUnits own;

  private final Assignments assignments;
  private final UnitItems items;
  private final SchoolTime time;
  private final Classes classes;
  private final GradeReturns returns;

  ClassUnitView(
      ClassUnits units,
      Periods periods,
      OwnUnits own,
      Assignments assignments,
      UnitItems items,
      SchoolTime time,
      Classes classes,
      GradeReturns returns) {
    this.units = units;
    this.periods = periods;
    this.own = own;

    this.assignments = assignments;
    this.items = items;
    this.time = time;
    this.classes = classes;
    this.returns = returns;
  }

  /** For the page of its class. */
  public static Anchor card(ClassUnit unit, LocalDate today) {
    return Cards.of(
        PageAddress.of(ClassUnitView.class, unit.id()),
        unit.overview().title(),
        unit.current(today)
            .map(
                period ->
                    (period.day().equals(today) ? "Heute" : SchoolTime.date(period.day()))
                        + ": "
                        + period.plan().title())
            .orElse("Alle Stunden sind vorbei."),
        unit.current(today)
            .map(period -> "Stunde " + period.number() + " von " + unit.periods().size())
            .orElse(""));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    ClassUnit unit = units.get(PageAddress.id(event));
    TeachingUnit content = units.content(unit.id());
    begin(unit.overview().title(), unit.overview().summary());
    ClassTab.TEACHING.showAbove(this, unit.classId());
    warnIfEmpty(unit.classId());
    add(
        Boxes.div(
            "actions",
            Boxes.link(
                "button",
                PageAddress.of(UnitSettingsView.class, unit.id()),
                "Termine und Beschreibung"),
            Buttons.print("quiet")));
    Optional<ClassPeriod> current = unit.current(time.today());
    String asked = PageAddress.query(event).get(PERIOD);
    for (ClassPeriod period :
        unit.periods().subList(0, Math.min(unit.periods().size(), content.periods().size()))) {
      boolean isToday = period.day().equals(time.today());
      boolean isNext = isToday || current.equals(Optional.of(period));
      NativeDetails details =
          UnitMarkup.folded(
              period.number(),
              " · " + (isToday ? "heute" : SchoolTime.date(period.day())),
              period.plan(),
              asked == null ? isNext : asked.equals(String.valueOf(period.number())),
              body(period, content));
      details.setClassName("next", isNext);
      add(details);
    }
    add(
        new Form()
            .also(
                "Stunde hinzufügen",
                () ->
                    UI.getCurrent()
                        .navigate(PeriodView.class, PageAddress.withId(periods.add(unit.id())))));
    add(
        new H2("Behalten und weitergeben"),
        Boxes.paragraph(
            "prose",
            "Die Einheit wird mit der Klasse gelöscht. Eine Kopie in Ihrem Konto oder als Datei enthält alle Stunden und Hausaufgaben samt eigenen Aufgaben und Tafeln, aber keine Termine und nichts von der Klasse."),
        keepForm(unit.id()));
    add(UnitMarkup.text("Überblick", "ueberblick", unit.overview().notes()));
    add(UnitMarkup.curriculum(unit.overview()));
  }

  /** The code of a live lesson looks like a way into the class, but makes only guests. */
  private void warnIfEmpty(long classId) {
    if (classes.get(classId).pupils() == 0 && returns.issuerOf(classId).isEmpty()) {
      add(
          Boxes.div(
              "warning empty-class",
              new Paragraph(
                  "In dieser Klasse ist noch niemand. Wer nur den Code einer Live-Stunde eingibt, ist Gast und bekommt keine Hausaufgaben."),
              Boxes.link("", ClassTab.PUPILS.address(classId), "Zuerst die Klasse aufnehmen")));
    }
  }

  private Div body(ClassPeriod period, TeachingUnit content) {
    Form actions = new Form();
    List<LiveStart> starts = LiveStart.of(period.plan(), items);
    for (LiveStart start : starts) {
      boolean isFirst = starts.indexOf(start) == 0;
      String lessonId = start.lesson().id();
      Icon.PLAY.before(
          actions.button(
              isFirst ? "primary" : "",
              isFirst ? "Live starten" : "Live weiter: " + start.lesson().title(),
              () ->
                  UI.getCurrent()
                      .navigate(LiveAddresses.ofHost(periods.startLive(period.id(), lessonId)))));
    }
    if (period.plan().steps().stream().anyMatch(step -> step.key().startsWith(Explorations.GAME))) {
      actions.link(Boxes.link("button", LiveAddresses.GAME, "Spiel in Teams"));
    }
    actions.link(
        Boxes.link(
            "button quiet", PageAddress.of(PeriodView.class, period.id()), "Stunde bearbeiten"));
    Div body =
        new Div(
            actions,
            Markup.html(
                "",
                UnitMarkup.plan(period.plan(), items)
                    .plus(
                        UnitMarkup.homework(
                            content.periods().get(period.number() - 1), content, items))));
    period
        .homeworkId()
        .map(assignments::get)
        .ifPresentOrElse(
            homework ->
                body.add(
                    Boxes.paragraph("remark homework-times", AssignmentSummary.of(homework, time)),
                    Boxes.div(
                        "actions",
                        Boxes.link(
                            "button",
                            ClassAddresses.ofAssignment(homework.id()),
                            "Ergebnisse der Hausaufgabe"),
                        Boxes.link(
                            "button quiet",
                            PageAddress.of(EditAssignmentView.class, homework.id()),
                            "Hausaufgabe bearbeiten"))),
            () ->
                body.add(
                    Boxes.div(
                        "actions",
                        Boxes.link(
                            "button quiet",
                            PageAddress.of(NewHomeworkView.class, period.id()),
                            "Hausaufgabe hinzufügen"))));
    return body;
  }

  private Form keepForm(long id) {
    Form form = new Form();
    form.also(
        "Für später behalten",
        () -> {
          own.keep(id);
          Notice.show("Eine Kopie steht jetzt unter „Einheiten“.");
        });
    return form.link(Buttons.download(UnitDownloads.ofClass(id), "Als Datei weitergeben"));
  }
}
