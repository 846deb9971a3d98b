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

  private final Main main = new Main();
  private final Optional<AccountBar> accountBar;
  private final Map<Anchor, List<String>> areas = new LinkedHashMap<>();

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
    accountBar = Access.caller().map(person -> new AccountBar(person, signIns));
    if (Access.caller().filter(Person::isSample).isPresent()) {
      // A second time outside the header, for paper and the projector, which show no header.
      add(Boxes.paragraph("sample-label", AccountBar.SAMPLE_LABEL));
    }
    accountBar.ifPresentOrElse(
        header::add, () -> masthead.add(Boxes.link("", SIGN_IN, "Anmelden")));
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
        accountBar.ifPresent(AccountBar::warnOfDamage);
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

  private static List<Long> idsOfCaller(PupilEntries pupilEntries) {
    List<Long> ids = new ArrayList<>();
    Access.caller().ifPresent(person -> ids.add(person.id()));
    if (Access.callingPupil().isPresent()) {
      ids.addAll(Outage.orElse(pupilEntries::formerIds, List::<Long>of));
    }
    return ids;
  }

  /** Between the header and the page, in place of the banner until now. */
  public void showBanner(Optional<Component> next) {
    banner.ifPresent(this::remove);
    banner = next;
    next.ifPresent(component -> addComponentAtIndex(indexOf(main), component));
  }

  /** When the person it names has been signed out, and the page stays. */
  public void hideAccountBar() {
    accountBar.ifPresent(Component::removeFromParent);
    classBar.removeAll();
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
    accountBar.ifPresent(
        bar -> bar.markArea(place.isPresent() ? CLASSES : event.getLocation().getPath()));
  }
}
