package de.aktuarium.web.home;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import java.util.List;
import java.util.function.Function;

final class PageCards {
  private PageCards() {}

  static Div of(List<Lesson> pages, Function<Lesson, String> address) {
    return Boxes.div(
        "cards",
        pages.stream()
            .map(page -> Cards.of(address.apply(page), page.title(), page.summary()))
            .toArray(Component[]::new));
  }
}
