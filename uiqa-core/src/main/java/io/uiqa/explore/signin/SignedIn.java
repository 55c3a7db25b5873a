package io.uiqa.explore.signin;

import io.uiqa.config.Url;
import io.uiqa.model.safety.SiteData;

/**
 * What came of a sign-in form that the app took.
 *
 * @param form where the form was, after any redirects
 * @param landing where the app went then
 */
public record SignedIn(SiteData data, Prompt prompt, Url form, Url landing) {}
