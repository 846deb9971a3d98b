package de.aktuarium.calculator;

import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingTest {
  @ParameterizedTest
  @CsvSource({
    "n, Laufzeit n, Laufzeit",
    "lambda, Zuschlagsfaktor λ, Zuschlagsfaktor",
    "erzielt, Erzielter Zins i′, Erzielter Zins",
    "gamma, Verwaltungskosten γ₁, Verwaltungskosten",
    "M_1, Monatsrente bei Grad 1, Monatsrente bei Grad 1",
    "lambda, Anteil in %, Anteil in %",
    "u, Abstand zu x, Abstand zu x",
    "Endalter, Endalter, Endalter"
  })
  void aLabelLosesNothingButItsOwnSymbol(String name, String label, String shown) {
    NumberInput input = CommonInputs.euros("amount", label);
    Working working =
        new Working.Builder(Working.Form.SHORTEST)
            .symbol("lambda", "\\lambda")
            .symbol("erzielt", "i'")
            .symbol("gamma", "\\gamma_1")
            .given(name, input, Inputs.read(List.of(input), Map.of("amount", 1), TABLES))
            .build();
    assertThat(working.steps()).extracting(Step::label).containsExactly(shown);
  }
}
