package de.aktuarium.web.print;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Divides a class's sheets into batches, of which a page holds one, and lets the teacher choose it.
 * It is hidden while all fit into one.
 */
public final class Batches extends Div {
  private static final String PARAMETER = "stapel";
  private static final int MAX_COPIES = 100;

  /**
   * A copy with its solutions is about as long as its exercises' files. This is some 800 exercises
   * of the course.
   */
  private static final int MAX_CHARACTERS = 2_500_000;

  private final Map<String, String> query;
  private final Picker picker = new Picker(Map.of());

  /**
   * @param query of the page's address, which keeps the chosen batch through a reload
   */
  public Batches(Map<String, String> query, Runnable onChange) {
    this.query = query;
    addClassName("batches");
    picker.setValue(query.getOrDefault(PARAMETER, "1"));
    picker.onPick(batch -> onChange.run());
    add(
        picker.withLabel("Stapel"),
        Boxes.paragraph(
            "remark",
            "So viele Blätter werden in Stapeln gedruckt. Drucken Sie einen nach dem anderen."));
    setVisible(false);
  }

  boolean isInAddress() {
    return query.containsKey(PARAMETER);
  }

  /**
   * Offers the batches of {@code copies}, and returns the chosen one.
   *
   * @param exercises those on each copy
   */
  public <T> List<T> chosenOf(List<T> copies, Function<T, String> name, List<Exercise> exercises) {
    int characters =
        exercises.stream().mapToInt(exercise -> exercise.origin().yaml().length()).sum();
    int size = Math.max(1, Math.min(MAX_COPIES, MAX_CHARACTERS / Math.max(1, characters)));
    int count = (copies.size() + size - 1) / size;
    IntFunction<List<T>> batch =
        number -> copies.subList((number - 1) * size, Math.min(copies.size(), number * size));
    Map<String, String> options = new LinkedHashMap<>();
    for (int number = 1; number <= count; number++) {
      List<T> members = batch.apply(number);
      options.put(
          String.valueOf(number),
          number
              + " von "
              + count
              + ": "
              + name.apply(members.get(0))
              + (members.size() == 1 ? "" : " bis " + name.apply(members.get(members.size() - 1))));
    }
    picker.setOptions(options);
    if (!options.containsKey(picker.getValue())) {
      picker.setValue("1");
    }
    setVisible(count > 1);
    boolean hadQuery = !query.isEmpty();
    query.remove(PARAMETER);
    if (count > 1) {
      query.put(PARAMETER, picker.getValue());
    }
    if (hadQuery || count > 1) {
      // Through the parent, since a hidden component runs no script.
      PageAddress.replaceQuery(getParent().orElseThrow(), query);
    }
    return batch.apply(Integer.parseInt(picker.getValue()));
  }
}
