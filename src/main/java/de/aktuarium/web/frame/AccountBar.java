package de.aktuarium.web.frame;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.course.Addresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.HashMap;
import java.util.Map;

/**
 * Shows who is signed in, their own areas, and the way out. It is on every page, so that nobody
 * leaves a shared tablet signed in unawares.
 */
final class AccountBar extends Div {
  static final String SAMPLE_LABEL = "Beispielklasse: Personen und Antworten sind ausgedacht";

  /** The teacher's area of a page whose address does not start with that area's. */
  private static final Map<String, String> AREA_OF =
      Map.of(
          Addresses.UNIT,
          SiteFrame.UNITS,
          SiteFrame.EXAM_TASKS,
          SiteFrame.EXAMS,
          SiteFrame.TABLES + "/eigene",
          SiteFrame.MATERIAL);

  private final Map<String, Anchor> teachersAreas = new HashMap<>();

  AccountBar(Person person, SignIns signIns) {
    addClassName("account-bar");
    setClassName("sample", person.isSample());
    add(person.isSample() ? ofSample(signIns) : of(person, signIns));
  }

  private Div of(Person person, SignIns signIns) {
    Div bar =
        Boxes.div(
            "masthead",
            switch (person) {
              case Person.Pupil pupil -> new Anchor(SiteFrame.PUPIL_ASSIGNMENTS, "Meine Aufträge");
              case Person.Teacher teacher -> teachersArea(SiteFrame.CLASSES, "Meine Klassen");
              case Person.Guest guest -> new Anchor(SiteFrame.LIVE, "Live mitmachen");
            });
    if (person instanceof Person.Teacher teacher) {
      bar.add(
          teachersArea(SiteFrame.UNITS, "Einheiten"),
          teachersArea(SiteFrame.EXAMS, "Klausuren"),
          teachersArea(SiteFrame.MATERIAL, "Material"),
          teachersArea(SiteFrame.GUIDE, "Anleitung"),
          teachersArea(SiteFrame.ACCOUNT, "Konto"));
      if (teacher.administrator()) {
        bar.add(teachersArea(SiteFrame.ADMINISTRATION, "Verwaltung"));
      }
    }
    // The teacher's login is not shown, because any page may be projected to a class.
    bar.add(
        person instanceof Person.Teacher
            ? Boxes.span("who role", "Lehrkraft")
            : Boxes.span("who", person.name()),
        signOutButton("Abmelden", signIns));
    return bar;
  }

  private Div ofSample(SignIns signIns) {
    return Boxes.div(
        "masthead",
        teachersArea(SiteFrame.SAMPLE, "Ausprobieren"),
        teachersArea(SiteFrame.CLASSES, "Meine Klassen"),
        teachersArea(SiteFrame.GUIDE, "Anleitung"),
        Boxes.span("who", SAMPLE_LABEL),
        signOutButton("Beenden", signIns));
  }

  void warnOfDamage() {
    add(
        Boxes.div(
            "masthead",
            Boxes.paragraph(
                "refusal",
                "Die Datenbank ist beschädigt und speichert nichts mehr. Exportieren Sie jetzt Ihre Noten. Danach muss die Verwaltung die letzte Sicherung wiederherstellen.")));
  }

  /** Marks the teacher's area that the path belongs to. */
  void markArea(String path) {
    teachersAreas.forEach(
        (area, link) ->
            link.getElement()
                .setAttribute(
                    "aria-current",
                    String.valueOf(
                        isWithin(path, area)
                            || AREA_OF.entrySet().stream()
                                .anyMatch(
                                    other ->
                                        other.getValue().equals(area)
                                            && isWithin(path, other.getKey())))));
  }

  private Anchor teachersArea(String address, String title) {
    return teachersAreas.computeIfAbsent(address, any -> new Anchor(address, title));
  }

  /** Entries that cannot be sent now stay in the browser until the same person signs in again. */
  private static NativeButton signOutButton(String text, SignIns signIns) {
    NativeButton button = Buttons.of("quiet", text, () -> SignInCookie.signOut(signIns));
    button.getElement().setAttribute("data-after-saving", "anyway");
    return Buttons.repeatable(button, "sign-out");
  }

  private static boolean isWithin(String path, String area) {
    return (path + "/").startsWith(area + "/");
  }
}
