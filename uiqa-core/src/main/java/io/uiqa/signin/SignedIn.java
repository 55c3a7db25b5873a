package io.uiqa.signin;

import io.uiqa.browser.SiteData;
import io.uiqa.settings.Url;

/**
 * What came of a sign-in form that the app took.
 *
 * @param form where the form was, after any redirects
 * @param landing where the app went then
 */
public record SignedIn(SiteData data, Prompt prompt, Url form, Url landing) {}
