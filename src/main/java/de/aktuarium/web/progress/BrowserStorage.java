package de.aktuarium.web.progress;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Entries in the browser's local storage; see frontend/storage.ts. */
final class BrowserStorage implements Entries {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Override
  public void read(List<String> prefixes, Consumer<Map<String, String>> whenRead) {
    UI.getCurrent()
        .getPage()
        .executeJs(
            "return window.aktuarium.storage.read($0.split(' '))", String.join(" ", prefixes))
        .then(String.class, json -> whenRead.accept(entries(json)));
  }

  @Override
  public void write(String key, String text) {
    UI.getCurrent().getPage().executeJs("window.aktuarium.storage.write($0, $1)", key, text);
  }

  @Override
  public void erase(String prefix) {
    UI.getCurrent().getPage().executeJs("window.aktuarium.storage.erase($0)", prefix);
  }

  /** Erases the entry, unless more was typed since. */
  void eraseIfStill(String key, String text) {
    UI.getCurrent().getPage().executeJs("window.aktuarium.storage.eraseIfStill($0, $1)", key, text);
  }

  private static Map<String, String> entries(String json) {
    try {
      return JSON.readValue(json, new TypeReference<>() {});
    } catch (JsonProcessingException damaged) {
      return Map.of();
    }
  }
}
