package de.aktuarium.web.workbench.model;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.calculator.ModelInput;
import de.aktuarium.calculator.Result;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.calculator.field.InputField;
import de.aktuarium.web.calculator.field.InputForm;
import de.aktuarium.web.calculator.field.SliderField;
import de.aktuarium.web.calculator.field.TableField;
import de.aktuarium.web.table.SharedTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.FileButton;
import de.aktuarium.web.ui.form.TextBox;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The workbench's editor: a whole Markov model, with its file. */
public final class ModelForm extends Div implements InputForm {
  private static final String TRANSITIONS = "transitions";

  /** A refusal names these for those who write JSON. */
  private static final Pattern JSON_KEY = Pattern.compile(" \\((probability|intensity|payment)\\)");

  private final ModelFile file;
  private final Runnable refresh;
  private final Paragraph refusal = Boxes.alert("model-refusal");
  private final Paragraph fileNote = Boxes.paragraph("", "");
  private final TextBox title = TextBox.forInput("text", "off");
  private final Map<String, InputField> fields = new LinkedHashMap<>();
  private final YearlyField interest;
  private final StatesEditor states;
  private final Div undoBar = Boxes.div("model-undo", Buttons.of("", "Rückgängig", this::undo));
  private final Anchor save;

  private final ModelDraft draft = new ModelDraft(this::form, this::showDraft);
  private final ModelDiagram diagram = new ModelDiagram(draft::adopt);

  /**
   * Why the calculator refused the model that was last read, and each state's reserve if it took
   * it.
   */
  private String calculatorRefusal = "";

  private final Map<String, String> reserves = new HashMap<>();

  /** The last model that the calculator accepted. */
  private Map<String, Object> accepted;

  /** The fields' texts before something was removed or a file was loaded. */
  private Map<String, String> beforeLoss = Map.of();

  private boolean justLost;

  public ModelForm(
      Block.Calculation setting, Map<String, String> query, SharedTables tables, Runnable refresh) {
    this.refresh = refresh;
    Runnable onChange = this::changed;
    file = new ModelFile(setting.calculator(), tables);
    boolean continuous = file.isContinuous();
    for (Input<?> input : setting.calculator().inputs()) {
      if (!(input instanceof ModelInput)) {
        fields.put(input.name(), InputField.of(input, tables, onChange));
      }
    }
    title.getElement().setAttribute("maxlength", String.valueOf(ModelInput.MAX_NAME_LENGTH));
    title.onTyped(onChange);
    interest = new YearlyField("Zins i", Unit.PERCENT, "0", onChange);
    states = new StatesEditor(continuous, onChange, this::remember);
    save =
        Boxes.styled(
            new Anchor(DownloadHandler.fromInputStream(request -> download()), "Modell sichern"),
            "button");
    fileNote.getElement().setAttribute("role", "status");
    undoBar.setVisible(false);
    addClassNames("calculator-form", "model-form");
    add(
        Boxes.div("model-alert", refusal),
        Boxes.div(
            "actions model-file",
            save,
            new FileButton("Modell laden", ModelFile.MAX_BYTES, this::load)),
        fileNote,
        title.withLabel("Name des Modells"),
        columns(
            Stream.of(
                    controls("years", "age"),
                    Stream.<Component>of(interest.component()),
                    controls("table"))
                .flatMap(Function.identity())),
        help(continuous),
        states,
        columns(controls("premiumYears", "threshold", "seed")),
        undoBar);
    if (fields.get("seed") instanceof SliderField seed) {
      seed.addDice();
    }
    accepted = setting.inputs();
    try {
      accepted = query.containsKey(TRANSITIONS) ? file.fromAddress(query) : accepted;
    } catch (ModelFile.Unfit unfit) {
      addComponentAsFirst(
          Boxes.paragraph(
              "field-note",
              "Das Modell aus der Adresse lässt sich nicht öffnen. " + unfit.getMessage()));
    }
    show(accepted);
    draft.open(this, draftName(setting), diagram::setDraft);
  }

  /**
   * It is part of stored keys, so the workbench's must not follow from its example, which may
   * change.
   */
  private static String draftName(Block.Calculation setting) {
    return setting.inputs().equals(Inputs.examples(setting.calculator()))
        ? setting.calculator().id()
        : Integer.toHexString(setting.inputs().hashCode());
  }

  /** The diagram in which the same model is edited. A lesson shows a plain picture instead. */
  public Component diagram() {
    return diagram;
  }

  /** Takes what the diagram says of a result: the arrows' values and the states' reserves. */
  public void noteResult(Result result) {
    List<ArrowFields> arrows = states.arrows();
    for (Exhibit exhibit : result.exhibits()) {
      if (exhibit instanceof Exhibit.Diagram computed) {
        for (int k = 0; k < arrows.size(); k++) {
          arrows.get(k).setComputedLabel(computed.arrows().get(k).label());
        }
      }
    }
    for (StateFields state : states.states()) {
      List<Double> reserve = result.series().get("reserve." + state.title());
      if (reserve != null) {
        reserves.put(state.title(), Unit.EURO.format(reserve.getFirst(), 2));
      }
    }
  }

  /** After the fields were read, whether or not they gave a result. */
  public void drawDiagram() {
    diagram.show(Drawing.of(states, refusal.getText(), calculatorRefusal, reserves));
  }

  static NativeButton removal(String label, Runnable action) {
    NativeButton button = Icon.X.before(Buttons.of("quiet", "", action));
    button.setAriaLabel(label);
    button.setTitle(label);
    return button;
  }

  private static Component help(boolean continuous) {
    return Boxes.details(
        "Was darf in die Felder?",
        Markup.markdown(
            """
            - Eine **Zahl** gilt für alle Jahre.
            - Eine **Liste** hat einen Wert je Jahr: `100; 200; 300`. Du kannst auch Zellen aus einer Tabellenkalkulation einfügen.
            - Eine **Formel** kennt das Alter `x` und das Jahr `t` ab 0: `1000 * 1,02^t` oder `WENN(x < 67; 0; 12000)`.
            - Was die Versicherung einnimmt, ist negativ.
            """
                + (continuous
                    ? "- Für a, b und c und bei Ablauf gehen nur Zahlen. Die Zahlung an einem Pfeil ist sofort fällig."
                    : """
                    - `q(x)` und `p(x)` kommen aus der gewählten Sterbetafel.
                    - Wer keinem Pfeil folgt, bleibt im Zustand. Die Zahlung an einem Pfeil ist am Jahresende fällig.
                    - Die Jahresprämie erhältst du, wenn du unter „Prämie, Ablauf und Zins“ ankreuzt, wo sie gezahlt wird.
                    """)));
  }

  private Stream<Component> controls(String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.ofNullable(fields.get(name)))
        .map(InputField::component);
  }

  private static Div columns(Stream<Component> controls) {
    return Boxes.div("model-columns", controls.toArray(Component[]::new));
  }

  private void show(Map<String, Object> model) {
    title.setValue(Objects.toString(model.get("title"), ""));
    for (Input<?> input : file.calculator().inputs()) {
      InputField field = fields.get(input.name());
      if (field != null) {
        field.show(Optional.ofNullable(model.get(input.name())).or(input::fallback));
      }
    }
    interest.show(model.get("interest") instanceof Map ? null : model.get("interest"));
    states.show(model);
  }

  private ModelDraft.Form form() {
    ModelDraft.Form form = settings();
    states.addTo(form);
    // An uploaded table lasts only as long as the session.
    SharedTables.addTo(form.texts(), file.tables())
        .forEach(
            (name, numbers) -> {
              if (SharedTables.holdsTable(name)) {
                form.others().put(name, numbers);
              }
            });
    return form;
  }

  private ModelDraft.Form settings() {
    ModelDraft.Form form = new ModelDraft.Form();
    form.controls().put("title", title);
    form.controls().put("interest", interest.component().box());
    fields.forEach(
        (name, field) ->
            ModelDraft.controlsIn(field.component())
                .forEach(
                    control -> form.controls().put(name + "." + controlsOf(name, form), control)));
    return form;
  }

  private static long controlsOf(String name, ModelDraft.Form form) {
    return form.controls().keySet().stream().filter(path -> path.startsWith(name + ".")).count();
  }

  private void showTexts(Map<String, String> texts) {
    file.tables().carry(texts);
    if (fields.get("table") instanceof TableField table) {
      table.component().offerAll();
    }
    settings()
        .controls()
        .forEach((path, control) -> ModelDraft.setText(control, texts.getOrDefault(path, "")));
    states.showTexts(texts);
  }

  private void showDraft(Map<String, String> texts) {
    undoBar.setVisible(false);
    showTexts(texts);
    refresh.run();
  }

  private DownloadResponse download() {
    byte[] bytes = file.write(accepted);
    return new DownloadResponse(
        new ByteArrayInputStream(bytes), "aktuarium-modell.json", "application/json", bytes.length);
  }

  void load(String name, byte[] bytes) {
    try {
      Map<String, Object> model = file.read(bytes);
      remember();
      if (fields.get("table") instanceof TableField table) {
        table.component().offerAll();
      }
      show(model);
      changed();
      fileNote.setClassName("");
      fileNote.setText("„" + name + "“ ist geladen.");
    } catch (ModelFile.Unfit unfit) {
      fileNote.setClassName("field-note");
      fileNote.setText(unfit.getMessage() + " Dein Modell ist unverändert.");
    }
  }

  private void remember() {
    beforeLoss = form().texts();
    justLost = true;
  }

  /** Only the latest change can be undone, since undoing an earlier one would lose the others. */
  private void changed() {
    undoBar.setVisible(justLost);
    justLost = false;
    fileNote.setText("");
    try {
      refresh.run();
    } finally {
      draft.keep();
    }
  }

  private void undo() {
    showTexts(beforeLoss);
    changed();
  }

  @Override
  public Component component() {
    return this;
  }

  @Override
  public Optional<Map<String, Object>> read() {
    Map<String, Object> model = new LinkedHashMap<>();
    if (!title.getValue().isBlank()) {
      model.put("title", title.getValue().strip());
    }
    boolean valid = interest.readInto(model, "interest");
    for (InputField field : fields.values()) {
      valid &= field.readInto(model);
    }
    valid &= states.readInto(model);
    refusal.setText(
        valid ? "" : states.fault().orElse("Ein markiertes Feld im Formular passt noch nicht."));
    calculatorRefusal = "";
    reserves.clear();
    save.setEnabled(false);
    return valid ? Optional.of(model) : Optional.empty();
  }

  @Override
  public void accept(Map<String, Object> raw) {
    accepted = raw;
    save.setEnabled(true);
  }

  @Override
  public void refuse(InvalidInputException fault) {
    calculatorRefusal = JSON_KEY.matcher(fault.getMessage()).replaceFirst("");
    refusal.setText(calculatorRefusal);
  }
}
