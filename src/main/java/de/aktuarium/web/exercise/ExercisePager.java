package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shows one of several exercises at a time, below an overview of their states. All of them are on
 * the page, and the browser chooses which one shows, so turning needs no connection; see
 * frontend/elements/pager.ts.
 */
@Tag("akt-pager")
public final class ExercisePager extends Component implements HasComponents {
  /** With more exercises, the overview has room only for their numbers. */
  private static final int MAX_TITLED = 4;

  /**
   * @param pane a component
   * @param number what it is called; an assignment skips those that were dropped
   */
  public record Page(PagerPane pane, int number, boolean optional) {
    private Component component() {
      return (Component) pane;
    }
  }

  private final List<Page> pages;
  private final Span count = Boxes.span("label", "");

  private ExercisePager(List<Page> pages) {
    this.pages = List.copyOf(pages);
    Div overview =
        Boxes.div(pages.size() <= MAX_TITLED ? "pager-overview titled" : "pager-overview");
    // Not a landmark, since a page can have several.
    overview.getElement().setAttribute("role", "group").setAttribute("aria-label", "Aufgaben");
    add(overview);
    Set<String> names = new HashSet<>();
    for (Page page : pages) {
      // Teachers' own exercises can share an id.
      String name = page.pane().name();
      page.component()
          .getElement()
          .setAttribute(
              "data-name", names.add(name) ? name : name + "." + (pages.indexOf(page) + 1));
      NativeButton entry =
          Buttons.inBrowser(page.optional() ? "optional" : "", "", "choose-exercise");
      overview.add(entry);
      add(page.component());
      showState(page, entry);
      page.pane().onStateChange(() -> showState(page, entry));
    }
    overview.add(count);
    add(
        Boxes.div(
            "actions pager-foot",
            Buttons.once(Buttons.inBrowser("previous", "Vorige Aufgabe", "previous-exercise")),
            Icon.ARROW_RIGHT.after(
                Buttons.once(Buttons.inBrowser("next", "Nächste Aufgabe", "next-exercise")))));
  }

  /** What to add to a page for these exercises. A single one needs no overview. */
  public static List<Component> of(List<ExerciseView> views) {
    return ofPages(
        IntStream.range(0, views.size())
            .mapToObj(k -> new Page(views.get(k), k + 1, false))
            .toList());
  }

  public static List<Component> ofPages(List<Page> pages) {
    return pages.size() > 1
        ? List.of(new ExercisePager(pages))
        : pages.stream().map(Page::component).toList();
  }

  /** The exercises that {@link #of} has put into the component; none if it is something else. */
  public static List<ExerciseView> exercisesIn(Component component) {
    return switch (component) {
      case ExercisePager pager ->
          pager.pages.stream().flatMap(page -> exercisesIn(page.component()).stream()).toList();
      case ExerciseView view -> List.of(view);
      default -> List.of();
    };
  }

  private void showState(Page page, NativeButton entry) {
    PagerPane pane = page.pane();
    ExerciseState state = pane.state();
    String name =
        "Aufgabe %d: %s, %s".formatted(page.number(), pane.title(), state.label())
            + (page.optional() ? ", freiwillig" : "")
            + (pane.hasRemarks() ? ", mit Anmerkung deiner Lehrkraft" : "");
    // This runs at every pause in typing.
    if (name.equals(entry.getElement().getAttribute("title"))
        && EnumIds.of(state).equals(entry.getElement().getAttribute("data-state"))) {
      return;
    }
    entry
        .getElement()
        .setAttribute("data-state", EnumIds.of(state))
        .setAttribute("data-remark", pane.hasRemarks())
        .setAttribute("aria-label", name)
        .setAttribute("title", name);
    Markup.replace(
        entry,
        SafeHtml.of(
            "%d%s <span class=\"title\">%s</span>%s",
            page.number(), page.optional() ? "*" : "", pane.title(), state.icon()));
    page.component().getElement().setAttribute("data-finished", state.isDone());
    List<Page> required = pages.stream().filter(each -> !each.optional()).toList();
    long done =
        required.stream()
            .filter(each -> each.component().getElement().hasAttribute("data-finished"))
            .count();
    Boxes.replaceText(
        count,
        required.isEmpty()
            ? ""
            : done
                + " von "
                + required.size()
                + (state.hidesVerdicts() ? " beantwortet" : " geschafft"));
  }
}
