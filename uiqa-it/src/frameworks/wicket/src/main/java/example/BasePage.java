package example;

import org.apache.wicket.markup.head.CssHeaderItem;
import org.apache.wicket.markup.head.IHeaderResponse;
import org.apache.wicket.markup.head.JavaScriptHeaderItem;
import org.apache.wicket.markup.html.WebPage;
import org.apache.wicket.markup.html.basic.Label;
import org.apache.wicket.markup.html.form.Form;
import org.apache.wicket.markup.html.form.FormComponent;
import org.apache.wicket.markup.html.link.BookmarkablePageLink;
import org.apache.wicket.markup.html.panel.ComponentFeedbackPanel;

public abstract class BasePage extends WebPage {
  BasePage(String title) {
    add(new Label("title", title + " - Tool shed"), new Label("heading", title));
    add(new BookmarkablePageLink<>("home", HomePage.class));
    add(new BookmarkablePageLink<>("toolsLink", ToolsPage.class));
    add(new BookmarkablePageLink<>("repairsLink", RepairsPage.class));
  }

  /** Adds a required field, and beside it the panel for its errors. */
  static void addField(Form<?> form, FormComponent<?> field) {
    form.add(
        field.setRequired(true),
        new ComponentFeedbackPanel(field.getId() + "Error", field).setOutputMarkupId(true));
  }

  @Override
  public void renderHead(IHeaderResponse response) {
    response.render(CssHeaderItem.forUrl("shed.css"));
    response.render(JavaScriptHeaderItem.forUrl("shed.js"));
  }
}
