/** Choosing, deriving, showing and comparing mortality tables, and bringing one's own. */
package de.aktuarium.web.table;
