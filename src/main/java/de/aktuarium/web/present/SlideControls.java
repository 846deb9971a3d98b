package de.aktuarium.web.present;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.slide.Deck;
import de.aktuarium.course.slide.Slide;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.form.Picker;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The way through a deck: back, on, and to a section. Keys press its buttons; see
 * frontend/present/keys.ts.
 */
public final class SlideControls extends Div {
  private final Deck deck;
  private final Predicate<Slide> hidesResult;
  private final Picker sections;
  private final Span position = Boxes.span("slide-position", "");
  private final NativeButton back;
  private final NativeButton on;
  private SlideState state;

  /**
   * @param hidesResult which slides take a further step to reveal them, as a rule {@link
   *     Slide#hidesResult}
   * @param onMove gets the state that is asked for, and passes it to {@link #show} once it holds
   */
  public SlideControls(Deck deck, Predicate<Slide> hidesResult, Consumer<SlideState> onMove) {
    this.deck = deck;
    this.hidesResult = hidesResult;
    state = deck.at("");
    sections = SectionPicker.of(deck.lesson(), id -> onMove.accept(deck.at(id)));
    sections.getElement().setAttribute("aria-label", "Abschnitt");
    back = turning("", "Zurück", "back", () -> deck.previous(state).ifPresent(onMove));
    on = turning("primary", "Weiter", "on", () -> deck.next(state, hidesResult).ifPresent(onMove));
    addClassName("slide-controls");
    add(sections, position, back, on);
  }

  public void show(SlideState shown) {
    state = shown;
    Optional<SlideState> next = deck.next(state, hidesResult);
    sections.setValue(state.slide().section().id());
    position.setText((deck.indexOf(state.slide()) + 1) + " / " + deck.slides().size());
    back.setEnabled(deck.previous(state).isPresent());
    on.setEnabled(next.isPresent());
    nameNext(next.map(following -> following.revealed() ? "Aufdecken" : "Weiter").orElse("Ende"));
    Buttons.repeatable(back, "back from " + state.address());
  }

  /** Renames the way on until the next state is shown. */
  public void nameNext(String text) {
    on.setText(text);
    // With the place in its name, a click is repeated after a reload only if it never arrived.
    Buttons.repeatable(on, text + " from " + state.address());
  }

  private static NativeButton turning(
      String className, String text, String direction, Runnable action) {
    NativeButton button = Buttons.of(className, text, action);
    button.getElement().setAttribute("data-turn", direction);
    return button;
  }
}
