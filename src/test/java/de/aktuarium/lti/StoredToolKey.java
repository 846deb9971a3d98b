package de.aktuarium.lti;

import org.springframework.context.ApplicationContext;

/** Shows tests in other packages which key the tool signs with. */
public final class StoredToolKey {
  private StoredToolKey() {}

  public static String publicKeys(ApplicationContext beans) {
    return beans.getBean(ToolKey.class).publicKeySet().toString();
  }
}
