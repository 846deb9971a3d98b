package de.aktuarium.web.teacher.unit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.classroom.unit.Timetable;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.unit.ReadyUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.SingleField;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes a unit into a class, with its dates. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + "/neue-einheit", layout = SiteFrame.class)
public class TakeUnitView extends SitePage implements BeforeEnterObserver {
  /** In the query, it names the unit that is chosen at first. */
  static final String UNIT = "einheit";

  private final Classes classes;
  private final ReadyUnits ready;
  private final OwnUnits own;
  private final ClassUnits units;
  private final SchoolTime time;

  TakeUnitView(Classes classes, ReadyUnits ready, OwnUnits own, ClassUnits units, SchoolTime time) {
    this.classes = classes;
    this.ready = ready;
    this.own = own;
    this.units = units;
    this.time = time;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    SchoolClass schoolClass = classes.get(PageAddress.id(event));
    begin(
        "Einheit übernehmen",
        "Jede Hausaufgabe erscheint am Tag ihrer Stunde und ist am Morgen der nächsten fällig. Alles lässt sich danach noch ändern.");
    ClassTab.TEACHING.showAbove(this, schoolClass.id());
    Map<String, String> options = new LinkedHashMap<>();
    ready.byId().forEach((id, unit) -> options.put(id, unit.overview().title()));
    own.mine()
        .forEach(
            kept ->
                options.put(
                    String.valueOf(kept.id()),
                    kept.title() + " (eigene, " + time.moment(kept.keptAt()) + ")"));
    Picker choice = new Picker(options);
    Div about = new Div();
    DateFields dates =
        new DateFields(new Timetable(List.of(), List.of(time.today())), time.today());
    choice.addValueChangeListener(
        change -> {
          if (options.containsKey(change.getValue())) {
            show(change.getValue(), about, dates);
          }
        });
    choice.setValue(
        Optional.ofNullable(PageAddress.query(event).get(UNIT))
            .filter(options::containsKey)
            .orElse(options.keySet().iterator().next()));

    Form form = Boxes.styled(new Form(), "panel wide");
    form.include(choice.withLabel("Einheit"));
    form.include(about);
    form.include(dates);
    SingleField chosen = new SingleField(choice, choice.offered("Wählen Sie eine Einheit."));
    add(
        form.submit(
            "Einheit übernehmen",
            () -> {
              Timetable timetable = dates.read();
              chosen.submit(
                  key ->
                      UI.getCurrent()
                          .navigate(
                              ClassUnitView.class,
                              PageAddress.withId(
                                  units.take(schoolClass.id(), unit(key), timetable))));
            }));
  }

  private void show(String key, Div about, DateFields dates) {
    TeachingUnit unit = unit(key);
    about.removeAll();
    about.add(
        new Span(UnitMarkup.length(unit) + ". " + unit.overview().summary() + " "),
        Boxes.link(
            "",
            ready.find(key).isPresent()
                ? Addresses.unit(key)
                : PageAddress.of(OwnUnitView.class, Long.parseLong(key)),
            "Plan ansehen"));
    dates.showFor(unit.periods().stream().map(TeachingUnit.Period::plan).toList());
  }

  /** A ready unit's id starts with a letter, so it is no kept one's number. */
  private TeachingUnit unit(String key) {
    return ready.find(key).orElseGet(() -> own.get(Long.parseLong(key)));
  }
}
