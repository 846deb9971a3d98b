package de.aktuarium.benchmark.load;

import de.aktuarium.fixture.PostgreSql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Simulated classes at work on a server that this starts itself; see docs/load.md. */
public final class LoadBenchmark {
  private static final int YARDSTICKS = 10;

  private final Plan plan;
  private final School school;
  private final List<MeasuredServer> servers;
  private final Recorder recorder = new Recorder();

  private LoadBenchmark(Plan plan, School school, List<MeasuredServer> servers) {
    this.plan = plan;
    this.school = school;
    this.servers = servers;
  }

  public static void main(String[] arguments)
      throws IOException, InterruptedException, SQLException {
    boolean held = true;
    for (Plan plan : Plan.parse(arguments)) {
      Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
      try {
        held &= run(plan, folder);
      } finally {
        FileSystemUtils.deleteRecursively(folder);
      }
    }
    System.exit(held ? 0 : 1);
  }

  private static boolean run(Plan plan, Path folder)
      throws IOException, InterruptedException, SQLException {
    Optional<String> postgreSql =
        plan.cluster() ? Optional.of(PostgreSql.shared().newDatabase()) : Optional.empty();
    // The last class comes late.
    School school =
        School.found(
            folder.resolve("data"),
            postgreSql,
            Stream.concat(plan.activities().stream(), Stream.of(School.Activity.PRACTICE)).toList(),
            plan.track());
    List<String> options = new ArrayList<>(plan.jvmOptions());
    postgreSql.ifPresent(url -> options.add("-Dspring.datasource.url=" + url));
    List<MeasuredServer> servers = new ArrayList<>();
    try {
      servers.add(new MeasuredServer(folder, options));
      if (plan.cluster()) {
        servers.add(new MeasuredServer(folder.resolve("second"), options));
      }
      return new LoadBenchmark(plan, school, servers).run();
    } finally {
      servers.forEach(MeasuredServer::close);
    }
  }

  private boolean run() throws IOException, InterruptedException, SQLException {
    System.out.printf(
        "%d pupils: %d s to warm up, %d s to measure%n",
        plan.pupils(), plan.warmUp().toSeconds(), plan.window().toSeconds());
    Crowd crowd =
        new Crowd(plan, school, servers.stream().map(MeasuredServer::port).toList(), recorder);
    long opening = System.nanoTime() + plan.warmUp().toNanos();
    List<Pupil> first = crowd.admitClasses();
    List<Pupil> latecomers =
        plan.mix() == Plan.Mix.LIVE
            ? List.of()
            : crowd.admitLateClass(opening + plan.window().toNanos() / 2);

    Visitor.await(opening);
    ask(Probe.COSTS);
    Report.Clocks before = Report.Clocks.of(servers);
    recorder.open();
    Yardstick yardstick = new Yardstick();
    for (int k = 1; k <= YARDSTICKS; k++) {
      yardstick.measure();
      Visitor.await(opening + plan.window().toNanos() * k / YARDSTICKS);
    }
    recorder.close();
    List<JsonNode> costs = ask(Probe.COSTS);
    Report.Clocks used = Report.Clocks.of(servers).minus(before);
    recorder.awaitStepsUnderWay();
    crowd.dismiss();
    long heap = ask(Probe.HEAP).stream().mapToLong(JsonNode::asLong).sum();
    List<String> logged = new ArrayList<>();
    for (MeasuredServer server : servers) {
      server.close();
      logged.addAll(server.loggedErrors());
    }

    Report report = new Report(plan, recorder);
    report.steps(costs);
    report.joining("The first class, on a server that has just started", first);
    if (!latecomers.isEmpty()) {
      report.joining("One more class, in the middle of the window", latecomers);
    }
    report.resources(used, heap, yardstick);
    return report.verdict(logged, school.missing(recorder.answers()));
  }

  private List<JsonNode> ask(String probePath) throws IOException {
    List<JsonNode> answers = new ArrayList<>();
    for (MeasuredServer server : servers) {
      answers.add(server.ask(probePath));
    }
    return answers;
  }
}
