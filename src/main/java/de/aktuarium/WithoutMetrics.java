package de.aktuarium;

import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;

/** Of the actuator only the health route is used. Setting up its metrics would slow the start. */
class WithoutMetrics implements AutoConfigurationImportFilter {
  private static final String UNUSED =
      ".*\\.actuate\\.autoconfigure\\.(metrics|observation|tracing)\\..*";

  @Override
  public boolean[] match(String[] candidates, AutoConfigurationMetadata metadata) {
    boolean[] wanted = new boolean[candidates.length];
    for (int k = 0; k < candidates.length; k++) {
      // An earlier filter leaves null for what it has refused.
      wanted[k] = candidates[k] != null && !candidates[k].matches(UNUSED);
    }
    return wanted;
  }
}
