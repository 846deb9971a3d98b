package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.gradebook.PupilMerges;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.teacher.marking.MarkingByPupilView;
import de.aktuarium.web.teacher.marking.ResultDownloads;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.PUPILS + "/" + PageAddress.ID, layout = SiteFrame.class)
public class PupilView extends SitePage implements BeforeEnterObserver {
  private final Classes classes;
  private final Pupils pupils;
  private final PupilMerges merges;
  private final Assignments assignments;
  private final SchoolTime time;
  private final SiteAddresses site;

  PupilView(
      Classes classes,
      Pupils pupils,
      PupilMerges merges,
      Assignments assignments,
      SchoolTime time,
      SiteAddresses site) {
    this.classes = classes;
    this.pupils = pupils;
    this.merges = merges;
    this.assignments = assignments;
    this.time = time;
    this.site = site;
    addClassName("prints-sheets");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show(PageAddress.id(event));
  }

  private void show(long id) {
    Member pupil = pupils.get(id);
    String className = classes.get(pupil.classId()).name();
    begin(pupil.label(), "Dabei seit " + time.moment(pupil.joinedAt()));
    ClassTab.PUPILS.showAbove(this, pupil.classId());
    add(
        Boxes.div(
            "chips",
            assignments.of(pupil.classId()).stream()
                .filter(
                    assignment ->
                        assignment.isFor(id) && !assignment.rules().isHiddenAt(time.now()))
                .map(
                    assignment ->
                        Boxes.link(
                            "chip",
                            MarkingByPupilView.address(assignment.id(), id),
                            assignment.rules().title()))
                .toArray(Component[]::new)));
    Form rename = new Form();
    TextBox field = rename.field("Spitzname", TextBox.forInput("text", "off"));
    field.setValue(pupil.nickname());
    SingleField nickname = new SingleField(field, FormBinder.nickname());
    rename.submit(
        "Umbenennen",
        () -> {
          nickname.submit(text -> pupils.rename(id, text));
          show(id);
          Notice.show("Gespeichert.");
        });
    Div card = Boxes.div("code-cards");
    Form newCode =
        new Form()
            .confirmed(
                "Neuen Code ausgeben",
                "Der alte Code endet, und alle Geräte dieser Person werden abgemeldet. Ihre Arbeit bleibt.",
                () ->
                    Markup.replace(
                        card,
                        CodeMarkup.card(site.rootForOthers(), className, pupils.issueNewCode(id))));
    Form remove =
        new Form()
            .confirmed(
                "Person löschen",
                "„" + pupil.label() + "“ mit allen Antworten und Noten endgültig löschen?",
                () -> {
                  pupils.remove(id);
                  UI.getCurrent()
                      .navigate(ClassPupilsView.class, PageAddress.withId(pupil.classId()));
                });
    add(
        Boxes.div("panel narrow", rename),
        Boxes.div("panel narrow", new H2("Code verloren?"), newCode),
        card);
    merging(pupil)
        .ifPresent(form -> add(Boxes.div("panel narrow", new H2("Zweimal beigetreten?"), form)));
    add(
        Boxes.div(
            "panel narrow",
            new H2("Daten"),
            Boxes.div(
                "actions",
                Buttons.download(
                    ResultDownloads.ofPupil(id), "Alle Daten dieser Person exportieren")),
            remove));
  }

  private Optional<Form> merging(Member pupil) {
    Map<String, String> others = new LinkedHashMap<>(Map.of("", "bitte wählen"));
    pupils.of(pupil.classId()).stream()
        .filter(other -> other.id() != pupil.id())
        .forEach(other -> others.put(String.valueOf(other.id()), other.label()));
    Form form = new Form();
    Picker twin = new Picker(others);
    form.include(twin.withLabel("Dieser Eintrag ist dieselbe Person"));
    SingleField twinId =
        new SingleField(twin, twin.offered("Wählen Sie eine andere Person aus derselben Klasse."));
    form.confirmed(
        "Zusammenführen",
        "Alle Versuche und Geräte gehen auf „"
            + pupil.label()
            + "“ über; es zählt jeweils das bessere Ergebnis, und Freitexte beider bleiben. Der andere Eintrag und sein Code verschwinden.",
        () -> {
          twinId.submit(other -> merges.merge(pupil.id(), Long.parseLong(other)));
          show(pupil.id());
          Notice.show("Zusammengeführt.");
        });
    return Optional.of(form).filter(unused -> others.size() > 1);
  }
}
