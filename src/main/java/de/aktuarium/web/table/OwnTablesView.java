package de.aktuarium.web.table;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.actuarial.MortalityTable;
import de.aktuarium.calculator.Exhibit;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.course.Addresses;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableException;
import de.aktuarium.table.reading.Findings;
import de.aktuarium.table.reading.NoTableException;
import de.aktuarium.table.reading.TableReader;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.FileButton;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import java.util.List;
import java.util.function.Supplier;

/** Uploads or pastes a table: for good in a teacher's account, else for this visit. */
@AnonymousAllowed
@Route(value = OwnTablesView.ADDRESS, layout = SiteFrame.class)
public class OwnTablesView extends SitePage implements BeforeEnterObserver {

  static final String ADDRESS = SiteFrame.TABLES + "/eigene";
  private static final int MAX_FILE_NAME_LENGTH = 80;
  private static final int USUAL_AGE = 40;

  private final PageTables tables;
  private final OwnTables stored;
  private final Div found = new Div();
  private final Div list = new Div();

  OwnTablesView(PageTables tables, OwnTables stored) {
    this.tables = tables;
    this.stored = stored;
    found.getElement().setAttribute("aria-live", "polite");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show();
    SharedTables.of(tables, PageAddress.query(event)).firstCarried().ifPresent(this::offer);
  }

  /**
   * The address of this page with the table ready to be kept. It holds the numbers, so it needs no
   * session.
   */
  public static String offering(Exhibit.Table table) {
    return ADDRESS + "?" + PageAddress.encode(SharedTables.carrying(table));
  }

  private void offer(LifeTable table) {
    Form form = new Form();
    TextBox field = form.field("Name der Tafel", TextBox.forInput("text", "off"));
    field.setValue(table.title());
    SingleField title = new SingleField(field, FoundSeries.TITLE);
    form.submit(
        "Diese Tafel verwenden",
        () -> title.submit(name -> keep(name, table.label().source(), table.mortality())));
    addComponentAtIndex(
        indexOf(found) - 1,
        Boxes.div(
            "panel",
            Boxes.span("card-title", "Die Tafel aus dem Rechner"),
            Boxes.paragraph("remark", table.label().source()),
            form));
  }

  private void show() {
    begin(
        "Eigene Tafeln",
        Access.callerIsTeacher()
            ? "Laden Sie eine Sterbetafel so hoch, wie das Amt sie anbietet. Sie steht dann in den Rechnern, für Ihre Aufgaben und Ihren Klassen zur Verfügung."
            : "Lade eine Sterbetafel so hoch, wie das Amt sie anbietet. Sie steht in den Rechnern zur Verfügung, solange dein Besuch dauert, und wird nicht gespeichert.");
    if (Access.callerIsTeacher()) {
      linkBack(SiteFrame.MATERIAL, "Eigenes Material");
    }
    Form paste = new Form();
    TextBox cells =
        paste.field(
            "Zellen aus einer Tabellenkalkulation, mit dem Alter und den Überschriften",
            TextBox.forPasting());
    cells.getElement().setAttribute("rows", "6");
    SingleField pasted = new SingleField(cells, FormBinder.required("Die Zellen fehlen noch."));
    paste.also(
        "Zellen lesen",
        () ->
            pasted.submit(
                text -> read("den eingefügten Zellen", () -> TableReader.readCells(text))));
    FileButton upload =
        new FileButton(
            "Datei wählen",
            TableReader.MAX_BYTES,
            (name, bytes) ->
                read(
                    "„" + name.substring(0, Math.min(name.length(), MAX_FILE_NAME_LENGTH)) + "“",
                    () -> TableReader.read(name, bytes)));
    found.removeAll();
    add(
        Boxes.div(
            "panel",
            Boxes.div("actions", upload),
            Boxes.paragraph("remark", "CSV, Text, XLSX, XLS, ODS oder XTbML, bis 10 MB."),
            Boxes.details("Oder Zellen einfügen", paste)),
        found,
        list);
    showList();
  }

  private void showList() {
    list.removeAll();
    List<LifeTable> kept = Access.callerIsTeacher() ? stored.mine() : tables.ofThisVisit();
    if (!kept.isEmpty()) {
      list.add(new H2("Vorhandene Tafeln"));
      kept.forEach(table -> list.add(row(table)));
    }
  }

  private void read(String origin, Supplier<Findings> reader) {
    found.removeAll();
    try {
      found.add(new FoundSeries(origin, reader.get(), this::keep));
    } catch (NoTableException none) {
      found.add(Boxes.paragraph("refusal", none.getMessage()));
      if (none.findings().passedOver().stream()
          .anyMatch(column -> !column.candidates().isEmpty())) {
        found.add(new FoundSeries(origin, none.findings(), this::keep));
      }
    } catch (TableException fault) {
      found.add(Boxes.paragraph("refusal", fault.getMessage()));
    }
  }

  private void keep(String title, String source, MortalityTable mortality) {
    if (Access.callerIsTeacher()) {
      stored.add(OwnTables.named("", title, source, mortality));
    } else {
      tables.addForThisVisit(title, source, mortality);
    }
    show();
    Notice.show("Die Tafel steht jetzt in jedem Rechner zur Wahl.");
  }

  private Div row(LifeTable table) {
    Div links =
        Boxes.div(
            "actions",
            Boxes.link(
                "button quiet",
                PageAddress.of(TablesView.class) + "?first=" + table.id() + "&second=",
                "Ansehen"),
            Boxes.link(
                "button quiet",
                Addresses.calculator("term-insurance")
                    + "?table="
                    + table.id()
                    + "&age="
                    + Math.clamp(USUAL_AGE, table.firstAge(), table.lastAge()),
                "Damit rechnen"));
    Form form = new Form();
    if (Access.callerIsTeacher()) {
      links.add(Buttons.download(MaterialDownloads.ofTable(table), "Als CSV"));
      TextBox field = form.field("Name", TextBox.forInput("text", "off"));
      field.setValue(table.title());
      SingleField title = new SingleField(field, FoundSeries.TITLE);
      form.also(
              "Umbenennen", () -> then(() -> title.submit(name -> stored.rename(table.id(), name))))
          .confirmed(
              "Tafel löschen",
              "Schon gestellte Aufträge behalten die Tafel. Eigene Aufgaben, die sie nutzen, brauchen danach eine andere.",
              () -> then(() -> stored.delete(table.id())));
    } else {
      form.also("Tafel entfernen", () -> then(() -> tables.removeFromThisVisit(table.id())));
    }
    return Boxes.div(
        "panel list-row",
        Boxes.span("card-title", table.title()),
        Boxes.paragraph("remark", table.label().source()),
        links,
        form);
  }

  private void then(Runnable change) {
    change.run();
    showList();
  }
}
