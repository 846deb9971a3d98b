package de.aktuarium.web.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.identity.BackupOverview;
import de.aktuarium.storage.BackupFile;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.Locale;

/** Shows any problems with the backups, and offers the last good one for download. */
final class BackupPanel extends Div {
  BackupPanel(BackupOverview.Status status, SchoolTime time) {
    status.failures().forEach(failure -> add(Boxes.paragraph("refusal operator-message", failure)));
    if (status.lastGood().isEmpty()) {
      add(
          Boxes.paragraph(
              "warning",
              "Es gibt noch keine gute Sicherung. Sofern das nicht abgeschaltet ist, legt der Server eine Minute nach seinem Start die erste an."));
      return;
    }
    if (status.overdue() && status.failures().isEmpty()) {
      add(
          Boxes.paragraph(
              "warning",
              "Die nächste Sicherung ist überfällig. War der Server aus, holt er sie eine Minute nach dem Start nach. Sonst prüfen Sie, ob die Festplatte voll ist."));
    }
    BackupFile backup = status.lastGood().get();
    add(
        new Paragraph(
            "Letzte gute Sicherung: " + time.moment(backup.madeAt()) + " (" + size(backup) + ")"),
        Boxes.div("actions", Buttons.download(BackupDownload.PATH, "Sicherung herunterladen")),
        Boxes.paragraph(
            "remark",
            "Eine Kopie an einem anderen Ort übersteht auch den Verlust dieses Rechners. Die Datei ist nicht verschlüsselt und enthält alle Klassen, auch die der anderen Lehrkräfte. Bewahren Sie sie sicher auf, und löschen Sie alte Kopien."));
  }

  private static String size(BackupFile backup) {
    return backup.bytes() < 1_000_000
        ? Math.max(1, Math.round(backup.bytes() / 1e3)) + "\u00a0kB"
        : String.format(Locale.GERMANY, "%.1f\u00a0MB", backup.bytes() / 1e6);
  }
}
