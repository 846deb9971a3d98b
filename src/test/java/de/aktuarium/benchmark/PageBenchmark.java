package de.aktuarium.benchmark;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.LoadState;
import com.microsoft.playwright.options.WaitUntilState;
import de.aktuarium.fixture.Programs;
import de.aktuarium.journey.Chromium;
import de.aktuarium.journey.Device;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures the server that ./run starts as a browser meets it: start-up, first load, and a moving
 * slider.
 */
public final class PageBenchmark {
  private static final String LESSON = "lektion/risikolebensversicherung/rechner";
  private static final int REPEATS = 5;
  private static final int LINE_BYTES_A_SECOND = 4_000_000 / 8;
  private static final int LINE_MILLIS = 100;

  /** From the slider's event to the frame after the new figure has arrived, 300 times. */
  private static final String MOVE_SLIDER =
      """
      async () => {
        const slider = document.querySelector('input[type=range]');
        const millis = [];
        for (let move = 0; move < 300; move++) {
          const changed = new Promise((done) =>
            new MutationObserver(done).observe(document.querySelector('.lead-value'), { childList: true }));
          const start = performance.now();
          slider.value = 20 + (move % 45);
          slider.dispatchEvent(new Event('input', { bubbles: true }));
          await changed;
          await new Promise(requestAnimationFrame);
          millis.push(performance.now() - start);
          await new Promise((done) => setTimeout(done, 30));
        }
        millis.sort((a, b) => a - b);
        return `median ${millis[150].toFixed(0)} ms, 95th percentile ${millis[285].toFixed(0)} ms`;
      }""";

  /**
   * Gives the milliseconds since the page was asked for, once the lesson's text is on the screen.
   */
  private static final String TEXT_IS_VISIBLE =
      "() => document.querySelector('.step .prose, .step .activity')?.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && performance.now()";

  private final Path data =
      Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
  private final int port = Programs.freePort();
  private final Chromium chromium;

  private PageBenchmark(Chromium chromium) throws IOException {
    this.chromium = chromium;
  }

  public static void main(String[] arguments) throws IOException {
    try (Chromium chromium = new Chromium()) {
      PageBenchmark benchmark = new PageBenchmark(chromium);
      for (int k = 0; k < REPEATS; k++) {
        stop(benchmark.startAndShowALesson());
      }
      Process server = benchmark.startAndShowALesson();
      try {
        benchmark.measurePages();
      } finally {
        stop(server);
      }
    }
  }

  private Process startAndShowALesson() throws IOException {
    try (Device device = chromium.newDevice(port)) {
      long start = System.nanoTime();
      Process server =
          new ProcessBuilder(
                  "./run",
                  "--server.port=" + port,
                  "--server.address=127.0.0.1",
                  "--aktuarium.data-dir=" + data)
              .redirectErrorStream(true)
              .start();
      if (server
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .noneMatch(line -> line.contains("Aktuarium ist bereit"))) {
        throw new IllegalStateException("./run did not start the server");
      }
      long ready = System.nanoTime();
      millisUntilTheTextShows(device, LESSON);
      System.out.printf(
          "From ./run: ready after %d ms, the lesson shown after %d ms%n",
          (ready - start) / 1_000_000, (System.nanoTime() - start) / 1_000_000);
      return server;
    }
  }

  private void measurePages() {
    for (String address :
        List.of("lektion/einfuehrung", LESSON, "lektion/leistungsbarwerte/zusammenfassung")) {
      for (int k = 0; k < REPEATS; k++) {
        measureFirstLoad(address);
      }
    }
    System.out.println(
        "Slider: " + chromium.newDevice(port).open(LESSON).page().evaluate(MOVE_SLIDER));
    System.out.println(
        "Slider, Rechenweg open: "
            + chromium
                .newDevice(port)
                .open("rechner/term-insurance?interest=0.02")
                .page()
                .evaluate(MOVE_SLIDER));
  }

  private void measureFirstLoad(String address) {
    try (Device device = chromium.newDevice(port)) {
      CDPSession network = device.page().context().newCDPSession(device.page());
      JsonObject line = new JsonObject();
      line.addProperty("offline", false);
      line.addProperty("latency", LINE_MILLIS);
      line.addProperty("downloadThroughput", LINE_BYTES_A_SECOND);
      line.addProperty("uploadThroughput", LINE_BYTES_A_SECOND);
      network.send("Network.enable");
      network.send("Network.emulateNetworkConditions", line);

      List<JsonObject> responses = new ArrayList<>();
      network.on("Network.loadingFinished", responses::add);
      long millis = millisUntilTheTextShows(device, address);
      device.page().waitForLoadState(LoadState.NETWORKIDLE);
      long bytes =
          responses.stream()
              .mapToLong(response -> response.get("encodedDataLength").getAsLong())
              .sum();
      System.out.printf(
          "First load of %s: %d KB, its text after %d ms%n", address, bytes / 1000, millis);
    }
  }

  private long millisUntilTheTextShows(Device device, String address) {
    device
        .page()
        .navigate(
            "http://" + Chromium.HOST + ":" + port + "/" + address,
            new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
    return ((Number) device.page().waitForFunction(TEXT_IS_VISIBLE).jsonValue()).longValue();
  }

  private static void stop(Process server) {
    server.destroy();
    server.onExit().join();
  }
}
