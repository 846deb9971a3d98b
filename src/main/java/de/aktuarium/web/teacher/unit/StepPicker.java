package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.assignable.Catalog;
import de.aktuarium.course.assignable.CatalogEntry;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.web.teacher.picker.ItemPicker;
import de.aktuarium.web.teacher.picker.ItemTexts;
import de.aktuarium.web.teacher.picker.Selection;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The steps of a period. */
final class StepPicker extends Div {
  /** A step without an item is known by this and a number. */
  private static final String TALK = "talk:";

  private static final int TALK_MINUTES = 5;

  private final Catalog catalog;
  private final Map<String, PeriodPlan.Step> stored = new LinkedHashMap<>();
  private final Selection<StepRow> selection =
      new Selection<>(
          "Ablauf",
          "Haken Sie an, was in dieser Stunde geschieht.",
          PeriodPlan.MAX_STEPS,
          this::row);
  private final ItemPicker picker;
  private final int periodMinutes;
  private int talks;

  StepPicker(Catalog catalog, PeriodPlan plan) {
    this.catalog = catalog;
    periodMinutes = plan.minutes();
    picker = new ItemPicker(catalog, Map.of(), selection);
    plan.steps()
        .forEach(step -> stored.put(step.key().isEmpty() ? TALK + ++talks : step.key(), step));
    stored.keySet().forEach(selection::choose);
    selection.add(
        Boxes.div(
            "actions",
            Buttons.once(Buttons.of("", "Gespräch oder freie Phase einfügen", this::addTalk))));
    selection.onChange(this::showSum);
    showSum();
    add(picker);
  }

  void leadOnTo(Component form) {
    picker.leadOnTo(form, "Weiter zu Titel und Dauer");
  }

  List<PeriodPlan.Step> read() {
    return selection.rows().stream().map(StepRow::read).toList();
  }

  private void addTalk() {
    // A reload may have brought back some that this page has not counted.
    do {
      talks++;
    } while (selection.contains(TALK + talks));
    selection.choose(TALK + talks);
  }

  private Optional<StepRow> row(String key) {
    Optional<PeriodPlan.Step> kept = Optional.ofNullable(stored.get(key));
    if (key.matches(TALK + "\\d{1,3}")) {
      return Optional.of(
          new StepRow(
              "Freie Phase",
              "",
              kept.orElse(new PeriodPlan.Step("", TALK_MINUTES, "", false)),
              this::showSum));
    }
    return catalog
        .find(key)
        .map(CatalogEntry::item)
        .map(
            item ->
                new StepRow(
                    item.title(),
                    ItemTexts.brief(item),
                    kept.orElse(
                        new PeriodPlan.Step(key, PeriodPlan.Step.minutesFor(item), "", false)),
                    this::showSum))
        .or(
            () ->
                kept.map(
                    lost ->
                        new StepRow(
                            "Entfallen",
                            "gibt es im Kurs nicht mehr",
                            new PeriodPlan.Step("", lost.minutes(), lost.note(), lost.optional()),
                            this::showSum)));
  }

  private void showSum() {
    int planned = selection.rows().stream().mapToInt(StepRow::plannedMinutes).sum();
    picker.showSums(
        "Geplant: "
            + planned
            + " von "
            + periodMinutes
            + " Minuten."
            + (planned > periodMinutes
                ? " Das sind " + (planned - periodMinutes) + " zu viel."
                : ""));
  }
}
