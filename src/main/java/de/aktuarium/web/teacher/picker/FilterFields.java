package de.aktuarium.web.teacher.picker;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.Course;
import de.aktuarium.course.assignable.CatalogEntry;
import de.aktuarium.course.assignable.CatalogFilter;
import de.aktuarium.course.assignable.ItemType;
import de.aktuarium.course.exam.CourseLevel;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.LearningGoal;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The search box and the lists that narrow a catalogue down. */
final class FilterFields extends Div {
  private final Course course;
  private final List<CatalogEntry> entries;
  private final TextBox words = TextBox.forSearch();
  private final Picker topic;
  private final Picker goal;
  private final Picker level;
  private final Picker type;

  FilterFields(Course course, List<CatalogEntry> entries, Runnable onChange) {
    this.course = course;
    this.entries = entries;
    Map<String, String> topics = withAll();
    course.lessons().forEach(lesson -> topics.put(lesson.id(), lesson.title()));
    CatalogFilter.curriculumTopics(entries)
        .forEach(each -> topics.put(each.name(), "Lehrplan: " + each.label()));
    Map<String, String> levels = withAll();
    Stream.of(Exercise.Level.values()).forEach(each -> levels.put(each.name(), each.label()));
    Stream.of(CourseLevel.values()).forEach(each -> levels.put(each.name(), each.label()));
    Map<String, String> types = withAll();
    Stream.of(ItemType.values()).forEach(each -> types.put(each.name(), each.label()));
    topic = new Picker(topics);
    goal = new Picker(goalsOfTopic());
    level = new Picker(levels);
    type = new Picker(types);

    topic.addValueChangeListener(
        change -> {
          goal.setOptions(goalsOfTopic());
          goal.clear();
        });
    words.onTyped(onChange);
    Stream.of(topic, goal, level, type)
        .forEach(list -> list.addValueChangeListener(change -> onChange.run()));
    addClassName("picker-filters");
    add(
        words.withLabel("Suchen"),
        topic.withLabel("Thema"),
        goal.withLabel("Lernziel"),
        level.withLabel("Stufe"),
        type.withLabel("Art"));
  }

  CatalogFilter read() {
    return new CatalogFilter(
        words.getValue(), topic.getValue(), goal.getValue(), level.getValue(), type.getValue());
  }

  private Map<String, String> goalsOfTopic() {
    Set<LearningGoal> served =
        new CatalogFilter("", topic.getValue(), "", "", "")
            .apply(entries).stream()
                .flatMap(entry -> entry.goals().stream())
                .collect(Collectors.toSet());
    Map<String, String> options = withAll();
    course.find(topic.getValue()).map(List::of).orElse(course.all()).stream()
        .flatMap(lesson -> lesson.outline().goals().stream())
        .filter(served::contains)
        .forEach(each -> options.put(each.key(), Markup.plainText(each.text())));
    return options;
  }

  private static Map<String, String> withAll() {
    return new LinkedHashMap<>(Map.of("", "alle"));
  }
}
