package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitItems;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;

/** A unit that the teacher keeps. */
@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.UNITS + "/eigene/" + PageAddress.ID, layout = SiteFrame.class)
public class OwnUnitView extends SitePage implements BeforeEnterObserver {
  private final OwnUnits units;
  private final UnitItems items;
  private final Classes classes;

  OwnUnitView(OwnUnits units, UnitItems items, Classes classes) {
    this.units = units;
    this.items = items;
    this.classes = classes;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    long id = PageAddress.id(event);
    TeachingUnit unit = units.get(id);
    begin(unit.overview().title(), unit.overview().summary());
    linkBack(SiteFrame.UNITS, "Einheiten");
    Confirmation delete =
        new Confirmation(
            "quiet",
            "Einheit löschen",
            () ->
                "Diese Einheit aus Ihrem Konto löschen? Klassen, die sie übernommen haben, behalten sie.",
            "Ja, löschen",
            () -> {
              units.delete(id);
              UI.getCurrent().navigate(SiteFrame.UNITS);
            });
    Div actions = TakeButtons.of(classes.mine(), String.valueOf(id));
    actions.add(
        Buttons.download(UnitDownloads.ofOwn(id), "Als Datei weitergeben"),
        Buttons.print("quiet"),
        delete.opener());
    add(actions, delete);
    add(UnitMarkup.whole(unit, items));
  }
}
