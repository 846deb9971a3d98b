package de.aktuarium.web.workbench.model;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static de.aktuarium.fixture.BuiltInContent.TABLES;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Result;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.encoding.Json;
import de.aktuarium.fixture.BuiltInContent;
import de.aktuarium.fixture.Calculations;
import de.aktuarium.fixture.Texts;
import de.aktuarium.web.calculator.CalculatorPanel;
import de.aktuarium.web.calculator.field.AddressValues;
import de.aktuarium.web.ui.form.TextBox;
import de.aktuarium.web.workbench.Preset;
import de.aktuarium.web.workbench.WorkbenchView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class WorkbenchTest {
  private static final Calculator MARKOV = Calculators.find("markov").orElseThrow();

  private CalculatorPanel panel;

  @BeforeEach
  void startVaadin() {
    MockVaadin.setup();
    open(
        MARKOV,
        Map.of("states", List.of("lebt"), "start", "lebt", "years", 2.0, "transitions", List.of()));
  }

  @AfterEach
  void stopVaadin() {
    MockVaadin.tearDown();
  }

  private void open(Calculator calculator, Map<String, Object> model) {
    panel =
        new CalculatorPanel(
            Block.Calculation.whole(calculator),
            AddressValues.query(calculator.inputs(), model),
            TABLES);
    UI.getCurrent().add(panel);
  }

  private static void tap(Component area, String text) {
    _click(_find(area, NativeButton.class, spec -> spec.withText(text)).get(0));
  }

  private static void remove(StateFields state) {
    _click(
        _get(
            state,
            NativeButton.class,
            spec ->
                spec.withAttribute("aria-label", "Diesen Zustand mit seinen Pfeilen entfernen")));
  }

  private StateFields state(int index) {
    return _find(panel, StateFields.class).get(index);
  }

  private TextBox arrowField(int index) {
    return _find(state(0).arrows.get(0), TextBox.class).get(index);
  }

  private String html(String className) {
    return _get(panel, Div.class, spec -> spec.withClasses(className))
        .getElement()
        .getProperty("innerHTML");
  }

  private String refusal() {
    return _get(panel, Paragraph.class, spec -> spec.withClasses("model-refusal")).getText();
  }

  private JsonNode drawing() {
    return Json.MAPPER.readTree(
        _get(panel, ModelDiagram.class).getElement().getProperty("drawing"));
  }

  /** One property of each item in a list of the drawing. */
  private List<String> drawn(String list, String property) {
    return drawing().at(list).valueStream().map(item -> item.get(property).asString()).toList();
  }

  /** As the browser reports its draft after an edit in the diagram. */
  private void draw(Map<String, String> texts) {
    ModelDiagram diagram = _get(panel, ModelDiagram.class);
    ComponentUtil.fireEvent(
        diagram, new ModelDiagram.EditEvent(diagram, true, Json.MAPPER.valueToTree(texts)));
  }

  private void drawArrow(String path, String target, String probability) {
    draw(
        Map.of(
            path + ".listed",
            "true",
            path + ".target",
            target,
            path + ".probability",
            probability,
            path + ".payment",
            "1000"));
  }

  /** Worth 0.1 · 1000 + 0.9 · 0.1 · 1000 = 190. */
  private void drawTermCover() {
    draw(Map.of("state.5.listed", "true", "state.5.name", "tot"));
    drawArrow("state.1.arrow.6", "5", "0,1");
  }

  /** Worth 0.1 · 1000 + 0.9 · 0.2 · 1000 = 280. */
  private void buildTermCover() {
    tap(panel, "Zustand hinzufügen");
    _setValue(state(1).name, "tot");
    tap(state(0), "Pfeil hinzufügen");
    _setValue(arrowField(0), "0,1; 0,2");
    _setValue(arrowField(1), "1.000");
  }

  @Test
  void aModelIsBuiltFromNothingAndPriced() {
    buildTermCover();
    assertThat(html("lead-value")).contains(">280,00");
    assertThat(drawn("/arrows/0/lines", "text")).containsExactly("0,1 bis 0,2", "1.000\u00a0€");
    _setValue(state(0).paysPremium, true);
    assertThat(html("lead-value")).contains("Jahresprämie", ">147,37");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 %                  | 190,00
          1/10                  | 190,00
          10 %; 20 %;           | 280,00
          0,1 + 0,1 * t         | 280,00
          0,1*x                 | 100,00
          t                     | 1.000,00
          WENN(t < 1; 0,1; 0,2) | 280,00
          """)
  void aProbabilityIsANumberAListOrAFormula(String typed, String value) {
    buildTermCover();
    _setValue(arrowField(0), typed);
    assertThat(refusal()).isEmpty();
    assertThat(html("lead-value")).contains(">" + value);
  }

  @Test
  void theRecursionIsSteppedThroughFromTheEnd() {
    buildTermCover();
    tap(panel, "Jahr zurück");
    assertThat(html("recursion-known")).contains("200,00").doesNotContain("280,00");
    tap(panel, "Jahr zurück");
    assertThat(html("recursion-year")).contains("180,00", "100,00", "280{,}00");
    tap(panel, "Jahr vor");
    assertThat(html("recursion-known")).doesNotContain("280,00");
  }

  @Test
  void aFaultIsNamedUntilItIsMended() {
    buildTermCover();
    _setValue(arrowField(0), "0,6 + t");
    assertThat(refusal()).startsWith("Die Wahrscheinlichkeit von „lebt“ nach „tot“ ist im 2. Jahr");
    assertThat(panel.hasClassName("stale")).isTrue();
    _setValue(arrowField(0), "0,5");
    _setValue(state(1).name, "lebt");
    assertThat(Texts.in(state(1))).contains("Diesen Namen gibt es schon");
    _setValue(state(1).name, "<b>weg</b>");
    assertThat(refusal()).isEmpty();
    assertThat(html("lead-value")).contains(">750,00");
    assertThat(drawing().at("/states/1/box/text").asString()).isEqualTo("<b>weg</b>");
  }

  @Test
  void aRemovedStateComesBackWithItsArrows() {
    buildTermCover();
    remove(state(1));
    assertThat(html("lead-value")).contains(">0,00");
    tap(panel, "Rückgängig");
    assertThat(html("lead-value")).contains(">280,00");
  }

  @Test
  void aFaultyFileLeavesTheModelAsItIs() {
    buildTermCover();
    _get(panel, ModelForm.class).load("leer.json", new byte[0]);
    assertThat(Texts.in(panel)).contains("Dein Modell ist unverändert");
    assertThat(arrowField(0).getValue()).isEqualTo("0,1; 0,2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", WorkbenchView.CONTINUOUS})
  void everyPresetPassesThroughTheEditorUnchanged(String id) {
    Calculator calculator = Calculators.find(id).orElseThrow();
    List<Preset> presets = Preset.all(calculator, BuiltInContent.course());
    assertThat(presets)
        .extracting(Preset::title)
        .contains("Leeres Modell", "Rente bei Invalidität");
    for (Preset preset : presets) {
      open(calculator, preset.model());
      Result edited = Calculations.calculate(id, _get(panel, ModelForm.class).read().orElseThrow());
      assertThat(edited.series())
          .as(preset.title())
          .isEqualTo(Calculations.calculate(id, preset.model()).series());
      assertThat(drawn("/arrows", "isCrowded")).as(preset.title()).doesNotContain("true");
    }
  }

  @Test
  void undoKeepsWhatWasEditedWhileAFieldWasInvalid() {
    buildTermCover();
    tap(panel, "Zustand hinzufügen");
    _setValue(arrowField(0), "0,5 +");
    _setValue(arrowField(1), "2.000");

    remove(state(2));
    tap(panel, "Rückgängig");

    assertThat(state(2).title()).isEqualTo("Zustand 3");
    assertThat(List.of(arrowField(0).getValue(), arrowField(1).getValue()))
        .containsExactly("0,5 +", "2.000");
  }

  @Test
  void whatIsDrawnReachesTheFormAndTheResult() {
    StateFields untouched = state(0);
    drawTermCover();

    assertThat(html("lead-value")).contains(">190,00");
    assertThat(state(0)).isSameAs(untouched);
    assertThat(state(1).title()).isEqualTo("tot");
    assertThat(arrowField(0).getValue()).isEqualTo("0,1");
    assertThat(drawn("/states", "reserve")).containsExactly("190,00\u00a0€", "0,00\u00a0€");
    assertThat(drawn("/states", "colour")).containsExactly("var(--survival)", "var(--death)");
  }

  @Test
  void theDiagramColoursWhatIsPaidByWhoPaysIt() {
    _setValue(state(0).paysPremium, true);
    _setValue(state(0).payment.component().box(), "-50");
    _setValue(state(0).maturity.component().box(), "2000");

    assertThat(drawn("/states/0/lines", "role")).containsExactly("premium", "premium", "benefit");
  }

  @Test
  void probabilitiesOverOneAreDrawnAndMarked() {
    drawTermCover();
    draw(Map.of("state.7.listed", "true", "state.7.name", "gekündigt"));
    drawArrow("state.7.arrow.8", "5", "0,1");
    drawArrow("state.1.arrow.9", "7", "0,95");

    assertThat(drawing().get("message").asString()).contains("aus „lebt“", "zusammen 1,05.");
    assertThat(drawn("/states", "isFaulty")).containsExactly("true", "false", "false");
    assertThat(drawn("/arrows", "isFaulty")).containsExactly("true", "true", "false");
    assertThat(drawn("/states", "reserve")).containsOnly("");
  }

  @Test
  void anArrowWithoutANumberAndTwoStatesOfOneNameAreDrawn() {
    drawTermCover();
    _setValue(arrowField(0), "");
    assertThat(drawn("/arrows/0/lines", "text")).startsWith("?");
    assertThat(drawing().get("message").asString())
        .startsWith("Pfeil von „lebt“ nach „tot“, Wahrscheinlichkeit: Gib eine Zahl");

    _setValue(state(1).name, "lebt");
    assertThat(drawn("/states", "isFaulty")).containsExactly("false", "true");
    assertThat(drawn("/arrows", "to")).containsExactly("5");
  }

  @Test
  void aStateThatComesBackInTheDiagramTakesItsOldPlace() {
    drawTermCover();
    draw(Map.of("state.1.listed", "", "state.1.arrow.6.listed", "", "start", "5"));
    assertThat(drawn("/states", "key")).containsExactly("5");

    draw(Map.of("state.1.listed", "true", "state.1.arrow.6.listed", "true", "start", "1"));
    assertThat(_find(panel, StateFields.class))
        .extracting(StateFields::title)
        .containsExactly("lebt", "tot");
    assertThat(html("lead-value")).contains(">190,00");
  }

  @Test
  void anArrowToAStateThatAnotherTabRemovedIsLeftOut() {
    drawTermCover();
    drawArrow("state.1.arrow.9", "77", "0,5");
    draw(Map.of("start", "77"));

    assertThat(drawn("/arrows", "path")).containsExactly("state.1.arrow.6");
    assertThat(html("lead-value")).contains(">190,00");
    assertThat(refusal()).isEmpty();
  }

  @Test
  void aDraftCannotExceedTheLimits() {
    Map<String, String> texts = new HashMap<>();
    for (int state = 1; state <= 25; state++) {
      texts.put("state." + state + ".listed", "true");
      for (int arrow = 1; arrow <= 6; arrow++) {
        texts.put("state." + state + ".arrow." + arrow + ".listed", "true");
        texts.put("state." + state + ".arrow." + arrow + ".target", String.valueOf(arrow));
      }
    }
    draw(texts);

    assertThat(drawn("/states", "key")).hasSize(20);
    assertThat(drawn("/arrows", "path")).hasSize(100);
  }
}
