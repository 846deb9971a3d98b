package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.AbstractCompositeField;
import com.vaadin.flow.component.FocusOption;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.converter.Converter;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.web.ui.form.TextBox;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * A day and a time in the school's time zone. They are two controls, because a browser reports a
 * combined control that is half filled in as empty.
 */
public final class TimeField extends AbstractCompositeField<Div, TimeField, TimeField.Texts>
    implements Focusable<TimeField> {
  /** What the two controls hold, as "2030-01-07" and "08:00". Either may be empty. */
  public record Texts(String day, String hour) {}

  private static final Texts EMPTY = new Texts("", "");

  private final TextBox day = TextBox.forInput("date", "off");
  private final TextBox hour = TextBox.forInput("time", "off");
  private final String label;
  private final SchoolTime time;
  private final boolean isDeadline;

  public TimeField(String label, Optional<Instant> start, boolean isDeadline, SchoolTime time) {
    super(EMPTY);
    this.label = label;
    this.time = time;
    this.isDeadline = isDeadline;
    setValue(textsOf(start));
    for (TextBox box : List.of(day, hour)) {
      box.addValueChangeListener(
          change ->
              setModelValue(new Texts(day.getValue(), hour.getValue()), change.isFromClient()));
    }
    getContent().addClassName("time-field");
    getContent().add(day.withLabel(label), hour.labelled(label + ", Uhrzeit"));
  }

  @Override
  protected void setPresentationValue(Texts texts) {
    day.setValue(texts.day());
    hour.setValue(texts.hour());
  }

  @Override
  public void focus(FocusOption... options) {
    day.focus(options);
  }

  /** For binding the field. The converter refuses what {@link #read} refuses. */
  public Converter<Texts, Optional<Instant>> asInstant() {
    return Converter.from(this::instantOf, this::textsOf, Exception::getMessage);
  }

  /**
   * Without a time, a start is at the day's beginning and a deadline at its end.
   *
   * @throws Rejection if the entry is incomplete or no possible time
   */
  public Optional<Instant> read() {
    return instantOf(getValue());
  }

  private Texts textsOf(Optional<Instant> instant) {
    return instant
        .map(time::local)
        .map(
            local ->
                new Texts(
                    local.toLocalDate().toString(),
                    local.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString()))
        .orElse(EMPTY);
  }

  private Optional<Instant> instantOf(Texts texts) {
    if (texts.equals(EMPTY)) {
      return Optional.empty();
    }
    try {
      String usualHour = isDeadline ? "23:59" : "00:00";
      LocalDateTime local =
          LocalDateTime.parse(
              texts.day() + "T" + (texts.hour().isEmpty() ? usualHour : texts.hour()));
      if (!SchoolTime.isPlausible(local.toLocalDate())) {
        throw new Rejection(label + ": Das Jahr " + local.getYear() + " kann nicht stimmen.");
      }
      return Optional.of(time.instant(local, isDeadline));
    } catch (DateTimeParseException incomplete) {
      throw new Rejection(
          label + ": Geben Sie ein vollständiges Datum an, oder leeren Sie beide Felder.");
    }
  }
}
