package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.course.unit.ReadyUnits;
import de.aktuarium.course.unit.UnitReader;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.FileButton;
import jakarta.annotation.security.RolesAllowed;

/** The units that a teacher can take into a class. */
@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.UNITS, layout = SiteFrame.class)
public class UnitListView extends SitePage implements BeforeEnterObserver {
  private final ReadyUnits ready;
  private final OwnUnits own;
  private final SchoolTime time;
  private final Paragraph refusal = Boxes.alert("refusal");

  UnitListView(ReadyUnits ready, OwnUnits own, SchoolTime time) {
    this.ready = ready;
    this.own = own;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin(
        "Einheiten",
        "Übernehmen Sie eine Einheit in eine Klasse und nennen Sie die Termine. Dann sind jede Stunde und jede Hausaufgabe vorbereitet.");
    Div cards = Boxes.div("cards");
    own.mine()
        .forEach(
            kept ->
                cards.add(
                    Cards.of(
                        PageAddress.of(OwnUnitView.class, kept.id()),
                        kept.title(),
                        "Stand: " + time.moment(kept.keptAt()))));
    add(
        new H2("Fertige Einheiten"),
        UnitMarkup.cards(ready),
        new H2("Ihre Einheiten"),
        cards.getComponentCount() > 0
            ? cards
            : Boxes.paragraph(
                "prose",
                "Noch keine. Passen Sie eine Einheit in einer Klasse an und tippen Sie dort auf „Für später behalten“, oder importieren Sie die Datei einer Kollegin."),
        Boxes.div(
            "actions",
            new FileButton("Einheit importieren", UnitReader.MAX_BYTES, this::importFile)),
        refusal);
  }

  private void importFile(String name, byte[] bytes) {
    try {
      UI.getCurrent().navigate(OwnUnitView.class, PageAddress.withId(own.importFile(name, bytes)));
    } catch (Rejection rejection) {
      refusal.setText(rejection.getMessage());
    }
  }
}
