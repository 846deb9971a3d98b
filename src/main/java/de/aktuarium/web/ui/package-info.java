/** Small components on native HTML controls, which give a tablet its own pickers and keyboards. */
package de.aktuarium.web.ui;
