package example;

import org.apache.wicket.AttributeModifier;
import org.apache.wicket.markup.html.basic.Label;
import org.apache.wicket.markup.html.form.Form;
import org.apache.wicket.markup.html.form.NumberTextField;
import org.apache.wicket.markup.html.form.TextField;
import org.apache.wicket.markup.html.list.ListItem;
import org.apache.wicket.markup.html.list.ListView;
import org.apache.wicket.markup.html.panel.ComponentFeedbackPanel;
import org.apache.wicket.model.Model;
import org.apache.wicket.validation.validator.StringValidator;

/** A classic, stateful form above the list that it adds to. */
public class ToolsPage extends BasePage {
  private final TextField<String> name = new TextField<>("name", new Model<>());
  private final NumberTextField<Integer> quantity =
      new NumberTextField<>("quantity", new Model<>(), Integer.class);

  public ToolsPage() {
    super("Tools");
    name.add(StringValidator.maximumLength(80));
    if (ShedApplication.faulty()) {
      quantity.add(AttributeModifier.replace("min", 1), AttributeModifier.replace("max", 50));
    } else {
      quantity.setMinimum(1).setMaximum(50);
    }

    Form<Void> form =
        new Form<>("form") {
          @Override
          protected void onSubmit() {
            ShedApplication.shed()
                .add(new Shed.Tool(name.getModelObject(), quantity.getModelObject()));
            name.setModelObject(null);
            quantity.setModelObject(null);
            success("The tool has been added.");
          }
        };
    addField(form, name);
    addField(form, quantity);
    add(form, new ComponentFeedbackPanel("feedback", form));

    add(
        new ListView<Shed.Tool>("tools", () -> ShedApplication.shed().tools()) {
          @Override
          protected void populateItem(ListItem<Shed.Tool> item) {
            item.add(new Label("name", item.getModelObject().name()));
            item.add(new Label("quantity", item.getModelObject().quantity()));
          }
        });
  }
}
