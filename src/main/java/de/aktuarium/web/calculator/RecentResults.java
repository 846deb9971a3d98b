package de.aktuarium.web.calculator;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.calculator.TableInput;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.table.TableSource;
import java.util.List;
import java.util.Map;

/**
 * A class starts from one setting and moves its sliders over the same stops, so what one pupil was
 * shown is kept for the others. Nothing that rests on somebody's own table is kept.
 */
final class RecentResults {
  private static final long MOST_KEPT_CHARACTERS = Runtime.getRuntime().maxMemory() / 32;
  private static final int CHARACTERS_OF_A_KEY = 500;

  private record Key(
      String calculator,
      List<String> values,
      List<String> exhibits,
      Map<String, Object> raw,
      String tab) {}

  private static final Cache<Key, ResultMarkup> KEPT =
      Caffeine.newBuilder()
          .maximumWeight(MOST_KEPT_CHARACTERS)
          .<Key, ResultMarkup>weigher((key, markup) -> CHARACTERS_OF_A_KEY + markup.length())
          .executor(Runnable::run)
          .build();

  private RecentResults() {}

  /**
   * @throws InvalidInputException if the calculator refuses the inputs
   */
  static ResultMarkup of(
      Block.Calculation setting, Map<String, Object> raw, TableSource tables, String tab) {
    Key key =
        new Key(
            setting.calculator().id(), setting.values(), setting.exhibits(), Map.copyOf(raw), tab);
    ResultMarkup markup = KEPT.getIfPresent(key);
    if (markup == null) {
      Inputs inputs = Inputs.read(setting.calculator(), raw, tables);
      markup = ResultMarkup.of(setting, setting.calculator().calculate(inputs), tab);
      if (markup.recursion().isEmpty() && isSmallAndPublic(setting, raw, tables)) {
        KEPT.put(key, markup);
      }
    }
    return markup;
  }

  /** Lists and models may be long, and may name tables anywhere. */
  private static boolean isSmallAndPublic(
      Block.Calculation setting, Map<String, Object> raw, TableSource tables) {
    for (Input<?> input : setting.calculator().inputs()) {
      Object value = raw.get(input.name());
      if (value instanceof List<?>
          || value instanceof Map<?, ?>
          || (input instanceof TableInput && value instanceof String id && !tables.isPublic(id))) {
        return false;
      }
    }
    return true;
  }
}
