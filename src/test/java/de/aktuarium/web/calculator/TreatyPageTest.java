package de.aktuarium.web.calculator;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import de.aktuarium.calculator.Calculators;
import org.junit.jupiter.params.provider.CsvSource;
import com.vaadin.flow.component.html.Div;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import com.vaadin.flow.component.UI;
import static de.aktuarium.fixture.BuiltInContent.TABLES;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import de.aktuarium.course.lesson.Block;

class TreatyPageTest {
  @BeforeEach
  void startVaadin() {
    MockVaadin.setup();
  }

  @AfterEach
  void stopVaadin() {
    MockVaadin.tearDown();
  }

  @ParameterizedTest
  @CsvSource({"quota, 120", "surplus, 175", "excess-of-loss, 200", "stop-loss, 300"})
  void everyTreatyWorksWithAllFieldsFilled(String treaty, String ceded) {
    CalculatorPanel panel =
        new CalculatorPanel(
            Block.Calculation.whole(Calculators.find("reinsurance-treaty").orElseThrow()),
            Map.of(
                "treaty", treaty,
                "losses", "150;250",
                "sums", "200;750",
                "share", "0.3",
                "retention", "100",
                "limit", "300"),
            TABLES);
    UI.getCurrent().add(panel);
    panel.openWorking();
    assertThat(
            _get(panel, Div.class, spec -> spec.withClasses("lead-figure"))
                .getElement()
                .getProperty("innerHTML"))
        .contains(">" + ceded + ",00");
  }
}
