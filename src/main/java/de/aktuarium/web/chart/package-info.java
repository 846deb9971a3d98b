/** Chart.js as a Vaadin component, and the course's plots on it. */
package de.aktuarium.web.chart;
