package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.GridTask;
import de.aktuarium.course.exercise.Judgement;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.text.Template;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.Boxes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table to fill in. On a narrow screen each row becomes a block, so every cell carries its
 * column's name.
 */
final class GridEditor implements AnswerEditor {
  private final List<AnswerBox> cells = new ArrayList<>();
  private final Div component;
  private final boolean numeric;

  GridEditor(EditorContext context, GridTask task) {
    numeric = task.unit() != Unit.CALENDAR_YEAR;
    Div grid = Boxes.div("fill-in");
    grid.getStyle().set("--columns", String.valueOf(task.columns().size()));
    Div head = Boxes.div("fill-in-row head", new Div());
    task.columns().forEach(column -> head.add(context.text(column)));
    grid.add(head);
    for (GridTask.Row row : task.rows()) {
      Div line = Boxes.div("fill-in-row", Boxes.styled(context.text(row.label()), "row-label"));
      for (int k = 0; k < row.cells().size(); k++) {
        Template column = task.columns().get(k);
        GridTask.Cell cell = row.cells().get(k);
        Component content =
            cell.given()
                ? Boxes.span("given-cell", task.shown(cell, context.variant()))
                : open(
                    context,
                    task,
                    cell,
                    context.plainText(row.label()) + ", " + context.plainText(column));
        line.add(Boxes.div("cell", Boxes.styled(context.text(column), "column-label"), content));
      }
      grid.add(line);
    }
    component = new Div(Boxes.paragraph("instruction", task.precision()), grid);
  }

  private AnswerBox open(EditorContext context, GridTask task, GridTask.Cell cell, String label) {
    AnswerBox box =
        new AnswerBox(
            context,
            DraftFields.cell(context.part(), cells.size()),
            label,
            task.unit(),
            numeric ? AnswerBox.reading(cell.number(), context.scope()) : text -> "");
    cells.add(box);
    return box;
  }

  @Override
  public Component component() {
    return component;
  }

  @Override
  public void mark(Judgement judgement) {
    IntStream.range(0, cells.size())
        .forEach(k -> cells.get(k).box().setInvalid(judgement.faultyCells().contains(k)));
  }

  @Override
  public List<AnswerBox> numberBoxes() {
    return numeric ? cells : List.of();
  }
}
