package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.BoxDetail;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;

/** An image is stretched out of shape. */
public final class ImageDistorted implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/image-distorted",
          Severity.MAJOR,
          "An image's aspect ratio differs from its natural one by more than 0.1 and by more than 2"
              + " px.",
          "Set only one dimension (height: auto), or keep the shape with object-fit.");

  /** Smaller files are spacers, rules and gradients, made to be stretched. */
  private static final int LEAST_NATURAL_SIZE = 8;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    List<LayoutFault> faults = new ArrayList<>();
    for (Box box : layout.boxes()) {
      BoxDetail image = box.detail();
      if (!box.is(Trait.STRETCHES)
          || !box.isShown()
          || Math.min(image.naturalWidth(), image.naturalHeight()) <= LEAST_NATURAL_SIZE
          || Math.min(image.width(), image.height()) <= 5) {
        continue;
      }
      double natural = image.naturalWidth() / image.naturalHeight();
      double shown = image.width() / image.height();
      double pixels =
          Math.min(
              Math.abs(image.width() - image.height() * natural),
              Math.abs(image.height() - image.width() / natural));
      if (Math.abs(shown - natural) > layout.limits().maxDistortion() && pixels > 2) {
        faults.add(
            LayoutFault.of(
                    RULE,
                    box,
                    "{subject} is %.0fx%.0f px by nature and is stretched to %.0fx%.0f px",
                    image.naturalWidth(),
                    image.naturalHeight(),
                    image.width(),
                    image.height())
                .sized(Math.abs(Math.log(shown / natural))));
      }
    }
    return faults;
  }
}
