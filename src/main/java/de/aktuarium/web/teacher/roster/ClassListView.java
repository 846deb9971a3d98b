package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveAddresses;
import de.aktuarium.web.live.SessionList;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.CLASSES, layout = SiteFrame.class)
public class ClassListView extends SitePage implements BeforeEnterObserver {
  private final Classes classes;
  private final ClassTeachers teachers;
  private final SchoolTime time;
  private final LiveSessions live;

  ClassListView(Classes classes, ClassTeachers teachers, SchoolTime time, LiveSessions live) {
    this.live = live;
    this.classes = classes;
    this.teachers = teachers;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    List<SchoolClass> mine = classes.mine();
    begin(
        "Meine Klassen",
        mine.isEmpty()
            ? "Legen Sie eine Klasse an, zeigen Sie ihren Code und übernehmen Sie eine Einheit. Namen oder E-Mail-Adressen brauchen Sie dafür nicht."
            : "Wählen Sie eine Klasse, oder legen Sie eine neue an.");
    teachers.invitations().forEach(invitation -> add(new InvitationPanel(invitation, teachers)));
    Div cards = Boxes.div("cards");
    for (SchoolClass schoolClass : mine) {
      boolean soon = schoolClass.expiresSoon(time.now());
      Anchor card =
          Cards.of(
              PageAddress.of(ClassView.class, schoolClass.id()),
              schoolClass.name(),
              Unit.PERSONS.format(schoolClass.pupils())
                  + (schoolClass.isShared() ? " · " + schoolClass.teachers() + " Lehrkräfte" : ""));
      if (soon) {
        card.add(
            Cards.note(
                Icon.TRIANGLE_ALERT, "Wird am " + time.day(schoolClass.expiresAt()) + " gelöscht"));
      }
      cards.add(card);
    }
    Form form = new Form();
    SingleField name =
        new SingleField(
            form.field("Name der neuen Klasse", TextBox.forInput("text", "off")),
            ClassSettingsView.NAME);
    form.submit(
        "Klasse anlegen",
        () ->
            name.submit(
                text ->
                    UI.getCurrent()
                        .navigate(ClassView.class, PageAddress.withId(classes.create(text)))));
    add(
        cards,
        Boxes.div("panel narrow", form),
        new SessionList(
            "Live",
            live.mine().stream()
                .filter(session -> session.isRunning() || session.classId().isEmpty())
                .toList(),
            time),
        Boxes.div(
            "actions",
            Boxes.link("button quiet", LiveAddresses.GAME, "Spiel in Teams, auch ohne Klasse")));
  }
}
