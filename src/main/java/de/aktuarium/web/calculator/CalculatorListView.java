package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.Calculators;
import de.aktuarium.course.Addresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = Addresses.CALCULATOR, layout = SiteFrame.class)
public class CalculatorListView extends SitePage {
  CalculatorListView() {
    begin(
        "Rechner und Experimente",
        "Jeder Rechner antwortet, während du schiebst, und zeigt seinen Rechenweg.");
    add(new H2("Rechner"), cards(false), new H2("Experimente"), cards(true));
  }

  public static Div cards(boolean experiments) {
    return Boxes.div(
        "cards",
        Calculators.all().stream()
            .filter(calculator -> calculator.about().experiment() == experiments)
            .map(
                calculator ->
                    Boxes.card(
                        Addresses.of(calculator),
                        calculator.about().title(),
                        calculator.about().summary()))
            .toArray(Component[]::new));
  }
}
