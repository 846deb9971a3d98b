/**
 * The ways into the course: the start page, the reference pages, the search and the teachers' page.
 * Also the legal pages.
 */
package de.aktuarium.web.home;
