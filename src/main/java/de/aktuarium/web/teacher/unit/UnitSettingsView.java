package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.unit.ClassPeriod;
import de.aktuarium.classroom.unit.ClassUnit;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;

/** Changes the dates and the description of a class's unit, or removes it. */
@RolesAllowed(Person.TEACHER)
@Route(value = ClassUnitView.ROUTE + "/bearbeiten", layout = SiteFrame.class)
public class UnitSettingsView extends SitePage implements BeforeEnterObserver {
  private final ClassUnits units;
  private final SchoolTime time;

  UnitSettingsView(ClassUnits units, SchoolTime time) {
    this.units = units;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    ClassUnit unit = units.get(PageAddress.id(event));
    begin(
        "Termine und Beschreibung",
        "Die Hausaufgaben wandern mit ihren Stunden. Einen Beginn oder eine Frist, die Sie selbst gesetzt haben, behalten sie.");
    linkBack(PageAddress.of(ClassUnitView.class, unit.id()), unit.overview().title());
    ClassTab.TEACHING.showAbove(this, unit.classId());
    Form form = Boxes.styled(new Form(), "panel wide");
    form.include(new H2("Termine"));
    DateFields dates = form.include(new DateFields(unit.timetable(), time.today()));
    dates.showFor(unit.periods().stream().map(ClassPeriod::plan).toList());
    form.include(new H2("Beschreibung"));
    FormBinder<TeachingUnit.Overview> binder = new FormBinder<>(TeachingUnit.Overview.class);
    binder
        .forField(form.field("Titel", TextBox.forInput("text", "off")))
        .withValidator(FormBinder.name("Der Titel", TeachingUnit.Overview.TITLE_LENGTH))
        .bind("title");
    binder
        .forField(form.field("Kurzbeschreibung", TextBox.forSentences()))
        .withValidator(
            FormBinder.text("Die Kurzbeschreibung", TeachingUnit.Overview.SUMMARY_LENGTH))
        .bind("summary");
    NotesField.add(form, binder, "Überblick", "notes");
    NotesField.add(form, binder, "Bezug zum Lehrplan", "curriculum");
    binder.readRecord(unit.overview());
    add(
        form.submit(
                "Speichern",
                () -> {
                  TeachingUnit.Overview overview = binder.read();
                  units.setDates(unit.id(), dates.read());
                  units.describe(unit.id(), overview);
                  UI.getCurrent().navigate(ClassUnitView.class, PageAddress.withId(unit.id()));
                })
            .confirmed(
                "Einheit entfernen",
                "Die Einheit mit ihren vorbereiteten Hausaufgaben aus der Klasse entfernen? Was die Klasse schon bekommen hat, bleibt als Auftrag.",
                () -> {
                  units.delete(unit.id());
                  UI.getCurrent().navigate(ClassAddresses.ofClass(unit.classId()));
                }));
  }
}
