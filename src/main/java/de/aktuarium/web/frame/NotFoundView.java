package de.aktuarium.web.frame;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Search;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.SitePage;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Offers the pages that an unknown address may have meant. */
@AnonymousAllowed
@ParentLayout(SiteFrame.class)
public class NotFoundView extends SitePage implements HasErrorParameter<NotFoundException> {
  private static final int MAX_SUGGESTIONS = 4;

  private final Search search;

  NotFoundView(Search search) {
    this.search = search;
  }

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
    begin(
        "Diese Seite gibt es nicht",
        "Vielleicht ist die Adresse vertippt oder unvollständig kopiert.");
    List<String> segments = new ArrayList<>(event.getLocation().getSegments());
    Collections.reverse(segments);
    List<Search.Hit> hits =
        segments.stream()
            .map(search::find)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (!hits.isEmpty()) {
      add(
          new H2("Meinst du das?"),
          Cards.list(
              hits.stream()
                  .limit(MAX_SUGGESTIONS)
                  .map(hit -> Cards.of(hit.address(), hit.title(), hit.context()))));
    }
    add(
        Boxes.div(
            "actions",
            Boxes.link("button primary", SiteFrame.HOME, "Zur Kursübersicht"),
            Boxes.link("button", SiteFrame.SEARCH, "Im Kurs suchen")));
    return HttpServletResponse.SC_NOT_FOUND;
  }
}
