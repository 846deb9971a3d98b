package de.aktuarium.web.home;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.figure.FigureSetup;
import de.aktuarium.figure.basic.PoolFigure;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.embed.EmbedAddresses;
import de.aktuarium.web.embed.EmbedButton;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The first thing to try: a premium for 1,000 people, and then a year of chance. */
public final class OpeningFigure extends Div {
  private static final int PERSONS = 1_000;
  private static final double AMOUNT = 100_000;
  private static final double PROBABILITY = 0.01;

  /** Below the fair premium, so that the pot soon runs short and the visitor wants to change it. */
  private static final double PREMIUM = 600;

  OpeningFigure(TableSource tables) {
    addClassNames("panel", "opening-figure");
    FigureView figure = new FigureView(setup(tables));
    add(
        Markup.html(
            "opening-task",
            SafeHtml.of(
                "<strong>Reicht deine Prämie?</strong> Von %s Versicherten sterben im Jahr etwa %s. Jede dieser Familien bekommt %s.",
                GermanNumbers.natural(PERSONS),
                GermanNumbers.natural(PERSONS * PROBABILITY),
                Unit.EURO.format(AMOUNT))),
        figure,
        EmbedButton.of(figure, () -> EmbedAddresses.OPENING_FIGURE),
        Buttons.fullScreen());
  }

  public static FigureSetup setup(TableSource tables) {
    FigureSetup usual = FigureSetup.usual(new PoolFigure(), tables);
    Map<String, Object> start = new HashMap<>(usual.start());
    start.putAll(
        Map.of(
            "persons", PERSONS, "amount", AMOUNT, "probability", PROBABILITY, "premium", PREMIUM));
    FigureSetup.Shown withoutFormulas =
        new FigureSetup.Shown(Optional.empty(), Optional.of(List.of()), false);
    return new FigureSetup(
        usual.figure(), start, usual.handles(), usual.offers(), withoutFormulas, tables);
  }
}
