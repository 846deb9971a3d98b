package de.aktuarium.web.home;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = SiteFrame.REFERENCE, layout = SiteFrame.class)
public class ReferenceView extends SitePage {
  ReferenceView(Course course) {
    begin("Nachschlagen", "Begriffe, Formeln und die Schulmathematik, die der Kurs braucht.");
    Div pages = Cards.ofLessons(course.of(Lesson.Kind.REFERENCE), Addresses::of);
    pages.addComponentAsFirst(
        Cards.of(Addresses.GLOSSARY, "Glossar", "Alle Fachbegriffe des Kurses, kurz erklärt."));
    add(
        pages,
        new H2("Zum Auffrischen"),
        Cards.ofLessons(course.of(Lesson.Kind.REFRESHER), Addresses::of));
  }
}
