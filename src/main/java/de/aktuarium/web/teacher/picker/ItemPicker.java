package de.aktuarium.web.teacher.picker;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.course.assignable.Assignable;
import de.aktuarium.course.assignable.Catalog;
import de.aktuarium.course.assignable.CatalogEntry;
import de.aktuarium.course.assignable.CatalogFilter;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A catalogue to search and to tick, beside what has been chosen from it and above the sums. */
public final class ItemPicker extends Div {
  /** With more hits, only the group with the most is unfolded. */
  private static final int MAX_UNFOLDED = 30;

  private final Selection<?> selection;
  private final List<CatalogEntry> entries;
  private final FilterFields filter;
  private final List<CatalogGroup> groups = new ArrayList<>();
  private final List<Map.Entry<Lesson, CatalogGroup>> ofLessons = new ArrayList<>();
  private final NativeDetails advanced;
  private final Paragraph hits = Boxes.paragraph("remark", "");
  private final Paragraph sums = Boxes.paragraph("remark", "");
  private Predicate<Assignable> allowed = item -> true;

  /**
   * @param others exercises that are not in the public course, by the title of their group
   */
  public ItemPicker(
      Catalog catalog, Map<String, List<CatalogEntry>> others, Selection<?> selection) {
    this.selection = selection;
    entries =
        Stream.concat(others.values().stream().flatMap(List::stream), catalog.all().stream())
            .toList();
    filter = new FilterFields(catalog.course(), entries, this::search);
    Div panel = Boxes.div("panel catalog", new H2("Zur Wahl"), filter, hits);
    others.forEach((title, own) -> addGroup(panel, title, own));
    addLessons(panel, catalog, Lesson.Track.SCHOOL);
    addGroup(
        panel,
        "Das Spiel und freie Experimente",
        catalog.all().stream().filter(entry -> entry.home().isEmpty()).toList());
    Div further = new Div();
    addLessons(further, catalog, Lesson.Track.ADVANCED);
    advanced = Boxes.details(Lesson.Track.ADVANCED.title(), further);
    panel.add(Boxes.div("picker-group", advanced));
    hits.getElement().setAttribute("role", "status");
    sums.getElement().setAttribute("role", "status");
    addClassName("exercise-picker");
    add(selection.keptField(), panel, selection, sums);
  }

  /** Puts a button beside each lesson that has exercises. */
  public void offerReadyMadeSets(Consumer<Lesson> choose) {
    ofLessons.forEach(
        each -> {
          Lesson lesson = each.getKey();
          if (!lesson.readyMadeSet().isEmpty()) {
            NativeButton button =
                Buttons.of("quiet", "Fertige Auswahl", () -> choose.accept(lesson));
            button.setAriaLabel("Fertige Auswahl: " + lesson.title());
            each.getValue().add(button);
          }
        });
  }

  public void offerOnly(Predicate<Assignable> items) {
    allowed = items;
    narrow();
    groups.forEach(CatalogGroup::build);
  }

  /** The form that saves the choice lies below the whole catalogue, so a button leads there. */
  public void leadOnTo(Component form, String text) {
    selection.add(
        Boxes.div("actions", Icon.ARROW_DOWN.after(Buttons.of("", text, form::scrollIntoView))));
  }

  public void showSums(String text) {
    Boxes.replaceText(sums, text);
  }

  private void addLessons(Div into, Catalog catalog, Lesson.Track track) {
    for (Lesson lesson : catalog.course().all()) {
      if (lesson.outline().track() == track) {
        String title =
            (lesson.kind() == Lesson.Kind.LESSON
                    ? catalog.course().numbered(lesson) + ": "
                    : lesson.kind() == Lesson.Kind.REFRESHER ? "Auffrischung: " : "")
                + lesson.title();
        addGroup(
                into,
                title,
                entries.stream()
                    .filter(entry -> entry.home().map(Lesson::id).equals(Optional.of(lesson.id())))
                    .toList())
            .ifPresent(group -> ofLessons.add(Map.entry(lesson, group)));
      }
    }
  }

  private Optional<CatalogGroup> addGroup(Div into, String title, List<CatalogEntry> own) {
    if (own.isEmpty()) {
      return Optional.empty();
    }
    groups.add(new CatalogGroup(title, own, selection));
    into.add(groups.getLast());
    return Optional.of(groups.getLast());
  }

  private void search() {
    int found = narrow();
    CatalogGroup largest = Collections.max(groups, Comparator.comparingInt(CatalogGroup::found));
    groups.forEach(
        group ->
            group.setOpen(
                !filter.read().isEmpty() && (found <= MAX_UNFOLDED || group.equals(largest))));
    advanced.setOpen(!filter.read().isEmpty());
  }

  /** Returns how many are found. */
  private int narrow() {
    CatalogFilter wanted = filter.read();
    Set<CatalogEntry> found =
        wanted.apply(entries).stream()
            .filter(entry -> allowed.test(entry.item()))
            .collect(Collectors.toSet());
    groups.forEach(group -> group.narrowTo(found, !wanted.isEmpty()));
    advanced.setVisible(advanced.getContent().getChildren().anyMatch(Component::isVisible));
    hits.setText(
        wanted.isEmpty()
            ? ""
            : found.isEmpty()
                ? "Dazu gibt es nichts. Suchen Sie weiter gefasst."
                : found.size() + " Treffer");
    return found.size();
  }
}
