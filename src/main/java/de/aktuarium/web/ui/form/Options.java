package de.aktuarium.web.ui.form;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.converter.Converter;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A group of radio buttons or checkboxes, by key. It is one element however many options it has;
 * see frontend/elements/options.ts. Its value is the places of the chosen ones, such as "0,2".
 */
@Tag("akt-options")
public final class Options extends AbstractSinglePropertyField<Options, String> {
  private final List<String> keys = new ArrayList<>();
  private final String group = Boxes.freshId();
  private final boolean multiple;
  private Runnable onChange;
  private SafeHtml markup = SafeHtml.EMPTY;

  /**
   * @param onChange runs when the user changes the choice
   */
  public Options(String className, String label, boolean multiple, Runnable onChange) {
    super("chosen", "", false);
    setSynchronizedEvent("change");
    this.multiple = multiple;
    this.onChange = onChange;
    Boxes.styled(this, className);
    getElement()
        .setAttribute("role", multiple ? "group" : "radiogroup")
        .setAttribute("aria-label", label);
    addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            this.onChange.run();
          }
        });
  }

  public void onChange(Runnable listener) {
    onChange = listener;
  }

  public void addOption(String key, String text) {
    addMarkup(key, Markup.span("", text));
  }

  public void addMarkup(String key, SafeHtml html) {
    keys.add(key);
    append(
        SafeHtml.of(
            "<label class=\"option\"><input %s value=\"%s\">%s</label>",
            multiple
                ? SafeHtml.of("type=\"checkbox\"")
                : SafeHtml.of("type=\"radio\" name=\"%s\"", group),
            key,
            html));
  }

  /** Adds a warning about the options that are added next. */
  public void addWarning(String text) {
    append(Markup.paragraph("warning", text));
  }

  private void append(SafeHtml html) {
    markup = markup.plus(html);
    Markup.handTo(this, markup);
  }

  public void removeOptions() {
    keys.clear();
    markup = SafeHtml.EMPTY;
    Markup.handTo(this, markup);
    clear();
  }

  public List<String> chosen() {
    return keysAt(getValue());
  }

  public void choose(Collection<String> wanted) {
    setValue(placesOf(wanted));
  }

  /** For binding options whose keys are the {@link EnumIds} of an enum's constants. */
  public <E extends Enum<E>> Converter<String, Set<E>> asSetOf(Class<E> type) {
    return Converter.from(
        value ->
            Result.ok(
                keysAt(value).stream()
                    .flatMap(key -> EnumIds.find(type, key).stream())
                    .collect(Collectors.toSet())),
        constants -> placesOf(constants.stream().map(EnumIds::of).toList()));
  }

  private List<String> keysAt(String value) {
    List<String> places = List.of(value.split(",", -1));
    return IntStream.range(0, keys.size())
        .filter(place -> places.contains(String.valueOf(place)))
        .limit(multiple ? keys.size() : 1)
        .mapToObj(keys::get)
        .toList();
  }

  private String placesOf(Collection<String> wanted) {
    return IntStream.range(0, keys.size())
        .filter(place -> wanted.contains(keys.get(place)))
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(","));
  }
}
