/** Forms and their controls, on native HTML elements. */
package de.aktuarium.web.ui.form;
