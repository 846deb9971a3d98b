package de.aktuarium.table.reading;

import java.util.List;
import java.util.regex.Pattern;

/** What a heading says about its column, in German, English or French. */
enum Meaning {
  DEATH_PROBABILITY,
  SURVIVORS,
  /** L(x) is survivors in schoolbooks, and person-years at statistical offices. */
  CAPITAL_L,
  /** "Mortality rate" is q to actuaries, and m to demographers. */
  RATE_OR_PROBABILITY,
  DEATH_RATE,
  /** A figure about another one, such as its trend or its error, even if that one is named. */
  COMMENTARY,
  OTHER,
  UNKNOWN;

  private record Rule(Pattern pattern, Meaning meaning) {}

  /** The first that matches counts: "years lived by survivors" names survivors only in passing. */
  private static final List<Rule> RULES =
      List.of(
          words(
              COMMENTARY,
              "trend|improvement|verbesserung|projection scale|margin|marge d|error|fehler|erreur|confiden|konfidenz|confiance|varian[zc]|abweichung|deviation|fa[ck]tor|facteur|\\b(lower|upper|low|high|ratio|log|ln|ci|se)\\b|zuschlag|differen"),
          words(
              OTHER,
              "durchleb|verlebt|gelebt|person ?years|personenjahre|lived|pylived|vécu|station[aän]|erwartung|expecta|lifexp|esp[eé]rance"),
          symbol(DEATH_PROBABILITY, "n?[qQ][_ ]?[(\\[]?[xyXY][mfwMFW]?"),
          symbol(DEATH_RATE, "n?[mM]_?[(\\[]?[xX]"),
          symbol(SURVIVORS, "l[_ ]?[(\\[]?[xy][mfwMFW]?"),
          symbol(OTHER, "n?[pPdDTeEaäNCF]_?[(\\[]?[xX]"),
          words(
              DEATH_PROBABILITY,
              "(sterbe|todes|sterblichkeits) ?wahr|sterbew\\.|probabilit(y|ies) of (dying|death)|(death|mortality) ?prob|probdeath|quotients? de mortalit|probabilités? de (décès|décéder|mourir)"),
          words(
              DEATH_RATE,
              "death ?rate|central|sterbe ?(rate|ziffer)|hazard|force of|intensit|[μµ]"),
          words(
              RATE_OR_PROBABILITY,
              "mortality ?rate|rates? of mortality|taux de mortalit|mortalitätsrate|sterblichkeitsrate|duration|select year"),
          words(
              OTHER,
              "(über|ueber|er)lebens ?wahr|probsurv|probabilit\\S+ (of|de) surv|survival prob"),
          words(
              SURVIVORS,
              "lebende|(über|ueber)lebensordnung|absterbeordnung|survivor|surviving|survivant|number (of lives|alive|living)"),
          words(
              OTHER,
              "gestorben|sterbefälle|\\btote\\b|deaths|dying|décès|exposure|invalid|disab|storno|lapse|zins|prämie|premium|barwert|^[pde]$|^(population|bevölkerung)$"),
          symbol(CAPITAL_L, "n?[LS]_?[(\\[]?[xX]|L"),
          symbol(DEATH_PROBABILITY, "q|^Q(?!:)"),
          symbol(SURVIVORS, "l"));

  static Meaning of(String heading) {
    // Narrow cells break words: "Sterbe- wahr- schein- lichkeit".
    String joined = heading.replace("- ", "").replace("-", "").replace('_', ' ');
    return RULES.stream()
        .filter(
            rule ->
                rule.pattern().matcher(joined).find()
                    || (!joined.equals(heading) && rule.pattern().matcher(heading).find()))
        .map(Rule::meaning)
        .findFirst()
        .orElse(UNKNOWN);
  }

  private static Rule words(Meaning meaning, String words) {
    return new Rule(Pattern.compile("(?iu)" + words), meaning);
  }

  private static Rule symbol(Meaning meaning, String symbol) {
    return new Rule(Pattern.compile("(?<!\\p{L})(?:" + symbol + ")(?![\\p{L}'’])"), meaning);
  }
}
