package de.aktuarium.web.workbench.model;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.calculator.ModelInput;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.form.TextBox;
import de.aktuarium.web.ui.form.Tick;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One state of a model: its name, what is paid in it, and the arrows that leave it. */
final class StateFields extends Div {
  /** Arrows point to this, so that a state can be renamed. */
  final String key;

  final long number;

  final TextBox name = TextBox.forInput("text", "off");
  final YearlyField payment;
  final YearlyField maturity;
  final YearlyField interest;
  final Tick paysPremium = Tick.checkbox();
  final List<ArrowFields> arrows = new ArrayList<>();
  final NativeButton newArrow;

  private final Div arrowBox = Boxes.div("arrows");
  private final Div nameNote = Boxes.div("field-note refusal");
  private final NativeDetails more;

  StateFields(
      long number,
      boolean continuous,
      Runnable onChange,
      Consumer<StateFields> onNewArrow,
      Consumer<StateFields> onRemove) {
    this.number = number;
    key = String.valueOf(number);
    addClassName("state-fields");
    getElement().setAttribute("role", "group");
    name.getElement().setAttribute("maxlength", String.valueOf(ModelInput.MAX_NAME_LENGTH));
    name.onTyped(onChange);
    paysPremium.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onChange.run();
          }
        });
    payment =
        new YearlyField(
            continuous ? "Laufende Zahlung je Jahr" : "Zahlung zu Jahresbeginn",
            Unit.EURO,
            "0",
            onChange);
    maturity = new YearlyField("Bei Ablauf", Unit.EURO, "0", onChange);
    interest = new YearlyField("Eigener Zins", Unit.PERCENT, "–", onChange);
    Div rare = Boxes.div("rare", Boxes.div("pair", maturity.component(), interest.component()));
    if (!continuous) {
      rare.addComponentAsFirst(paysPremium.withLabel(new Span("Zahlt die Jahresprämie")));
    }
    more = Boxes.details(continuous ? "Ablauf und Zins" : "Prämie, Ablauf und Zins", rare);
    newArrow = Buttons.of("quiet", "Pfeil hinzufügen", () -> onNewArrow.accept(this));
    Div nameField = name.withLabel("Zustand");
    nameField.add(nameNote);
    add(
        Boxes.div(
            "named",
            nameField,
            ModelForm.removal(
                "Diesen Zustand mit seinen Pfeilen entfernen", () -> onRemove.accept(this))),
        payment.component(),
        more,
        arrowBox,
        Boxes.div("actions", newArrow));
  }

  /** Marks a name that is missing or taken, and returns whether it will do. */
  boolean checkName(boolean isFree) {
    nameNote.setText(
        title().isEmpty() ? "Gib einen Namen ein." : isFree ? "" : "Diesen Namen gibt es schon.");
    boolean valid = nameNote.getText().isEmpty();
    name.setInvalid(!valid);
    return valid;
  }

  String nameFault() {
    return nameNote.getText();
  }

  /** Of its own fields, not of its arrows. */
  Optional<String> fault() {
    return nameFault().isEmpty()
        ? fields().values().stream().flatMap(field -> field.fault().stream()).findFirst()
        : Optional.of("Name: " + nameFault());
  }

  String path() {
    return "state." + key;
  }

  /** By their names in the draft. */
  Map<String, YearlyField> fields() {
    return new TreeMap<>(Map.of("payment", payment, "maturity", maturity, "interest", interest));
  }

  void addTo(ModelDraft.Form form) {
    form.others().put(path() + ModelDraft.LISTED, ModelDraft.TICKED);
    form.controls().put(path() + ".name", name);
    fields()
        .forEach(
            (part, field) -> form.controls().put(path() + "." + part, field.component().box()));
    form.controls().put(path() + ".premium", paysPremium);
    arrows.forEach(arrow -> arrow.addTo(form));
  }

  /** As the calculator's refusals name it. */
  String quoted() {
    return "„" + title() + "“";
  }

  String title() {
    return name.getValue().strip();
  }

  /** So that nothing that counts is hidden. */
  void revealWhatIsSet() {
    more.setOpen(
        paysPremium.getValue()
            || !maturity.component().box().isEmpty()
            || !interest.component().box().isEmpty());
  }

  /** In the order of the numbers, so that one that comes back takes its old place. */
  void addArrow(ArrowFields arrow) {
    int place = (int) arrows.stream().filter(other -> other.number < arrow.number).count();
    arrows.add(place, arrow);
    arrowBox.addComponentAtIndex(place, arrow);
  }

  void removeArrow(ArrowFields arrow) {
    arrows.remove(arrow);
    arrowBox.remove(arrow);
  }
}
