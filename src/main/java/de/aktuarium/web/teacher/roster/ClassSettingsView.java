package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.sample.SampleClasses;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;

/** A class's name and its end, and the way to its teachers. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + ClassTab.SETTINGS_PATH, layout = SiteFrame.class)
public class ClassSettingsView extends SitePage implements BeforeEnterObserver {
  static final Validator<String> NAME = FormBinder.name("Der Name der Klasse", Labels.TITLE_LENGTH);

  private final Classes classes;
  private final SchoolTime time;

  ClassSettingsView(Classes classes, SchoolTime time) {
    this.classes = classes;
    this.time = time;
  }

  static String expiry(SchoolClass schoolClass, SchoolTime time) {
    return SampleLimits.apply()
        ? "Die Beispielklasse wird "
            + SampleClasses.LIFETIME.toHours()
            + " Stunden nach dem Öffnen gelöscht."
        : "Die Klasse wird frühestens am "
            + time.day(schoolClass.expiresAt())
            + " mit allen Antworten und Noten gelöscht.";
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    SchoolClass schoolClass = classes.get(PageAddress.id(event));
    begin("Einstellungen");
    ClassTab.SETTINGS.showAbove(this, schoolClass.id());
    add(
        new H1("Einstellungen"),
        Boxes.div("panel narrow", renaming(schoolClass)),
        Boxes.div(
            "panel narrow",
            new H2("Lehrkräfte"),
            new Paragraph(
                schoolClass.isShared()
                    ? "Diese Klasse hat " + schoolClass.teachers() + " Lehrkräfte."
                    : "Nur Sie sehen diese Klasse."),
            Boxes.div(
                "actions",
                Boxes.link(
                    "button",
                    PageAddress.of(ClassTeachersView.class, schoolClass.id()),
                    "Klasse teilen oder übergeben"))),
        Boxes.div("panel narrow", new H2("Ablauf und Löschen"), ending(schoolClass)));
  }

  private Form renaming(SchoolClass schoolClass) {
    Form form = new Form();
    TextBox field = form.field("Name der Klasse", TextBox.forInput("text", "off"));
    field.setValue(schoolClass.name());
    SingleField name = new SingleField(field, NAME);
    return form.submit(
        "Umbenennen",
        () -> {
          name.submit(text -> classes.rename(schoolClass.id(), text));
          // The navigation shows the name too.
          UI.getCurrent().refreshCurrentRoute(false);
          Notice.show("Gespeichert.");
        });
  }

  private Form ending(SchoolClass schoolClass) {
    long id = schoolClass.id();
    Form form = new Form();
    Paragraph expiry = form.include(new Paragraph(expiry(schoolClass, time)));
    return form.also(
            "Verlängern",
            () -> {
              classes.prolong(id);
              expiry.setText(expiry(classes.get(id), time));
              Notice.show("Gespeichert.");
            })
        .confirmed(
            "Klasse löschen",
            "„"
                + schoolClass.name()
                + "“ mit allen Personen, Antworten und Noten endgültig löschen?"
                + (schoolClass.isShared()
                    ? " Sie verschwindet auch für die anderen Lehrkräfte."
                    : ""),
            () -> {
              classes.delete(id);
              UI.getCurrent().navigate(ClassListView.class);
            });
  }
}
