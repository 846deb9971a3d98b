package de.aktuarium.web.home;

import de.aktuarium.web.ui.Boxes;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Function;
import de.aktuarium.course.lesson.Lesson;
import java.util.List;

final class PageCards {
  private PageCards() {}

  static Div of(List<Lesson> pages, Function<Lesson, String> address) {
    return Boxes.div("cards", pages.stream().map(page -> Boxes.card(address.apply(page), page.title(), page.summary())).toArray(Component[]::new));
  }
}
