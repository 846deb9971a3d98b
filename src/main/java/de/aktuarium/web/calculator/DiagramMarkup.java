package de.aktuarium.web.calculator;

import de.aktuarium.calculator.Exhibit;
import de.aktuarium.web.ui.Markup;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A state diagram as SVG. The states stand in two bowed columns, so that arrows run between them.
 */
final class DiagramMarkup {
  private static final double HALF_WIDTH = 180;
  private static final double HALF_BOX_HEIGHT = 16;
  private static final double LETTER_WIDTH = 7.4;
  private static final int LONGEST_NAME = 16;
  private static final int MOST_LABELLED_ARROWS = 8;

  private record Point(double x, double y) {
    Point towards(Point other, double share) {
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    @Override
    public String toString() {
      return Math.round(x) + " " + Math.round(y);
    }
  }

  private record Box(String text, Point centre, double halfWidth) {
    /** Where the line to the other point leaves the box, with a small gap. */
    Point edge(Point other) {
      double across = (halfWidth + 3) / Math.abs(other.x() - centre.x());
      double down = (HALF_BOX_HEIGHT + 3) / Math.abs(other.y() - centre.y());
      return centre.towards(other, Math.min(1, Math.min(across, down)));
    }
  }

  private final Exhibit.Diagram diagram;
  private final Map<String, Box> boxes = new LinkedHashMap<>();
  private final double rowHeight;
  private final double height;

  private DiagramMarkup(Exhibit.Diagram diagram) {
    this.diagram = diagram;
    int count = diagram.states().size();
    int rows = (count + 1) / 2;
    rowHeight = rows > 2 ? 72 : 104;
    height = (rows - 1) * rowHeight;
    for (int k = 0; k < count; k++) {
      String state = diagram.states().get(k);
      String text =
          state.length() > LONGEST_NAME ? state.substring(0, LONGEST_NAME - 1) + "…" : state;
      double halfWidth = Math.max(28, text.length() * LETTER_WIDTH / 2 + 8);
      // Clockwise from the top left; an odd one out stands at the bottom, in the middle.
      int row = k == 0 ? 0 : Math.min(k - 1, count - k);
      int side = count % 2 == 1 && row == rows - 1 ? 0 : k > 0 && k - 1 < count - k ? 1 : -1;
      double bow = rows > 2 ? Math.pow(2.0 * row / (rows - 1) - 1, 2) : 0.6;
      double reach = Math.min(HALF_WIDTH - halfWidth - 2, 145 - 60 * bow);
      boxes.put(state, new Box(text, new Point(side * reach, row * rowHeight), halfWidth));
    }
  }

  static String of(Exhibit.Diagram diagram) {
    return new DiagramMarkup(diagram).svg();
  }

  private String svg() {
    StringBuilder lines = new StringBuilder();
    StringBuilder labels = new StringBuilder();
    Map<List<String>, Integer> drawn = new HashMap<>();
    for (Exhibit.Diagram.Arrow arrow : diagram.arrows()) {
      Point middle =
          draw(arrow, drawn.merge(List.of(arrow.from(), arrow.to()), 1, Integer::sum), lines);
      if (diagram.arrows().size() <= MOST_LABELLED_ARROWS) {
        labels.append(text("law", middle, arrow.label()));
      }
    }
    boolean first = true;
    for (Box box : boxes.values()) {
      lines.append(
          "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"9\"/>"
              .formatted(
                  first ? "start" : "",
                  Math.round(box.centre().x() - box.halfWidth()),
                  Math.round(box.centre().y() - HALF_BOX_HEIGHT),
                  Math.round(2 * box.halfWidth()),
                  Math.round(2 * HALF_BOX_HEIGHT)));
      labels.append(text("", box.centre(), box.text()));
      first = false;
    }
    double top =
        diagram.arrows().stream().anyMatch(arrow -> arrow.from().equals(arrow.to())) ? 58 : 30;
    return "<svg role=\"img\" aria-label=\"%s\" viewBox=\"%s %s\">%s%s</svg>"
        .formatted(
            Markup.escape(description()),
            new Point(-HALF_WIDTH, -top),
            new Point(2 * HALF_WIDTH, height + top + 28),
            lines,
            labels);
  }

  /**
   * @param nth counts the arrows between the same two states, from 1
   * @return where its label goes
   */
  private Point draw(Exhibit.Diagram.Arrow arrow, int nth, StringBuilder svg) {
    Box from = Objects.requireNonNull(boxes.get(arrow.from()));
    Box to = Objects.requireNonNull(boxes.get(arrow.to()));
    Point a = from.centre();
    Point b = to.centre();
    if (from.equals(to)) {
      double y = a.y() - HALF_BOX_HEIGHT - 2;
      curve(new Point(a.x() - 16, y), new Point(a.x(), y - 44), new Point(a.x() + 16, y), svg);
      return new Point(a.x(), y - 30);
    }
    boolean twoWay =
        diagram.arrows().stream()
            .anyMatch(other -> other.from().equals(arrow.to()) && other.to().equals(arrow.from()));
    double bend = (twoWay ? 30 : 0) + 44 * (nth - 1);
    double length = Math.hypot(b.x() - a.x(), b.y() - a.y());
    Point half = a.towards(b, 0.5);
    Point control =
        new Point(
            half.x() + bend * (b.y() - a.y()) / length, half.y() - bend * (b.x() - a.x()) / length);
    if (a.x() * b.x() > 0 && Math.abs(a.y() - b.y()) > 1.5 * rowHeight) {
      // Around the boxes between, which stand in the same column.
      control = new Point(bend * Math.signum(b.y() - a.y()) / 2, half.y());
    }
    Point begin = from.edge(control);
    Point end = to.edge(control);
    curve(begin, control, end, svg);
    // Off the middle where it is crossed, as the diagonals of four states are.
    double share = a.x() * b.x() < 0 && a.y() != b.y() ? 0.27 : 0.5;
    return begin.towards(control, share).towards(control.towards(end, share), share);
  }

  private static void curve(Point begin, Point control, Point end, StringBuilder svg) {
    double angle = Math.toDegrees(Math.atan2(end.y() - control.y(), end.x() - control.x()));
    svg.append("<path d=\"M%s Q%s %s\"/>".formatted(begin, control, end))
        .append(
            "<path class=\"head\" d=\"M0 0 L-9 -4 L-9 4 Z\" transform=\"translate(%s) rotate(%d)\"/>"
                .formatted(end, Math.round(angle)));
  }

  private static String text(String className, Point at, String text) {
    return "<text class=\"%s\" transform=\"translate(%s)\">%s</text>"
        .formatted(className, at, Markup.escape(text));
  }

  private String description() {
    return "Zustandsdiagramm mit "
        + String.join(", ", diagram.states())
        + diagram.arrows().stream()
            .map(
                arrow ->
                    ". Pfeil von "
                        + arrow.from()
                        + " nach "
                        + arrow.to()
                        + (arrow.label().isEmpty() ? "" : ": " + arrow.label()))
            .collect(Collectors.joining());
  }
}
