package de.aktuarium.web.progress;

import de.aktuarium.classroom.roster.LessonProgress;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A signed-in pupil's entries, in the database. */
record AccountEntries(LessonProgress stored) implements Entries {
  @Override
  public void read(List<String> prefixes, Consumer<Map<String, String>> whenRead) {
    Map<String, String> entries = stored.read();
    entries.keySet().removeIf(key -> prefixes.stream().noneMatch(key::startsWith));
    whenRead.accept(entries);
  }

  @Override
  public void write(String key, String text) {
    stored.write(Map.of(key, text));
  }

  @Override
  public void erase(String prefix) {
    stored.erase(prefix);
  }
}
