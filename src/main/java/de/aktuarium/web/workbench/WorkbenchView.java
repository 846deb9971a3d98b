package de.aktuarium.web.workbench;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.calculator.CalculatorPanel;
import de.aktuarium.web.calculator.field.AddressValues;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;

/** The page on which a Markov model is built, from a lesson's model or from nothing. */
@AnonymousAllowed
@Route(value = Addresses.CALCULATOR + "/markov", layout = SiteFrame.class)
@RouteAlias(value = Addresses.CALCULATOR + "/" + WorkbenchView.CONTINUOUS, layout = SiteFrame.class)
@RouteAlias(value = "werkbank", layout = SiteFrame.class)
public class WorkbenchView extends SitePage implements BeforeEnterObserver {
  public static final String CONTINUOUS = "markov-continuous";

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
    Div presets = Boxes.div("cards presets");
    Preset.all(calculator, course).forEach(preset -> presets.add(card(calculator, preset)));
    add(
        Boxes.details("Vorlage wählen oder leer beginnen", presets),
        new CalculatorPanel(Block.Calculation.whole(calculator), PageAddress.query(event), tables),
        Boxes.paragraph(
            "remark",
            "Die Wahrscheinlichkeiten der Vorlagen sind zum Teil ausgedacht und dienen der Veranschaulichung. Dieser Browser merkt sich deine letzten 50 Modelle, jedes unter seiner Adresse. Anderen zeigt die Adresse nur ein kleines Modell; ein großes gibst du als Datei weiter."),
        Boxes.div(
            "cards",
            Cards.of(
                Addresses.lesson(continuous ? "stetige-zeit" : "markov-modell"),
                "Zur Lektion",
                "Dort steht, wie die Werkbank rechnet."),
            Cards.of(Addresses.of(other), other.about().title(), other.about().summary())));
  }

  private static Anchor card(Calculator calculator, Preset preset) {
    Anchor card =
        Cards.of(
            Addresses.of(calculator)
                + "?"
                + PageAddress.encode(AddressValues.query(calculator.inputs(), preset.model())),
            preset.title(),
            preset.summary());
    // The router does not see edits in the address, and would ignore the same preset a second time.
    card.setRouterIgnore(true);
    return card;
  }
}
