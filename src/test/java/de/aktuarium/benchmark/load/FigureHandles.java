package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import de.aktuarium.figure.SettingText;
import de.aktuarium.figure.Stops;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Moves one of a figure's handles, and writes the setting as frontend/figures/scene.ts does. */
final class FigureHandles {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, Object> setting = new LinkedHashMap<>();
  private final JsonNode held;
  private final SplittableRandom random;

  FigureHandles(Node figure, SplittableRandom random) {
    this.random = random;
    JsonNode scene = JSON.readTree(figure.get("scene"));
    JsonNode handles = scene.get("handles");
    for (JsonNode handle : handles) {
      String name = handle.get("name").asString();
      setting.put(name, JSON.treeToValue(scene.get("setting").get(name), Object.class));
    }
    held = handles.get(random.nextInt(handles.size()));
  }

  static boolean exist(Node figure) {
    return figure.get("scene").contains("\"handles\":[{");
  }

  /** With the held handle anywhere in its range. */
  String nextSetting() {
    setting.compute(
        held.get("name").asString(),
        (name, value) ->
            value instanceof List<?> list
                ? list.stream().map(entry -> anyValue()).toList()
                : anyValue());
    return SettingText.write(setting);
  }

  private Object anyValue() {
    if (!held.hasNonNull("stops")) {
      List<String> options = List.copyOf(held.get("options").propertyNames());
      return options.get(random.nextInt(options.size()));
    }
    Stops stops = JSON.treeToValue(held.get("stops"), Stops.class);
    return stops.step() == 0
        ? stops.listed().get(random.nextInt(stops.listed().size()))
        : (Double)
            (stops.min()
                + stops.step()
                    * random.nextLong(1 + Math.round((stops.max() - stops.min()) / stops.step())));
  }
}
