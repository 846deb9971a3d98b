package de.aktuarium.benchmark;

import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.LifeContract;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.actuarial.NetValuation;
import de.aktuarium.actuarial.Product;
import de.aktuarium.table.BuiltInTables;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Contracts a second: an endowment's premium and all its reserves. The target is 2,000,000 at a
 * term of 30; the other terms show that the time is linear.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ValuationBenchmark {
  private static final int CONTRACTS = 1_024;

  @Param({"15", "30", "60"})
  public int term;

  private final MortalityTable table = BuiltInTables.load().get("dav2008t").mortality();
  private final InterestRate interest = new InterestRate(0.01);
  private final int[] ages = new Random(1).ints(CONTRACTS, 18, 61).toArray();
  private final double[] sums = new Random(2).doubles(CONTRACTS, 10_000, 500_000).toArray();
  private int next;

  @Benchmark
  public void premiumAndReserves(Blackhole sink) {
    next = (next + 1) % CONTRACTS;
    NetValuation valuation =
        NetValuation.of(
            new LifeContract(Product.ENDOWMENT, ages[next], term, term, sums[next]),
            table,
            interest);
    sink.consume(valuation.annualPremium());
    for (int t = 0; t <= term; t++) {
      sink.consume(valuation.reserve(t));
    }
  }
}
