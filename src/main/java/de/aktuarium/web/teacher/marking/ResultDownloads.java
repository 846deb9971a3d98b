package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.gradebook.PupilRecords;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.export.ResultList;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.DownloadController;
import de.aktuarium.web.ui.Downloads;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.ObjectMapper;

/** Results as workbooks or CSV, and all of a pupil's data as JSON. */
@RestController
@RequestMapping("/" + TeacherAddresses.DOWNLOADS)
public class ResultDownloads extends DownloadController {
  private static final String LIST = "/{id:\\d{1,16}}.{format:xlsx|csv}";

  private final Results results;
  private final Classes classes;
  private final PupilRecords records;
  private final ObjectMapper json;

  ResultDownloads(Results results, Classes classes, PupilRecords records, ObjectMapper json) {
    this.results = results;
    this.classes = classes;
    this.records = records;
    this.json = json;
  }

  public static String ofPupil(long pupilId) {
    return TeacherAddresses.DOWNLOADS + "/" + TeacherAddresses.PUPILS + "/" + pupilId + ".json";
  }

  static Div markBookButtons(long classId) {
    return buttons(TeacherAddresses.DOWNLOADS + "/" + classId);
  }

  static Div assignmentButtons(long assignmentId) {
    return buttons(
        TeacherAddresses.DOWNLOADS + "/" + TeacherAddresses.ASSIGNMENTS + "/" + assignmentId);
  }

  private static Div buttons(String path) {
    return Boxes.div(
        "actions",
        Buttons.download(path + ".xlsx", "Als Excel-Datei"),
        Buttons.download(path + ".csv", "Als CSV"));
  }

  @GetMapping(LIST)
  ResponseEntity<byte[]> markBook(@PathVariable long id, @PathVariable String format) {
    return download(ResultList.of(results.markBook(id)), format);
  }

  @GetMapping("/" + TeacherAddresses.ASSIGNMENTS + LIST)
  ResponseEntity<byte[]> assignment(@PathVariable long id, @PathVariable String format) {
    Grid grid = results.grid(id);
    return download(ResultList.of(grid, classes.get(grid.assignment().classId()).scale()), format);
  }

  @GetMapping("/" + TeacherAddresses.PUPILS + "/{id:\\d{1,16}}.json")
  ResponseEntity<byte[]> pupil(@PathVariable long id) {
    return Downloads.file(
        "aktuarium-person",
        "json",
        MediaType.APPLICATION_JSON,
        json.writerWithDefaultPrettyPrinter().writeValueAsBytes(records.export(id)));
  }

  private static ResponseEntity<byte[]> download(ResultList list, String format) {
    return format.equals("csv")
        ? Downloads.csv(list.title(), list.csv())
        : Downloads.workbook(list.title(), list.xlsx());
  }
}
