package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.grading.Judgement;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.PartProgress;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.TextBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A table to fill in. On a narrow screen each row becomes a block, so every cell carries its
 * column's name.
 */
final class GridEditor implements AnswerEditor {
  private final List<AnswerBox> cells = new ArrayList<>();
  private final Div grid = Boxes.div("fill-in");
  private final GridTask task;
  private final Part part;

  GridEditor(EditorContext context, GridTask task) {
    this.task = task;
    part = context.part();
    grid.setClassName("compact", isCompact());
    grid.getStyle().set("--columns", String.valueOf(task.columns().size()));
    grid.add(
        Markup.html(
            "fill-in-row head",
            SafeHtml.of("<div></div>%s", SafeHtml.each(task.columns(), context::prose))));
    for (GridTask.Row row : task.rows()) {
      Div line = Boxes.div("fill-in-row", Boxes.styled(context.text(row.label()), "row-label"));
      for (int k = 0; k < row.cells().size(); k++) {
        Template column = task.columns().get(k);
        GridTask.Cell cell = row.cells().get(k);
        line.add(
            cell.given()
                ? given(context, cell, column)
                : Boxes.div(
                    "cell",
                    Boxes.styled(context.text(column), "column-label"),
                    open(
                        context,
                        cell,
                        context.plainText(row.label()) + ", " + context.plainText(column))));
      }
      grid.add(line);
    }
  }

  private Div given(EditorContext context, GridTask.Cell cell, Template column) {
    return Markup.html(
        "cell",
        SafeHtml.of(
            "<div class=\"column-label\">%s</div><span class=\"given-cell\">%s</span>",
            context.prose(column), task.shown(cell, context.variant())));
  }

  /** Up to three columns of counts fit a phone, so a Vierfeldertafel keeps its shape there. */
  private boolean isCompact() {
    return task.unit() == Unit.NUMBER && task.places() == 0 && task.columns().size() <= 3;
  }

  private boolean isNumeric() {
    return task.unit() != Unit.CALENDAR_YEAR;
  }

  private AnswerBox open(EditorContext context, GridTask.Cell cell, String label) {
    AnswerBox box =
        new AnswerBox(
            context,
            DraftFields.cell(context.part(), cells.size()),
            label,
            context.name() + ": " + label,
            task.unit(),
            isNumeric() ? AnswerBox.reading(cell.number(), context.scope()) : text -> "");
    cells.add(box);
    return box;
  }

  @Override
  public Component component() {
    return grid;
  }

  @Override
  public String instruction() {
    return task.precision();
  }

  @Override
  public void mark(Judgement judgement) {
    IntStream.range(0, cells.size())
        .forEach(k -> cells.get(k).box().setInvalid(judgement.faultyCells().contains(k)));
  }

  @Override
  public void restoreMarks(PartProgress checked) {
    Map<String, String> judged = DraftFields.texts(part, checked.answer());
    for (int k = 0; k < cells.size(); k++) {
      TextBox box = cells.get(k).box();
      if (checked.faultyCells().contains(k)
          && box.getValue().equals(judged.get(DraftFields.cell(part, k)))) {
        box.setInvalid(true);
      }
    }
  }

  @Override
  public List<AnswerBox> numberBoxes() {
    return isNumeric() ? cells : List.of();
  }
}
