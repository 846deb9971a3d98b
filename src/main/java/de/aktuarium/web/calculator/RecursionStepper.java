package de.aktuarium.web.calculator;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.actuarial.markov.MarkovModel;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.calculator.NumberListInput;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Thiele's recursion, one year at a time from the end, with the numbers of every arrow. */
final class RecursionStepper extends Div {
  private final Div year = Boxes.div("recursion-year");
  private final Div known = Boxes.div("recursion-known");
  private final Span position = Boxes.span("plot-title", "");
  private final NativeButton earlier = Buttons.of("primary", "Jahr zurück", () -> move(1));
  private final NativeButton later = Buttons.of("", "Jahr vor", () -> move(-1));
  private final NativeButton all =
      Buttons.of("quiet", "Bis zum Beginn", () -> move(NumberListInput.MAX_ENTRIES));
  private Exhibit.@Nullable Recursion recursion;
  private int stepsDone;

  RecursionStepper() {
    addClassName("recursion");
    position.getElement().setAttribute("role", "status");
    add(position, Boxes.div("actions", earlier, later, all), year, known);
  }

  void show(Exhibit.Recursion shown) {
    recursion = shown;
    move(0);
  }

  private void move(int steps) {
    Exhibit.Recursion shown = Objects.requireNonNull(recursion);
    MarkovModel model = shown.model();
    stepsDone = Math.max(0, Math.min(model.years(), stepsDone + steps));
    int t = model.years() - stepsDone;
    position.setText("Die Rekursion bei t\u00a0=\u00a0" + t);
    earlier.setEnabled(t > 0);
    all.setEnabled(t > 0);
    later.setEnabled(stepsDone > 0);
    Markup.replace(
        year,
        stepsDone == 0
            ? SafeHtml.of(
                "<p>Bei Ablauf ist das Deckungskapital jedes Zustands die Zahlung, die dann fällig wird. Von hier geht es rückwärts. Dabei ist a die Zahlung im Zustand, p die Wahrscheinlichkeit eines Pfeils und b seine Zahlung.</p>")
            : model.states().stream()
                .map(state -> step(shown, state, t))
                .collect(SafeHtml.joining()));
    Markup.replace(
        known,
        Markup.paragraph("label", "Deckungskapital, so weit es bekannt ist")
            .plus(
                Markup.table(
                    "Deckungskapital nach Zustand",
                    Stream.concat(Stream.of("t"), model.states().stream()).toList(),
                    IntStream.rangeClosed(t, model.years())
                        .mapToObj(
                            at ->
                                Stream.concat(
                                        Stream.of(String.valueOf(at)),
                                        model.states().stream()
                                            .map(state -> euros(shown.reserves().at(state, at))))
                                    .toList())
                        .toList())));
  }

  private static SafeHtml step(Exhibit.Recursion recursion, String state, int t) {
    MarkovModel model = recursion.model();
    String heading = "Zustand „" + state + "“";
    List<MarkovModel.Move> moves = model.moves(state, t);
    double reserve = recursion.reserves().at(state, t);
    if (moves.size() == 1 && reserve == 0 && model.payment(state, t) == 0) {
      return Markup.paragraph("label", heading + ": Hier wird nichts mehr gezahlt.");
    }
    List<List<String>> rows = new ArrayList<>();
    double inAYear = 0;
    for (MarkovModel.Move move : moves) {
      double next = recursion.reserves().at(move.to(), t + 1);
      double share = move.probability() * (move.payment() + next);
      inAYear += share;
      rows.add(
          List.of(
              rows.isEmpty() ? "bleibt" : "→ " + move.to(),
              GermanNumbers.significant(move.probability(), 6),
              GermanNumbers.fixed(move.payment(), 2),
              GermanNumbers.fixed(next, 2),
              GermanNumbers.fixed(share, 2)));
    }
    String tex =
        "\\text{DK}(%d) = a + v \\cdot \\text{Summe} = %s + %s \\cdot %s \\approx %s"
            .formatted(
                t,
                Unit.tex(euros(model.payment(state, t))),
                GermanNumbers.tex(GermanNumbers.significant(model.discountFactor(state, t), 7)),
                (inAYear < 0 ? "(%s)" : "%s").formatted(Unit.tex(euros(inAYear))),
                Unit.tex(euros(reserve)));
    return Markup.paragraph("label", heading + ", Beträge in €")
        .plus(
            Markup.table(
                "Pfeile aus " + state,
                List.of("Pfeil", "p", "b", "DK(" + (t + 1) + ")", "p·(b+DK)"),
                rows))
        .plus(Markup.working(List.of(tex)));
  }

  private static String euros(double amount) {
    return Unit.EURO.format(amount, 2);
  }
}
