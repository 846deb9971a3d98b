package de.aktuarium.notation;

/** What a number measures. Values are always in base units: euros, years and fractions. */
public enum Unit {
  EURO("€", 1, 2, "ein Geldbetrag in Euro"),
  PROBABILITY("", 1, 4, "eine Wahrscheinlichkeit"),
  PERCENT("%", 100, 2, "ein Wert in Prozent"),
  PERMILLE("‰", 1000, 2, "ein Wert in Promille"),
  YEARS("Jahre", 1, 2, "eine Zahl von Jahren"),
  CALENDAR_YEAR("", 1, 0, "eine Jahreszahl"),
  PERSONS("Personen", 1, 0, "eine Zahl von Personen"),
  NUMBER("", 1, 4, "eine Zahl ohne Einheit");

  private final String symbol;
  private final int scale;
  private final int usualPlaces;
  private final String description;

  Unit(String symbol, int scale, int usualPlaces, String description) {
    this.symbol = symbol;
    this.scale = scale;
    this.usualPlaces = usualPlaces;
    this.description = description;
  }

  /** What stands behind a number or a field; may be empty. */
  public String symbol() {
    return symbol;
  }

  /** Shown number ÷ value: 100 for percent. */
  public int scale() {
    return scale;
  }

  public int usualPlaces() {
    return usualPlaces;
  }

  /** In German, to follow "Gesucht ist". */
  String description() {
    return description;
  }

  public String format(double value, int places) {
    return withSymbol(GermanNumbers.fixed(value * scale, places));
  }

  /** With the decimals that the value has. */
  public String format(double value) {
    return withSymbol(GermanNumbers.natural(value * scale));
  }

  /** The text for a field that shows the symbol itself. It never has two readings. */
  public String typed(double value) {
    String text = GermanNumbers.natural(value * scale);
    return Math.abs(value * scale) < 10_000 ? text.replace(".", "") : text;
  }

  /** Sets what {@code format} wrote in TeX. */
  public static String tex(String formatted) {
    int space = formatted.indexOf('\u00a0');
    if (space < 0) {
      return GermanNumbers.tex(formatted);
    }
    String unit = formatted.substring(space + 1).replace("%", "\\%");
    return GermanNumbers.tex(formatted.substring(0, space)) + "\\,\\text{" + unit + "}";
  }

  /** Whether a quantity of this kind can have the value at all. */
  public boolean allows(double value) {
    return this != PROBABILITY || (value >= 0 && value <= 1);
  }

  private String withSymbol(String number) {
    if (this == CALENDAR_YEAR) {
      return number.replace(".", "");
    }
    if (number.equals("1") && (this == YEARS || this == PERSONS)) {
      return this == YEARS ? "1\u00a0Jahr" : "1\u00a0Person";
    }
    return symbol.isEmpty() ? number : number + "\u00a0" + symbol;
  }
}
