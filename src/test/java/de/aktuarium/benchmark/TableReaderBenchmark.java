package de.aktuarium.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.table.reading.Findings;
import de.aktuarium.table.reading.TableReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads a workbook of 500 KB with a life table on each sheet. The target is under 2 s. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgsAppend = "-Xmx512m")
public class TableReaderBenchmark {
  private static final int SHEETS = 88;
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private byte[] workbook;

  /** Written without POI, whose classes the cold run must still have to load. */
  @Setup
  public void writeWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(
          zip,
          "[Content_Types].xml",
          "<Types xmlns='"
              + SCHEMAS
              + "package/2006/content-types'>"
              + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
              + "<Default Extension='xml' ContentType='"
              + TYPE
              + "worksheet+xml'/>"
              + "<Override PartName='/xl/workbook.xml' ContentType='"
              + TYPE
              + "sheet.main+xml'/></Types>");
      put(zip, "_rels/.rels", relations(relation(0, "officeDocument", "xl/workbook.xml")));
      put(
          zip,
          "xl/_rels/workbook.xml.rels",
          relations(eachSheet(k -> relation(k, "worksheet", "sheet" + k + ".xml"))));
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='"
              + RELATIONS
              + "'><sheets>"
              + eachSheet(k -> "<sheet name='" + (1950 + k) + "' r:id='r" + k + "'/>")
              + "</sheets></workbook>");
      for (int k = 0; k < SHEETS; k++) {
        put(zip, "xl/sheet" + k + ".xml", sheet(2 - 0.01 * k));
      }
    }
    workbook = bytes.toByteArray();
    assertThat(workbook.length).isBetween(500_000, 550_000);
  }

  /** The first file after a start. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public Findings cold() {
    return read();
  }

  @Benchmark
  @Warmup(iterations = 3)
  @Measurement(iterations = 3)
  public Findings warm() {
    return read();
  }

  private Findings read() {
    Findings found = TableReader.read("tafeln.xlsx", workbook);
    assertThat(found.series()).hasSize(SHEETS);
    return found;
  }

  private static String sheet(double factor) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData><row>");
    for (String heading : new String[] {"Alter", "qx", "px", "lx", "dx", "Lx"}) {
      xml.append("<c t='inlineStr'><is><t>").append(heading).append("</t></is></c>");
    }
    double l = 100_000;
    for (int age = 0; age <= 100; age++) {
      double q = factor * (0.0004 + 0.00002 * Math.pow(1.1, age));
      double[] values = {age, q, 1 - q, l, l * q, l * (1 - q / 2)};
      xml.append("</row><row>");
      for (double value : values) {
        xml.append("<c><v>").append(value).append("</v></c>");
      }
      l *= 1 - q;
    }
    return xml.append("</row></sheetData></worksheet>").toString();
  }

  private static String eachSheet(IntFunction<String> element) {
    return IntStream.range(0, SHEETS).mapToObj(element).collect(Collectors.joining());
  }

  private static String relations(String relations) {
    return "<Relationships xmlns='"
        + SCHEMAS
        + "package/2006/relationships'>"
        + relations
        + "</Relationships>";
  }

  private static String relation(int id, String type, String target) {
    return "<Relationship Id='r%d' Type='%s/%s' Target='%s'/>"
        .formatted(id, RELATIONS, type, target);
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }
}
