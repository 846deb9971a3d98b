package de.aktuarium.web.calculator;

import de.aktuarium.calculator.Calculator;
import de.aktuarium.calculator.Calculators;
import de.aktuarium.calculator.Input;
import de.aktuarium.calculator.Inputs;
import de.aktuarium.course.Addresses;
import de.aktuarium.export.Workbooks;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.table.PageTables;
import de.aktuarium.web.ui.Downloads;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Workbooks by address, so that a link to one can be passed on like a link to its calculator. */
@RestController
class WorkbookDownloads {
  private final TableSource tables;
  private final SingletonSupplier<byte[]> bothTables;

  WorkbookDownloads(PageTables tables) {
    this.tables = tables;
    bothTables =
        SingletonSupplier.of(
            () -> Workbooks.ofTables(List.of(tables.get("dav2008t"), tables.get("dav2004r"))));
  }

  @GetMapping("/download/sterbetafeln.xlsx")
  ResponseEntity<byte[]> tables() {
    return Downloads.workbook("sterbetafeln", bothTables.obtain());
  }

  @GetMapping("/download/" + Addresses.CALCULATOR + "/{id}.xlsx")
  ResponseEntity<byte[]> calculator(
      @PathVariable String id, @RequestParam Map<String, String> query) {
    Calculator calculator = Calculators.find(id).orElse(null);
    if (calculator == null) {
      return Downloads.notFound();
    }
    Map<String, Object> raw = Inputs.examples(calculator);
    for (Input<?> input : calculator.inputs()) {
      if (query.containsKey(input.name())) {
        raw.remove(input.name());
        AddressValues.read(input, query.get(input.name()))
            .ifPresent(value -> raw.put(input.name(), value));
      }
    }
    return Downloads.workbook(
        "aktuarium-" + calculator.id(),
        Workbooks.of(calculator, Inputs.read(calculator, raw, tables)));
  }
}
