package de.aktuarium.journey;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.util.UriComponentsBuilder;

/** Follows every link from a page on, as one person, and notes what is wrong with each page. */
final class Crawl {
  /** Every lesson has these pages, and one lesson's stand for all. */
  private static final Pattern REPEATS =
      Pattern.compile("/(praesentation|klassen/\\d+/lernstand)/(?!(schritte|familie)(/|$)).*");

  private final Device device;
  private final Inspection inspection;
  private final Deque<URI> open = new ArrayDeque<>();
  private final Map<String, List<String>> idsByPath;
  private final Set<URI> anchors = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  /**
   * @param idsByPath the pages that need no visit; the crawl adds those that it sees
   */
  Crawl(Device device, Map<String, List<String>> idsByPath) {
    this.device = device;
    this.idsByPath = idsByPath;
    inspection = new Inspection(device);
  }

  /** Returns the faults. The first address is inspected even if it has been seen. */
  List<String> from(String first, String... unlinked) {
    device.open(first);
    URI start = URI.create(device.page().url());
    inspect(start.getPath());
    Stream.of(unlinked).forEach(address -> open.add(start.resolve("/").resolve(address)));
    while (!open.isEmpty()) {
      URI next = open.remove();
      if (!next.getAuthority().equals(start.getAuthority())
          || idsByPath.containsKey(next.getPath())
          || REPEATS.matcher(next.getPath()).matches()) {
        continue;
      }
      if (next.getPath().startsWith("/download/")) {
        download(next);
      } else {
        // The themes take turns here. EveryStateIT sees each kind of page in both.
        inspection.switchTheme();
        inspection.follow(whole(next));
        inspect(next.getPath());
      }
    }
    anchors.stream()
        .filter(link -> link.getAuthority().equals(start.getAuthority()))
        .filter(link -> !idsByPath.get(link.getPath()).contains(link.getFragment()))
        .forEach(link -> faults.add("no such anchor: " + link));
    return faults;
  }

  /** A lesson shows all blocks of a section at once only if its address says so. */
  private static String whole(URI page) {
    return page.getPath().matches("/(lektion|seite)/.*")
        ? UriComponentsBuilder.fromUri(page).queryParam("alles").build(true).toUriString()
        : page.toString();
  }

  private void download(URI file) {
    idsByPath.put(file.getPath(), List.of());
    Object status =
        device
            .page()
            .evaluate(
                "async address => (await fetch(address, {redirect: 'manual'})).status",
                file.toString());
    if (!status.equals(200)) {
      faults.add(file + ": status " + status);
    }
  }

  private void inspect(String path) {

    Inspection.Findings found = inspection.inspect();
    idsByPath.put(path, found.ids());
    if (found.isErrorPage()) {
      faults.add(path + ": no such page");
    }
    Stream.concat(found.faults().stream(), device.problems().stream())
        .forEach(fault -> faults.add(path + " (" + inspection.theme() + "): " + fault));
    device.problems().clear();
    for (String address : found.links()) {
      URI link =
          UriComponentsBuilder.fromUriString(address, UriComponentsBuilder.ParserType.WHAT_WG)
              .build(true)
              .toUri();
      open.add(link);
      if (link.getFragment() != null) {
        anchors.add(link);
      }
    }
  }
}
