package de.aktuarium.web.progress;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Texts by key: a learner's progress in the lessons, wherever it is kept. */
interface Entries {
  /** Those whose keys start with one of the prefixes. They may arrive a round trip later. */
  void read(List<String> prefixes, Consumer<Map<String, String>> whenRead);

  void write(String key, String text);

  void erase(String prefix);

  /** The entries under a prefix, by the rest of their keys. */
  static Map<String, String> under(String prefix, Map<String, String> entries) {
    Map<String, String> found = new HashMap<>();
    entries.forEach(
        (key, text) -> {
          if (key.startsWith(prefix) && text != null) {
            found.put(key.substring(prefix.length()), text);
          }
        });
    return found;
  }
}
