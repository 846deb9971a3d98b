package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import de.aktuarium.web.entry.MemoryEntries;
import de.aktuarium.web.ui.form.Options;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stores what is entered into a bound control, as frontend/drafts/fields.ts does. */
final class FakeBrowser extends MemoryEntries {
  @Override
  public void bind(Component control, String key, long changed) {
    // A grouping gets its rows after it is bound.
    control.addAttachListener(
        attach -> {
          List<Component> inputs =
              control instanceof HasValue ? List.of(control) : descendants(control).toList();
          for (Component input : inputs) {
            ((HasValue<?, ?>) input)
                .addValueChangeListener(
                    change ->
                        write(
                            Map.of(
                                key,
                                inputs.stream()
                                    .map(FakeBrowser::text)
                                    .collect(Collectors.joining(","))),
                            changed));
          }
        });
  }

  private static Stream<Component> descendants(Component component) {
    return component instanceof Options
        ? Stream.of(component)
        : component.getChildren().flatMap(FakeBrowser::descendants);
  }

  private static String text(Component input) {
    return input instanceof Options options
        ? String.join(",", options.chosen())
        : ((HasValue<?, ?>) input).getValue().toString();
  }
}
