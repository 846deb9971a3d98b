package de.aktuarium.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.lesson.Lesson;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds links that show as cards in a list. For one with a picture, see {@link PictureCard}. */
public final class Cards {
  private Cards() {}

  public static Anchor of(String address, String title) {
    return Boxes.styled(new Anchor(address, Boxes.span("card-title", title)), "card");
  }

  public static Anchor of(String address, String title, String summary) {
    Anchor card = of(address, title);
    card.add(Boxes.span("card-summary", summary));
    return card;
  }

  public static Anchor of(String address, String title, String summary, String facts) {
    Anchor card = of(address, title, summary);
    card.add(Boxes.span("card-facts", facts));
    return card;
  }

  /** A line that can be added to a card, after an icon. */
  public static Span note(Icon icon, String text) {
    return icon.before(Boxes.span("card-facts", text));
  }

  public static Div list(Stream<? extends Component> cards) {
    return Boxes.div("cards", cards.toArray(Component[]::new));
  }

  /**
   * @param address of the card for each lesson or page
   */
  public static Div ofLessons(List<Lesson> lessons, Function<Lesson, String> address) {
    return list(
        lessons.stream()
            .map(lesson -> of(address.apply(lesson), lesson.title(), lesson.summary())));
  }
}
