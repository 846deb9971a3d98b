package de.aktuarium.web.calculator;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.calculator.Result;
import de.aktuarium.calculator.Step;
import de.aktuarium.calculator.Working;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.calculator.field.AddressValues;
import de.aktuarium.web.calculator.field.InputForm;
import de.aktuarium.web.embed.EmbedButton;
import de.aktuarium.web.table.SharedTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.workbench.model.FoldedModel;
import de.aktuarium.web.workbench.model.ModelForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A live calculator. Its inputs are in the page's address. */
public final class CalculatorPanel extends Div {
  /** A Rechenweg of up to this many steps, about two screens, is open from the start. */
  private static final int MAX_STEPS_UNASKED = 8;

  private final Block.Calculation setting;
  private final Calculator calculator;
  private final SharedTables tables;
  private final InputForm form;
  private final ResultDisplay display;
  private final Settled working = Boxes.styled(new Settled(), "rechenweg");
  private final NativeDetails workingBox = Boxes.details("Rechenweg", working);
  private final SettingLinks links;
  private final Paragraph tooLong =
      Boxes.paragraph(
          "remark",
          "Diese Eingaben sind zu lang für eine Adresse. Du kannst sie deshalb nicht als Link teilen und nicht als Arbeitsmappe laden.");
  private Map<String, Object> accepted = Map.of();
  private Map<String, Double> values = Map.of();
  private long shownSteps;

  /**
   * @param query overrides the setting's start values, for the fields that it shows
   */
  public CalculatorPanel(
      Block.Calculation setting, Map<String, String> query, TableSource viewers) {
    this.setting = setting;
    this.calculator = setting.calculator();
    tables = SharedTables.of(viewers, query);
    boolean isModel = calculator.takesModel();
    boolean folded = isModel && !setting.equals(Block.Calculation.whole(calculator));
    links =
        new SettingLinks(
            setting,
            folded
                ? Optional.of("In der Werkbank öffnen")
                : Optional.of("Mit allen Feldern öffnen")
                    .filter(text -> setting.fields().size() < calculator.inputs().size()));
    form =
        folded
            ? new FoldedModel(setting, query, tables, this::refreshAndShare)
            : isModel
                ? new ModelForm(setting, query, tables, this::refreshAndShare)
                : new CalculatorForm(setting, query, tables, this::refreshAndShare);

    setClassName("folded", folded);
    setClassName("workbench", isModel && !folded);
    display = new ResultDisplay(this::switchTab);
    addClassNames("panel", "calculator");
    getElement()
        .setAttribute("role", "group")
        .setAttribute("aria-label", calculator.about().title());
    workingBox.addToggleListener(toggle -> refresh());
    Div grid = Boxes.div("calculator-grid");
    if (form instanceof ModelForm workbench) {
      display.hideDiagram();
      grid.add(workbench.diagram(), Boxes.div("model-result", display.lead(), display.rest()));
    } else {
      grid.add(display.lead(), display.rest());
    }
    grid.add(display.afterword());
    add(grid, display.modelViews());
    if (folded) {
      add(form.component());
    } else {
      grid.add(form.component());
    }
    tooLong.setVisible(false);
    add(
        workingBox,
        links,
        tooLong,
        EmbedButton.of(setting, this::shownInputs),
        Buttons.fullScreen());

    // An experiment's seed belongs in the address from the start, so that a class sees the same
    // run.
    if (refresh() && calculator.about().experiment()) {
      links.share();
    }
  }

  /** The raw inputs of the result that is shown. */
  public Map<String, Object> accepted() {
    return accepted;
  }

  private Map<String, String> shownInputs() {
    return SharedTables.addTo(
        AddressValues.query(calculator.inputs(), accepted.isEmpty() ? setting.inputs() : accepted),
        tables);
  }

  /** All values of that result. */
  public Map<String, Double> values() {
    return values;
  }

  /** For a page whose whole query belongs to this calculator. */
  void noteUnknownNames(Map<String, String> query) {
    List<String> unknown = AddressValues.unknownNames(calculator.inputs(), query);
    if (!unknown.isEmpty()) {
      addComponentAsFirst(
          Boxes.paragraph(
              "field-note",
              "Aus der Adresse nicht übernommen, weil dieser Rechner es nicht kennt: "
                  + String.join(", ", unknown)
                  + "."));
    }
  }

  void openWorking() {
    workingBox.setOpen(true);
    refresh();
  }

  void openWorkingIfShort() {
    openWorking();
    if (shownSteps > MAX_STEPS_UNASKED) {
      workingBox.setOpen(false);
      working.show(SafeHtml.EMPTY);
    }
  }

  private void refreshAndShare() {
    if (refresh()) {
      links.share();
    }
  }

  /** Returns whether every field was accepted. */
  private boolean refresh() {
    boolean fresh = false;
    try {
      fresh = form.read().map(this::calculated).orElse(false);
      return fresh;
    } finally {
      // This includes a costly calculation that was refused because the server is busy.
      markStale(!fresh);
      if (form instanceof ModelForm workbench) {
        workbench.drawDiagram();
      }
    }
  }

  /** What is faded is out of reach of the keyboard and of screen readers too. */
  private void markStale(boolean stale) {
    setClassName("stale", stale);
    Stream.of(display.rest(), display.afterword(), working, links)
        .forEach(part -> part.getElement().setAttribute("inert", stale));
  }

  /** Of the result that is shown, also while a field is refused. */
  private void switchTab() {
    try {
      Result result = calculator.calculate(Inputs.read(calculator, accepted, tables));
      display.show(ResultMarkup.of(setting, result, display.chosenTab()));
    } catch (InvalidInputException tableIsGone) {
      form.refuse(tableIsGone);
    }
  }

  private boolean calculated(Map<String, Object> raw) {
    try {
      Inputs inputs = Inputs.read(calculator, raw, tables);
      Result result = calculator.calculate(inputs);
      values = result.values();
      display.show(ResultMarkup.of(setting, result, display.chosenTab()));
      if (form instanceof ModelForm workbench) {
        workbench.noteResult(result);
      }
      if (workingBox.isOpen()) {
        Working shown = steps(inputs, result);
        shownSteps = shown.steps().stream().filter(step -> !(step instanceof Step.Given)).count();
        working.show(WorkingMarkup.of(shown));
      }
    } catch (InvalidInputException fault) {
      form.refuse(fault);
      return false;
    }
    accepted = raw;
    form.accept(raw);
    tooLong.setVisible(!links.show(raw, tables));
    return true;
  }

  /** The steps to what is shown; all of them if that is drawn by chance and has none. */
  private Working steps(Inputs inputs, Result result) {
    Working all = calculator.working(inputs, Working.Form.SHORTEST);
    Working needed =
        all.neededFor(
            Stream.concat(
                    ResultMarkup.shownValues(setting, result).stream().map(Result.Value::name),
                    ResultMarkup.shownExhibits(setting, result).stream().map(Exhibit::name))
                .toList());
    return needed.steps().isEmpty() ? all : needed;
  }
}
