package de.aktuarium.course.progress;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.ExerciseProgress.Status;
import de.aktuarium.encoding.Json;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;

/**
 * A learner's work on one exercise of the lessons, as entries; docs/self-study.md has the keys.
 * Each set of drawn numbers has keys of its own, and so has everything that is earned. An entry
 * from an older tab or file therefore cannot take anything away, nor put an answer under other
 * numbers.
 */
public final class ExerciseEntries {
  public static final String PROGRESS = "exercise.";
  public static final String DRAFT = "draft.";

  private static final String YES = "yes";
  private static final String HANDED_IN = "._handedIn";
  private static final String MISTAKE = ".mistake.";
  private static final String EARLIER = "._earlier";

  private record Numbers(long variant, Map<String, Double> parameters) {
    Numbers {
      parameters = new TreeMap<>(Map.copyOf(parameters));
    }
  }

  private record Check(
      String answer,
      Verdict verdict,
      String feedback,
      int attempts,
      int imprecise,
      List<Integer> faultyCells) {
    static final Check NONE = of(PartProgress.UNTOUCHED);

    Check {
      Objects.requireNonNull(answer);
      Objects.requireNonNull(verdict);
      Objects.requireNonNull(feedback);
      faultyCells = List.copyOf(Objects.requireNonNullElse(faultyCells, List.of()));
    }

    static Check of(PartProgress part) {
      return new Check(
          part.answer(),
          part.verdict(),
          part.feedback(),
          part.attempts(),
          part.imprecise(),
          part.faultyCells());
    }
  }

  private final Exercise exercise;
  private final NavigableMap<String, Entry> entries;

  /**
   * @param stored in format 1 or 2, and perhaps with those of other exercises
   */
  public ExerciseEntries(Exercise exercise, Map<String, Entry> stored) {
    this.exercise = exercise;
    entries = new TreeMap<>();
    List<String> prefixes = prefixes(exercise);
    stored.forEach(
        (key, entry) -> {
          if (prefixes.stream().anyMatch(key::startsWith)) {
            entries.put(key, entry);
          }
        });
    upgrade(exercise, entries);
  }

  /**
   * Its progress among all of a learner's entries. Empty if there is none, which is quick to tell.
   */
  public static Optional<ExerciseEntries> within(
      Exercise exercise, NavigableMap<String, Entry> all) {
    String prefix = PROGRESS + exercise.id();
    return Optional.of(all.subMap(prefix, prefix + Character.MAX_VALUE))
        .filter(
            own ->
                own.keySet().stream()
                    .anyMatch(key -> key.equals(prefix) || key.startsWith(prefix + "@")))
        .map(own -> new ExerciseEntries(exercise, own));
  }

  /** The exercise's keys start with one of these. */
  public static List<String> prefixes(Exercise exercise) {
    return List.of(PROGRESS + exercise.id(), draftPrefix(exercise));
  }

  /** A draft's key is this and its {@link DraftFields#key}. */
  public static String draftPrefix(Exercise exercise) {
    return DRAFT + exercise.id() + ".";
  }

  /** A learner's entries in format 2, ready to be merged with others. */
  public static Map<String, Entry> upgraded(Stream<Exercise> exercises, Map<String, Entry> stored) {
    Map<String, Entry> all = new TreeMap<>(stored);
    exercises.forEach(exercise -> upgrade(exercise, all));
    return all;
  }

  /** The entries that an action adds or changes. */
  public static Map<String, String> changes(
      Exercise exercise, ExerciseProgress before, ExerciseProgress after) {
    Map<String, String> changes = texts(exercise, after);
    changes.entrySet().removeAll(texts(exercise, before).entrySet());
    changes.putAll(choosing(exercise, after));
    // A mistake's entry holds the answer that showed it, so that it can be put into words after it
    // is mended.
    for (Part part : exercise.parts()) {
      PartProgress done = after.part(part);
      done.mistakes().stream()
          .filter(id -> !done.answer().isEmpty() && !before.part(part).mistakes().contains(id))
          .forEach(
              id ->
                  changes.put(
                      key(exercise, after) + "." + part.id() + MISTAKE + id, done.answer()));
    }
    return changes;
  }

  /** The entry that makes these numbers the ones last worked on. */
  public static Map<String, String> choosing(Exercise exercise, ExerciseProgress progress) {
    return Map.of(
        key(exercise, progress), json(new Numbers(progress.variant(), progress.parameters())));
  }

  /** The key of the entry that holds a part's last check. */
  public static String checkKey(Exercise exercise, ExerciseProgress numbers, Part part) {
    return key(exercise, numbers) + "." + part.id();
  }

  /** What the entry under a {@link #checkKey} says by itself. */
  public static PartProgress checked(Entry entry) {
    Check check = parse(entry.text(), Check.class).orElse(Check.NONE);
    return new PartProgress(
        check.answer(),
        check.verdict(),
        check.feedback(),
        check.attempts(),
        check.imprecise(),
        0,
        false,
        false,
        false,
        Set.of(),
        check.faultyCells());
  }

  /** The work on each set of numbers, the one last worked on first. Never empty. */
  public List<ExerciseProgress> rounds() {
    Map<String, ExerciseProgress> rounds = new TreeMap<>();
    ExerciseProgress first = firstNumbers(exercise);
    if (lastWorkedOn(first) > 0) {
      rounds.put(first.numbersId(), read(first));
    }
    under(PROGRESS + exercise.id() + "@")
        .forEach(
            (rest, entry) -> {
              if (!rest.contains(".")) {
                parse(entry.text(), Numbers.class)
                    .map(numbers -> read(untouched(numbers)))
                    .ifPresent(round -> rounds.put(round.numbersId(), round));
              }
            });
    Status best =
        rounds.values().stream()
            .map(round -> round.status(exercise))
            .reduce(Status.OPEN, Status::better);
    return rounds.isEmpty()
        ? List.of(first)
        : rounds.values().stream()
            .sorted(Comparator.comparingLong(this::lastWorkedOn).reversed())
            .map(round -> rounds.size() == 1 ? round : round.after(best))
            .toList();
  }

  /** With any numbers. A free text need not have been written. */
  public boolean wasSolved() {
    return rounds().stream()
        .anyMatch(
            round -> round.earlier() == Status.SOLVED || round.hasSolvedCheckedParts(exercise));
  }

  /** What stands in the fields with these numbers, by field. */
  public Map<String, Entry> drafts(ExerciseProgress round) {
    Map<String, Entry> drafts = new HashMap<>();
    for (String field : DraftFields.of(exercise)) {
      Entry entry = entries.get(draftPrefix(exercise) + DraftFields.key(exercise, field, round));
      if (entry != null) {
        drafts.put(field, entry);
      }
    }
    return drafts;
  }

  /** The time of the newest entry. */
  public long lastChanged() {
    return entries.values().stream().mapToLong(Entry::changed).max().orElse(0);
  }

  /** The times at which the part was helped, solved and last checked with these numbers. */
  public LongStream times(ExerciseProgress round, Part part) {
    return Stream.of("", ".hint1", ".guided", ".solution", ".solved")
        .map(suffix -> entries.get(key(exercise, round) + "." + part.id() + suffix))
        .filter(Objects::nonNull)
        .mapToLong(Entry::changed);
  }

  /** The answer that showed the mistake with these numbers, or else the last one. */
  public String answerShowing(String mistake, ExerciseProgress round, Part part) {
    String stored = text(key(exercise, round) + "." + part.id() + MISTAKE + mistake);
    return stored.isEmpty() || stored.equals(YES) ? round.part(part).answer() : stored;
  }

  /** 0 if it is not solved with these numbers. */
  public long solvedAt(ExerciseProgress round, Part part) {
    return entries
        .getOrDefault(key(exercise, round) + "." + part.id() + ".solved", Entry.NONE)
        .changed();
  }

  /** How the numbers went that format 1 no longer held. */
  public Status earlierInFormat1() {
    return Stream.of(Status.values())
        .filter(
            status ->
                under(PROGRESS + exercise.id() + "@").keySet().stream()
                    .anyMatch(rest -> rest.endsWith(EARLIER + "." + status)))
        .reduce(Status.OPEN, Status::better);
  }

  private long lastWorkedOn(ExerciseProgress round) {
    String numbers = "@" + round.numbersId();
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().endsWith(numbers))
        .mapToLong(entry -> entry.getValue().changed())
        .max()
        .orElse(0);
  }

  private ExerciseProgress read(ExerciseProgress numbers) {
    String key = key(exercise, numbers);
    Map<String, PartProgress> parts = new HashMap<>();
    for (Part part : exercise.parts()) {
      String ofPart = key + "." + part.id();
      Check check = parse(text(ofPart), Check.class).orElse(Check.NONE);
      parts.put(
          part.id(),
          new PartProgress(
              check.answer(),
              check.verdict(),
              check.feedback(),
              check.attempts(),
              check.imprecise(),
              under(ofPart + ".hint").size(),
              entries.containsKey(ofPart + ".solution"),
              entries.containsKey(ofPart + ".solved"),
              entries.containsKey(ofPart + ".guided"),
              under(ofPart + MISTAKE).keySet(),
              check.faultyCells()));
    }
    parts.values().removeIf(PartProgress.UNTOUCHED::equals);
    return new ExerciseProgress(
        numbers.variant(),
        numbers.parameters(),
        parts,
        entries.containsKey(key + HANDED_IN),
        Stream.of(Status.values())
            .filter(status -> entries.containsKey(key + EARLIER + "." + status))
            .reduce(Status.OPEN, Status::better));
  }

  private static Map<String, String> texts(Exercise exercise, ExerciseProgress progress) {
    String key = key(exercise, progress);
    Map<String, String> texts = new TreeMap<>(choosing(exercise, progress));
    if (progress.handedIn()) {
      texts.put(key + HANDED_IN, YES);
    }
    for (Part part : exercise.parts()) {
      PartProgress done = progress.part(part);
      String ofPart = key + "." + part.id();
      if (!Check.of(done).equals(Check.NONE)) {
        texts.put(ofPart, json(Check.of(done)));
      }
      for (int hint = 1; hint <= Math.min(done.hintsShown(), part.hints().size()); hint++) {
        texts.put(ofPart + ".hint" + hint, YES);
      }
      if (done.solutionSeen()) {
        texts.put(ofPart + ".solution", YES);
      }
      if (done.guided()) {
        texts.put(ofPart + ".guided", YES);
      }
      done.mistakes().forEach(id -> texts.put(ofPart + MISTAKE + id, YES));
      if (done.solved()) {
        texts.put(ofPart + ".solved", YES);
      }
    }
    return texts;
  }

  /** Format 1 has one entry for all progress, and its drafts belong to that entry's numbers. */
  private static void upgrade(Exercise exercise, Map<String, Entry> entries) {
    Entry whole = Objects.requireNonNullElse(entries.remove(PROGRESS + exercise.id()), Entry.NONE);
    Optional<ExerciseProgress> progress = parse(whole.text(), ExerciseProgress.class);
    progress.ifPresent(
        old -> {
          Map<String, String> texts = texts(exercise, old);
          if (old.earlier() != Status.OPEN) {
            texts.put(key(exercise, old) + EARLIER + "." + old.earlier(), YES);
          }
          texts.forEach(
              (key, text) -> entries.merge(key, new Entry(text, whole.changed()), Entry::newer));
        });
    ExerciseProgress numbers = progress.orElseGet(() -> firstNumbers(exercise));
    for (String field : DraftFields.of(exercise)) {
      Entry draft = entries.remove(draftPrefix(exercise) + field);
      if (draft != null) {
        entries.merge(
            draftPrefix(exercise) + DraftFields.key(exercise, field, numbers), draft, Entry::newer);
      }
    }
  }

  /** Nothing done, with the numbers that everyone gets first. */
  public static ExerciseProgress firstNumbers(Exercise exercise) {
    return untouched(
        new Numbers(
            0,
            exercise.numbers().parameters().stream()
                .collect(Collectors.toMap(Exercise.Parameter::name, Exercise.Parameter::first))));
  }

  private static ExerciseProgress untouched(Numbers numbers) {
    return new ExerciseProgress(
        numbers.variant(), numbers.parameters(), Map.of(), false, Status.OPEN);
  }

  private static String key(Exercise exercise, ExerciseProgress progress) {
    return PROGRESS + exercise.id() + "@" + progress.numbersId();
  }

  private String text(String key) {
    return entries.getOrDefault(key, Entry.NONE).text();
  }

  /** The entries whose keys start with the prefix, by the rest of their keys. */
  private Map<String, Entry> under(String prefix) {
    Map<String, Entry> found = new HashMap<>();
    entries
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach((key, entry) -> found.put(key.substring(prefix.length()), entry));
    return found;
  }

  private static String json(Object value) {
    return Json.MAPPER.valueToTree(value).toString();
  }

  /** Skips a damaged entry, so that the others can still be read. */
  private static <T> Optional<T> parse(String json, Class<T> type) {
    try {
      return json.isEmpty()
          ? Optional.empty()
          : Optional.ofNullable(Json.MAPPER.readValue(json, type));
    } catch (JacksonException damaged) {
      return Optional.empty();
    }
  }
}
