package de.aktuarium.web.home;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.sample.SampleClasses;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.unit.ReadyUnits;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.sample.TryButton;
import de.aktuarium.web.teacher.roster.ClassListView;
import de.aktuarium.web.teacher.unit.UnitMarkup;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = Addresses.NOTES, layout = SiteFrame.class)
public class TeachersView extends SitePage {
  private static final String STANDARDS = "bildungsstandards";

  TeachersView(Course course, ReadyUnits units, SampleClasses samples, SignIns signIns) {
    begin(
        "Für Lehrkräfte",
        "Lebensversicherungsmathematik als Anwendung der Stochastik, ab Klasse 10. Diese Seiten sind öffentlich, auch die Lösungen.");

    Lesson standards = course.find(STANDARDS).orElseThrow();
    add(
        new TryButton(
            samples,
            signIns,
            Boxes.link(
                Access.caller().isPresent() && !SampleLimits.apply() ? "button primary" : "button",
                PageAddress.of(ClassListView.class),
                "Zu Ihren Klassen"),
            Boxes.link("button", SiteFrame.GUIDE, "Anleitung")));
    addSection(standards, "fuer-wen");
    add(
        new H2("Mit einer Klasse"),
        ClassPictures.all(),
        Boxes.paragraph("remark", "Die Bilder zeigen die ausgedachte Beispielklasse."),
        new H2("Fertige Einheiten"),
        UnitMarkup.cards(units));
    addSection(standards, "daten-und-zufall");
    add(
        Boxes.div(
            "actions",
            Boxes.link("button", Addresses.of(standards), "Weitere Leitideen und Kompetenzen")),
        new H2("Planen und prüfen"),
        Cards.ofLessons(course.of(Lesson.Kind.TEACHER), Addresses::of),
        new H2("Hinweise zu den Lektionen"),
        Cards.ofLessons(course.numberedLessons(Lesson.Track.SCHOOL), Addresses::notes),
        new H2("Hinweise zu den Wahlmodulen"),
        Cards.ofLessons(course.modules(), Addresses::notes),
        new H2("Hinweise zur Vertiefung"),
        Cards.ofLessons(course.lessons(Lesson.Track.ADVANCED), Addresses::notes));
  }

  private void addSection(Lesson page, String id) {
    Lesson.Section section = page.section(id).orElseThrow();
    add(new H2(section.title()));
    section.blocks(Block.Prose.class).forEach(prose -> add(Markup.html("prose", prose.html())));
  }
}
