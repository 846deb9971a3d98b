package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.assignable.Assignable;
import de.aktuarium.course.assignable.AssignableExercise;
import de.aktuarium.course.assignable.Exploration;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.course.unit.ReadyUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitItems;
import de.aktuarium.web.teacher.picker.ItemTexts;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A unit and its periods, to be read. */
public final class UnitMarkup {
  private UnitMarkup() {}

  /** Such as "6 × 90 Minuten". */
  static String length(TeachingUnit unit) {
    Set<Integer> lengths =
        unit.periods().stream().map(period -> period.plan().minutes()).collect(Collectors.toSet());
    int count = unit.periods().size();
    return lengths.size() > 1
        ? count + " Stunden"
        : (count == 1 ? "" : count + " × ") + lengths.iterator().next() + " Minuten";
  }

  public static Div cards(ReadyUnits ready) {
    Div cards = Boxes.div("cards");
    ready
        .byId()
        .forEach(
            (id, unit) ->
                cards.add(
                    Cards.of(
                        Addresses.unit(id),
                        unit.overview().title(),
                        unit.overview().summary(),
                        length(unit))));
    return cards;
  }

  /** For a unit without dates. */
  static List<Component> whole(TeachingUnit unit, UnitItems items) {
    List<Component> parts =
        new ArrayList<>(text("Überblick", "ueberblick", unit.overview().notes()));
    parts.add(new H2("Die Stunden"));
    for (int k = 0; k < unit.periods().size(); k++) {
      TeachingUnit.Period period = unit.periods().get(k);
      parts.add(
          folded(
              k + 1,
              "",
              period.plan(),
              true,
              Markup.html("", plan(period.plan(), items).plus(homework(period, unit, items)))));
    }
    parts.addAll(curriculum(unit.overview()));
    return parts;
  }

  static List<Component> curriculum(TeachingUnit.Overview overview) {
    return text("Bezug zum Lehrplan", "lehrplan", overview.curriculum());
  }

  /** Nothing if the text is empty. */
  static List<Component> text(String title, String id, String markdown) {
    H2 heading = new H2(title);
    heading.setId(id);
    return markdown.isEmpty() ? List.of() : List.of(heading, Markup.markdown(markdown));
  }

  /**
   * @param when empty, or what to say before its length
   */
  static NativeDetails folded(
      int number, String when, PeriodPlan plan, boolean open, Component content) {
    NativeDetails details =
        Boxes.styled(
            new NativeDetails(
                Markup.html(
                    "",
                    Markup.span(
                            "label",
                            "Stunde " + number + when + " · " + plan.minutes() + " Minuten")
                        .plus(SafeHtml.of(" <strong>%s</strong>", plan.title()))),
                content),
            "panel period");
    details.setId("stunde-" + number);
    details.setOpen(open);
    return details;
  }

  static SafeHtml plan(PeriodPlan plan, UnitItems items) {
    SafeHtml steps = SafeHtml.EMPTY;
    int minute = 0;
    for (PeriodPlan.Step step : plan.steps()) {
      String when = step.optional() ? "Zusatz" : minute + "–" + (minute + step.minutes());
      minute += step.optional() ? 0 : step.minutes();
      steps =
          steps.plus(
              SafeHtml.of(
                  "<li>%s<div>%s%s</div></li>",
                  Markup.span("label", when),
                  item(items.findPublic(step.key()), items).onlyIf(!step.key().isEmpty()),
                  Markup.prose(step.note()).onlyIf(!step.note().isEmpty())));
    }
    return Markup.prose(plan.notes())
        .plus(SafeHtml.of("<ol class=\"period-steps\">%s</ol>", steps).onlyIf(!steps.isEmpty()));
  }

  static SafeHtml homework(TeachingUnit.Period period, TeachingUnit unit, UnitItems items) {
    return period
        .homework()
        .map(
            homework -> {
              double minutes =
                  homework.items().stream()
                      .filter(item -> !item.optional())
                      .flatMap(item -> items.find(item.key(), unit).stream())
                      .mapToDouble(Assignable::minutes)
                      .sum();
              return SafeHtml.of(
                  "<div class=\"period-homework\"><strong>%s</strong> %s%s<ul>%s</ul></div>",
                  homework.settings().testMinutes() > 0 ? "Test" : "Hausaufgabe",
                  Markup.span(
                      "label", minutes == 0 ? "freiwillig" : "etwa " + ItemTexts.minutes(minutes)),
                  Markup.paragraph("typed", homework.instruction())
                      .onlyIf(!homework.instruction().isEmpty()),
                  SafeHtml.each(
                      homework.items(),
                      item ->
                          SafeHtml.of(
                              "<li>%s%s</li>",
                              item(items.find(item.key(), unit), items),
                              Markup.span("label", " · freiwillig").onlyIf(item.optional()))));
            })
        .orElse(SafeHtml.EMPTY);
  }

  /** With a link, if it has a public page. */
  private static SafeHtml item(Optional<Assignable> found, UnitItems items) {
    return found
        .map(
            item -> {
              SafeHtml title =
                  items
                      .findPublic(item.key())
                      .map(
                          known ->
                              SafeHtml.of(
                                  "<a href=\"%s\">%s</a>",
                                  switch (known) {
                                    case Exploration exploration -> exploration.address();
                                    case AssignableExercise exercise ->
                                        Addresses.of(exercise.exercise());
                                  },
                                  item.title()))
                      .orElse(SafeHtml.text(item.title()));
              return SafeHtml.of(
                  "%s %s",
                  title,
                  Markup.span("label", item instanceof Exploration ? item.kindLabel() : "Aufgabe"));
            })
        .orElse(Markup.span("label", "Diesen Eintrag gibt es im Kurs nicht mehr."));
  }
}
