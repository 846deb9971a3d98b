package de.aktuarium.web.teacher.unit;

import de.aktuarium.classroom.unit.ClassUnits;
import de.aktuarium.classroom.unit.OwnUnits;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitWriter;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.table.MaterialDownloads;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.DownloadController;
import de.aktuarium.web.ui.Downloads;
import java.nio.charset.StandardCharsets;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** A unit as a file, to pass to a colleague. */
@RestController
class UnitDownloads extends DownloadController {
  private static final String OF_CLASS = TeacherAddresses.DOWNLOADS + "/einheiten/";
  private static final String OWN = MaterialDownloads.PATH + "/einheiten/";
  private static final String FILE = "{id:\\d{1,16}}.yaml";

  private final ClassUnits classUnits;
  private final OwnUnits ownUnits;
  private final TableSource publicTables;

  UnitDownloads(ClassUnits classUnits, OwnUnits ownUnits, TableSource publicTables) {
    this.classUnits = classUnits;
    this.ownUnits = ownUnits;
    this.publicTables = publicTables;
  }

  static String ofClass(long unitId) {
    return OF_CLASS + unitId + ".yaml";
  }

  static String ofOwn(long unitId) {
    return OWN + unitId + ".yaml";
  }

  @GetMapping("/" + OF_CLASS + FILE)
  ResponseEntity<byte[]> classUnit(@PathVariable long id) {
    return file(classUnits.content(id));
  }

  @GetMapping("/" + OWN + FILE)
  ResponseEntity<byte[]> ownUnit(@PathVariable long id) {
    return file(ownUnits.get(id));
  }

  private ResponseEntity<byte[]> file(TeachingUnit unit) {
    return Downloads.file(
        unit.overview().title(),
        "yaml",
        MediaType.APPLICATION_YAML,
        UnitWriter.write(unit, publicTables).getBytes(StandardCharsets.UTF_8));
  }
}
