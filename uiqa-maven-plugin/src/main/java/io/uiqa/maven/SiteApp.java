package io.uiqa.maven;

import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import java.util.Set;

/**
 * The results of one app, as the Maven site holds them.
 *
 * @param label the module or execution. Empty for the only app of the site's own module
 * @param folder holds a copy of the result files, and starts the names of the app's pages
 * @param files the pictures that exist in {@code folder}
 */
record SiteApp(String label, String folder, Results results, Set<String> files) {
  String pageOf(String audit) {
    return folder + "-" + word(audit) + ".html";
  }

  String linkTo(GroupedFinding finding) {
    return pageOf(finding.audit()) + "#" + anchor(finding);
  }

  static String anchor(GroupedFinding finding) {
    return "finding-" + word(finding.id());
  }

  /** What may stand in a file's name. */
  static String word(String text) {
    return text.replaceAll("[^\\w-]", "_");
  }
}
