/** Choosing, deriving, showing and comparing mortality tables. */
package de.aktuarium.web.table;
