package de.aktuarium.benchmark;

import static de.aktuarium.fixture.Calculations.calculate;

import de.aktuarium.calculator.Result;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each experiment at the most work that its inputs allow. The target is under 200 ms. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class ExperimentBenchmark {
  private static final Map<String, Map<String, Object>> LARGEST =
      Map.of(
          "large-numbers",
          Map.of("persons", 1_000_000, "probability", 0.5, "amount", 100_000, "runs", 10_000),
          "cohort",
          Map.of("table", "dav2004r", "age", 0, "elapsed", 200),
          "drawdown",
          Map.of("table", "dav2004r", "age", 0, "capital", 1e12, "withdrawal", 1),
          "unit-linked",
          Map.of("premium", 1_200, "term", 200, "meanReturn", 0.05, "volatility", 0.3),
          "insurer-game",
          Map.of("loading", 0, "capital", 100_000_000, "elapsed", 20),
          "reinsurance-game",
          Map.of("loading", 0, "capital", 100_000_000, "priority", 1.25, "elapsed", 20));

  @Param({"large-numbers", "cohort", "drawdown", "unit-linked", "insurer-game", "reinsurance-game"})
  public String id;

  @Benchmark
  public Result run() {
    return calculate(id, LARGEST.get(id));
  }
}
