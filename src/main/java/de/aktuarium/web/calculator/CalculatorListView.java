package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.calculator.catalog.Topic;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.game.GameCard;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PictureCard;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = Addresses.CALCULATOR, layout = SiteFrame.class)
public class CalculatorListView extends SitePage {
  CalculatorListView() {
    begin(
        "Rechner und Experimente",
        "Jeder Rechner antwortet, während du schiebst, und zeigt seinen Rechenweg.");
    addClassName("calculator-list");
    Nav topics = Boxes.styled(new Nav(), "chips");
    topics.setAriaLabel("Themen");
    add(topics);
    for (Topic topic : Topic.values()) {
      H2 heading = new H2(topic.title());
      heading.setId(EnumIds.of(topic));
      topics.add(Boxes.link("chip", Addresses.of(topic), topic.shortTitle()));
      add(
          Boxes.div(
              "topic",
              Boxes.span(
                  "level",
                  topic == Topic.OFFERS
                      ? "Auch ohne den Kurs"
                      : (topic.isAdvanced() ? Lesson.Track.ADVANCED : Lesson.Track.SCHOOL).title()),
              heading));
      if (topic == Topic.EXPERIMENTS) {
        add(new GameCard());
      }
      add(
          Boxes.div(
              "cards",
              Calculators.of(topic).stream().map(PictureCard::of).toArray(Component[]::new)));
    }
  }
}
