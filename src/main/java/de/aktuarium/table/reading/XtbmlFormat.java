package de.aktuarium.table.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the Society of Actuaries' XTbML. Each table whose only axis is the age becomes a grid. */
final class XtbmlFormat {
  private static final Pattern MORTALITY = Pattern.compile("(?i)mortality|cso|life table|^$");

  private final XMLStreamReader xml;
  private final Report report;
  private final Limits limits = new Limits();
  private final List<Grid> grids = new ArrayList<>();
  private String name = "XTbML";
  private String content = "";

  private XtbmlFormat(XMLStreamReader xml, Report report) {
    this.xml = xml;
    this.report = report;
  }

  static List<Grid> read(XMLStreamReader xml, Report report) throws XMLStreamException {
    return new XtbmlFormat(xml, report).readTables();
  }

  private List<Grid> readTables() throws XMLStreamException {
    int number = 0;
    while (Xml.nextWithin(xml, "XTbML")) {
      switch (xml.getLocalName()) {
        case "TableName" -> name = Xml.text(xml).strip();
        case "ContentType" -> content = Xml.text(xml).strip();
        case "Table" -> readTable(++number == 1 ? name : name + ", Teil " + number);
        default -> {}
      }
    }
    return grids;
  }

  private void readTable(String title) throws XMLStreamException {
    Grid.Builder grid = new Grid.Builder(title, limits);
    List<String> axes = new ArrayList<>();
    boolean scaled = false;
    int row = 0;
    while (Xml.nextWithin(xml, "Table")) {
      switch (xml.getLocalName()) {
        case "AxisDef" -> axes.add(Xml.attribute(xml, "id"));
        case "ScalingFactor" -> scaled = !Xml.text(xml).strip().matches("0?(\\.0*)?");
        case "Y" -> {
          grid.put(++row, 0, Xml.attribute(xml, "t"));
          grid.put(row, 1, Grid.Builder.number(Xml.text(xml).strip()));
        }
        default -> {}
      }
    }
    if (!MORTALITY.matcher(content).find()) {
      report.warn("„%s“ enthält keine Sterblichkeit, sondern „%s“.".formatted(title, content));
    } else if (axes.size() > 1) {
      report.warn(
          "„%s“ hängt nicht nur vom Alter ab (Selektions- oder Generationentafel) und wird nicht angeboten."
              .formatted(title));
    } else if (!axes.stream().allMatch(AgeColumns::isHeading)) {
      report.warn("„%s“ ist nicht nach dem Alter gegliedert.".formatted(title));
    } else {
      grid.put(0, 0, "Age");
      // A "Life Table" may hold survivors, and a scaled one is left to its values too.
      grid.put(0, 1, scaled || content.equalsIgnoreCase("Life Table") ? "" : "qx");
      grids.add(grid.build());
    }
  }
}
