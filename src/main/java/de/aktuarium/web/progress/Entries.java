package de.aktuarium.web.progress;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Texts by key: a learner's progress in the lessons, wherever it is kept. */
interface Entries {
  /** Those whose keys start with one of the prefixes. They may arrive a round trip later. */
  void read(List<String> prefixes, Consumer<Map<String, String>> whenRead);

  void write(String key, String text);

  void erase(String prefix);
}
