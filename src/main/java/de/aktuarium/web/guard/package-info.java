/** What every request passes first: proxies, security headers, size limits and queues. */
package de.aktuarium.web.guard;
