/** The small parts that all pages are built from. */
package de.aktuarium.web.ui;
