package de.aktuarium.classroom.unit;

import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When a class has the periods of a unit.
 *
 * @param weekdays those on which it meets; one that stands twice has two periods. With none, it
 *     meets once a week
 * @param days one for each period
 */
public record Timetable(List<DayOfWeek> weekdays, List<LocalDate> days) {

  public Timetable {
    weekdays = weekdays.stream().sorted().toList();
    days = List.copyOf(days);
    for (int k = 0; k < days.size(); k++) {
      if (!SchoolTime.isPlausible(days.get(k))) {
        throw new Rejection(
            "Stunde " + (k + 1) + ": Das Jahr " + days.get(k).getYear() + " kann nicht stimmen.");
      }
      if (k > 0 && days.get(k).isBefore(days.get(k - 1))) {
        throw new Rejection(
            "Stunde "
                + (k + 1)
                + " liegt vor Stunde "
                + k
                + ". Ändern Sie eines der beiden Daten.");
      }
    }
  }

  /**
   * The days of so many periods. Each follows the one before it, unless it is fixed to a day that
   * is not earlier than that one.
   *
   * @param fixed by the period's index, and at least for the first
   */
  public static List<LocalDate> fill(
      List<DayOfWeek> weekdays, int count, Map<Integer, LocalDate> fixed) {
    List<LocalDate> days = new ArrayList<>(List.of(Objects.requireNonNull(fixed.get(0))));
    while (days.size() < count) {
      LocalDate wanted = fixed.get(days.size());
      days.add(
          wanted != null && !wanted.isBefore(days.getLast()) ? wanted : following(weekdays, days));
    }
    return days;
  }

  /**
   * What {@link #fill} needs to give these days again. Those that have passed are fixed too, so
   * that other weekdays do not move them.
   */
  public Map<Integer, LocalDate> fixedDays(LocalDate today) {
    return IntStream.range(0, days.size())
        .filter(
            k ->
                k == 0
                    || days.get(k).isBefore(today)
                    || !days.get(k).equals(following(weekdays, days.subList(0, k))))
        .boxed()
        .collect(Collectors.toMap(k -> k, days::get));
  }

  /** The day of a further period. */
  LocalDate following() {
    return following(weekdays, days);
  }

  /** The first later day on which the class meets, also after the unit's end. */
  LocalDate meetingAfter(LocalDate day) {
    return days.stream()
        .filter(day::isBefore)
        .findFirst()
        .orElseGet(() -> weekdayAfter(weekdays, day));
  }

  private static LocalDate following(List<DayOfWeek> weekdays, List<LocalDate> days) {
    LocalDate last = days.getLast();
    return Collections.frequency(days, last) < Collections.frequency(weekdays, last.getDayOfWeek())
        ? last
        : weekdayAfter(weekdays, last);
  }

  private static LocalDate weekdayAfter(List<DayOfWeek> weekdays, LocalDate day) {
    return weekdays.stream()
        .map(weekday -> day.with(TemporalAdjusters.next(weekday)))
        .min(Comparator.naturalOrder())
        .orElse(day.plusWeeks(1));
  }
}
