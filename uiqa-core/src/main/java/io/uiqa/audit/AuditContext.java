package io.uiqa.audit;

import io.uiqa.browser.TabPool;
import io.uiqa.discovery.Site;
import io.uiqa.finding.Gate;
import io.uiqa.log.Log;
import io.uiqa.settings.Settings;
import java.nio.file.Path;

/**
 * What an audit works with.
 *
 * @param baseDirectory what relative paths start from
 */
public record AuditContext(
    Settings settings, Gate gate, Log log, Path baseDirectory, Site site, TabPool tabs) {}
