package de.aktuarium.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.hand.LessonHands;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.submission.PupilEntries;
import de.aktuarium.course.Addresses;
import de.aktuarium.storage.Integrity;
import de.aktuarium.storage.Outage;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The header, the navigation and the footer. */
@AnonymousAllowed
public class SiteFrame extends Div implements RouterLayout, AfterNavigationObserver {
  // Every view names this class as its layout, so it cannot name them. They take their routes from
  // here.
  public static final String HOME = "./";
  public static final String TABLES = "tafeln";
  public static final String REFERENCE = "nachschlagen";
  public static final String SEARCH = "suche";
  public static final String PROGRESS = "fortschritt";
  public static final String REVIEW = "wiederholen";
  public static final String IMPRINT = "impressum";
  public static final String PRIVACY = "datenschutz";
  public static final String SIGN_IN = "anmelden";
  public static final String LIVE = "live";
  public static final String PUPIL_ASSIGNMENTS = ClassAddresses.PUPIL_ASSIGNMENTS;
  public static final String CLASSES = ClassAddresses.CLASSES;
  public static final String UNITS = "einheiten";
  public static final String EXAMS = "klausuren";
  public static final String EXAM_TASKS = "pruefungsaufgaben";
  public static final String MATERIAL = "material";
  public static final String ACCOUNT = "konto";
  public static final String SAMPLE = "ausprobieren";
  public static final String ADMINISTRATION = "verwaltung";

  public static final String GUIDE = Addresses.page("anleitung");

  /** The teacher's area of a page whose address does not start with that area's. */
  private static final Map<String, String> AREA_OF =
      Map.of(Addresses.UNIT, UNITS, EXAM_TASKS, EXAMS, TABLES + "/eigene", MATERIAL);

  private static final String SAMPLE_LABEL =
      "Beispielklasse: Personen und Antworten sind ausgedacht";

  private final Main main = new Main();
  private final Div accountBar = Boxes.div("account-bar");
  private final Map<Anchor, List<String>> areas = new LinkedHashMap<>();

  private final Map<String, Anchor> teachersAreas = new HashMap<>();
  private final Div classBar = new Div();
  private final Classes classes;
  private final LessonHands hands;
  private Optional<Component> banner = Optional.empty();

  SiteFrame(
      SignIns signIns,
      Integrity integrity,
      Clock clock,
      PupilEntries pupilEntries,
      Classes classes,
      LessonHands hands) {
    this.classes = classes;
    this.hands = hands;
    BrowserEntries.start(this, idsOfCaller(pupilEntries), clock.instant());
    SignInCookie.noticeChangeOfPerson();
    addClassName("site");
    area("Kurs", "", Addresses.LESSON, Addresses.EXERCISE, REVIEW, PROGRESS);
    area("Rechner", Addresses.CALCULATOR);
    area("Tafeln", TABLES);
    area("Nachschlagen", REFERENCE, Addresses.GLOSSARY);
    Nav navigation = new Nav(areas.keySet().toArray(Component[]::new));
    navigation.setAriaLabel("Bereiche");
    NativeButton theme = Boxes.styled(new NativeButton(), "theme-switch icon");
    theme.setAriaLabel("Zwischen hell und dunkel wechseln");
    theme.getElement().setAttribute("data-action", "switch-theme");
    Div masthead =
        Boxes.div(
            "masthead",
            Boxes.link("brand", HOME, "Aktuarium"),
            navigation,
            Icon.SEARCH.before(Boxes.link("search-link", SEARCH, "Suche")));
    Header header = new Header(Buttons.inBrowser("primary skip", "Zum Inhalt", "skip"), masthead);
    Access.caller()
        .ifPresentOrElse(
            person ->
                header.add(
                    person.isSample() ? fillSampleBar(signIns) : fillAccountBar(person, signIns)),
            () -> masthead.add(Boxes.link("", SIGN_IN, "Anmelden")));
    masthead.add(theme);
    header.add(classBar);
    setClassName(
        "in-class",
        Access.caller().filter(person -> !(person instanceof Person.Teacher)).isPresent());
    if (Access.caller()
        .filter(person -> person instanceof Person.Teacher && !person.isSample())
        .isPresent()) {
      SignInCookie.rememberBrowserIfNew(signIns);
      if (integrity.isDamaged()) {
        accountBar.add(
            Boxes.div(
                "masthead",
                Boxes.paragraph(
                    "refusal",
                    "Die Datenbank ist beschädigt und speichert nichts mehr. Exportieren Sie jetzt Ihre Noten. Danach muss die Verwaltung die letzte Sicherung wiederherstellen.")));
      }
    }
    add(
        header,
        main,
        new Footer(
            Boxes.link("", Addresses.NOTES, "Für Lehrkräfte"),
            Boxes.link("", PROGRESS, "Dein Fortschritt"),
            Boxes.link("", Addresses.page("quellen"), "Quellen"),
            Boxes.link("", IMPRINT, "Impressum"),
            Boxes.link("", PRIVACY, "Datenschutz"),
            new Span("Ein Kurs, keine Finanzberatung.")));
  }

  /** On every page, so that nobody leaves a shared tablet signed in unawares. */
  private Div fillAccountBar(Person person, SignIns signIns) {
    Div bar =
        Boxes.div(
            "masthead",
            switch (person) {
              case Person.Pupil pupil -> new Anchor(PUPIL_ASSIGNMENTS, "Meine Aufträge");
              case Person.Teacher teacher -> teachersArea(CLASSES, "Meine Klassen");
              case Person.Guest guest -> new Anchor(LIVE, "Live mitmachen");
            });
    if (person instanceof Person.Teacher teacher) {
      bar.add(
          teachersArea(UNITS, "Einheiten"),
          teachersArea(EXAMS, "Klausuren"),
          teachersArea(MATERIAL, "Material"),
          teachersArea(GUIDE, "Anleitung"),
          teachersArea(ACCOUNT, "Konto"));
      if (teacher.administrator()) {
        bar.add(teachersArea(ADMINISTRATION, "Verwaltung"));
      }
    }
    // The teacher's login is not shown, because any page may be projected to a class.
    bar.add(
        person instanceof Person.Teacher
            ? Boxes.span("who role", "Lehrkraft")
            : Boxes.span("who", person.name()),
        signOutButton("Abmelden", signIns));
    accountBar.add(bar);
    return accountBar;
  }

  /**
   * The label stands outside the header a second time, for paper and the projector, which show no
   * header.
   */
  private Div fillSampleBar(SignIns signIns) {
    add(Boxes.paragraph("sample-label", SAMPLE_LABEL));
    accountBar.addClassName("sample");
    accountBar.add(
        Boxes.div(
            "masthead",
            teachersArea(SAMPLE, "Ausprobieren"),
            teachersArea(CLASSES, "Meine Klassen"),
            teachersArea(GUIDE, "Anleitung"),
            Boxes.span("who", SAMPLE_LABEL),
            signOutButton("Beenden", signIns)));
    return accountBar;
  }

  private static List<Long> idsOfCaller(PupilEntries pupilEntries) {
    List<Long> ids = new ArrayList<>();
    Access.caller().ifPresent(person -> ids.add(person.id()));
    if (Access.callingPupil().isPresent()) {
      ids.addAll(Outage.orElse(pupilEntries::formerIds, List::<Long>of));
    }
    return ids;
  }

  /** Entries that cannot be sent now stay in the browser until the same person signs in again. */
  private static NativeButton signOutButton(String text, SignIns signIns) {
    NativeButton button = Buttons.of("quiet", text, () -> SignInCookie.signOut(signIns));
    button.getElement().setAttribute("data-after-saving", "anyway");
    return Buttons.repeatable(button, "sign-out");
  }

  /** Between the header and the page, in place of the banner until now. */
  public void showBanner(Optional<Component> next) {
    banner.ifPresent(this::remove);
    banner = next;
    next.ifPresent(component -> addComponentAtIndex(indexOf(main), component));
  }

  /** When the person it names has been signed out, and the page stays. */
  public void hideAccountBar() {
    accountBar.removeFromParent();
    classBar.removeAll();
  }

  private Anchor teachersArea(String address, String title) {
    return teachersAreas.computeIfAbsent(address, any -> new Anchor(address, title));
  }

  private void area(String title, String... firstSegments) {
    areas.put(
        new Anchor(firstSegments[0].isEmpty() ? HOME : firstSegments[0], title),
        List.of(firstSegments));
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    main.getElement().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    areas.forEach(
        (link, segments) ->
            link.getElement()
                .setAttribute(
                    "aria-current",
                    String.valueOf(segments.contains(event.getLocation().getFirstSegment()))));
    Optional<ClassTab.Place> place =
        ClassTab.placeOf((Component) event.getActiveChain().getFirst());
    classBar.removeAll();
    place.ifPresent(
        here ->
            classBar.add(
                new ClassBar(
                    classes.get(here.classId()),
                    here.tab(),
                    hands.waiting(here.classId()).size())));
    markTeachersArea(place.isPresent() ? CLASSES : event.getLocation().getPath());
  }

  private void markTeachersArea(String path) {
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

  private static boolean isWithin(String path, String area) {
    return (path + "/").startsWith(area + "/");
  }
}
