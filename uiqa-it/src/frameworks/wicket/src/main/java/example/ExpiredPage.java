package example;

import org.apache.wicket.request.http.WebResponse;

public class ExpiredPage extends BasePage {
  public ExpiredPage() {
    super("This page has expired");
  }

  @Override
  protected void setHeaders(WebResponse response) {
    super.setHeaders(response);
    response.setStatus(410);
  }

  @Override
  public boolean isErrorPage() {
    return true;
  }
}
