package io.uiqa.audit.errors;

import io.uiqa.api.MessageRule;
import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.errors.grade.Rubric;
import io.uiqa.audit.errors.rule.CustomRules;
import io.uiqa.audit.errors.rule.ErrorRule;
import io.uiqa.audit.errors.rule.Review;
import io.uiqa.config.Log;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Requests;
import io.uiqa.model.page.Screen;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Provokes the app's errors, and judges what it then tells the user. */
public final class ErrorsAudit implements Audit {
  // Maven puts a plugin's dependencies into the class loader of the plugin itself.
  private final CustomRules custom =
      CustomRules.of(ServiceLoader.load(MessageRule.class, MessageRule.class.getClassLoader()));

  @Override
  public String id() {
    return "errors";
  }

  private List<ErrorRule> allRules() {
    return Stream.concat(ErrorRule.ALL.stream(), custom.rules().stream()).toList();
  }

  @Override
  public List<RuleDescription> rules() {
    return allRules().stream().map(ErrorRule::rule).toList();
  }

  @Override
  public List<Setting<?>> settings() {
    return ErrorsSettings.ALL;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    return Demand.ofRequests(settings.get(ErrorsSettings.MAX_CONTROLS), false);
  }

  @Override
  public Observations run(AuditContext context) {
    if (custom.fault().isPresent()) {
      throw new UiqaException(custom.fault().get());
    }
    Settings settings = context.settings();
    Rubric rubric = ErrorsSettings.rubric(settings, context.baseDirectory());
    Campaign campaign = new Campaign(context);
    campaign.run(
        Requests.orFail(
            context.map(),
            List.of(Screen.DESKTOP, Screen.PHONE),
            settings.get(ErrorsSettings.MAX_CONTROLS)));
    Review review = new Review(campaign.dossiers(), rubric, ErrorsSettings.standards(settings));
    context.log().info("errors: catalogued " + Log.count(review.entries().size(), "message"));
    List<NotChecked> notChecked = new ArrayList<>(campaign.notChecked());
    review.entries().stream()
        .filter(entry -> entry.marking().ungraded().isPresent())
        .map(entry -> entry.message().language())
        .filter(language -> rubric.lists().of(language).isEmpty())
        .distinct()
        .forEach(
            language ->
                notChecked.add(
                    new NotChecked(
                        "The wording of the messages in "
                            + (language.equals("und")
                                ? "an undeclared language"
                                : "'" + language + "'"),
                        "Grading takes a lang attribute on the page, and a list for that language"
                            + " in errors.wordLists")));
    Judgement judgement = new Judgement(review);
    return new Observations(
            campaign.checked(), notChecked, campaign.isComplete(), judgement.sightings(allRules()))
        .withCatalogue(judgement.catalogue());
  }
}
