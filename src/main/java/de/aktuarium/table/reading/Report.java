package de.aktuarium.table.reading;

import de.aktuarium.table.TableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what was found in a file, and words it. */
final class Report {
  private static final int MAX_WARNINGS = 30;
  private static final int MAX_NAMED = 5;

  private final List<Series> series = new ArrayList<>();
  private final List<Question> questions = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private final Set<String> labels = new HashSet<>();

  void warn(String fault) {
    faults.add(
        faults.size() < MAX_WARNINGS || faults.contains(fault)
            ? fault
            : "Weitere Hinweise wurden weggelassen.");
  }

  /** Remembers a column that holds something else, to explain a file that has nothing better. */
  void passOver(Column column) {
    if (passedOver.size() < MAX_NAMED) {
      passedOver.add("„" + Labels.of(column) + "“");
    }
  }

  void add(Interpretation found) {
    if (series.size() + questions.size() >= Limits.MAX_SERIES) {
      notes.add("Die Datei enthält mehr als 1.000 Tafeln. Nur die ersten werden angeboten.");
      return;
    }
    Column column = found.column();
    String label = distinctLabel(column);
    Reading first = found.readings().get(0);
    Optional<String> fault = column.firstBreak().or(() -> first.fault(column));
    if (fault.isPresent()) {
      warn(fault.get() + " „" + label + "“ wird deshalb nicht angeboten.");
    } else if (found.certain()) {
      Series one = series(label, found, first);
      series.add(one);
      notes.addAll(one.notes());
    } else {
      String doubt =
          column.meaning() == Meaning.DEATH_PROBABILITY
              ? "Die Einheit von „%s“ ist nicht eindeutig. Welche Lesart stimmt?"
              : "Was „%s“ enthält, ist nicht eindeutig. Sterberaten m(x), durchlebte Jahre und Ähnliches eignen sich nicht. Stimmt eine dieser Lesarten?";
      questions.add(
          new Question(
              doubt.formatted(label),
              found.readings().stream()
                  .map(reading -> series(label + " (" + reading.name() + ")", found, reading))
                  .toList()));
    }
  }

  Findings findings() {
    if (series.isEmpty() && questions.isEmpty()) {
      throw new TableException("Die Datei enthält keine lesbare Sterbetafel. " + cause());
    }
    return new Findings(series, questions, Stream.concat(faults.stream(), notes.stream()).toList());
  }

  private String cause() {
    if (!faults.isEmpty()) {
      return faults.stream().limit(MAX_NAMED).collect(Collectors.joining(" "));
    }
    if (!passedOver.isEmpty()) {
      return "Keine Spalte enthält Sterbewahrscheinlichkeiten q(x) oder Überlebende l(x). Sterberaten, durchlebte Jahre, Lebenserwartungen und Trends eignen sich nicht. Gefunden wurde etwa: "
          + String.join(", ", passedOver)
          + ".";
    }
    return "Nötig sind eine Spalte mit einzelnen Altersjahren und daneben eine mit q(x) oder l(x).";
  }

  private String distinctLabel(Column column) {
    String label = Labels.of(column);
    if (labels.add(label)) {
      return label;
    }
    Block block = column.block();
    String placed =
        "%s (%s, ab %s)"
            .formatted(label, column.name(), block.grid().rowName(block.lines().get(0).row()));
    String distinct = labels.contains(placed) ? placed + " " + labels.size() : placed;
    labels.add(distinct);
    return distinct;
  }

  private static Series series(String label, Interpretation found, Reading reading) {
    Column column = found.column();
    List<Double> q = reading.q(column);
    List<String> notes = new ArrayList<>();
    reading.note().ifPresent(notes::add);
    if (found.guessed()) {
      notes.add(
          "Keine Überschrift sagt, was die Spalte enthält. Nach ihrem Verlauf sind es "
              + (found.isSurvivors()
                  ? "Überlebende l(x)."
                  : "Sterbewahrscheinlichkeiten q(x); Sterberaten m(x) sähen ähnlich aus."));
    }
    if (!column.block().ageHeaded()) {
      notes.add("Keine Überschrift nennt das Alter. Als Alter gelten die fortlaufenden Zahlen.");
    }
    if (column.age(0) > column.block().lines().get(0).age().years()) {
      notes.add(
          "In den ersten Altern fehlen die Werte. Die Tafel beginnt beim ersten vorhandenen.");
    }
    double last = q.get(q.size() - 1);
    if (last == 0) {
      notes.add(
          "Im letzten Alter steht q = 0. Das ist vermutlich ein Platzhalter und wurde unverändert übernommen.");
    }
    if (last < 1) {
      notes.add("Die Tafel endet mit q unter 1 und wird geschlossen: Im Alter danach gilt q = 1.");
    }
    return new Series(label, column.age(0), q, notes);
  }
}
