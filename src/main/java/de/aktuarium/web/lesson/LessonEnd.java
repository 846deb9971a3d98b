package de.aktuarium.web.lesson;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.mastery.GoalProgress;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.progress.GoalMarkup;
import de.aktuarium.web.progress.Overview;
import de.aktuarium.web.progress.ProgressChange;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the learner can do after a lesson, what to repeat, and the harder problem. */
final class LessonEnd extends Div {
  private final Lesson lesson;
  private final Div content = Boxes.div("");

  LessonEnd(Lesson lesson, SelfStudy selfStudy) {
    this.lesson = lesson;
    addClassNames("panel", "lesson-end", "loading");
    add(content);
    setVisible(!lesson.exercises().isEmpty());
    if (isVisible()) {
      selfStudy.overviewOf(lesson, this::show);
      ProgressChange.follow(this, () -> selfStudy.overviewOf(lesson, this::show));
    }
  }

  private void show(Overview overview) {
    List<GoalProgress> goals = overview.mastery().of(lesson);
    Map<Boolean, List<GoalProgress>> reached =
        goals.stream().collect(Collectors.partitioningBy(goal -> goal.unaidedDays() > 0));
    List<GoalProgress> open = reached.getOrDefault(false, List.of());
    Set<String> own = lesson.exercises().stream().map(Exercise::id).collect(Collectors.toSet());
    List<Exercise> mistakes =
        overview.mastery().mistakes().stream()
            .filter(exercise -> own.contains(exercise.id()))
            .toList();
    SafeHtml html =
        SafeHtml.of(
                "<h2>Das kannst du jetzt</h2>%s",
                GoalMarkup.list(reached.getOrDefault(true, List.of())))
            .onlyIf(open.size() < goals.size())
            .plus(
                SafeHtml.of(
                        "<h2>Das solltest du noch üben</h2>%s%s",
                        GoalMarkup.list(open), again(mistakes))
                    .onlyIf(!open.isEmpty() || !mistakes.isEmpty()))
            .plus(
                lesson
                    .outline()
                    .challenge()
                    .map(
                        exercise ->
                            challenge(
                                exercise,
                                !goals.isEmpty() && open.isEmpty(),
                                overview.workIn(lesson).hasSolved(exercise)))
                    .orElse(SafeHtml.EMPTY));
    Markup.replace(content, html);
    if (!goals.isEmpty() && getComponentCount() == 1) {
      add(GoalMarkup.rule(), Boxes.link("", SiteFrame.PROGRESS, "Dein Fortschritt"));
    }
    // An invisible component gets no updates, and would stay marked as loading.
    getElement().setAttribute("hidden", html.toString().isEmpty());
    removeClassName("loading");
  }

  private static SafeHtml again(List<Exercise> mistakes) {
    return SafeHtml.of(
            "<p>Das hast du zuletzt nicht allein geschafft:</p><ul class=\"again\">%s</ul>",
            SafeHtml.each(
                mistakes,
                exercise ->
                    SafeHtml.of(
                        "<li><a href=\"%s\">%s</a></li>",
                        Addresses.of(exercise), exercise.title())))
        .onlyIf(!mistakes.isEmpty());
  }

  private static SafeHtml challenge(Exercise exercise, boolean hasItAll, boolean solved) {
    return SafeHtml.of(
        "<h2>Eine schwerere Aufgabe</h2><a class=\"card challenge %s\" href=\"%s\"><span class=\"card-title\">%s</span> <span class=\"card-summary\">%s</span></a>",
        hasItAll && !solved ? "ready" : "",
        Addresses.of(exercise),
        exercise.title(),
        solved
            ? Icon.CHECK.html("Die hast du schon gelöst.")
            : SafeHtml.text(
                hasItAll
                    ? "Du hast jedes Ziel allein geschafft. Traust du dich?"
                    : "Für später, wenn du jedes Ziel allein geschafft hast."));
  }
}
