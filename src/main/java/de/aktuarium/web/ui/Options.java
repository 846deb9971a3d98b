package de.aktuarium.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A group of radio buttons or checkboxes, by key. */
public final class Options extends Div {
  private final Map<String, Tick> ticks = new LinkedHashMap<>();
  private final String group = Boxes.freshId();
  private final boolean multiple;
  private Runnable onChange;

  /**
   * @param onChange runs when the user changes the choice
   */
  public Options(String className, String label, boolean multiple, Runnable onChange) {
    this.multiple = multiple;
    this.onChange = onChange;
    Boxes.styled(this, className);
    getElement()
        .setAttribute("role", multiple ? "group" : "radiogroup")
        .setAttribute("aria-label", label);
  }

  public void onChange(Runnable listener) {
    onChange = listener;
  }

  public void addOption(String key, Component content) {
    Tick tick = multiple ? Tick.checkbox() : Tick.radio(group);
    ticks.put(key, tick);
    add(tick.withLabel(content));
    tick.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            if (!multiple) {
              // The browser says nothing when it unticks the other radio buttons.
              choose(List.of(key));
            }
            onChange.run();
          }
        });
  }

  public void removeOptions() {
    ticks.clear();
    removeAll();
  }

  public List<String> chosen() {
    return ticks.entrySet().stream()
        .filter(entry -> entry.getValue().getValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  public void choose(Collection<String> keys) {
    ticks.forEach((key, tick) -> tick.setValue(keys.contains(key)));
  }
}
