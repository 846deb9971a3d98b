package de.aktuarium.web.embed.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.calculator.InvalidInputException;
import de.aktuarium.calculator.catalog.Calculators;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.calculator.CalculatorPanel;
import de.aktuarium.web.calculator.field.AddressValues;
import de.aktuarium.web.embed.EmbedAddresses;
import de.aktuarium.web.embed.NamedFigures;
import de.aktuarium.web.figure.FigureView;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.home.OpeningFigure;
import de.aktuarium.web.table.SharedTables;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * A calculator or a figure without the site's navigation. It knows only the public tables and those
 * that its address carries.
 */
@AnonymousAllowed
@Route(EmbedAddresses.CALCULATOR + "/:name*")
@RouteAlias(EmbedAddresses.FIGURE + "/:name*")
public class EmbeddedView extends SitePage implements BeforeEnterObserver {
  private final NamedFigures figures;
  private final TableSource tables;

  EmbeddedView(NamedFigures figures, TableSource tables) {
    this.figures = figures;
    this.tables = tables;
    setClassName("site embedded");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String name = PageAddress.parameter(event, "name");
    Map<String, String> query = PageAddress.query(event);
    if (event.getLocation().getFirstSegment().equals(EmbedAddresses.CALCULATOR)) {
      Calculators.find(name)
          .ifPresentOrElse(
              calculator ->
                  show(
                      calculator.about().title(),
                      new CalculatorPanel(setting(calculator, query), query, tables),
                      Addresses.of(calculator)),
              this::showMissing);
    } else {
      figure(name)
          .ifPresentOrElse(
              figure ->
                  show(
                      figure.setup().figure().title(),
                      Boxes.div(
                          "panel",
                          new FigureView(
                              figure.setup(), query.getOrDefault(EmbedAddresses.SETTING, "")),
                          Buttons.fullScreen()),
                      figure.origin()),
              this::showMissing);
    }
  }

  private Optional<NamedFigures.Named> figure(String name) {
    return name.equals(EmbedAddresses.OPENING_FIGURE)
        ? Optional.of(new NamedFigures.Named(name, OpeningFigure.setup(tables), SiteFrame.HOME))
        : figures.find(name);
  }

  /**
   * Cut down as the address says. If what it fixes is not allowed, all fields show, and one of them
   * says why.
   */
  private Block.Calculation setting(Calculator calculator, Map<String, String> query) {
    Block.Calculation whole = Block.Calculation.whole(calculator);
    if (!query.containsKey(EmbedAddresses.FIELDS)) {
      return whole;
    }
    Map<String, Object> raw =
        calculator.takesModel()
            ? whole.inputs()
            : AddressValues.over(whole.inputs(), calculator.inputs(), query);
    try {
      var unused = Inputs.read(calculator, raw, SharedTables.of(tables, query));
    } catch (InvalidInputException notAllowed) {
      return whole;
    }
    return new Block.Calculation(
        calculator,
        raw,
        names(query, EmbedAddresses.FIELDS).stream().filter(whole.fields()::contains).toList(),
        names(query, EmbedAddresses.VALUES),
        names(query, EmbedAddresses.EXHIBITS));
  }

  private static List<String> names(Map<String, String> query, String key) {
    return Stream.of(StringUtils.tokenizeToStringArray(query.getOrDefault(key, ""), " "))
        .distinct()
        .toList();
  }

  private void showMissing() {
    show(
        "Das gibt es hier nicht",
        new Paragraph(
            "Die Adresse ist unvollständig, oder der Kurs hat sich seit dem Einbetten geändert."),
        SiteFrame.HOME);
  }

  private void show(String title, Component content, String origin) {
    begin(title);
    add(
        new Main(new H1(title), content),
        new Footer(
            Boxes.link("", origin, "Im Aktuarium öffnen"),
            Boxes.link("", SiteFrame.IMPRINT, "Impressum"),
            Boxes.link("", SiteFrame.PRIVACY, "Datenschutz")));
  }
}
