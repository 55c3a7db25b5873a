package io.uiqa.maven;

import io.uiqa.model.finding.CatalogueEntry;
import io.uiqa.report.CatalogueFiles;
import io.uiqa.report.CatalogueView;
import java.util.Objects;
import java.util.stream.Collectors;

/** The error messages in the Maven site, with links into the catalogue for their pictures. */
record SiteCatalogue(SiteText out, String folder) {
  void show(CatalogueView catalogue) {
    if (catalogue.cards().isEmpty()) {
      return;
    }
    String page = folder + "/" + CatalogueFiles.PAGE;
    out.beginSection("Error messages");
    out.sink().paragraph();
    out.text(
        catalogue.spread().stream()
            .map(share -> share.grade() + ": " + share.count())
            .collect(Collectors.joining(", ", "", ". ")));
    out.link(page, "Open the catalogue, with pictures and responses");
    out.sink().paragraph_();
    out.beginTable("Grade", "Message", "Scores", "Trigger");
    for (CatalogueView.Card card : catalogue.cards()) {
      out.sink().tableRow();
      out.sink().tableCell();
      out.link(page + "#message-" + card.entry().id().replaceAll("\\W", ""), card.grade());
      out.sink().tableCell_();
      out.cell(card.entry().text());
      out.cell(
          card.entry().scores().stream()
              .map(SiteCatalogue::describe)
              .collect(Collectors.joining(", ")));
      out.cell(card.triggers().stream().findFirst().orElse(""));
      out.sink().tableRow_();
    }
    out.endTable();
    out.sink().section1_();
  }

  private static String describe(CatalogueEntry.Score score) {
    return score.dimension()
        + " "
        + Objects.toString(score.points(), "not graded")
        + (score.reasons().isEmpty() ? "" : ": " + String.join("; ", score.reasons()));
  }
}
