package de.aktuarium.web.calculator;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Calculators;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.Map;

/** The page on which a Markov model is built, from a lesson's model or from nothing. */
@AnonymousAllowed
@Route(value = Addresses.CALCULATOR + "/markov", layout = SiteFrame.class)
@RouteAlias(value = Addresses.CALCULATOR + "/" + WorkbenchView.CONTINUOUS, layout = SiteFrame.class)
@RouteAlias(value = "werkbank", layout = SiteFrame.class)
public class WorkbenchView extends SitePage implements BeforeEnterObserver {
  static final String CONTINUOUS = "markov-continuous";

  private static final Map<String, Object> BLANK =
      Map.of(
          "states",
          List.of("lebt"),
          "start",
          "lebt",
          "years",
          10.0,
          "age",
          40.0,
          "transitions",
          List.of());

  private final Course course;
  private final TableSource tables;

  WorkbenchView(Course course, PageTables tables) {
    this.course = course;
    this.tables = tables;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    boolean continuous = event.getLocation().getSegments().contains(CONTINUOUS);
    Calculator calculator = Calculators.find(continuous ? CONTINUOUS : "markov").orElseThrow();
    Calculator other = Calculators.find(continuous ? "markov" : CONTINUOUS).orElseThrow();
    begin(calculator.about().title(), calculator.about().summary());
    Div presets =
        Boxes.div(
            "cards", preset(calculator, BLANK, "Leeres Modell", "Ein Zustand, noch kein Pfeil"));
    for (Lesson lesson : course.lessons()) {
      lesson.sections().stream()
          .flatMap(section -> section.blocks(Block.Calculation.class))
          .filter(
              block -> block.calculator().equals(calculator) && block.inputs().containsKey("title"))
          .map(Block.Calculation::inputs)
          .distinct()
          .forEach(
              model ->
                  presets.add(
                      preset(
                          calculator,
                          model,
                          String.valueOf(model.get("title")),
                          "aus „" + lesson.title() + "“")));
    }
    presets.add(
        Boxes.card(
            Addresses.of(other),
            other.about().title(),
            continuous ? "In Jahresschritten" : "Mit Intensitäten"));
    add(
        Boxes.details("Mit einer Vorlage oder leer beginnen", presets),
        new CalculatorPanel(Block.Calculation.whole(calculator), PageAddress.query(event), tables),
        Boxes.paragraph(
            "remark",
            "Die Wahrscheinlichkeiten der Vorlagen sind zum Teil ausgedacht. Ein kleines Modell steht in der Adresse dieser Seite; ein großes bleibt nur erhalten, wenn du es als Datei sicherst."));
  }

  private static Anchor preset(
      Calculator calculator, Map<String, Object> model, String title, String summary) {
    return Boxes.card(
        Addresses.of(calculator)
            + "?"
            + PageAddress.encode(AddressValues.query(calculator.inputs(), model)),
        title,
        summary);
  }
}
