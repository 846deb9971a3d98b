package de.aktuarium.web.pupil;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.RunningSession;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;

@RolesAllowed(Person.PUPIL)
@Route(value = SiteFrame.PUPIL_ASSIGNMENTS, layout = SiteFrame.class)
public class PupilAssignmentsView extends SitePage implements BeforeEnterObserver {

  private record Card(String title, String score, String state, String address) {}

  private final PupilAssignments pupilAssignments;
  private final Classes classes;
  private final SchoolTime time;
  private final Div cards = Boxes.div("cards hits");
  private final RunningSession live;
  private List<Card> shown = List.of();

  PupilAssignmentsView(
      PupilAssignments pupilAssignments,
      Classes classes,
      SchoolTime time,
      Participations participations) {
    live = new RunningSession(participations);
    this.classes = classes;
    this.pupilAssignments = pupilAssignments;
    this.time = time;
    // A class often joins first and waits for its assignment.
    pollEvery(Duration.ofSeconds(10), this::showCards);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    SchoolClass schoolClass = classes.ofCallingPupil();
    begin("Meine Aufträge", "Klasse " + schoolClass.name());
    if (schoolClass.expiresSoon(time.now())) {
      add(
          Boxes.paragraph(
              "warning",
              "Diese Klasse wird frühestens am "
                  + time.day(schoolClass.expiresAt())
                  + " mit all deinen Antworten gelöscht."));
    }
    add(live, cards, Boxes.link("button", SiteFrame.HOME, "Zur Kursübersicht"));
    showCards();
  }

  private void showCards() {
    live.refresh();
    List<Card> current =
        pupilAssignments.all().stream()
            .map(
                each ->
                    new Card(
                        each.assignment().rules().title(),
                        AssignmentTexts.score(each),
                        AssignmentTexts.state(each, time),
                        PageAddress.of(PupilAssignmentView.class, each.assignment().id())))
            .toList();
    if (current.equals(shown) && !current.isEmpty()) {
      return;
    }
    shown = current;
    cards.removeAll();
    current.forEach(
        each -> cards.add(Cards.of(each.address(), each.title(), each.state(), each.score())));
    if (current.isEmpty()) {
      cards.add(
          new Paragraph(
              "Noch gibt es keinen Auftrag. Sobald deine Lehrkraft einen stellt, erscheint er hier."));
    }
  }
}
