package de.aktuarium.web.lesson;

import de.aktuarium.course.Addresses;
import com.vaadin.flow.component.html.Anchor;
import java.util.ArrayList;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.progress.BrowserProgress;
import java.util.stream.IntStream;
import de.aktuarium.course.lesson.Lesson;
import java.util.List;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.OrderedList;

/** Shows where in a lesson one is: numbered steps on a small screen, a list beside the text on a wide one. */
final class SectionList extends Nav {
  SectionList(Lesson lesson, int current) {
    addClassName("section-list");
    setAriaLabel("Abschnitte der Lektion");
    OrderedList list = new OrderedList();
    List<Anchor> links = new ArrayList<>();
    for (Lesson.Section section : lesson.sections()) {
      Anchor link = new Anchor(Addresses.of(lesson, section), Boxes.span("number", String.valueOf(links.size() + 1)), Boxes.span("title", section.title()));
      link.setTitle(section.title());
      link.getElement().setAttribute("aria-current", links.size() == current ? "step" : "false");
      links.add(link);
      list.add(new ListItem(link));
    }
    add(list);
    BrowserProgress.overview(overview -> IntStream.range(0, links.size()).forEach(k -> links.get(k).setClassName("seen", overview.hasSeen(lesson, lesson.sections().get(k)))));
  }
}
