package de.aktuarium.web;

import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.mvc.Controller;

/**
 * Every message of a page goes to the site's root. This hands it to Vaadin before Spring tries the
 * routes of all controllers on it.
 */
@org.springframework.stereotype.Component
@ConditionalOnWebApplication
class RootMapping extends SimpleUrlHandlerMapping {
  RootMapping(Controller vaadinForwardingController) {
    super(Map.of("/", vaadinForwardingController), Ordered.HIGHEST_PRECEDENCE);
  }
}
