public class Main {
  public static void main(String[] args) {
    app.App.run();
  }
}
