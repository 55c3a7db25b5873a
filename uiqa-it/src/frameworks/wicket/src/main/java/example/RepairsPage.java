package example;

import java.time.Duration;
import org.apache.wicket.ajax.AjaxChannel;
import org.apache.wicket.ajax.AjaxRequestTarget;
import org.apache.wicket.ajax.attributes.AjaxCallListener;
import org.apache.wicket.ajax.attributes.AjaxRequestAttributes;
import org.apache.wicket.ajax.markup.html.form.AjaxButton;
import org.apache.wicket.markup.html.WebMarkupContainer;
import org.apache.wicket.markup.html.basic.Label;
import org.apache.wicket.markup.html.form.Form;
import org.apache.wicket.markup.html.form.NumberTextField;
import org.apache.wicket.markup.html.form.TextField;
import org.apache.wicket.markup.html.list.ListItem;
import org.apache.wicket.markup.html.list.ListView;
import org.apache.wicket.markup.html.panel.ComponentFeedbackPanel;
import org.apache.wicket.markup.html.panel.FeedbackPanel;
import org.apache.wicket.model.Model;
import org.apache.wicket.validation.validator.StringValidator;

/** An Ajax form above the list that it adds to. */
public class RepairsPage extends BasePage {
  private final Form<Void> form = new Form<>("form");
  private final TextField<String> summary = new TextField<>("summary", new Model<>());
  private final NumberTextField<Integer> hours =
      new NumberTextField<>("hours", new Model<>(), Integer.class);
  private final FeedbackPanel feedback = new ComponentFeedbackPanel("feedback", form);
  private final WebMarkupContainer table = new WebMarkupContainer("table");

  public RepairsPage() {
    super("Repairs");
    if (!ShedApplication.faulty()) {
      summary.add(StringValidator.maximumLength(60));
    }
    hours.setMinimum(1).setMaximum(40);
    addField(form, summary);
    addField(form, hours);
    form.add(new AddButton());

    table.add(
        new ListView<Shed.Repair>("repairs", () -> ShedApplication.shed().repairs()) {
          @Override
          protected void populateItem(ListItem<Shed.Repair> item) {
            item.add(new Label("summary", item.getModelObject().summary()));
            item.add(new Label("hours", item.getModelObject().hours()));
          }
        });
    add(form, feedback.setOutputMarkupId(true), table.setOutputMarkupId(true));
  }

  private class AddButton extends AjaxButton {
    AddButton() {
      super("add");
    }

    @Override
    protected void updateAjaxAttributes(AjaxRequestAttributes attributes) {
      if (ShedApplication.faulty()) {
        return;
      }
      attributes.setChannel(new AjaxChannel("repairs", AjaxChannel.Type.ACTIVE));
      attributes.setRequestTimeout(Duration.ofSeconds(15));
      attributes
          .getAjaxCallListeners()
          .add(
              new AjaxCallListener()
                  .onBeforeSend("Shed.saving();")
                  .onFailure("Shed.failed(jqXHR?.status);")
                  .onComplete("Shed.done();"));
    }

    @Override
    protected void onSubmit(AjaxRequestTarget target) {
      ShedApplication.shed().add(new Shed.Repair(summary.getModelObject(), hours.getModelObject()));
      form.success("The repair has been added.");
      target.add(feedback, table);
      if (ShedApplication.faulty()) {
        form.visitChildren(FeedbackPanel.class, (panel, visit) -> target.add(panel));
      } else {
        summary.setModelObject(null);
        hours.setModelObject(null);
        target.add(form);
      }
    }

    @Override
    protected void onError(AjaxRequestTarget target) {
      target.add(feedback);
      form.visitChildren(FeedbackPanel.class, (panel, visit) -> target.add(panel));
    }
  }
}
