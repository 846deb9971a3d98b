package de.aktuarium.web.lesson;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.OrderedList;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shows where in a lesson one is: numbered steps on a small screen, a list beside the text on a
 * wide one.
 */
final class SectionList extends Nav {
  SectionList(Lesson lesson, int current, SelfStudy selfStudy) {
    addClassName("section-list");
    setAriaLabel("Abschnitte der Lektion");
    OrderedList list = new OrderedList();
    List<Anchor> links = new ArrayList<>();
    for (Lesson.Section section : lesson.sections()) {
      Anchor link =
          new Anchor(
              Addresses.of(lesson, section),
              Boxes.span("number", String.valueOf(links.size() + 1)),
              Boxes.span("title", section.title()));
      link.setTitle(section.title());
      link.getElement().setAttribute("aria-current", links.size() == current ? "step" : "false");
      links.add(link);
      list.add(new ListItem(link));
    }
    add(list);
    selfStudy.overview(
        overview ->
            IntStream.range(0, links.size())
                .forEach(
                    k ->
                        links
                            .get(k)
                            .setClassName(
                                "seen", overview.hasSeen(lesson, lesson.sections().get(k)))));
  }
}
