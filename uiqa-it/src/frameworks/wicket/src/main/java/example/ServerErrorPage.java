package example;

import org.apache.wicket.request.http.WebResponse;

public class ServerErrorPage extends BasePage {
  public ServerErrorPage() {
    super("The server has a problem");
  }

  @Override
  protected void setHeaders(WebResponse response) {
    super.setHeaders(response);
    response.setStatus(500);
  }

  @Override
  public boolean isErrorPage() {
    return true;
  }
}
