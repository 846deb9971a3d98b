package de.aktuarium.web.calculator;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.fixture.Texts;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.ui.form.NumberField;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CalculatorPanelTest {
  private static final TableSource TABLES = BuiltInTables.load();

  private CalculatorPanel panel;

  @BeforeEach
  void startVaadin() {
    MockVaadin.setup();
  }

  @AfterEach
  void stopVaadin() {
    MockVaadin.tearDown();
  }

  private void open(String id, Map<String, String> query) {
    panel =
        new CalculatorPanel(
            Block.Calculation.whole(Calculators.find(id).orElseThrow()), query, TABLES);
    UI.getCurrent().add(panel);
    panel.openWorking();
  }

  private NumberField field(String label) {
    return _get(
        panel,
        NumberField.class,
        spec -> spec.withPredicate(field -> Texts.in(field).startsWith(label)));
  }

  private String lead() {
    return _get(panel, Div.class, spec -> spec.withClasses("lead-value"))
        .getElement()
        .getProperty("innerHTML");
  }

  @Test
  void ofTwoReadingsTakesTheOneInRangeAndSaysSo() {
    open("term-insurance", Map.of("age", "20", "term", "30"));
    _setValue(field("Rechnungszins").box(), "2.000");
    assertThat(Texts.in(field("Rechnungszins"))).contains("Gelesen als 2\u00a0%");
    assertThat(lead()).contains("2.155,51");
  }

  private List<String> visibleFields() {
    return _find(panel, NumberField.class).stream().map(field -> Texts.in(field)).toList();
  }

  @Test
  void hidesTheFieldsThatTheChosenContractDoesNotUse() {
    open("gross-premium", Map.of("product", "endowment"));
    assertThat(visibleFields())
        .anyMatch(text -> text.startsWith("Versicherungssumme"))
        .noneMatch(text -> text.startsWith("Jahresrente"));
    open("gross-premium", Map.of("product", "annuity"));
    assertThat(visibleFields())
        .anyMatch(text -> text.startsWith("Jahresrente"))
        .noneMatch(text -> text.startsWith("Versicherungssumme"));
  }

  @Test
  void showsAnUnusedFieldThatIsAtFault() {
    open("gross-premium", Map.of("product", "endowment", "amount", "-5"));
    assertThat(visibleFields()).anyMatch(text -> text.startsWith("Jahresrente"));
  }

  @Test
  void aDamagedListInTheAddressWaitsForAChange() {
    open("layer-exposure", Map.of("groups", "[{"));
    assertThat(panel.getClassNames()).contains("stale");
    _setValue(_find(panel, NumberField.class).get(2).box(), "10");
    assertThat(panel.getClassNames()).doesNotContain("stale");
  }

  @Test
  void repeatsAListThatItsBoxCutsOff() {
    open("reinsurance-treaty", Map.of("losses", "500000;600000;700000;800000;900000"));
    assertThat(Texts.in(field("Schäden"))).contains("900.000\u00a0€");
  }

  @Test
  void namesWhatItDoesNotKnowInTheAddress() {
    Map<String, String> query = Map.of("age", "20", "zins", "2");
    open("term-insurance", query);
    panel.noteUnknownNames(query);
    assertThat(Texts.in(panel)).contains("nicht kennt: zins.");
  }

  @Test
  void readsAListOfPayments() {
    open("cash-flow", Map.of("interest", "0.01"));
    _setValue(field("Zahlungen").box(), "0; 0; 0; 0; 0; 100 €");
    assertThat(lead()).contains("95,15");
    _setValue(field("Zinssatz").box(), "1; 2");
    assertThat(Texts.in(field("Zinssatz"))).contains("hier also 5");
    assertThat(panel.getClassNames()).contains("stale");
  }

  @Test
  void nonsenseInTheAddressIsMarkedAtItsFieldInEveryCalculator() {
    for (Calculator calculator : Calculators.all()) {
      open(calculator.id(), Map.of());
      assertThat(panel.getClassNames()).doesNotContain("stale");
      open(
          calculator.id(),
          calculator.inputs().stream().collect(Collectors.toMap(Input::name, input -> "<b>")));
      if (calculator.takesModel()) {
        // A model is read as a whole, so there is one message for all its fields.
        assertThat(Texts.in(panel)).contains("lässt sich nicht öffnen");
        continue;
      }
      assertThat(panel.getClassNames()).contains("stale");
      assertThat(_find(panel, Div.class, spec -> spec.withClasses("invalid")))
          .hasSameSizeAs(calculator.inputs());
    }
  }

  @Test
  void aDerivedTableSaysThatItIsDerived() {
    open("survival", Map.of("table", "dav2008t~scale:2", "years", "1"));
    assertThat(Texts.in(panel)).contains("DAV 2008 T (abgeleitet: q mal 2)");
    // 1 − 2 · 0.001087
    assertThat(lead()).contains("0,99783");
  }
}
