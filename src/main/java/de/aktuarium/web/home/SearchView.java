package de.aktuarium.web.home;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Search;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.TextBox;
import java.util.List;
import java.util.Map;

@AnonymousAllowed
@Route(value = SiteFrame.SEARCH, layout = SiteFrame.class)
public class SearchView extends SitePage implements BeforeEnterObserver {
  private final Search search;
  private final TextBox query = TextBox.forSearch().labelled("Suchbegriff");
  private final Paragraph count = Boxes.paragraph("remark", "");
  private final Div hits = Boxes.div("cards hits");

  SearchView(Search search) {
    this.search = search;
    begin("Suche", "Durchsucht Lektionen, Aufgaben, Glossar, Formelsammlung und Rechner.");
    query
        .getElement()
        .setAttribute("placeholder", "zum Beispiel Barwert")
        .setAttribute("maxlength", String.valueOf(Search.MAX_QUERY_LENGTH))
        .setAttribute("autofocus", true);
    count.getElement().setAttribute("role", "status");
    query.addValueChangeListener(
        change -> {
          show();
          PageAddress.replaceQuery(this, Map.of("q", change.getValue()));
        });
    add(Boxes.styled(query, "search-box"), count, hits);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    query.setValue(PageAddress.query(event).getOrDefault("q", ""));
  }

  private void show() {
    hits.removeAll();
    List<Search.Hit> found = search.find(query.getValue());
    for (Search.Hit hit : found) {
      hits.add(Cards.of(hit.address(), hit.title(), hit.excerpt(), hit.context()));
    }
    count.setText(
        query.getValue().isBlank()
            ? ""
            : found.isEmpty()
                ? "Nichts gefunden. Versuche ein kürzeres Wort oder sieh im Glossar nach."
                : found.size() + " Treffer");
  }
}
