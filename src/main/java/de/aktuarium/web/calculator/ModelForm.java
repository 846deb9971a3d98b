package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.calculator.ModelInput;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.FileButton;
import de.aktuarium.web.ui.TextBox;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The workbench's editor: a whole Markov model, with its file. */
final class ModelForm extends Div implements InputForm {
  private static final String TRANSITIONS = "transitions";

  private final ModelFile file;
  private final Runnable onChange;
  private final Paragraph refusal = Boxes.paragraph("model-refusal", "");
  private final Paragraph fileNote = Boxes.paragraph("", "");
  private final TextBox title = TextBox.forInput("text", "off");
  private final Map<String, InputField> fields = new LinkedHashMap<>();
  private final YearlyField interest;
  private final StatesEditor states;
  private final NativeButton undo = Boxes.button("quiet", "Rückgängig", this::undo);
  private final Anchor save;

  /** The last model that the calculator accepted, and the one before a loss. */
  private Map<String, Object> accepted;

  private Map<String, Object> beforeLoss = Map.of();

  ModelForm(
      Block.Calculation setting, Map<String, String> query, TableSource tables, Runnable onChange) {
    this.onChange = onChange;
    file = new ModelFile(setting.calculator(), tables);
    boolean continuous =
        setting.calculator().inputs().stream()
            .anyMatch(
                input ->
                    input instanceof ModelInput part
                        && part.shape() == ModelInput.Shape.INTENSITIES);
    for (Input<?> input : setting.calculator().inputs()) {
      if (!(input instanceof ModelInput)) {
        fields.put(input.name(), InputField.of(input, tables, onChange));
      }
    }
    title.getElement().setAttribute("maxlength", String.valueOf(ModelInput.LONGEST_NAME));
    title.onTyped(onChange);
    interest = new YearlyField("Zins i", Unit.PERCENT, "0", onChange);
    states = new StatesEditor(continuous, onChange, this::remember);
    save =
        Boxes.styled(
            new Anchor(DownloadHandler.fromInputStream(request -> download()), "Modell sichern"),
            "button");
    refusal.getElement().setAttribute("role", "alert");
    fileNote.getElement().setAttribute("role", "status");
    undo.setVisible(false);
    addClassName("calculator-form");
    add(refusal, title.withLabel("Name des Modells"));
    addFields("years", "age");
    add(interest.component());
    addFields("table");
    add(Boxes.paragraph("remark", hint(continuous)), states);
    addFields("premiumYears", "threshold", "seed");
    if (fields.get("seed") instanceof SliderField seed) {
      seed.addDice();
    }
    add(
        Boxes.div(
            "actions",
            save,
            new FileButton("Modell laden", ModelFile.MOST_BYTES, this::load),
            undo),
        fileNote);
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
  }

  static boolean edits(Calculator calculator) {
    return calculator.inputs().stream().anyMatch(ModelInput.class::isInstance);
  }

  static NativeButton removal(String label, Runnable action) {
    NativeButton button = Boxes.button("quiet", "✕", action);
    button.setAriaLabel(label);
    button.setTitle(label);
    return button;
  }

  private static String hint(boolean continuous) {
    return "Für Zins, "
        + (continuous ? "" : "Wahrscheinlichkeiten ")
        + "und Zahlungen geht eine Zahl, eine Liste mit einem Wert je Jahr (100; 200; 300) oder eine Formel im Alter x und im Jahr t, etwa "
        + (continuous
            ? "1000 * 1,02^t."
            : "q(x) aus der Tafel oder WENN(x < 67; 0; 12000). Wer keinem Pfeil folgt, bleibt im Zustand.")
        + " Was die Versicherung einnimmt, ist negativ.";
  }

  private void addFields(String... names) {
    Stream.of(names)
        .flatMap(name -> Stream.ofNullable(fields.get(name)))
        .forEach(field -> add(field.component()));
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

  private DownloadResponse download() {
    byte[] bytes = file.write(accepted);
    return new DownloadResponse(
        new ByteArrayInputStream(bytes), "aktuarium-modell.json", "application/json", bytes.length);
  }

  void load(String name, byte[] bytes) {
    try {
      Map<String, Object> model = file.read(bytes);
      remember();
      show(model);
      fileNote.setText("„" + name + "“ ist geladen.");
      onChange.run();
    } catch (ModelFile.Unfit unfit) {
      fileNote.setText(unfit.getMessage() + " Dein Modell ist unverändert.");
    }
  }

  private void remember() {
    beforeLoss = accepted;
    undo.setVisible(true);
  }

  private void undo() {
    show(beforeLoss);
    undo.setVisible(false);
    fileNote.setText("");
    onChange.run();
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
    refusal.setText(valid ? "" : "Ein rot markiertes Feld passt noch nicht.");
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
    refusal.setText(fault.getMessage());
  }
}
