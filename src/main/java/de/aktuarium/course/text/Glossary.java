package de.aktuarium.course.text;

import de.aktuarium.course.source.Yaml;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The course's terms, and where a text uses them. */
public final class Glossary {
  public static final Glossary EMPTY = new Glossary(List.of());

  /**
   * @param forms the spellings to mark in running text; usual endings are found by themselves
   * @param definition plain text
   * @param see the address at which it is taught
   */
  public record Entry(String id, String term, List<String> forms, String definition, String see) {}

  private final List<Entry> entries;
  private final Map<String, Entry> byForm = new HashMap<>();
  private final Pattern anyForm;

  private Glossary(List<Entry> entries) {
    this.entries =
        entries.stream()
            .sorted(Comparator.comparing(Entry::term, Collator.getInstance(Locale.GERMAN)))
            .toList();
    entries.forEach(entry -> entry.forms().forEach(form -> byForm.put(form, entry)));
    String forms =
        byForm.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    anyForm =
        Pattern.compile(
            "(?<![\\p{L}-])("
                + (forms.isEmpty() ? "(?!)" : forms)
                + ")(?:e|en|es|n|s)?(?![\\p{L}-])");
  }

  public static Glossary read(Yaml file) {
    List<Entry> entries = new ArrayList<>();
    file.entries()
        .forEach(
            (id, entry) -> {
              String term = entry.allowing("term", "forms", "definition", "see").get("term").text();
              List<String> forms =
                  entry.find("forms").isPresent()
                      ? entry.items("forms").stream().map(Yaml::text).toList()
                      : List.of(term);
              entries.add(
                  new Entry(
                      id, term, forms, entry.get("definition").text(), entry.get("see").text()));
            });
    return new Glossary(entries);
  }

  public Glossary plus(Glossary other) {
    return new Glossary(Stream.concat(entries.stream(), other.entries.stream()).toList());
  }

  /** In German alphabetical order. */
  public List<Entry> entries() {
    return entries;
  }

  List<MatchResult> uses(String text) {
    return anyForm.matcher(text).results().toList();
  }

  Entry entryFor(MatchResult use) {
    return Objects.requireNonNull(byForm.get(use.group(1)));
  }
}
