package de.aktuarium.table.reading;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows that should hold each age once, with the columns that belong to these ages.
 *
 * @param lines by rising age
 * @param keys the cells that tell these rows from the others, such as a year or a sex
 * @param remarks the texts that all these rows share, such as the name of an indicator
 * @param ageHeaded whether the file says that the age column holds ages
 */
record Block(
    Header header,
    int ageColumn,
    boolean ageHeaded,
    List<Integer> columns,
    List<Line> lines,
    List<String> keys,
    List<String> remarks) {

  record Line(int row, Age age) {}

  Grid grid() {
    return header.grid();
  }

  /** Rows that touch the block and hold values, but whose age cannot be read. */
  IntStream rowsWithoutAge() {
    IntSummaryStatistics rows = lines.stream().mapToInt(Line::row).summaryStatistics();
    return IntStream.of(lines.get(0).age().years() > 0 ? rows.getMin() - 1 : -1, rows.getMax() + 1)
        .filter(row -> row >= 0 && row < grid().height())
        .filter(
            row ->
                Age.parse(grid().cell(row, ageColumn)) == null
                    && !AgeColumns.isHeading(grid().cell(row, ageColumn)))
        .filter(
            row ->
                columns.stream()
                    .map(column -> grid().cell(row, column))
                    .anyMatch(cell -> Numbers.isNumber(cell) && !RowGroups.isCode(cell)));
  }

  /** Whether it steps through age groups, as the WHO's tables do. */
  boolean isAbridged() {
    long wideSteps =
        IntStream.range(1, lines.size())
            .filter(k -> lines.get(k).age().years() - lines.get(k - 1).age().years() >= 4)
            .count();
    return (wideSteps > 1 && wideSteps * 2 >= lines.size())
        || lines.stream().anyMatch(line -> line.age().group());
  }
}
