package de.aktuarium.course;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.fixture.BuiltInContent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Search SEARCH = new Search(BuiltInContent.course());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Äquivalenzprinzip",
        "aequivalenzprinzip",
        "AQUIVALENZPRINZIP",
        "A\u0308quivalenzprinzip",
        " „Äquivalenzprinzips“? "
      })
  void aTermFindsItsDefinitionFirstHoweverItIsSpelled(String query) {
    assertThat(SEARCH.find(query).get(0).address()).isEqualTo("glossar#aequivalenzprinzip");
  }

  @ParameterizedTest
  @CsvSource({
    "Calment, lektion/einfuehrung/",
    "Leibrente, rechner/annuity",
    "Kredit abgesichert, aufgabe/familienkredit",
    "Baumdiagramme, seite/baumdiagramm"
  })
  void reachesLessonsCalculatorsExercisesAndPages(String query, String address) {
    assertThat(SEARCH.find(query))
        .extracting(Search.Hit::address)
        .anyMatch(found -> found.startsWith(address));
  }

  @Test
  void theExcerptShowsTheWord() {
    assertThat(SEARCH.find("Calment"))
        .filteredOn(hit -> !hit.title().contains("Calment"))
        .isNotEmpty()
        .allSatisfy(hit -> assertThat(hit.excerpt()).contains("Calment"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", ".*", "([\\", "\ud800", "Prämie Xylophon"})
  void findsNothingUnlessEveryWordOccurs(String query) {
    assertThat(SEARCH.find(query)).isEmpty();
  }
}
