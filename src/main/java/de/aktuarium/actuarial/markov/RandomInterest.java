package de.aktuarium.actuarial.markov;

import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.actuarial.simulation.Chance;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Interest that follows a chain, independently of anybody's death. The level at a year's start sets
 * that year's rate.
 */
public record RandomInterest(InterestChain chain, double mean, double amplitude) {
  private static final String DEAD = "dead";

  /** The rate at which a death benefit is discounted over the year of death. */
  public enum DeathYearInterest {
    CURRENT,
    /** Koller's simplification. */
    MEAN
  }

  /** Pays one sum at the end of the year of death, and another on surviving the term. */
  public record Endowment(
      MortalityTable mortality,
      int age,
      int term,
      double onDeath,
      double atMaturity,
      DeathYearInterest deathYearInterest) {}

  /** In a model of a life, this state also means that the life is alive. */
  public static String state(int level) {
    return "level" + level;
  }

  public List<String> states() {
    return IntStream.range(0, chain.levels()).mapToObj(RandomInterest::state).toList();
  }

  public double rate(int level) {
    return mean + amplitude * chain.offsets().get(level);
  }

  /** The benefits of one contract, without premiums. */
  public MarkovModel model(Endowment contract) {
    IntToDoubleFunction q = t -> contract.mortality().q(contract.age() + t);
    MarkovModel.Builder model =
        moves(contract.term(), t -> 1 - q.applyAsDouble(t), level -> t -> 0);
    for (int level = 0; level < chain.levels(); level++) {
      double onDeath = deathBenefit(contract, level);
      model
          .transition(state(level), DEAD, q, t -> onDeath)
          .maturity(state(level), contract.atMaturity());
    }
    return model.build();
  }

  /**
   * The benefits per contract in a portfolio so large that deaths follow the table exactly. The
   * mean is that of one contract, and the variance is what the interest alone causes.
   */
  public MarkovModel portfolio(Endowment contract) {
    MortalityTable table = contract.mortality();
    int age = contract.age();
    double[] deaths =
        IntStream.range(0, contract.term())
            .mapToDouble(t -> table.survival(age, t) * table.q(age + t))
            .toArray();
    double atMaturity = table.survival(age, contract.term()) * contract.atMaturity();
    MarkovModel.Builder model =
        moves(contract.term(), t -> 1, level -> t -> deaths[t] * deathBenefit(contract, level));
    states().forEach(state -> model.maturity(state, atMaturity));
    return model.build();
  }

  /** The rates of the years 0…years − 1 along one random path. */
  public double[] drawRates(int start, int years, Chance chance) {
    List<String> states = states();
    return LifePath.draw(moves(years - 1, t -> 1, level -> t -> 0).build(), state(start), chance)
        .states()
        .stream()
        .mapToDouble(state -> rate(states.indexOf(state)))
        .toArray();
  }

  /** The engine discounts at the level's rate, so another rate is a matter of scaling the sum. */
  private double deathBenefit(Endowment contract, int level) {
    return switch (contract.deathYearInterest()) {
      case CURRENT -> contract.onDeath();
      case MEAN -> contract.onDeath() * (1 + rate(level)) / (1 + mean);
    };
  }

  private MarkovModel.Builder moves(
      int years, IntToDoubleFunction survival, IntFunction<IntToDoubleFunction> paymentByLevel) {
    MarkovModel.Builder model =
        MarkovModel.over(years, Stream.concat(states().stream(), Stream.of(DEAD)).toList());
    for (int from = 0; from < chain.levels(); from++) {
      double rate = rate(from);
      model.interest(state(from), t -> rate);
      for (int to : chain.successors(from)) {
        double probability = chain.probability(from, to);
        model.transition(
            state(from),
            state(to),
            t -> survival.applyAsDouble(t) * probability,
            paymentByLevel.apply(from));
      }
    }
    return model;
  }
}
