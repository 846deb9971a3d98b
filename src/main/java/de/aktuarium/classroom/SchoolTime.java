package de.aktuarium.classroom;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/**
 * Times as the school's clock shows them. They are stored as instants, so a clock change moves
 * nothing.
 */
@org.springframework.stereotype.Component
@EnableConfigurationProperties(ClassroomSettings.class)
public class SchoolTime {
  private static final int FIRST_YEAR = 2000;
  private static final int LAST_YEAR = 2200;

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d. MMMM yyyy", Locale.GERMANY);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EE dd.MM.yyyy", Locale.GERMANY);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("EE dd.MM.yyyy, HH:mm 'Uhr'", Locale.GERMANY);

  private final ZoneId zone;
  private final Clock clock;

  SchoolTime(ClassroomSettings settings, Clock clock) {
    this.zone = settings.timeZone();
    this.clock = clock;
  }

  public Instant now() {
    return clock.instant();
  }

  public ZonedDateTime nowAtSchool() {
    return now().atZone(zone);
  }

  public LocalDateTime local(Instant instant) {
    return LocalDateTime.ofInstant(instant, zone);
  }

  /** Where the clock shows a time twice, a start is the first and a deadline the second. */
  public Instant instant(LocalDateTime time, boolean isDeadline) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
    if (offsets.isEmpty()) {
      throw new Rejection(
          "Die Zeit "
              + time.toLocalTime()
              + " Uhr gibt es an diesem Tag nicht, weil die Uhr vorgestellt wird. Wählen Sie eine andere.");
    }
    return time.toInstant(offsets.get(isDeadline ? offsets.size() - 1 : 0));
  }

  /** In the largest unit that gives two or more. */
  public static String length(Duration duration) {
    if (duration.toMinutes() < 2) {
      return duration.toSeconds() + "\u00a0s";
    }
    if (duration.toHours() < 2) {
      return duration.toMinutes() + "\u00a0min";
    }
    return duration.toDays() < 2
        ? duration.toHours() + "\u00a0Stunden"
        : duration.toDays() + "\u00a0Tage";
  }

  /** False for a mistyped year. */
  public static boolean isPlausible(LocalDate day) {
    return day.getYear() >= FIRST_YEAR && day.getYear() <= LAST_YEAR;
  }

  public LocalDate today() {
    return nowAtSchool().toLocalDate();
  }

  /** Such as "Mo. 07.01.2030". */
  public static String date(LocalDate day) {
    return DATE.format(day);
  }

  public String day(Instant instant) {
    return DAY.format(local(instant));
  }

  public String moment(Instant instant) {
    return MOMENT.format(local(instant));
  }
}
