package de.aktuarium.journey;

import com.github.mvysny.kaributesting.v10.Routes;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import de.aktuarium.web.embed.EmbedAddresses;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which of the site's views some paths lead to. */
final class Views {
  private record Template(Class<?> view, String text) {
    boolean matches(String path) {
      // The embedded pages have a root of their own.
      return path.replaceFirst("^" + EmbedAddresses.ROOT + "/", "")
          .matches(
              text.replaceAll("\\([^)]*\\)", "")
                  .replaceAll("/:\\w+\\*", "(/.*)?")
                  .replaceAll("/:\\w+\\?", "(/[^/]+)?")
                  .replaceAll(":\\w+", "[^/]+"));
    }

    long parameters() {
      return text.chars().filter(sign -> sign == ':').count();
    }
  }

  private Views() {}

  /** The names of the views with a {@link Route} to which none of the paths leads. */
  static List<String> missedBy(Set<String> paths) {
    List<Template> templates =
        new Routes()
            .autoDiscoverViews("de.aktuarium.web").getRoutes().stream()
                .flatMap(Views::templates)
                .toList();
    // As in the router, "rechner/markov" goes before "rechner/:id".
    Set<Class<?>> reached =
        paths.stream()
            .flatMap(
                path ->
                    templates.stream()
                        .filter(template -> template.matches(path))
                        .min(Comparator.comparingLong(Template::parameters))
                        .stream())
            .map(Template::view)
            .collect(Collectors.toSet());
    return templates.stream()
        .map(Template::view)
        .filter(view -> !reached.contains(view))
        .map(Class::getName)
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<Template> templates(Class<?> view) {
    return Stream.concat(
            Stream.of(view.getAnnotation(Route.class).value()),
            Stream.of(view.getAnnotationsByType(RouteAlias.class)).map(RouteAlias::value))
        .map(text -> new Template(view, text));
  }
}
