package de.aktuarium.table;

import de.aktuarium.actuarial.MortalityTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a file of {@code tables/}: "# key: value" lines, then the columns age, q and perhaps l. */
public final class TableFile {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().setTrim(true).get();

  private TableFile() {}

  /** The text from which {@link #read} gives the same table again. */
  public static String write(LifeTable table) {
    LifeTable.Label label = table.label();
    StringBuilder text =
        new StringBuilder(
            "# title: %s\n# source: %s\n# order: %s\n"
                .formatted(label.title(), label.source(), label.order()));
    text.append(table.isPrinted() ? "age,q,l\n" : "age,q\n");
    double[] q = table.q();
    double[] l = table.l();
    for (int k = 0; k < q.length; k++) {
      text.append(table.firstAge() + k)
          .append(',')
          .append(q[k])
          .append(table.isPrinted() ? "," + l[k] : "")
          .append('\n');
    }
    return text.toString();
  }

  public static LifeTable read(String id, String text) {
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      List<CSVRecord> rows = parser.getRecords();
      int firstAge = firstOfConsecutiveAges(column(rows, "age"));
      LifeTable.Label label =
          new LifeTable.Label(
              id,
              header(text, "title"),
              header(text, "source"),
              header(text, "order"),
              header(text, "order").startsWith("abgeleitet"));
      return parser.getHeaderNames().contains("l")
          ? LifeTable.printed(label, firstAge, column(rows, "q"), column(rows, "l"))
          : LifeTable.of(label, MortalityTable.ofDeathProbabilities(firstAge, column(rows, "q")));
    } catch (IOException | UncheckedIOException | IllegalArgumentException fault) {
      throw new TableException(
          "Die Datei braucht die Spalten age und q, wahlweise auch l, durch Kommas getrennt. q liegt zwischen 0 und 1, und l steigt nie.");
    }
  }

  private static String header(String text, String key) {
    Matcher line = Pattern.compile("^# " + key + ": (.+)$", Pattern.MULTILINE).matcher(text);
    if (!line.find()) {
      throw new TableException("Ergänze über den Spalten eine Zeile „# " + key + ": …“.");
    }
    return line.group(1).strip();
  }

  private static double[] column(List<CSVRecord> rows, String name) {
    for (CSVRecord row : rows) {
      if (!row.get(name).matches("\\d*\\.?\\d+(?:[eE][+-]?\\d+)?") || !row.isConsistent()) {
        throw new TableException(
            "In der "
                + row.getRecordNumber()
                + ". Datenzeile braucht jede Spalte genau eine Zahl, mit Dezimalpunkt.");
      }
    }
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  private static int firstOfConsecutiveAges(double[] ages) {
    if (ages.length == 0) {
      throw new TableException("Unter den Spaltennamen steht keine Zeile.");
    }
    for (int k = 1; k < ages.length; k++) {
      if (ages[k] != ages[0] + k) {
        throw new TableException("Das Alter " + (int) (ages[0] + k) + " fehlt.");
      }
    }
    return (int) ages[0];
  }
}
