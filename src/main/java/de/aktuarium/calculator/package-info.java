/**
 * One class a calculator. Its form, its charts, its JSON route, its OpenAPI entry and its workbook
 * all follow from that class.
 */
package de.aktuarium.calculator;
