package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.marking.AnswerGroup;
import de.aktuarium.classroom.marking.AssignedPart;
import de.aktuarium.classroom.marking.Criteria;
import de.aktuarium.classroom.marking.MarkingScheme;
import de.aktuarium.classroom.marking.PartAnswer;
import de.aktuarium.classroom.marking.ReusableComments;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.exercise.SolutionMarkup;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Tick;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Marking by question: all answers to one part. A colleague's marks appear while it is open. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.ASSIGNMENT_ROUTE + "/bewerten", layout = SiteFrame.class)
public class MarkingByQuestionView extends AssignmentPage implements BeforeEnterObserver {
  private static final String PART = "teil";
  private static final String APART = "einzeln";

  /** Without K and P, which lead to the comment and the points. */
  private static final String COMMENT_KEYS = "ABCDEFGHIJLMNOQRSTUV";

  private static final SafeHtml KEYS =
      SafeHtml.of(
          """
      <span><kbd>↓</kbd><kbd>↑</kbd> Antwort</span><span><kbd>←</kbd><kbd>→</kbd> Teil</span><span><kbd>1</kbd>–<kbd>9</kbd> Kriterium</span>\
      <span><kbd>+</kbd> alle Punkte</span><span><kbd>0</kbd> keine</span><span><kbd>P</kbd> Punkte</span><span><kbd>K</kbd> Kommentar</span>\
      <span><kbd>Enter</kbd> weiter</span><span><kbd>Leertaste</kbd> aufklappen</span>""");

  private final Results results;
  private final MarkingScheme scheme;
  private final Access access;
  private final Div partLinks = Boxes.div("part-links");
  private Map<String, String> query = new HashMap<>();
  private Consumer<Grid> update = grid -> {};
  private long id;

  MarkingByQuestionView(Results results, MarkingScheme scheme, Access access) {
    this.results = results;
    this.scheme = scheme;
    this.access = access;
    addClassName("marking-page");
    pollEvery(Duration.ofSeconds(4), this::refresh);
  }

  static String address(long assignmentId, AssignedPart part) {
    return PageAddress.of(MarkingByQuestionView.class, assignmentId)
        + "?"
        + PART
        + "="
        + part.label();
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    query = PageAddress.query(event);
    query.keySet().retainAll(Set.of(PART, APART, GridView.HIDDEN));
    show();
  }

  private void show() {
    Grid grid = results.grid(id);
    List<AssignedPart> parts = AssignedPart.allOf(grid.keptTasks());
    begin(AssignmentTab.MARKING, grid);
    update = any -> {};
    if (parts.isEmpty()) {
      add(new Paragraph("Dieser Auftrag hat keine Aufgabe, die sich bewerten lässt."));
      return;
    }
    AssignedPart marked =
        parts.stream()
            .filter(part -> part.label().equals(query.get(PART)))
            .findFirst()
            .or(() -> parts.stream().filter(part -> countOpen(part, grid) > 0).findFirst())
            .orElse(parts.getFirst());
    if (!marked.label().equals(query.put(PART, marked.label()))) {
      PageAddress.replaceQuery(this, query);
    }
    add(
        Boxes.div(
            "marking-bar",
            partLinks,
            option("Namen verbergen", GridView.HIDDEN),
            option("Jede Antwort einzeln", APART)));
    List<PartAnswer> answers =
        marked.answersOf(isSet(GridView.HIDDEN) ? grid.inAnonymousOrder() : grid.pupilResults());
    if (answers.isEmpty()) {
      add(
          Boxes.paragraph(
              "prose",
              "Hier erscheinen die Antworten, sobald jemand geübt oder abgegeben hat. Für Arbeiten auf Papier wählen Sie oben „Papier eintragen“."));
      update =
          now -> {
            if (!marked.answersOf(now.pupilResults()).isEmpty()) {
              show();
            }
          };
    } else {
      addAnswers(
          marked,
          isSet(APART) ? AnswerGroup.apart(answers) : AnswerGroup.together(answers),
          parts.stream().skip(parts.indexOf(marked) + 1L).findFirst());
    }
    refresh(grid);
  }

  private void addAnswers(
      AssignedPart marked, List<AnswerGroup> groups, Optional<AssignedPart> next) {
    EntryFields fields = EntryFields.of(access.teacher());
    Variant usual =
        results.submission(id, groups.getFirst().first().target().pupilId()).works().stream()
            .filter(work -> work.task().id() == marked.task().id())
            .findAny()
            .orElseThrow()
            .variant();
    AnswerList list =
        new AnswerList(marked, groups, usual, !isSet(GridView.HIDDEN), fields, this::refresh);
    FieldMarkup criteriaFields = new FieldMarkup("criteria-fields", this::refresh);
    Div comments = Boxes.div("reusable-comments");
    ReusableComments reusable = new ReusableComments();
    Div outdated =
        Boxes.div(
            "warning outdated",
            new Span("Antworten oder Bewertungen haben sich inzwischen geändert."),
            Buttons.of("", "Neu ordnen", this::showAgain));
    Anchor onward =
        next.map(
                part ->
                    Boxes.link(
                        "button primary onward", addressOf(part), "Weiter zu " + part.label()))
            .orElseGet(
                () ->
                    BrowserEntries.afterSaving(
                        Boxes.link(
                            "button primary onward",
                            PageAddress.of(StatisticsView.class, id),
                            "Zur Auswertung")));
    add(
        Boxes.div(
            "by-question",
            Boxes.div(
                "panel marked-part",
                new H2(marked.task().title() + AssignmentTexts.obligation(marked.task())),
                Markup.html("prose", AnswerMarkup.question(usual, marked.part())),
                Markup.html("prose paper-solution", SolutionMarkup.of(usual, marked.part())),
                new H3(
                    "Kriterien"
                        + marked.part().demand().map(demand -> " · " + demand.label()).orElse("")),
                criteriaFields),
            Boxes.div(
                "answers",
                list,
                Boxes.div("actions", onward),
                Boxes.div(
                    "marking-dock", outdated, comments, Markup.html("remark key-help", KEYS)))));
    update =
        grid -> {
          // The exercise's points may have been changed meanwhile.
          Optional<AssignedPart> now =
              AssignedPart.allOf(grid.keptTasks()).stream()
                  .filter(
                      part ->
                          part.task().id() == marked.task().id()
                              && part.part().id().equals(marked.part().id()))
                  .findAny();
          Criteria criteria = scheme.criteria(marked.task().id(), marked.part().id());
          outdated.setVisible(
              !list.update(now.orElse(marked).answersOf(grid.pupilResults()), criteria)
                  || now.isEmpty());
          criteriaFields.show(CriteriaMarkup.of(now.orElse(marked), criteria, usual, fields));
          Markup.replace(comments, commentButtons(reusable.update(grid.pupilResults(), marked)));
        };
  }

  private void showAgain() {
    show();
    arrive();
  }

  private void refresh() {
    refresh(results.grid(id));
  }

  private void refresh(Grid grid) {
    update.accept(grid);
    Markup.replace(
        partLinks,
        SafeHtml.each(
            AssignedPart.allOf(grid.keptTasks()),
            part -> {
              long open = countOpen(part, grid);
              return SafeHtml.of(
                  "<a class=\"chip\" href=\"%s\" aria-current=\"%s\">%s%s</a>",
                  addressOf(part),
                  String.valueOf(part.label().equals(query.get(PART))),
                  part.label(),
                  SafeHtml.of(
                          "<span class=\"count\" role=\"img\" title=\"%1$d offen\" aria-label=\", %1$d offen\">%1$d</span>",
                          open)
                      .onlyIf(open > 0));
            }));
  }

  private static long countOpen(AssignedPart part, Grid grid) {
    return part.answersOf(grid.pupilResults()).stream().filter(PartAnswer::isOpen).count();
  }

  private static SafeHtml commentButtons(List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            k ->
                SafeHtml.of(
                    "<button class=\"button\" type=\"button\" data-action=\"use-comment\" data-key=\"%1$s\" data-comment=\"%2$s\" title=\"%2$s\"><kbd>%1$s</kbd><span>%2$s</span></button>",
                    COMMENT_KEYS.charAt(k), lines.get(k)))
        .collect(SafeHtml.joining());
  }

  private String addressOf(AssignedPart part) {
    Map<String, String> there = new TreeMap<>(query);
    there.put(PART, part.label());
    return PageAddress.of(MarkingByQuestionView.class, id) + "?" + PageAddress.encode(there);
  }

  private boolean isSet(String name) {
    return Boolean.parseBoolean(query.get(name));
  }

  private Component option(String text, String name) {
    Tick tick = Tick.checkbox();
    tick.setValue(isSet(name));
    tick.addValueChangeListener(
        change -> {
          query.put(name, String.valueOf(change.getValue()));
          PageAddress.replaceQuery(this, query);
          showAgain();
        });
    return tick.withLabel(new Span(text));
  }
}
