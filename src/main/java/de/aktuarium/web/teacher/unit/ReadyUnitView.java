package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.unit.ReadyUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitItems;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.SitePage;
import java.util.List;
import java.util.Map;

/**
 * A unit of the course, for anyone to read. Two of them were pages, and keep those addresses too.
 */
@AnonymousAllowed
@Route(value = Addresses.UNIT + "/:id", layout = SiteFrame.class)
@RouteAlias(value = ReadyUnitView.FORMER + "drei-stunden", layout = SiteFrame.class)
@RouteAlias(value = ReadyUnitView.FORMER + "sechs-wochen", layout = SiteFrame.class)
public class ReadyUnitView extends SitePage implements BeforeEnterObserver {
  static final String FORMER = Addresses.PAGE + "/plan-";

  /**
   * The sections that the page of the six weeks had, by the id of what now stands in their place.
   */
  private static final Map<String, String> SIX_WEEKS_ANCHORS =
      Map.of(
          "ueberblick",
          "kuerzen",
          "stunde-1",
          "woche-1",
          "stunde-4",
          "woche-2",
          "stunde-7",
          "woche-3",
          "stunde-10",
          "woche-4",
          "stunde-13",
          "woche-5",
          "stunde-16",
          "woche-6");

  private final ReadyUnits ready;
  private final UnitItems items;
  private final Classes classes;

  ReadyUnitView(ReadyUnits ready, UnitItems items, Classes classes) {
    this.ready = ready;
    this.items = items;
    this.classes = classes;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String id =
        event
            .getRouteParameters()
            .get("id")
            .orElseGet(() -> event.getLocation().getSegments().get(1).replaceFirst("plan-", ""));
    TeachingUnit unit = ready.find(id).orElseThrow(NotFoundException::new);
    boolean isTeacher = Access.callerIsTeacher();
    begin(unit.overview().title(), unit.overview().summary());
    linkBack(
        isTeacher ? SiteFrame.UNITS : Addresses.NOTES, isTeacher ? "Einheiten" : "Für Lehrkräfte");
    Div actions = TakeButtons.of(isTeacher ? classes.mine() : List.of(), id);
    actions.add(Buttons.print("quiet"));
    add(actions);
    for (Component part : UnitMarkup.whole(unit, items)) {
      if (id.equals("sechs-wochen")) {
        part.getId().map(SIX_WEEKS_ANCHORS::get).ifPresent(this::addAnchor);
      }
      add(part);
    }
  }

  private void addAnchor(String id) {
    Div anchor = new Div();
    anchor.setId(id);
    add(anchor);
  }
}
