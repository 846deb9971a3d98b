package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.marking.SheetVersions;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Form;
import java.util.List;

/**
 * Says which printed version an assignment matches, and offers those from before new numbers were
 * drawn.
 */
public final class VersionNotice extends Div {
  private final SheetVersions versions;
  private final Runnable onChange;
  private List<String> shown = List.of();

  /**
   * @param onChange runs when the teacher has gone back to other numbers
   */
  public VersionNotice(SheetVersions versions, Runnable onChange) {
    this.versions = versions;
    this.onChange = onChange;
  }

  /** As it is printed. */
  public static String label(String version) {
    return "Fassung " + version;
  }

  /** Returns the label of the version in use. */
  public String show(long assignmentId) {
    List<String> all = versions.of(assignmentId);
    if (!all.equals(shown)) {
      shown = all;
      removeAll();
      setClassName("sheet-version " + (all.size() > 1 ? "warning" : "remark"));
      add(
          Markup.html(
              "",
              SafeHtml.of(
                  "Es gilt <strong>%s</strong>. %s",
                  label(all.getFirst()),
                  all.size() > 1
                      ? "Die Zahlen wurden neu gezogen. Steht auf Ihren Blättern eine frühere Fassung, wählen Sie diese."
                      : "Blätter mit einer anderen Fassung wurden vor einer Änderung gedruckt und passen nicht mehr.")));
      Form earlier = new Form();
      all.stream()
          .skip(1)
          .forEach(
              version ->
                  earlier.also(
                      label(version) + " verwenden",
                      () -> {
                        versions.use(assignmentId, version);
                        onChange.run();
                      }));
      earlier.setVisible(all.size() > 1);
      add(earlier);
    }
    return label(all.getFirst());
  }
}
