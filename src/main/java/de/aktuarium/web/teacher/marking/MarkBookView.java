package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.gradebook.MarkBook;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.GradeScale;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.NumberField;
import de.aktuarium.web.ui.form.Options;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A class's pupils by its assignments, and the scale that gives the marks. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + ClassTab.MARKS_PATH, layout = SiteFrame.class)
public class MarkBookView extends SitePage implements BeforeEnterObserver {
  private final Results results;
  private final Classes classes;
  private long id;

  MarkBookView(Results results, Classes classes) {
    this.results = results;
    this.classes = classes;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    show();
  }

  private void show() {
    MarkBook book = results.markBook(id);
    GradeScale scale = book.schoolClass().scale();
    begin(
        "Noten",
        "Ein Strich heißt: nicht teilgenommen, also keine Note. Eine Übung ohne Noten zeigt nur Prozent. Eine Note ist vorläufig, solange ein Freitext, eine geänderte Antwort, eine verspätete Eingabe oder eine Arbeit auf Papier auf Sie wartet.");
    ClassTab.MARKS.showAbove(this, id);
    Options kind = new Options("segments", "Art der Noten", false, () -> {});
    kind.addOption("points", "Notenpunkte 15 bis 0");
    kind.addOption("grades", "Noten 1 bis 6");
    kind.choose(List.of(scale.usesPoints() ? "points" : "grades"));
    kind.onChange(() -> save(scale.usingPoints(kind.chosen().contains("points"))));
    List<String> columns =
        Stream.concat(
                Stream.of("Person"),
                book.grids().stream().map(grid -> grid.assignment().rules().title()))
            .toList();
    List<List<String>> rows =
        book.pupils().stream()
            .map(
                pupil ->
                    Stream.concat(
                            Stream.of(pupil.label()),
                            book.grids().stream()
                                .map(
                                    grid ->
                                        grid.of(pupil)
                                            .map(result -> cell(result, scale))
                                            .orElse("")))
                        .toList())
            .toList();
    Component table =
        book.grids().isEmpty() || rows.isEmpty()
            ? new Paragraph(
                "Hier erscheinen die Noten, sobald die Klasse Personen und einen Auftrag hat.")
            : Markup.html("mark-book", Markup.table("Noten", columns, rows));
    add(kind, table, ResultDownloads.markBookButtons(id), new H2("Die Skala"), scaleForm(scale));
  }

  private static String cell(AssignmentResult result, GradeScale scale) {
    if (result.share().isEmpty()) {
      return "–";
    }
    String share = Unit.PERCENT.format(result.share().getAsDouble(), 1);
    return result.mark(scale).isEmpty()
        ? share
        : GridMarkup.mark(result, scale) + " (" + share + ")";
  }

  private Form scaleForm(GradeScale scale) {
    Form form = Boxes.styled(new Form(), "panel scale");
    List<NumberField> fields = new ArrayList<>();
    for (double bound : scale.bounds()) {
      NumberField field =
          form.include(
              new NumberField(
                  (scale.usesPoints()
                          ? scale.markAt(fields.size()) + " NP"
                          : "Note " + scale.markAt(fields.size()))
                      + " ab",
                  Unit.PERCENT));
      field.setNumber(bound / 100);
      fields.add(field);
    }
    return form.submit(
            "Skala speichern",
            () ->
                save(
                    scale.withBounds(
                        fields.stream()
                            .map(
                                field ->
                                    GermanNumbers.round(100 * Form.number(field, 0, 1, false), 6))
                            .toList())))
        .also("Übliche Skala", () -> save(scale.withUsualBounds()));
  }

  private void save(GradeScale scale) {
    classes.setScale(id, scale);
    show();
    Notice.show("Gespeichert.");
  }
}
