package de.aktuarium.actuarial.simulation;

import static de.aktuarium.fixture.Tolerance.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.aktuarium.actuarial.simulation.InsurerGame.Year;
import de.aktuarium.actuarial.simulation.PandemicGame.Cover;
import de.aktuarium.actuarial.simulation.PandemicGame.Fate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PandemicGameTest {
  /** The loading that attracts just the 5,000 customers that the game starts with. */
  private static final double STEADY = 0.35 * Math.sqrt(Math.log(1.6));

  private static final Optional<Cover> NONE = Optional.empty();

  /** From direct sums over the binomial distribution, with 50 digits. */
  @ParameterizedTest
  @CsvSource({
    "4941, 1.2, 125863.57249013",
    "5000, 1, 268450.67338468",
    "5000, 0, 2100000",
    "5000, 0.01, 2080000.00003762",
    "2500, 3, 155.66153458"
  })
  void theCoverCostsItsExpectedPaymentAndTheLoading(int customers, double priority, double fair) {
    assertThat(new Cover(priority, 0.4).premium(customers)).isCloseTo(1.4 * fair, near(fair));
  }

  @Test
  void theExpectedProfitFallsByTheLoading() {
    PandemicGame game = new PandemicGame(new InsurerGame(STEADY, 1_000_000));
    double without = 5_000 * (400 * (1 + STEADY) - 420) - 150_000;
    assertThat(game.expectedProfit(NONE)).isCloseTo(without, near(without));
    assertThat(game.expectedProfit(cover(1)))
        .isCloseTo(without - 0.5 * 268_450.67338468, near(without));
  }

  @Test
  void aCoverWithoutLoadingIsFairInTheGamesPlayed() {
    PandemicGame game = new PandemicGame(new InsurerGame(STEADY, 1e8));
    double balance =
        game.drawRuns(new Chance(1)).stream()
            .flatMap(fate -> game.play(fate, Optional.of(new Cover(1, 0))).stream())
            .mapToDouble(Year::reinsurance)
            .average()
            .orElseThrow();
    // A year's payment has a standard deviation below 600,000 €, and there are 40,000 years.
    assertThat(balance).isCloseTo(0, within(4 * 600_000 / 200.0));
  }

  @Test
  void thePandemicComesInAnyYearAndDoublesTheDeaths() {
    List<Fate> runs = new PandemicGame(new InsurerGame(STEADY, 1e6)).drawRuns(new Chance(1));
    assertThat(runs.stream().map(Fate::pandemicYear).distinct())
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 20).boxed().toList());
    double deaths =
        runs.stream()
            .mapToInt(fate -> fate.deaths().get(fate.pandemicYear() - 1))
            .average()
            .orElseThrow();
    assertThat(deaths).isCloseTo(40, within(4 * Math.sqrt(40.0 / runs.size())));
  }

  @Property(seed = "1", tries = 100)
  void theCoverCapsEachYearsClaims(
      @ForAll @DoubleRange(max = 1) double loading,
      @ForAll @DoubleRange(max = 3) double priority,
      @ForAll long seed) {
    PandemicGame game = new PandemicGame(new InsurerGame(loading, 1e8));
    Fate fate = game.draw(new Chance(seed));
    Cover cover = new Cover(priority, 0.5);
    List<Year> years = game.play(fate, Optional.of(cover));
    assertThat(years).extracting(Year::deaths).isEqualTo(fate.deaths());
    assertThat(game.play(fate, NONE)).extracting(Year::deaths).isEqualTo(fate.deaths());
    for (Year year : years) {
      double borne = Math.min(year.deaths() * 100_000.0, priority * year.customers() * 400);
      assertThat(year.result())
          .isCloseTo(
              year.premiums() - borne - 150_000 - cover.premium(year.customers()), within(1e-4));
    }
  }

  @Test
  void withLittleCapitalSomeCoverBeatsBothNoneAndAll() {
    PandemicGame game = new PandemicGame(new InsurerGame(0.25, 1_000_000));
    List<Fate> runs = game.drawRuns(new Chance(1));
    assertThat(game.outlook(runs, NONE).ruinProbability()).isGreaterThan(0.6);
    assertThat(game.outlook(runs, cover(1.1)).ruinProbability()).isLessThan(0.03);
    assertThat(game.outlook(runs, cover(0)).ruinProbability()).isEqualTo(1);
  }

  @Test
  void withMuchCapitalTheCoverOnlyCostsProfit() {
    PandemicGame game = new PandemicGame(new InsurerGame(0.25, 10_000_000));
    assertThat(game.outlook(game.drawRuns(new Chance(1)), NONE).ruinProbability()).isZero();
    assertThat(game.expectedProfit(cover(1.1))).isLessThan(game.expectedProfit(NONE));
  }

  private static Optional<Cover> cover(double priority) {
    return Optional.of(new Cover(priority, 0.5));
  }
}
