package example;

public class HomePage extends BasePage {
  public HomePage() {
    super("Our tool shed");
  }
}
