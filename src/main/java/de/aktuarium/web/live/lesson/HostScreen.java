package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.LiveLesson;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.live.JoinMarkup;
import de.aktuarium.web.present.SharedFigure;
import de.aktuarium.web.present.SlideView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Puts the code, the slide with its answers, or the experiment on a teacher's page. The slide's
 * figure is set alike on all of them.
 */
final class HostScreen {
  private final SiteAddresses site;
  private final Consumer<LessonCommand> steer;
  private final Function<SlideState, SlideView> showSlide;
  private final Consumer<Component> showOther;
  private final Div other = Boxes.div("slide live-screen");

  private final SharedFigure figure = new SharedFigure();

  HostScreen(
      SiteAddresses site,
      Consumer<LessonCommand> steer,
      Function<SlideState, SlideView> showSlide,
      Consumer<Component> showOther) {
    this.site = site;
    this.steer = steer;
    this.showSlide = showSlide;
    this.showOther = showOther;
  }

  static String title(LiveLesson live) {
    return switch (live.state().screen()) {
      case CODE -> live.lesson().title();
      case SLIDE -> live.slide().slide().section().title();
      case POOL -> ExperimentMarkup.TITLE;
    };
  }

  void show(LessonOverview overview) {
    LiveLesson live = overview.live();
    SafeHtml answers = TallyMarkup.answers(overview);
    switch (live.state().screen()) {
      case CODE ->
          showInstead(
              JoinMarkup.large(live.session(), site.rootForOthers())
                  .plus(Markup.paragraph("live-present", TallyMarkup.count(overview))));
      case POOL ->
          showInstead(
              answers.isEmpty()
                  ? new ExperimentMarkup(live.lesson().experiment())
                      .task()
                      .plus(
                          Markup.prose(
                              "Wie viele von euch gehen pleite? Und was wäre, wenn ihr alle **ein** Versicherer wärt?"))
                  : answers);
      case SLIDE -> {
        SlideView slide = showSlide.apply(live.slide());
        Markup.replace(slide.extra(), answers);
        figure.show(
            slide,
            live.state().figure(),
            moved -> steer.accept(new LessonCommand.SetFigure(live.slide().address(), moved)));
      }
    }
  }

  private void showInstead(SafeHtml html) {
    Markup.replace(other, SafeHtml.of("<div class=\"slide-words\">%s</div>", html));
    showOther.accept(other);
    figure.forget();
  }
}
