/**
 * The ways into the course: the start page, the reference pages, the search and the teachers' page.
 */
package de.aktuarium.web.home;
