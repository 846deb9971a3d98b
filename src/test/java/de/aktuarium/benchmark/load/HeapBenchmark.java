package de.aktuarium.benchmark.load;

import de.aktuarium.course.lesson.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * What an open section costs in heap, for every section of the course; see docs/measurements.md.
 */
public final class HeapBenchmark {
  private static final int TARGET_BYTES = 300_000;
  private static final int BROWSERS = 5;

  /**
   * This collector counts to the byte, and is told to leave nothing dead in place. With more than
   * one thread, their buffers would be charged to the pages that first fill them.
   */
  private static final List<String> EXACT_COUNT =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:MarkSweepDeadRatio=0",
          "-XX:TieredStopAtLevel=1",
          "-Dserver.tomcat.threads.max=1",
          "-Dserver.tomcat.threads.min-spare=1");

  private record Cost(String address, long bytes) {}

  private HeapBenchmark() {}

  /**
   * @param arguments other addresses than the sections'
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
    List<Cost> pages = new ArrayList<>();
    try {
      List<String> addresses =
          arguments.length > 0
              ? List.of(arguments)
              : School.found(
                      folder.resolve("data"), Optional.empty(), List.of(), Lesson.Track.values())
                  .sections();
      try (MeasuredServer server = new MeasuredServer(folder, EXACT_COUNT)) {
        for (String address : addresses) {
          pages.add(new Cost(address, bytesOf(address, server)));
        }
      }
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
    pages.sort(Comparator.comparingLong(Cost::bytes).reversed());
    pages.stream()
        .limit(20)
        .forEach(page -> System.out.printf("%4d KB  %s%n", page.bytes() / 1_000, page.address()));
    long above = pages.stream().filter(page -> page.bytes() > TARGET_BYTES).count();
    System.out.printf(
        "%d pages: median %d KB, %d above %d KB%n",
        pages.size(), pages.get(pages.size() / 2).bytes() / 1_000, above, TARGET_BYTES / 1_000);
    System.exit(above == 0 ? 0 : 1);
  }

  /** Each browser has a session of its own, which counts too. */
  private static long bytesOf(String address, MeasuredServer server) throws IOException {
    List<Connection> browsers =
        Stream.generate(() -> new Connection(server.port())).limit(BROWSERS + 1).toList();
    List<Tab> tabs = browsers.stream().map(Tab::new).toList();
    long before = 0;
    for (int k = 0; k <= BROWSERS; k++) {
      tabs.get(k).open(address);
      browsers.get(k).close();
      // The first visit builds what all visitors share.
      before = k == 0 ? server.ask(Probe.HEAP).asLong() : before;
    }
    long bytes = (server.ask(Probe.HEAP).asLong() - before) / BROWSERS;
    for (int k = 0; k <= BROWSERS; k++) {
      tabs.get(k).close();
      browsers.get(k).close();
    }
    return bytes;
  }
}
