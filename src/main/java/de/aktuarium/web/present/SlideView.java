package de.aktuarium.web.present;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.RecentVariants;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.lesson.Blank;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.slide.Slide;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One slide. It reads and writes nobody's progress. Only on a {@link Stage} does it fill the
 * screen.
 */
public final class SlideView extends Div {
  private final Slide slide;
  private final Function<Boolean, SafeHtml> markup;
  private final Div words = Boxes.div("slide-words");
  private final Div extra = Boxes.div("slide-extra");
  private final Optional<SlidePicture> picture;

  SlideView(Slide slide, Map<String, String> query, TableSource tables, SelfStudy selfStudy) {
    this.slide = slide;
    markup = markupOf(slide, selfStudy);
    Optional<Block> pictured =
        Stream.concat(Stream.of(slide.block()), slide.context().stream())
            .filter(Slide::isPicture)
            .findFirst();
    picture = pictured.map(block -> new SlidePicture(block, query, tables));
    addClassName("slide");
    setClassName(
        "beside",
        !Slide.isPicture(slide.block())
            && pictured.filter(block -> !Slide.isCalculator(block)).isPresent());
    getElement().setAttribute("data-slide", slide.address());
    add(words);
    picture.ifPresent(this::add);
    add(extra);
  }

  public Slide slide() {
    return slide;
  }

  /**
   * An empty box below the question or the figure, for what a class has answered. The slide shrinks
   * to make room.
   */
  public Div extra() {
    return extra;
  }

  /** The figure on it, if there is one. */
  public Optional<FigureView> figure() {
    return picture.flatMap(SlidePicture::figure);
  }

  public void show(boolean revealed) {
    Markup.replace(words, markup.apply(revealed));
    picture.ifPresent(shown -> shown.showSolution(revealed || !Slide.isPicture(slide.block())));
    // A goal cannot be reached without its numbers, so it hides only the formulas.
    setClassName(
        "hides-values",
        !revealed
            && slide.hidesResult()
            && (slide.block() instanceof Block.FreeFigure
                || slide.block() instanceof Block.Calculation));
    setClassName(
        "hides-formulas",
        !revealed
            && (slide.block() instanceof Block.FreeFigure
                || (slide.block() instanceof Block.FigureGoal goal && !goal.formulaFirst())));
  }

  private static Function<Boolean, SafeHtml> markupOf(Slide slide, SelfStudy selfStudy) {
    SafeHtml before =
        slide.context().orElse(null) instanceof Block.Prose prose
            ? Markup.prose(prose.markdown())
            : SafeHtml.EMPTY;
    return switch (slide.block()) {
      case Block.Prose prose -> revealed -> Markup.prose(prose.markdown());
      case Block.Guess guess -> revealed -> QuestionMarkup.guess(guess, revealed);
      case Block.Prediction prediction -> revealed -> QuestionMarkup.prediction(prediction);
      case Block.Outcome outcome -> revealed -> QuestionMarkup.outcome(outcome, revealed);
      case Blank blank ->
          revealed ->
              SafeHtml.of(
                  "<div class=\"slide-reminder\">%s</div>%s",
                  before, QuestionMarkup.blank(blank, revealed));
      case Block.Activity goal -> revealed -> Markup.prose(goal.question());
      case Block.Practice practice -> {
        Variant first = RecentVariants.draw(practice.exercise(), 0);
        yield revealed ->
            QuestionMarkup.part(
                first,
                slide.part().orElseThrow(),
                revealed,
                revealed && selfStudy.showsSolutionOf(practice.exercise()));
      }
      default -> revealed -> before;
    };
  }
}
