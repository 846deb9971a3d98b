package de.aktuarium.benchmark;

import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.markov.ByState;
import de.aktuarium.actuarial.markov.MarkovModel;
import de.aktuarium.actuarial.markov.Thiele;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The reserves of a model with 10 states. The target is under 50 µs for 100 years; 90 arrows join
 * every state to every other. The time should be linear in the years and in the arrows.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class MarkovBenchmark {
  private static final List<String> STATES = IntStream.range(0, 10).mapToObj(k -> "s" + k).toList();

  @Param({"50", "100", "200"})
  public int years;

  @Param({"30", "60", "90"})
  public int arrows;

  private MarkovModel model;

  @Setup
  public void buildTheModel() {
    MarkovModel.Builder builder = MarkovModel.over(years, STATES).interest(new InterestRate(0.02));
    STATES.forEach(state -> builder.payment(state, t -> 100 + t));
    for (int arrow = 0; arrow < arrows; arrow++) {
      int from = arrow % STATES.size();
      int to = (from + 1 + arrow / STATES.size()) % STATES.size();
      builder.transition(
          STATES.get(from), STATES.get(to), t -> 0.01 + 0.0001 * t, t -> 1000.0 * to);
    }
    model = builder.build();
  }

  @Benchmark
  public ByState reserves() {
    return Thiele.reserves(model);
  }
}
