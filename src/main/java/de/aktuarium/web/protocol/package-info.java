/**
 * A faster way to write the answers of Vaadin's protocol. Without it, everything works the same.
 */
package de.aktuarium.web.protocol;
