package de.aktuarium.course.sketch;

import de.aktuarium.course.source.Place;
import de.aktuarium.course.source.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the form calls the keys of the file format, so that a fault can be told in the form's words.
 */
public final class FieldNames {
  private static final Map<String, String> LABELS =
      Pattern.compile("; ")
          .splitAsStream(
              "id=Kennung; title=Titel; level=Stufe; table=Sterbetafel; otherTables=Weitere Tafel; commutation=Zins der Kommutationswerte; parameters=Parameter; first=Erster Wert; from=von; to=bis; step=Schritt; oneOf=Oder einer von; "
                  + "require=Bedingung; values=Zwischenwert; symbols=Formelzeichen; text=Text; parts=Teil; type=Art; ask=Frage; unit=Einheit; places=Stellen nach dem Komma; answer=Lösungsformel; "
                  + "alsoRight=Auch richtig; range=Sinnvolles Ergebnis; agreesWith=Vergleich mit einem Rechner; mistakes=Typischer Fehler; value=Formel; with=Anderer Wert; when=Nur wenn; "
                  + "feedback=Rückmeldung; hints=Tipp; solution=Erklärung der Lösung; options=Antwort; right=Richtig; groups=Gruppe; group=Gehört zu; items=Eintrag; columns=Spalte; rows=Zeile; "
                  + "label=Beschriftung; cells=Feld; until=Bis zum Jahr; checklist=Punkt der Checkliste; name=Name")
          .collect(
              Collectors.toMap(
                  pair -> pair.substring(0, pair.indexOf('=')),
                  pair -> pair.substring(pair.indexOf('=') + 1)));
  private static final Pattern LINE = Pattern.compile("[^:]*?, Zeile (\\d+): ");
  private static final Pattern QUOTED_KEY =
      Pattern.compile("(?<=Angabe |unter |von |Von |bis |Ergänze |Erhöhe |Mit |und )„(\\w+)“");

  private FieldNames() {}

  public static String label(String key) {
    return LABELS.getOrDefault(key, key);
  }

  /**
   * The message of a {@link ContentException}, with the way to the field in place of a line of the
   * file.
   */
  public static String explain(String message, String yaml) {
    Matcher lines = LINE.matcher(message);
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (lines.find()) {
      List<String> path =
          path(Yaml.parse(yaml, new Place("", 1)), Integer.parseInt(lines.group(1)));
      text.append(message, at, lines.start())
          .append(at > 0 ? " " : "")
          .append(path.isEmpty() ? "" : String.join(" › ", path) + ": ");
      at = lines.end();
    }
    String explained = text.append(message.substring(at)).toString().replace(": :", ":").strip();
    return QUOTED_KEY.matcher(explained).replaceAll(key -> "„" + label(key.group(1)) + "“");
  }

  /**
   * Into the last child that starts at or before the line, unless the line is where this node
   * starts.
   */
  private static List<String> path(Yaml node, int line) {
    if (!node.isMap()
        || (node.place().line() == line
            && node.pairs().size() != 1
            && node.pairs().stream().anyMatch(pair -> pair.getKey().equals("id")))) {
      return List.of();
    }
    List<String> path = new ArrayList<>();
    node.pairs().stream()
        .filter(pair -> pair.getValue().place().line() <= line)
        .reduce((first, second) -> second)
        .ifPresent(
            pair -> {
              Yaml value = pair.getValue();
              int place =
                  value.isList()
                      ? (int)
                          value.items().stream().filter(item -> item.place().line() <= line).count()
                      : 0;
              boolean named =
                  pair.getKey().equals("parameters") || Shape.NAMED_TEXTS.contains(pair.getKey());
              if (named) {
                path.add(
                    label(pair.getKey())
                        + " "
                        + value.pairs().stream()
                            .filter(entry -> entry.getValue().place().line() <= line)
                            .reduce((first, second) -> second)
                            .map(Map.Entry::getKey)
                            .orElse(""));
              } else {
                path.add(label(pair.getKey()) + (place == 0 ? "" : " " + place));
                path.addAll(path(place == 0 ? value : value.items().get(place - 1), line));
              }
            });
    return path;
  }
}
