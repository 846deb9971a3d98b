package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import de.aktuarium.figure.catalog.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The static files that a browser has not fetched yet. */
final class EmptyCache {
  private static final Pattern KIND = Pattern.compile("\\{\"kind\":\"([\\w-]+)\"");

  /** Chart.js comes only with the first chart, but is counted here. */
  private static final Pattern EVERY_PAGE =
      Pattern.compile(
          "VAADIN/build/(indexhtml|Flow|generated-flow-imports|chunk|chart-element|KaTeX).*");

  private final List<String> missing = new ArrayList<>();

  void add(List<String> files) {
    missing.addAll(files);
  }

  List<String> takeForFirstPage() {
    return take(EVERY_PAGE.asMatchPredicate());
  }

  /** With the first figure come the scripts that several kinds share. */
  List<String> takeForFiguresIn(Node page) {
    List<String> kinds =
        page.find(node -> node.is("akt-figure")).stream()
            .flatMap(figure -> KIND.matcher(figure.get("scene")).results().limit(1))
            .map(match -> match.group(1))
            .toList();
    return kinds.isEmpty()
        ? List.of()
        : take(
            file ->
                kinds.stream().anyMatch(kind -> draws(file, kind))
                    || Figures.all().stream().noneMatch(figure -> draws(file, figure.kind())));
  }

  private List<String> take(Predicate<String> needed) {
    List<String> taken = missing.stream().filter(needed).toList();
    missing.removeAll(taken);
    return taken;
  }

  private static boolean draws(String file, String kind) {
    return file.startsWith("VAADIN/build/" + kind + "-");
  }
}
