package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The jar leaves out libraries that the other tests have on their class path. */
class OpenApiIT extends Journey {
  @Test
  void thePackagedJarDescribesItsApi() {
    Object description =
        device.open("").page().evaluate("fetch('v3/api-docs').then((answer) => answer.text())");
    assertThat(description).asString().contains("/api/v1/calculators/markov", "premiumStates");
  }
}
