package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.roster.ClassTeacher;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.table.LifeTable;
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
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Who teaches a class. It is a page of its own because it shows logins, and the class's page may be
 * projected.
 */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + "/lehrkraefte", layout = SiteFrame.class)
public class ClassTeachersView extends SitePage implements BeforeEnterObserver {

  private final Access access;
  private final Classes classes;
  private final ClassTeachers teachers;
  private final OwnTables tables;
  private long id;

  ClassTeachersView(Access access, Classes classes, ClassTeachers teachers, OwnTables tables) {
    this.tables = tables;
    this.access = access;
    this.classes = classes;
    this.teachers = teachers;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    show();
  }

  private void show() {
    SchoolClass schoolClass = classes.get(id);
    long caller = access.teacher().id();
    begin(
        "Lehrkräfte der Klasse",
        "Alle hier haben dieselben Rechte: Sie sehen jede Antwort, stellen Aufträge, bewerten und können die Klasse löschen.");
    ClassTab.SETTINGS.showAbove(this, id);
    add(ownRow(schoolClass, caller));
    teachers.of(id).stream().filter(each -> each.id() != caller).forEach(each -> add(row(each)));
    add(
        Boxes.div(
            "panel narrow",
            new H2("Teilen oder übergeben"),
            invitation(),
            Boxes.paragraph(
                "remark",
                "Mit „Einladen“ unterrichten Sie gemeinsam. Mit „Übergeben“ verlassen Sie die Klasse, sobald die andere Lehrkraft annimmt."),
            Boxes.paragraph(
                "remark",
                "Sie braucht ein Konto auf diesem Server. Ihren Benutzernamen findet sie unter „Konto“, die Einladung unter „Meine Klassen“.")));
    addLeftTables();
  }

  private void addLeftTables() {
    List<LifeTable> left = tables.leftTo(id);
    if (!left.isEmpty()) {
      add(
          new H2("Tafeln früherer Lehrkräfte"),
          Boxes.paragraph("remark", "Sie und die Klasse können weiter mit ihnen rechnen."));
    }
    for (LifeTable table : left) {
      add(
          row(
              table.title(),
              new Form()
                  .confirmed(
                      "Tafel entfernen",
                      "„"
                          + table.title()
                          + "“ steht dieser Klasse danach nicht mehr zur Wahl. Aufträge behalten ihre Tafeln.",
                      () -> {
                        tables.removeFrom(id, table.id());
                        show();
                      })));
    }
  }

  private Div ownRow(SchoolClass schoolClass, long caller) {
    if (!schoolClass.isShared()) {
      return row(
          "Sie",
          Boxes.paragraph(
              "remark",
              "Sie können die Klasse verlassen, sobald eine weitere Lehrkraft dabei ist."));
    }
    return row(
        "Sie",
        new Form()
            .confirmed(
                "Verlassen",
                "Die Klasse „"
                    + schoolClass.name()
                    + "“ verlassen? Sie sehen sie danach nicht mehr. Ihre Aufträge und Bewertungen bleiben in der Klasse, und eine Kopie Ihrer eigenen Tafeln.",
                () -> {
                  teachers.remove(id, caller);
                  UI.getCurrent().navigate(ClassListView.class);
                }));
  }

  private Div row(ClassTeacher colleague) {
    Runnable remove =
        () -> {
          teachers.remove(id, colleague.id());
          show();
        };
    return colleague.invited()
        ? row(
            colleague.login()
                + (colleague.replaces().isPresent() ? " (soll übernehmen)" : " (eingeladen)"),
            new Form().also("Einladung zurückziehen", remove))
        : row(
            colleague.label(),
            new Form()
                .confirmed(
                    "Entfernen",
                    "„"
                        + colleague.label()
                        + "“ sieht die Klasse danach nicht mehr. Aufträge und Bewertungen bleiben.",
                    remove));
  }

  private static Div row(String name, Component actions) {
    return Boxes.div("panel narrow list-row", Boxes.span("card-title", name), actions);
  }

  private Form invitation() {
    Form form = new Form();
    TextBox field = form.field("Benutzername der Lehrkraft", TextBox.forInput("text", "off"));
    SingleField login =
        new SingleField(field, FormBinder.name("Der Benutzername", Labels.NICKNAME_LENGTH));
    BiConsumer<BiConsumer<Long, String>, String> send =
        (invite, notice) -> {
          login.submit(typed -> invite.accept(id, typed));
          show();
          Notice.show(notice);
        };
    return form.submit("Einladen", () -> send.accept(teachers::invite, "Eingeladen."))
        .also(
            "Übergeben",
            () ->
                send.accept(
                    teachers::handOver,
                    "Die Übergabe ist angeboten. Bis zur Annahme können Sie sie zurückziehen."));
  }
}
