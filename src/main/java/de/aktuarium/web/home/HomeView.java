package de.aktuarium.web.home;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.calculator.catalog.Topic;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.mastery.GoalProgress;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.storage.Outage;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.game.GameCard;
import de.aktuarium.web.live.RunningSession;
import de.aktuarium.web.progress.GoalMarkup;
import de.aktuarium.web.progress.Overview;
import de.aktuarium.web.progress.ProgressFile;
import de.aktuarium.web.progress.ReviewCard;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.PictureCard;
import de.aktuarium.web.ui.SitePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Something to try, where to go on, what to practise again, and the lessons. */
@AnonymousAllowed
@Route(value = "", layout = SiteFrame.class)
public class HomeView extends SitePage implements BeforeEnterObserver {
  private final Course course;
  private final SelfStudy selfStudy;
  private final Div goOn = Boxes.div("go-on");

  private final List<LessonCard> cards = new ArrayList<>();
  private final Anchor start;
  private final GameCard game = new GameCard();
  private final RunningSession live;

  HomeView(Course course, PageTables tables, SelfStudy selfStudy, Participations participations) {
    live = new RunningSession(participations);
    this.selfStudy = selfStudy;
    this.course = course;
    start =
        Icon.ARROW_RIGHT.after(
            Boxes.link(
                "button primary",
                Addresses.of(course.lessons().getFirst()),
                "Mit Lektion 1 beginnen"));
    begin("");
    addClassName("home");
    add(
        entrance(),
        live,
        goOn,
        opening(tables),
        new H2("Der Weg durch den Kurs"),
        cards("posters", course.path(Lesson.Track.SCHOOL)),
        modules(),
        practice(),
        new H2(Topic.OFFERS.title()),
        Boxes.paragraph(
            "section-lead",
            "Liegt ein Brief vom Versicherer auf dem Tisch? Diese Rechner sagen, welche Zeile in welches Feld gehört und was die Zahlen bedeuten. Den Kurs brauchst du dafür nicht."),
        calculators("cards", Topic.OFFERS),
        new H2("Zum Ausprobieren"),
        game,
        calculators("cards tiles", Topic.EXPERIMENTS),
        new H2(Lesson.Track.ADVANCED.title()),
        Boxes.paragraph(
            "section-lead",
            "Für die Mathe-AG, die Facharbeit oder das erste Semester: echte Tarife, Modelle von der Invalidität bis zur Pension und die Frage, wer den Versicherer versichert. Du brauchst dafür den Kurs bis Lektion 8."),
        cards("compact", course.path(Lesson.Track.ADVANCED)));
    if (!SelfStudy.isInAccount()) {
      add(
          Boxes.paragraph("remark", ProgressFile.WARNING),
          Boxes.link("", ProgressFile.ADDRESS, "Fortschritt sichern, laden oder löschen"));
    }
  }

  private static Div entrance() {
    return Boxes.div(
        "entrance not-in-class",
        Boxes.span("level", "Ein Kurs für die Oberstufe"),
        Icon.GRADUATION_CAP.before(Boxes.link("button quiet", Addresses.NOTES, "Für Lehrkräfte")));
  }

  private Div opening(TableSource tables) {
    return Boxes.div(
        "opening",
        new H1("Wie rechnet eine Lebensversicherung?"),
        new OpeningFigure(tables),
        Boxes.div(
            "opening-start",
            Boxes.paragraph(
                "lead",
                "Niemand weiß, wie alt ein Mensch wird. Trotzdem gibt es einen fairen Preis."),
            Boxes.paragraph(
                "",
                "Für den Unterricht und für alle, die allein lernen. Du brauchst Prozentrechnung und etwas Wahrscheinlichkeit, aber kein Konto."),
            Boxes.div(
                "actions",
                start,
                Boxes.link("button", Addresses.of(Topic.OFFERS), Topic.OFFERS.title()))));
  }

  private static Div calculators(String layout, Topic topic) {
    return Boxes.div(
        layout, Calculators.of(topic).stream().map(PictureCard::of).toArray(Component[]::new));
  }

  private Div modules() {
    Div row =
        Boxes.div(
            "modules",
            new H2("Wahlmodule"),
            Boxes.paragraph(
                "section-lead",
                "Sie ergänzen den Kurs. Für den Abschlusstest brauchst du sie nicht."),
            cards("wide", course.modules()));
    row.setVisible(!course.modules().isEmpty());
    return row;
  }

  private Div practice() {
    List<Lesson> pages = course.of(Lesson.Kind.PRACTICE);
    Div row = Boxes.div("practice", new H2("Weiter üben"), cards("wide", pages));
    row.setVisible(!pages.isEmpty());
    return row;
  }

  private OrderedList cards(String layout, List<Lesson> lessons) {
    OrderedList path = Boxes.styled(new OrderedList(), "cards " + layout);
    for (Lesson lesson : lessons) {
      LessonCard card = new LessonCard(course, lesson);
      cards.add(card);
      path.add(Boxes.styled(new ListItem(card), lesson.kind() == Lesson.Kind.TEST ? "test" : ""));
    }
    return path;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Outage.survives(live::refresh);
    selfStudy.overview(this::show);
  }

  private void show(Overview overview) {
    Optional<Overview.Position> position = overview.whereToGoOn();
    goOn.removeAll();
    position.ifPresent(at -> goOn.add(goOnCard(at)));
    start.setVisible(position.isEmpty());
    cards.forEach(card -> card.showProgress(overview));
    game.showResults(overview.finishedGames());
    ReviewCard.of(overview).ifPresent(goOn::add);
    List<GoalProgress> begun =
        overview.mastery().all().stream()
            .filter(goal -> goal.state() != GoalProgress.State.NEW)
            .toList();
    if (!begun.isEmpty()) {
      goOn.add(Cards.of(SiteFrame.PROGRESS, "Dein Fortschritt", GoalMarkup.counts(begun)));
    }
  }

  private PictureCard goOnCard(Overview.Position at) {
    if (at.lesson().kind() == Lesson.Kind.TEST) {
      return new PictureCard(Addresses.of(at.lesson()), course.picture(at.lesson()))
          .show(
              SafeHtml.of(
                  "<span class=\"card-number icon-after\">Zum Schluss</span> <span class=\"card-title\">%s</span> <span class=\"card-facts\">%s</span>",
                  at.lesson().title(), at.lesson().summary()));
    }
    return new PictureCard(Addresses.of(at.lesson(), at.section()), course.picture(at.lesson()))
        .show(
            SafeHtml.of(
                "<span class=\"card-number icon-after\">Weiter %s %s</span> <span class=\"card-title\">%s</span> <span class=\"card-facts\">Abschnitt %d: %s</span>",
                at.lesson().outline().optional() ? "im" : "in",
                course.numbered(at.lesson()),
                at.lesson().title(),
                at.lesson().sections().indexOf(at.section()) + 1,
                at.section().title()));
  }
}
