package de.aktuarium.web.table;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = SiteFrame.TABLES, layout = SiteFrame.class)
public class TablesView extends SitePage implements BeforeEnterObserver {
  private final TableSource tables;

  TablesView(PageTables tables) {
    this.tables = tables;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin(
        "Sterbetafeln",
        "Sieh dir eine Tafel als Kurve und in Zahlen an, vergleiche zwei oder wandle eine ab.");
    TableExplorer explorer =
        new TableExplorer(
            new Block.Comparison("dav2008t", "dav2004r", Block.Comparison.Column.Q, true),
            PageAddress.query(event),
            tables);
    explorer.openNumbers();
    add(
        explorer,
        Boxes.div(
            "actions",
            Buttons.download("download/sterbetafeln.xlsx", "Beide DAV-Tafeln als Arbeitsmappe"),
            Boxes.link("button quiet", Addresses.page("tabellenkalkulation"), "Anleitung dazu"),
            Boxes.link(
                "button quiet", PageAddress.of(OwnTablesView.class), "Eigene Tafel hochladen")));
  }
}
