package de.aktuarium.web.workbench.model;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.web.calculator.field.RawJson;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The states and arrows of a model, and the one that it starts in. */
final class StatesEditor extends Div {
  /** The API takes more than a form can show. */
  static final int MAX_STATES = 20;

  static final int MAX_ARROWS = 100;

  private final boolean continuous;
  private final Runnable onChange;
  private final Runnable beforeRemoval;
  private final List<StateFields> states = new ArrayList<>();
  private final Div cards = Boxes.div("records");
  private final Picker start = new Picker(Map.of());
  private Map<String, String> offered = Map.of();
  private long lastNumber;

  StatesEditor(boolean continuous, Runnable onChange, Runnable beforeRemoval) {
    this.continuous = continuous;
    this.onChange = onChange;
    this.beforeRemoval = beforeRemoval;
    addClassName("records");
    start.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onChange.run();
          }
        });
    add(
        cards,
        Boxes.div("actions", Buttons.of("", "Zustand hinzufügen", this::addState)),
        start.withLabel("Zustand zu Beginn"));
  }

  /**
   * @param model one that the calculator accepts
   */
  void show(Map<String, ?> model) {
    // The same address gives the same numbers, to which a draft may refer.
    LongSupplier numbers = states.isEmpty() ? () -> ++lastNumber : this::freshNumber;
    states.clear();
    cards.removeAll();
    Map<Object, StateFields> byName = new HashMap<>();
    for (String name : RawJson.list(model.get("states")).stream().map(Object::toString).toList()) {
      StateFields state = append(numbers.getAsLong(), name);
      state.payment.show(RawJson.object(model.get("payments")).get(name));
      state.maturity.show(RawJson.object(model.get("maturity")).get(name));
      state.interest.show(RawJson.object(model.get("interest")).get(name));
      state.paysPremium.setValue(RawJson.list(model.get("premiumStates")).contains(name));
      state.revealWhatIsSet();
      byName.put(name, state);
    }
    offerStates();
    start.setValue(Objects.requireNonNull(byName.get(model.get("start"))).key);
    for (Object entry : RawJson.list(model.get("transitions"))) {
      Map<?, ?> transition = RawJson.object(entry);
      append(
              numbers.getAsLong(),
              Objects.requireNonNull(byName.get(transition.get("from"))),
              Objects.requireNonNull(byName.get(transition.get("to"))).key)
          .show(transition);
    }
  }

  /**
   * The states and arrows that a draft lists, and their texts, whatever these are. The fields of
   * those that are shown already stay, and with them the focus and all digits of a loaded number.
   */
  void showTexts(Map<String, String> texts) {
    List<Long> listed = ModelDraft.listed(texts, "state").stream().limit(MAX_STATES).toList();
    List.copyOf(states).stream()
        .filter(state -> !listed.contains(state.number))
        .forEach(this::drop);
    listed.stream()
        .filter(number -> states.stream().noneMatch(state -> state.number == number))
        .forEach(number -> append(number, texts.getOrDefault("state." + number + ".name", "")));
    if (states.isEmpty()) {
      append(freshNumber(), "Zustand 1");
    }
    offerStates();
    states.forEach(state -> showArrows(state, texts));
    ModelDraft.Form form = new ModelDraft.Form();
    addTo(form);
    form.controls()
        .forEach((path, control) -> ModelDraft.setText(control, texts.getOrDefault(path, "")));
    states.forEach(StateFields::revealWhatIsSet);
  }

  /** An arrow is left out if another tab has removed the state that it leads to. */
  private void showArrows(StateFields from, Map<String, String> texts) {
    String path = from.path() + ".arrow";
    List<Long> listed =
        ModelDraft.listed(texts, path).stream()
            .filter(
                number ->
                    offered.containsKey(texts.getOrDefault(path + "." + number + ".target", "")))
            .toList();
    List.copyOf(from.arrows).stream()
        .filter(arrow -> !listed.contains(arrow.number))
        .forEach(from::removeArrow);
    listed.stream()
        .filter(number -> from.arrows.stream().noneMatch(arrow -> arrow.number == number))
        .limit(MAX_ARROWS - arrows().size())
        .forEach(number -> append(number, from, from.key));
  }

  boolean isContinuous() {
    return continuous;
  }

  List<StateFields> states() {
    return List.copyOf(states);
  }

  /** In the order in which the calculator gets them. */
  List<ArrowFields> arrows() {
    return states.stream().flatMap(state -> state.arrows.stream()).toList();
  }

  boolean startsIn(StateFields state) {
    return start.getValue().equals(state.key);
  }

  /** As the calculator's refusals name it. */
  String describe(ArrowFields arrow) {
    return "von " + arrow.from.quoted() + " nach „" + offered.get(arrow.target()) + "“";
  }

  /** The first field that the last reading refused, and where it is. */
  Optional<String> fault() {
    return Stream.concat(
            states.stream()
                .map(
                    state ->
                        state
                            .fault()
                            .map(
                                fault ->
                                    (state.title().isEmpty()
                                        ? "Ein Zustand hat noch keinen Namen."
                                        : "Zustand " + state.quoted() + ", " + fault))),
            arrows().stream()
                .map(
                    arrow -> arrow.fault().map(fault -> "Pfeil " + describe(arrow) + ", " + fault)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  void addTo(ModelDraft.Form form) {
    form.controls().put("start", start);
    states.forEach(state -> state.addTo(form));
  }

  /** The time keeps the numbers that two tabs choose apart. */
  private long freshNumber() {
    lastNumber = Math.max(lastNumber + 1, System.currentTimeMillis());
    return lastNumber;
  }

  private StateFields append(long number, String name) {
    StateFields state = new StateFields(number, continuous, onChange, this::addArrow, this::remove);
    state.name.setValue(name);
    int place = (int) states.stream().filter(other -> other.number < number).count();
    states.add(place, state);
    cards.addComponentAtIndex(place, state);
    return state;
  }

  private ArrowFields append(long number, StateFields from, String target) {
    ArrowFields arrow =
        new ArrowFields(
            number,
            from,
            continuous,
            onChange,
            removed -> {
              beforeRemoval.run();
              from.removeArrow(removed);
              from.newArrow.focus();
              onChange.run();
            });
    arrow.offer(offered, target);
    from.addArrow(arrow);
    return arrow;
  }

  private void addState() {
    if (states.size() == MAX_STATES) {
      Notice.show("Die Werkbank fasst " + MAX_STATES + " Zustände.");
      return;
    }
    String free =
        IntStream.iterate(states.size() + 1, number -> number + 1)
            .mapToObj(number -> "Zustand " + number)
            .filter(name -> !offered.containsValue(name))
            .findFirst()
            .orElseThrow();
    TextBox name = append(freshNumber(), free).name;
    name.focus();
    name.getElement().executeJs("setTimeout(() => this.select())");
    onChange.run();
  }

  private void addArrow(StateFields from) {
    if (arrows().size() == MAX_ARROWS) {
      Notice.show("Die Werkbank fasst " + MAX_ARROWS + " Pfeile.");
      return;
    }
    StateFields unreached =
        states.stream()
            .filter(
                to ->
                    !to.equals(from)
                        && from.arrows.stream().noneMatch(arrow -> arrow.target().equals(to.key)))
            .findFirst()
            .orElse(states.get(states.size() - 1));
    ArrowFields arrow = append(freshNumber(), from, unreached.key);
    arrow.show(Map.of("probability", 0.0));
    arrow.focusTarget();
    onChange.run();
  }

  private void remove(StateFields removed) {
    if (states.size() == 1) {
      Notice.show("Ein Modell braucht mindestens einen Zustand.");
      return;
    }
    beforeRemoval.run();
    int place = states.indexOf(removed);
    drop(removed);
    states.get(Math.max(0, place - 1)).newArrow.focus();
    onChange.run();
  }

  /** With the arrows that lead to it. */
  private void drop(StateFields removed) {
    states.remove(removed);
    cards.remove(removed);
    arrows().stream()
        .filter(arrow -> arrow.target().equals(removed.key))
        .forEach(arrow -> arrow.from.removeArrow(arrow));
  }

  private void offerStates() {
    Map<String, String> names = new LinkedHashMap<>();
    states.forEach(state -> names.put(state.key, state.title()));
    if (names.equals(offered) && names.containsKey(start.getValue())) {
      return;
    }
    offered = names;
    start.setOptions(names);
    start.setValue(names.containsKey(start.getValue()) ? start.getValue() : states.get(0).key);
    for (StateFields state : states) {
      state.getElement().setAttribute("aria-label", "Zustand " + state.title());
      state.arrows.forEach(
          arrow ->
              arrow.offer(names, names.containsKey(arrow.target()) ? arrow.target() : state.key));
    }
  }

  /** Adds its parts to a request that already holds the general interest. */
  boolean readInto(Map<String, Object> model) {
    offerStates();
    Map<String, Object> payments = new LinkedHashMap<>();
    Map<String, Object> maturity = new LinkedHashMap<>();
    Map<String, Object> interest = new LinkedHashMap<>();
    List<Map<String, Object>> transitions = new ArrayList<>();
    Set<String> names = new HashSet<>();
    boolean valid = true;
    for (StateFields state : states) {
      valid &= state.checkName(names.add(state.title()));
      valid &= state.payment.readInto(payments, state.title());
      valid &= state.maturity.readInto(maturity, state.title());
      valid &= state.interest.readInto(interest, state.title());
      for (ArrowFields arrow : state.arrows) {
        Map<String, Object> transition = new LinkedHashMap<>();
        transition.put("from", state.title());
        transition.put("to", offered.getOrDefault(arrow.target(), ""));
        valid &= arrow.readInto(transition);
        transitions.add(transition);
      }
    }
    if (!interest.isEmpty()) {
      states.forEach(
          state -> interest.putIfAbsent(state.title(), model.getOrDefault("interest", 0.0)));
      model.put("interest", interest);
    }
    model.put("states", states.stream().map(StateFields::title).toList());
    model.put("start", offered.getOrDefault(start.getValue(), ""));
    model.put("transitions", transitions);
    model.put("payments", payments);
    model.put("maturity", maturity);
    List<String> paying =
        states.stream()
            .filter(state -> state.paysPremium.getValue())
            .map(StateFields::title)
            .toList();
    if (!paying.isEmpty()) {
      model.put("premiumStates", paying);
    }
    return valid;
  }
}
