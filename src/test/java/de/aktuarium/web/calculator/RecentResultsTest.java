package de.aktuarium.web.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.calculator.Calculators;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.PublicTables;
import de.aktuarium.table.TableSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One year of cover without interest costs the sum times q. */
class RecentResultsTest {
  private static final Block.Calculation SETTING =
      Block.Calculation.whole(Calculators.find("term-insurance").orElseThrow());
  private static final TableSource PUBLIC = new PublicTables(List.of(table("zehntel", 0.1)));

  private static LifeTable table(String id, double q) {
    return LifeTable.of(
        new LifeTable.Label(id, id, "", "", false), MortalityTable.ofDeathProbabilities(0, q, 1));
  }

  private static Map<String, Object> inputs(String table, double sum) {
    return Map.of("table", table, "age", 0.0, "term", 1.0, "sum", sum, "interest", 0.0);
  }

  private static ResultMarkup shown(double sum, String tab) {
    return RecentResults.of(SETTING, inputs("zehntel", sum), PUBLIC, tab);
  }

  @Test
  void theSameSettingIsCalculatedOnce() {
    assertThat(shown(1_000, "")).isSameAs(shown(1_000, ""));
    assertThat(shown(1_000, "").lead()).contains(">100,00\u00a0€");
    assertThat(shown(3_000, "").lead()).contains(">300,00\u00a0€");
  }

  @Test
  void eachTabAndEachChoiceOfFiguresIsKeptApart() {
    assertThat(shown(1_000, "byAge").plot().orElseThrow().title()).contains("je nach Alter");
    assertThat(shown(1_000, "balance").plot().orElseThrow().title()).contains("und Prämien");
    Block.Calculation fewer =
        new Block.Calculation(
            SETTING.calculator(),
            SETTING.inputs(),
            SETTING.fields(),
            List.of("singlePremium"),
            List.of());
    assertThat(shown(1_000, "").figures()).isNotEmpty();
    assertThat(RecentResults.of(fewer, inputs("zehntel", 1_000), PUBLIC, "").figures()).isEmpty();
  }

  @Test
  void nobodyIsShownWhatRestsOnAnotherPersonsTable() {
    TableSource mine = () -> List.of(table("eigene-1", 0.2));
    TableSource yours = () -> List.of(table("eigene-1", 0.5));
    assertThat(RecentResults.of(SETTING, inputs("eigene-1", 1_000), mine, "").lead())
        .contains(">200,00\u00a0€");
    assertThat(RecentResults.of(SETTING, inputs("eigene-1", 1_000), yours, "").lead())
        .contains(">500,00\u00a0€");
  }
}
