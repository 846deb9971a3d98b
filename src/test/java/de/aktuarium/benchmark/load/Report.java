package de.aktuarium.benchmark.load;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Prints a run's figures, and holds them against the targets. */
record Report(Plan plan, Recorder recorder) {
  private static final double TARGET_95 = 100;
  private static final double TARGET_99 = 300;

  /** A turn must be noticed, and a whole class's pages be built, before the last pupil has it. */
  private static final double TARGET_95_OF_ARRIVAL = 1_000;

  /** In milliseconds, of all instances together. */
  record Clocks(long wall, long server, long generator, long collecting, long compiling) {
    static Clocks of(List<MeasuredServer> servers) throws IOException {
      long cpu = 0;
      long collecting = 0;
      long compiling = 0;
      for (MeasuredServer server : servers) {
        JsonNode overhead = server.ask(Probe.OVERHEAD);
        cpu += server.cpuTime().toMillis();
        collecting += overhead.get(0).asLong();
        compiling += overhead.get(1).asLong();
      }
      return new Clocks(
          System.nanoTime() / 1_000_000,
          cpu,
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis(),
          collecting,
          compiling);
    }

    Clocks minus(Clocks earlier) {
      return new Clocks(
          wall - earlier.wall,
          server - earlier.server,
          generator - earlier.generator,
          collecting - earlier.collecting,
          compiling - earlier.compiling);
    }
  }

  /**
   * @param costs what each instance has answered to {@link Probe#COSTS}
   */
  void steps(List<JsonNode> costs) {
    print(
        "%n%-35s %7s %8s %8s %8s %8s %8s %9s",
        "waiting time, and the server's cost",
        "steps",
        "median",
        "95 %",
        "99 %",
        "most",
        "CPU",
        "allocated");
    long requests = 0;
    for (Step step : stepsTaken()) {
      double[] millis = recorder.sortedMillis(step);
      requests += sum(costs, step, 0);
      print(
          "%-35s %7d %5.1f ms %5.1f ms %5.0f ms %5.0f ms %5.2f ms %6.0f KB",
          step.description,
          millis.length,
          quantile(millis, 0.5),
          quantile(millis, 0.95),
          quantile(millis, 0.99),
          quantile(millis, 1),
          sum(costs, step, 1) / 1e6 / millis.length,
          sum(costs, step, 2) / 1e3 / millis.length);
    }
    double seconds = plan.window().toMillis() / 1e3;
    print(
        "%n%.0f actions and %.0f requests a second",
        recorder.actions() / seconds, requests / seconds);
  }

  private static long sum(List<JsonNode> costs, Step step, int column) {
    return costs.stream().mapToLong(each -> each.path(step.name()).path(column).asLong(0)).sum();
  }

  private List<Step> stepsTaken() {
    return Arrays.stream(Step.values())
        .filter(step -> recorder.sortedMillis(step).length > 0)
        .toList();
  }

  void joining(String who, List<Pupil> pupils) {
    double[] seconds =
        pupils.stream()
            .flatMap(pupil -> pupil.waitedToJoin().stream())
            .mapToDouble(time -> time.toMillis() / 1e3)
            .sorted()
            .toArray();
    print(
        "%s: %d of %d joined; all steps together took %.2f s in the median, %.2f s at most",
        who, seconds.length, pupils.size(), quantile(seconds, 0.5), quantile(seconds, 1));
  }

  void resources(Clocks used, long heapBytes, Yardstick yardstick) {
    int cores = Runtime.getRuntime().availableProcessors();
    double percent = used.wall() * (double) cores / 100;
    print(
        "Share of the %d cores: server %.0f %%, load generator %.0f %%",
        cores, used.server() / percent, used.generator() / percent);
    print(
        "The server: %.1f ms of CPU an action, %d ms of collecting, %d ms of compiling, %d MB of heap in use",
        used.server() / (double) recorder.actions(),
        used.collecting(),
        used.compiling(),
        heapBytes / 1_000_000);
    print("The machine: %.1f ms of CPU for the yardstick", yardstick.meanMillis());
  }

  /** The target is held for every kind of step, so that the cheap ones cannot outvote the rest. */
  boolean verdict(List<String> logged, List<Recorder.Answer> missing) {
    int errors = logged.size() + recorder.faults().values().stream().mapToInt(count -> count).sum();
    print(
        "Errors: %d. Answers with a verdict: %d, of which %d are missing after a hard stop",
        errors, recorder.answers().size(), missing.size());
    print("Refused as busy during the warm-up, and sent again: %d", recorder.earlyRefusals());
    recorder.faults().forEach((fault, count) -> print("  %d times %s", count, fault));
    logged.stream().limit(5).forEach(line -> print("  %s", line));
    List<Step> slow = stepsTaken().stream().filter(this::isSlow).toList();
    boolean held = slow.isEmpty() && errors == 0 && missing.isEmpty();
    print(
        "%d pupils, every step in time, no error, nothing lost: %s%n",
        plan.pupils(), held ? "met" : "MISSED " + slow);
    return held;
  }

  private boolean isSlow(Step step) {
    double[] millis = recorder.sortedMillis(step);
    return step == Step.ARRIVAL
        ? quantile(millis, 0.95) >= TARGET_95_OF_ARRIVAL
        : plan.mix() != Plan.Mix.LIVE
            && (quantile(millis, 0.95) >= TARGET_95 || quantile(millis, 0.99) >= TARGET_99);
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(share * sorted.length) - 1];
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
