package de.aktuarium.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import de.aktuarium.course.Addresses;
import de.aktuarium.web.ui.Boxes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The header, the navigation and the footer. */
public class SiteFrame extends Div implements RouterLayout, AfterNavigationObserver {
  private final Main main = new Main();
  private final Map<Anchor, List<String>> areas = new LinkedHashMap<>();

  public SiteFrame() {
    addClassName("site");
    area("Kurs", "", Addresses.LESSON, Addresses.EXERCISE);
    area("Rechner", Addresses.CALCULATOR);
    area("Tafeln", "tafeln");
    area("Nachschlagen", "nachschlagen", Addresses.GLOSSARY);
    Nav navigation = new Nav(areas.keySet().toArray(Component[]::new));
    navigation.setAriaLabel("Bereiche");
    NativeButton theme = Boxes.styled(new NativeButton(), "theme-switch");
    theme.setAriaLabel("Zwischen hell und dunkel wechseln");
    theme.getElement().setAttribute("data-action", "switch-theme");
    add(
        new Header(
            Boxes.div(
                "masthead",
                Boxes.link("brand", "./", "Aktuarium"),
                navigation,
                Boxes.link("search-link", "suche", "Suche"),
                theme)),
        main,
        new Footer(
            Boxes.link("", Addresses.NOTES, "Für Lehrkräfte"),
            Boxes.link("", "fortschritt", "Dein Fortschritt"),
            Boxes.link("", Addresses.PAGE + "/quellen", "Quellen"),
            new Span("Ein Kurs, keine Finanzberatung.")));
  }

  private void area(String title, String... firstSegments) {
    areas.put(
        new Anchor(firstSegments[0].isEmpty() ? "./" : firstSegments[0], title),
        List.of(firstSegments));
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    main.getElement().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    areas.forEach(
        (link, segments) ->
            link.getElement()
                .setAttribute(
                    "aria-current",
                    String.valueOf(segments.contains(event.getLocation().getFirstSegment()))));
  }
}
