package de.aktuarium.web.teacher.learning;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.lesson.LearningGoal;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Tick;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table with a row for each person, whose names can be hidden. The rows then have another order
 * too.
 */
final class PupilTable extends Div {
  /**
   * @param id orders the rows while names are hidden, and tells nothing of the person
   */
  record Row(long id, SafeHtml name, SafeHtml cells) {}

  private final Tick hideNames = Tick.checkbox();
  private final Div table = Boxes.div("numbers live-grid pupil-table");

  PupilTable(String label, boolean withNames, Runnable onSwitch) {
    hideNames.setValue(!withNames);
    // A page that is reloaded in front of the class begins without names again.
    hideNames.getElement().setAttribute("data-unrestored", true);
    hideNames.addValueChangeListener(change -> onSwitch.run());
    table
        .getElement()
        .setAttribute("role", "region")
        .setAttribute("tabindex", "0")
        .setAttribute("aria-label", label);
    add(Boxes.div("actions", hideNames.withLabel(new Span("Namen verbergen"))), table);
  }

  boolean showsNames() {
    return !hideNames.getValue();
  }

  /**
   * @param groups and {@code columns} are the two rows of the head, without their first cell
   */
  void show(SafeHtml groups, SafeHtml columns, List<Row> rows) {
    List<Row> ordered =
        showsNames() ? rows : rows.stream().sorted(Comparator.comparingLong(Row::id)).toList();
    Markup.replace(
        table,
        SafeHtml.of(
            "<table><thead><tr><td></td>%s</tr><tr><th scope=\"col\">Person</th>%s</tr></thead><tbody>%s</tbody></table>",
            groups,
            columns,
            IntStream.range(0, ordered.size())
                .mapToObj(
                    k ->
                        SafeHtml.of(
                            "<tr><th scope=\"row\">%s</th>%s</tr>",
                            showsNames() ? ordered.get(k).name() : SafeHtml.of("Nr. %d", k + 1),
                            ordered.get(k).cells()))
                .collect(SafeHtml.joining())));
  }

  static SafeHtml group(String text, int columns) {
    return SafeHtml.of("<th colspan=\"%d\">%s</th>", columns, text).onlyIf(columns > 0);
  }

  static SafeHtml column(String text, String title) {
    return SafeHtml.of("<th scope=\"col\" title=\"%s\">%s</th>", title, text);
  }

  static SafeHtml goalColumns(List<LearningGoal> goals) {
    return IntStream.range(0, goals.size())
        .mapToObj(k -> column(LevelMarkup.letter(k), Markup.plainText(goals.get(k).text())))
        .collect(SafeHtml.joining());
  }
}
