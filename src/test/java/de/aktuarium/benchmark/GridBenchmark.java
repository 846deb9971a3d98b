package de.aktuarium.benchmark;

import de.aktuarium.journey.Chromium;
import de.aktuarium.journey.Device;
import de.aktuarium.journey.PackagedJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * Measures how long the teacher's grid of 35 pupils by 20 exercises takes to open, with a million
 * attempts stored.
 */
public final class GridBenchmark {
  private static final int RUNS = 30;

  /** From the click on the class page to the frame after all rows have arrived. */
  private static final String OPEN_GRID =
      """
      async ([address, rows]) => {
        const shown = new Promise((done) =>
          new MutationObserver((changes, observer) => {
            if (document.querySelectorAll('.live-grid tbody tr').length === rows) {
              observer.disconnect();
              done();
            }
          }).observe(document.body, { childList: true, subtree: true }));
        const start = performance.now();
        document.querySelector(`a[href$="${address}"]`).click();
        await shown;
        await new Promise(requestAnimationFrame);
        return Math.round(performance.now() - start);
      }""";

  private GridBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
    try {
      BusySchool.Ids ids = BusySchool.fill(folder.resolve("data"));
      System.out.println(
          "Database: " + Files.size(folder.resolve("data/aktuarium.db")) / 1_000_000 + " MB");
      try (PackagedJar server = new PackagedJar(folder);
          Chromium chromium = new Chromium()) {
        Device teacher = chromium.newDevice(server).open("anmelden");
        teacher.field("Benutzername").fill(BusySchool.LOGIN);
        teacher.field("Passwort").fill(BusySchool.PASSWORD);
        teacher.tapAndLeave("Anmelden", "klassen");
        System.out.println("Grid, first time: " + openGrid(teacher, ids) + " ms");
        int[] millis =
            IntStream.range(0, RUNS).map(run -> openGrid(teacher, ids)).sorted().toArray();
        System.out.printf(
            "Grid, %d more times: median %d ms, 95th percentile %d ms (target 300 ms)%n",
            RUNS, millis[RUNS / 2], millis[RUNS * 95 / 100]);
      }
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
  }

  private static int openGrid(Device teacher, BusySchool.Ids ids) {
    return ((Number)
            teacher
                .open("klassen/" + ids.schoolClass())
                .page()
                .evaluate(OPEN_GRID, List.of("auftraege/" + ids.assignment(), BusySchool.PUPILS)))
        .intValue();
  }
}
