package de.aktuarium.web.calculator;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.RecordListInput;
import de.aktuarium.calculator.TableInput;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.calculator.catalog.Topic;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.game.GameCard;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;

@AnonymousAllowed
@Route(value = Addresses.CALCULATOR + "/:id", layout = SiteFrame.class)
public class CalculatorView extends SitePage implements BeforeEnterObserver {
  private static final List<String> GAME_LEVELS = List.of("insurer-game", "reinsurance-game");

  private final Course course;
  private final TableSource tables;

  CalculatorView(Course course, PageTables tables) {
    this.course = course;
    this.tables = tables;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Calculator calculator =
        Calculators.find(PageAddress.parameter(event, "id")).orElseThrow(NotFoundException::new);
    begin(calculator.about().title(), calculator.about().summary());
    boolean isOffer = Calculators.of(Topic.OFFERS).contains(calculator);
    if (isOffer) {
      linkBack(Addresses.of(Topic.OFFERS), Topic.OFFERS.title());
    }
    CalculatorPanel panel =
        new CalculatorPanel(Block.Calculation.whole(calculator), PageAddress.query(event), tables);
    panel.noteUnknownNames(PageAddress.query(event));
    if (!calculator.about().experiment() && !isOffer) {
      panel.openWorkingIfShort();
    }
    add(
        panel,
        Boxes.paragraph(
            "remark",
            "Deine Eingaben stehen in der Adresse dieser Seite"
                + (usesTable(calculator.inputs()) ? ", auch eine eigene Tafel" : "")
                + ". Wer sie öffnet, sieht dasselbe."));
    int level = GAME_LEVELS.indexOf(calculator.id());
    if (level >= 0) {
      addOtherLevel(level);
    }
    List<Lesson> lessons =
        course.lessons().stream()
            .filter(lesson -> lesson.calculators().contains(calculator))
            .toList();
    if (!lessons.isEmpty()) {
      add(new H2("Erklärt wird das hier"), Cards.ofLessons(lessons, Addresses::of));
    }
  }

  private static boolean usesTable(List<Input<?>> inputs) {
    return inputs.stream()
        .anyMatch(
            input ->
                input instanceof TableInput
                    || (input instanceof RecordListInput records && usesTable(records.fields())));
  }

  private void addOtherLevel(int level) {
    Calculator other = Calculators.find(GAME_LEVELS.get(1 - level)).orElseThrow();
    add(
        new H2(level == 0 ? "Weiter zu Stufe 2" : "Zurück zu Stufe 1"),
        Boxes.div(
            "cards",
            Cards.of(Addresses.of(other), other.about().title(), other.about().summary())));
    add(new GameCard());
  }
}
