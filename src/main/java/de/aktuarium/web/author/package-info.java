/** Where a teacher writes, copies, imports and tests exercises of their own. */
package de.aktuarium.web.author;
