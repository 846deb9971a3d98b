package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.unit.ClassPeriod;
import de.aktuarium.classroom.unit.ClassUnit;
import de.aktuarium.classroom.unit.Periods;
import de.aktuarium.course.assignable.Catalog;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;

/** Changes the plan of one period, or removes the period. */
@RolesAllowed(Person.TEACHER)
@Route(value = PeriodView.ROUTE, layout = SiteFrame.class)
public class PeriodView extends SitePage implements BeforeEnterObserver {
  static final String ROUTE = SiteFrame.UNITS + "/stunden/" + PageAddress.ID;

  public record Fields(String title, int minutes, int number, String notes) {}

  private final Periods periods;
  private final Catalog catalog;

  PeriodView(Periods periods, Catalog catalog) {
    this.periods = periods;
    this.catalog = catalog;
    addClassNames("roomy", "chosen-first");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    long id = PageAddress.id(event);
    ClassUnit unit = periods.unitOf(id);
    ClassPeriod period = unit.period(id);
    PeriodPlan plan = period.plan();
    begin(
        "Stunde " + period.number() + " bearbeiten",
        SchoolTime.date(period.day()) + " · " + plan.title());
    linkBack(PageAddress.of(ClassUnitView.class, unit.id()), unit.overview().title());
    ClassTab.TEACHING.showAbove(this, unit.classId());
    StepPicker steps = new StepPicker(catalog, plan);
    Form form = Boxes.styled(new Form(), "panel");
    steps.leadOnTo(form);
    FormBinder<Fields> binder = new FormBinder<>(Fields.class);
    binder
        .forField(form.field("Titel", TextBox.forInput("text", "off")))
        .withValidator(FormBinder.name("Der Titel", TeachingUnit.Overview.TITLE_LENGTH))
        .bind("title");
    NumberField minutes = form.include(new NumberField("Dauer in Minuten", Unit.NUMBER));
    binder
        .forField(minutes.box())
        .withConverter(minutes.wholeBetween(1, PeriodPlan.MAX_MINUTES))
        .bind("minutes");
    NumberField number = form.include(new NumberField("Platz in der Einheit", Unit.NUMBER));
    binder
        .forField(number.box())
        .withConverter(number.wholeBetween(1, unit.periods().size()))
        .bind("number");
    NotesField.add(form, binder, "Ziel und Hinweise", "notes");
    binder.readRecord(new Fields(plan.title(), plan.minutes(), period.number(), plan.notes()));
    form.submit(
        "Speichern",
        () -> {
          Fields fields = binder.read();
          periods.setPlan(
              id, new PeriodPlan(fields.title(), fields.minutes(), fields.notes(), steps.read()));
          if (fields.number() != period.number()) {
            periods.move(id, fields.number());
          }
          UI.getCurrent()
              .navigate(
                  ClassUnitView.class,
                  PageAddress.withId(unit.id()),
                  QueryParameters.of(ClassUnitView.PERIOD, String.valueOf(fields.number())));
        });
    add(
        steps,
        form.confirmed(
            "Stunde entfernen",
            "Diese Stunde mit ihrer vorbereiteten Hausaufgabe entfernen? Hat die Klasse sie schon bekommen, bleibt sie als Auftrag.",
            () -> {
              periods.remove(id);
              UI.getCurrent().navigate(ClassUnitView.class, PageAddress.withId(unit.id()));
            }));
  }
}
