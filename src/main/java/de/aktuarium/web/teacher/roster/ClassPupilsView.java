package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** Who is in a class, and the ways into it. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + ClassTab.PUPILS_PATH, layout = SiteFrame.class)
public class ClassPupilsView extends SitePage implements BeforeEnterObserver {
  static final String NOBODY =
      "In dieser Klasse ist noch niemand. Zeigen Sie den Klassencode, oder verteilen Sie Codekarten.";

  private final Classes classes;
  private final Pupils pupils;

  ClassPupilsView(Classes classes, Pupils pupils) {
    this.classes = classes;
    this.pupils = pupils;
  }

  static String summary(SchoolClass schoolClass) {
    return Unit.PERSONS.format(schoolClass.pupils())
        + " · Beitritt "
        + (schoolClass.joiningOpen() ? "offen" : "geschlossen");
  }

  static Div waysIn(Classes classes, long id) {
    return Boxes.div(
        "actions",
        Buttons.of(
            "primary",
            "Klassencode zeigen",
            () -> {
              ClassCodeView.code(classes, id);
              UI.getCurrent().navigate(ClassCodeView.class, PageAddress.withId(id));
            }),
        Boxes.link("button", PageAddress.of(CodeCardsView.class, id), "Codekarten drucken"));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show(PageAddress.id(event));
  }

  private void show(long id) {
    SchoolClass schoolClass = classes.get(id);
    begin("Personen", summary(schoolClass));
    ClassTab.PUPILS.showAbove(this, id);
    Div actions = waysIn(classes, id);
    if (schoolClass.joiningOpen()) {
      actions.add(
          Buttons.of(
              "",
              "Beitritt schließen",
              () -> {
                classes.closeJoining(id);
                show(id);
                Notice.show("Gespeichert.");
              }));
    }
    List<Member> members = pupils.of(id);
    add(
        actions,
        members.isEmpty()
            ? new Paragraph(NOBODY)
            : Boxes.div(
                "chips",
                members.stream()
                    .map(
                        member ->
                            Boxes.link(
                                "chip",
                                PageAddress.of(PupilView.class, member.id()),
                                member.label()))
                    .toArray(Component[]::new)));
  }
}
