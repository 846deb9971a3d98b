/** The database itself: connections, migrations, backups and scheduled jobs. */
package de.aktuarium.classroom.storage;
