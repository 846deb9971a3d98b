package de.aktuarium.api;

import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableException;
import de.aktuarium.table.TableSource;
import java.util.Arrays;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/tables")
class TableController {
  record TableSummary(String id, String title, String source, String order, boolean derived) {}

  record TableColumns(
      String id,
      String title,
      String source,
      String order,
      boolean derived,
      int firstAge,
      List<Double> q,
      List<Double> l) {}

  private final TableSource tables;

  TableController(TableSource tables) {
    this.tables = tables;
  }

  @GetMapping
  List<TableSummary> tables() {
    return tables.all().stream()
        .map(LifeTable::label)
        .map(
            label ->
                new TableSummary(
                    label.id(), label.title(), label.source(), label.order(), label.derived()))
        .toList();
  }

  @GetMapping("/{id}")
  TableColumns table(@PathVariable String id) {
    LifeTable table;
    try {
      table = tables.get(id);
    } catch (TableException fault) {
      throw Refusal.notFound(fault.getMessage());
    }
    LifeTable.Label label = table.label();
    return new TableColumns(
        label.id(),
        label.title(),
        label.source(),
        label.order(),
        label.derived(),
        table.firstAge(),
        Arrays.stream(table.q()).boxed().toList(),
        Arrays.stream(table.l()).boxed().toList());
  }
}
