package de.aktuarium.figure;

import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.table.TableSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A figure as a lesson or an exercise has set it up.
 *
 * @param start the raw values that it starts with
 * @param handles the names of the inputs that the learner changes
 */
public record FigureSetup(
    Figure figure,
    Map<String, Object> start,
    List<String> handles,
    Offers offers,
    Shown shown,
    TableSource tables) {

  /**
   * An author's own choice of what the handles offer: stops for numbers, ids for tables and
   * choices.
   */
  public record Offers(Map<String, Stops> stops, Map<String, List<String>> ids) {
    public static final Offers USUAL = new Offers(Map.of(), Map.of());
  }

  /**
   * The names of the values and formulas to show; all where there is no list.
   *
   * @param answer whether an exercise asks for the handles
   */
  public record Shown(
      Optional<List<String>> values, Optional<List<String>> formulas, boolean answer) {
    public static final Shown ALL = new Shown(Optional.empty(), Optional.empty(), false);
    public static final Shown AS_ANSWER =
        new Shown(Optional.of(List.of()), Optional.of(List.of()), true);
  }

  /** With its own start values and handles. */
  public static FigureSetup usual(Figure figure, TableSource tables) {
    return new FigureSetup(
        figure,
        Inputs.examples(figure.inputs()),
        figure.handles().stream().map(Input::name).toList(),
        Offers.USUAL,
        Shown.ALL,
        tables);
  }

  /**
   * @param moved raw values that replace those of the start
   * @throws InvalidInputException if one is not allowed
   */
  public Scene scene(Map<String, ?> moved) {
    return shownWith(moved).build();
  }

  /**
   * For a {@link SettingText} from a learner; nothing unless it gives allowed values to handles
   * alone.
   */
  public Optional<Scene> scene(String text) {
    try {
      return SettingText.read(text)
          .filter(moved -> handles.containsAll(moved.keySet()))
          .filter(this::namesOnlyOfferedIds)
          .map(this::scene);
    } catch (InvalidInputException notAllowed) {
      return Optional.empty();
    }
  }

  /** Why an author's values are none that a learner could set; German. */
  public Optional<String> flaw(Map<String, ?> moved) {
    SceneBuilder builder = shownWith(moved);
    Scene scene = builder.build();
    Stream<String> outside =
        scene.limited().stream()
            .map(
                name ->
                    "Der Wert von „"
                        + name
                        + "“ liegt außerhalb dessen, was die Figur hier zeigen kann.");
    Stream<String> unreachable =
        scene.handles().stream()
            .filter(handle -> !isOffered(handle, scene.setting().get(handle.name())))
            .map(
                handle ->
                    "Der Wert "
                        + SettingText.of(scene.setting().get(handle.name()))
                        + " von „"
                        + handle.name()
                        + "“ lässt sich nicht einstellen. Ändere ihn, oder gib unter „ranges“ einen passenden Bereich an.");
    return Stream.of(outside, unreachable, builder.unknownNames().stream())
        .flatMap(Function.identity())
        .findFirst();
  }

  private boolean namesOnlyOfferedIds(Map<String, Object> moved) {
    return moved.entrySet().stream()
        .allMatch(
            entry ->
                !offers.ids().containsKey(entry.getKey())
                    || offers.ids().get(entry.getKey()).contains(String.valueOf(entry.getValue())));
  }

  private static boolean isOffered(Scene.Handle handle, @Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().allMatch(entry -> isOffered(handle, entry));
    }
    Stops stops = handle.stops();
    return (value instanceof Double number && stops != null)
        ? stops.contains(number)
        : handle.options().containsKey(String.valueOf(value));
  }

  private SceneBuilder shownWith(Map<String, ?> moved) {
    Map<String, Object> raw = new HashMap<>(start);
    raw.putAll(moved);
    SceneBuilder builder = new SceneBuilder(this, Inputs.read(figure.inputs(), raw, tables), raw);
    figure.show(builder);
    return builder;
  }
}
