package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.unit.Timetable;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.TextBox;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dates of a unit. A first day and the weekdays fill in the rest, and a day that is changed
 * takes the following ones along.
 */
final class DateFields extends Div {
  /** Two periods of up to this length may share a day. */
  private static final int SINGLE_PERIOD = 60;

  private final Options weekdays = weekdayOptions("Wochentage");
  private final Options twice = weekdayOptions("Tage mit zwei Stunden");
  private final Div rhythm =
      Boxes.div(
          "form-fields",
          Boxes.paragraph(
              "dates-question",
              "An welchen Tagen hat die Klasse Unterricht? Ohne Angabe gilt: einmal in der Woche."),
          weekdays);
  private final Div doubles =
      Boxes.div(
          "form-fields",
          Boxes.paragraph("dates-question", "An welchen Tagen ist es eine Doppelstunde?"),
          twice);
  private final Div later = Boxes.div("period-days");
  private final List<TextBox> fields = new ArrayList<>();
  private final List<Span> weekdayLabels = new ArrayList<>();
  private final Map<Integer, LocalDate> fixed = new HashMap<>();

  DateFields(Timetable start, LocalDate today) {
    fixed.putAll(start.fixedDays(today));
    weekdays.choose(start.weekdays().stream().map(DayOfWeek::name).toList());
    twice.choose(
        start.weekdays().stream()
            .filter(day -> Collections.frequency(start.weekdays(), day) > 1)
            .map(DayOfWeek::name)
            .toList());
    fields.add(dayField(0));
    rhythm.add(
        doubles,
        Boxes.paragraph(
            "dates-question",
            "Fällt eine Stunde aus, ändern Sie ihr Datum. Die folgenden rücken nach."),
        later);
    addClassName("form-fields");
    add(Boxes.styled(fields.getFirst().withLabel("Tag der ersten Stunde"), "first-day"), rhythm);
  }

  /** Call it before the form is shown, and for another unit. */
  void showFor(List<PeriodPlan> periods) {
    fields.subList(1, fields.size()).clear();
    weekdayLabels.clear();
    later.removeAll();
    for (int k = 1; k < periods.size(); k++) {
      fields.add(dayField(k));
      weekdayLabels.add(Boxes.span("label", ""));
      later.add(
          Boxes.div(
              "",
              fields.getLast().withLabel("Stunde " + (k + 1) + ": " + periods.get(k).title()),
              weekdayLabels.getLast()));
    }
    rhythm.setVisible(periods.size() > 1);
    doubles.setVisible(periods.stream().allMatch(plan -> plan.minutes() <= SINGLE_PERIOD));
    fillAfter(-1);
  }

  /**
   * @throws Rejection if a date is missing or out of order
   */
  Timetable read() {
    return new Timetable(
        chosenWeekdays(),
        IntStream.range(0, fields.size())
            .mapToObj(
                k ->
                    dayIn(k)
                        .orElseThrow(
                            () ->
                                new Rejection(
                                    "Stunde " + (k + 1) + " braucht ein vollständiges Datum.")))
            .toList());
  }

  private Options weekdayOptions(String label) {
    Options options = new Options("segments", label, true, () -> fillAfter(0));
    EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY)
        .forEach(
            day ->
                options.addOption(
                    day.name(), day.getDisplayName(TextStyle.SHORT_STANDALONE, Locale.GERMANY)));
    return options;
  }

  private TextBox dayField(int index) {
    TextBox field = TextBox.forInput("date", "off");
    // A year that is half typed is a date too, and must move nothing.
    field.onTyped(
        () ->
            dayIn(index)
                .filter(SchoolTime::isPlausible)
                .ifPresent(
                    day -> {
                      fixed.put(index, day);
                      fillAfter(index);
                    }));
    return field;
  }

  /** Leaves the fields up to this one alone, since the teacher may be typing there. */
  private void fillAfter(int index) {
    List<LocalDate> days = Timetable.fill(chosenWeekdays(), fields.size(), fixed);
    for (int k = 0; k < fields.size(); k++) {
      if (k > index) {
        fields.get(k).setValue(days.get(k).toString());
      }
      if (k > 0) {
        weekdayLabels
            .get(k - 1)
            .setText(
                dayIn(k)
                    .map(day -> day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.GERMANY))
                    .orElse(""));
      }
    }
  }

  private List<DayOfWeek> chosenWeekdays() {
    List<String> doubled = doubles.isVisible() ? twice.chosen() : List.of();
    return Stream.concat(
            Stream.concat(weekdays.chosen().stream(), doubled.stream()).distinct(),
            doubled.stream())
        .map(DayOfWeek::valueOf)
        .toList();
  }

  private Optional<LocalDate> dayIn(int index) {
    try {
      return Optional.of(LocalDate.parse(fields.get(index).getValue()));
    } catch (DateTimeParseException incomplete) {
      return Optional.empty();
    }
  }
}
