/**
 * What surrounds every page: the navigation, the sign-in cookie, the site's settings and the error
 * pages.
 */
package de.aktuarium.web.frame;
