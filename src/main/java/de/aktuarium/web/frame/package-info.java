/** What surrounds every page, and the page for an unknown address. */
package de.aktuarium.web.frame;
