package de.aktuarium.web.workbench.model;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import de.aktuarium.web.ui.form.Tick;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the texts of the workbench's fields in the browser, whether or not they make a valid model.
 * A path names a field, such as {@code state.2.arrow.5.payment}; states and arrows keep their
 * numbers.
 */
final class ModelDraft {
  /** Ends the path that says whether a state or an arrow is in the model. */
  static final String LISTED = ".listed";

  static final String TICKED = "true";

  /** What the form consists of now. */
  record Form(Map<String, Component> controls, Map<String, String> others) {
    Form() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    Map<String, String> texts() {
      Map<String, String> texts = new HashMap<>(others);
      controls.forEach((path, control) -> texts.put(path, text(control)));
      return texts;
    }
  }

  private final Supplier<Form> form;
  private final Consumer<Map<String, String>> show;
  private final Set<Component> bound = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<String, String> stored = new HashMap<>();
  private Map<String, String> start = Map.of();
  private String prefix = "";

  /** Of the keys of the texts with which the draft began. What was entered since goes first. */
  private String startPrefix = "";

  private boolean restoring;

  /**
   * @param show puts texts into the form
   */
  ModelDraft(Supplier<Form> form, Consumer<Map<String, String>> show) {
    this.form = form;
    this.show = show;
  }

  /**
   * Asks the browser for the draft that the page's address names, and shows it if there is one.
   *
   * @param name tells the models of one page apart
   * @param whenOpen gets what the keys of the draft start with
   */
  void open(Component view, String name, Consumer<String> whenOpen) {
    view.addClassName("loading");
    view.getElement()
        .executeJs("return window.aktuarium.entries.modelDraftId()")
        .then(
            String.class,
            id -> {
              String model = "model." + id.replaceAll("\\W", "") + "." + name;
              prefix = model + ".";
              startPrefix = model + "-start.";
              start = form.get().texts();
              stored.putAll(start);
              BrowserEntries.LOCAL.follow(view, prefix, () -> read(view, () -> {}));
              read(view, () -> whenOpen.accept(prefix));
            });
  }

  private void read(Component view, Runnable whenRead) {
    BrowserEntries.LOCAL.read(
        List.of(prefix, startPrefix),
        entries -> {
          Map<String, String> texts = under(startPrefix, entries);
          if (texts.isEmpty()) {
            texts.putAll(start);
          } else {
            start = Map.of();
          }
          texts.putAll(under(prefix, entries));

          restore(texts);
          view.removeClassName("loading");
          whenRead.run();
        });
  }

  /**
   * Shows texts that the browser has stored by itself, such as those of an arrow that was drawn.
   */
  void adopt(Map<String, String> entered) {
    Map<String, String> texts = new HashMap<>(stored);
    texts.putAll(form.get().texts());
    texts.putAll(entered);
    restore(texts);
  }

  private void restore(Map<String, String> texts) {
    stored.putAll(texts);
    Map<String, String> shown = form.get().texts();
    try {
      if (!difference(shown, texts).isEmpty()
          || texts.entrySet().stream()
              .anyMatch(each -> isListed(each) && !shown.containsKey(each.getKey()))) {
        keepStart();
        restoring = true;
        show.accept(texts);
      }
    } finally {
      restoring = false;
      form.get().controls().forEach(this::bind);
    }
  }

  /** The address is about to follow the model, and will then no longer say how the draft began. */
  private void keepStart() {
    if (!start.isEmpty()) {
      // Not under the fields' own keys: another tab may be typing into one at this moment.
      Map<String, String> first = new HashMap<>();
      start.forEach((path, text) -> first.put(startPrefix + path, text));
      BrowserEntries.LOCAL.write(first, 1);
      start = Map.of();
    }
  }

  /** After any change: stores what the browser cannot know by itself, such as a new arrow. */
  void keep() {
    if (prefix.isEmpty() || restoring) {
      return;
    }
    keepStart();
    Form now = form.get();
    Map<String, String> changes = new HashMap<>(now.others());
    stored.keySet().stream()
        .filter(path -> path.endsWith(LISTED))
        .forEach(path -> changes.putIfAbsent(path, ""));
    now.controls()
        .forEach(
            (path, control) -> {
              if (bind(path, control)) {
                changes.put(path, text(control));
              }
            });
    changes.entrySet().removeAll(stored.entrySet());
    write(changes);
  }

  /** Returns whether the control is new. */
  private boolean bind(String path, Component control) {
    if (!bound.add(control)) {
      return false;
    }
    BrowserEntries.LOCAL.bind(control, prefix + path, 0);
    ((HasValue<?, ?>) control)
        .addValueChangeListener(
            change -> {
              if (change.isFromClient() || restoring) {
                stored.put(path, text(control));
              } else {
                write(Map.of(path, text(control)));
              }
            });
    return true;
  }

  private void write(Map<String, String> texts) {
    if (!texts.isEmpty()) {
      stored.putAll(texts);
      Map<String, String> keyed = new HashMap<>();
      texts.forEach((path, text) -> keyed.put(prefix + path, text));
      BrowserEntries.LOCAL.write(keyed, 1);
    }
  }

  private static Set<String> difference(Map<String, String> shown, Map<String, String> texts) {
    return shown.keySet().stream()
        .filter(path -> !texts.getOrDefault(path, "").equals(shown.get(path)))
        .collect(Collectors.toSet());
  }

  private static boolean isListed(Map.Entry<String, String> text) {
    return text.getKey().endsWith(LISTED) && text.getValue().equals(TICKED);
  }

  /** The numbers of the states or arrows under a path, in order. */
  static List<Long> listed(Map<String, String> texts, String path) {
    Pattern item = Pattern.compile(Pattern.quote(path) + "\\.(\\d{1,16})" + Pattern.quote(LISTED));
    return texts.entrySet().stream()
        .filter(ModelDraft::isListed)
        .map(text -> item.matcher(text.getKey()))
        .filter(Matcher::matches)
        .map(match -> Long.parseLong(match.group(1)))
        .sorted()
        .toList();
  }

  /** The text boxes, pickers and ticks within a component, in order. */
  static Stream<Component> controlsIn(Component component) {
    return component instanceof TextBox || component instanceof Picker || component instanceof Tick
        ? Stream.of(component)
        : component.getChildren().flatMap(ModelDraft::controlsIn);
  }

  static void setText(Component control, String text) {
    if (control instanceof Tick tick) {
      tick.setValue(text.equals(TICKED));
    } else if (control instanceof Picker picker) {
      picker.setValue(text);
    } else {
      ((TextBox) control).setValue(text);
    }
  }

  private static String text(Component control) {
    if (control instanceof Tick tick) {
      return tick.getValue() ? TICKED : "";
    }
    return ((HasValue<?, ?>) control).getValue().toString();
  }

  private static Map<String, String> under(String keyPrefix, Map<String, Entry> entries) {
    Map<String, String> texts = new HashMap<>();
    entries.forEach(
        (key, entry) -> {
          if (key.startsWith(keyPrefix)) {
            texts.put(key.substring(keyPrefix.length()), entry.text());
          }
        });
    return texts;
  }
}
