package de.aktuarium.web.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.HasDynamicTitle;

/** A page with a title. Whoever opens it is taken to its heading, as after a real page load. */
public abstract class SitePage extends Div implements HasDynamicTitle, AfterNavigationObserver {
  private String title = "";

  protected SitePage() {
    addClassName("page");
  }

  /** Empties the page, since Vaadin keeps one view while only the address's parameters change. */
  protected final void begin(String pageTitle) {
    title = pageTitle;
    removeAll();
  }

  /** Begins the page with its title as the heading, and a sentence below it. */
  protected final void begin(String heading, String lead) {
    begin(heading);
    add(new H1(heading), Boxes.paragraph("lead", lead));
  }

  @Override
  public String getPageTitle() {
    return title.isEmpty() ? "Aktuarium" : title + " – Aktuarium";
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    getElement().executeJs("window.aktuarium.arrive(this)");
  }
}
