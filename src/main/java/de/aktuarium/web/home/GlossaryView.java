package de.aktuarium.web.home;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.Course;
import de.aktuarium.course.text.Glossary;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = Addresses.GLOSSARY, layout = SiteFrame.class)
public class GlossaryView extends SitePage {
  GlossaryView(Course course) {
    begin(
        "Glossar",
        "In den Lektionen sind diese Begriffe gepunktet unterstrichen. Ein Tipp darauf erklärt sie an Ort und Stelle.");
    StringBuilder html = new StringBuilder("<dl>");
    for (Glossary.Entry entry : course.glossary().entries()) {
      String term = Markup.escape(entry.term());
      html.append(
          "<dt id=\"%s\">%s</dt><dd>%s <a href=\"%s\" aria-label=\"Mehr zu %s\">Mehr dazu</a></dd>"
              .formatted(
                  Markup.escape(entry.id()),
                  term,
                  Markup.escape(entry.definition()),
                  Markup.escape(entry.see().replaceFirst("^/", "")),
                  term));
    }
    add(Markup.html("prose glossary", html + "</dl>"));
  }
}
