package de.aktuarium.web.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.progress.LessonWork;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.function.ToDoubleFunction;

/**
 * Shows where in a lesson one is: a list beside the text on a wide screen, and on a small one a bar
 * that unfolds into that list. The entries are plain HTML, since as components they would be half
 * of a short section's memory.
 */
final class SectionList extends Nav {
  private final NativeButton bar =
      Icon.CHEVRON_DOWN.after(Buttons.inBrowser("quiet", "", "unfold"));
  private final Div list = Boxes.div("sections");

  SectionList(Lesson lesson, int current, SelfStudy selfStudy) {
    addClassName("section-list");
    setAriaLabel("Abschnitte der Lektion");
    bar.getElement().setAttribute("aria-expanded", "false");
    add(bar, list);
    show(lesson, current, section -> 0);
    selfStudy.workIn(lesson, work -> show(lesson, current, shares(lesson, work)));
  }

  /** A section with nothing to do is full once all others are. */
  private static ToDoubleFunction<Lesson.Section> shares(Lesson lesson, LessonWork work) {
    double least =
        lesson.sections().stream()
            .flatMapToDouble(section -> work.share(section).stream())
            .min()
            .orElse(0);
    return section -> work.share(section).orElse(Math.floor(least));
  }

  private void show(Lesson lesson, int current, ToDoubleFunction<Lesson.Section> share) {
    SafeHtml marks = SafeHtml.EMPTY;
    SafeHtml items = SafeHtml.EMPTY;
    for (int k = 0; k < lesson.sections().size(); k++) {
      Lesson.Section section = lesson.sections().get(k);
      long percent = (long) (100 * share.applyAsDouble(section));
      String state = k == current ? "current" : "";
      marks =
          marks.plus(
              SafeHtml.of("<span class=\"%s\" style=\"--done:%d%%\"></span>", state, percent));
      items =
          items.plus(
              SafeHtml.of(
                  "<li><a href=\"%s\" class=\"%s\" aria-current=\"%s\"><span class=\"number\">%d</span> <span class=\"title\">%s</span>%s</a></li>",
                  Addresses.of(lesson, section),
                  state,
                  k == current ? "step" : "false",
                  k + 1,
                  section.title(),
                  SafeHtml.of(
                          " <span role=\"img\" aria-label=\"geschafft\">%s</span>",
                          Icon.CHECK.html(""))
                      .onlyIf(percent == 100)));
    }
    Markup.replace(bar, SafeHtml.of("<span class=\"marks\">%s</span>Abschnitte", marks));
    Markup.replace(list, SafeHtml.of("<ol>%s</ol>", items));
  }
}
