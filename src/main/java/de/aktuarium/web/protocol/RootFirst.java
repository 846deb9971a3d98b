package de.aktuarium.web.protocol;

import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/**
 * Every message of a page goes to "/". Spring would first try it on each route of the API, twice.
 */
@org.springframework.stereotype.Component
@ConditionalOnWebApplication
class RootFirst extends SimpleUrlHandlerMapping {
  RootFirst() {
    super(Map.of("/", "vaadinForwardingController"), Ordered.HIGHEST_PRECEDENCE);
  }
}
