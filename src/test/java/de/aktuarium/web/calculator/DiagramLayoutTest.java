package de.aktuarium.web.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.calculator.Exhibit;
import de.aktuarium.web.calculator.DiagramLayout.Box;
import de.aktuarium.web.calculator.DiagramLayout.Curve;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramLayoutTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
  void noArrowRunsThroughAStateAndNoStateCoversAnother(int count) {
    List<String> states = IntStream.range(0, count).mapToObj(k -> "Grad " + k).toList();
    List<Exhibit.Diagram.Arrow> arrows =
        states.stream()
            .flatMap(
                from ->
                    states.stream()
                        .filter(to -> from.compareTo(to) < 0)
                        .map(to -> new Exhibit.Diagram.Arrow(from, to, "")))
            .toList();
    DiagramLayout layout = new DiagramLayout(new Exhibit.Diagram("diagram", states, arrows));
    for (Box box : layout.states()) {
      assertThat(layout.states()).filteredOn(box::overlaps).containsExactly(box);
      assertThat(layout.curves().stream().flatMap(Curve::samples))
          .noneMatch(point -> box.overlaps(new Box("", point, 0, 0)));
    }
  }
}
