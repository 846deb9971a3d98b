package de.aktuarium.web;

import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.theme.NoTheme;

@NoTheme
@CssImport("./theme/index.css")
@JsModule("./page.ts")
@JsModule("./formula.ts")
@JsModule("./term.ts")
@NpmPackage(value = "katex", version = "0.19.1")
public class AppShell implements AppShellConfigurator {}
