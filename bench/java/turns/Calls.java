package turns;

/** The benchmark turns each marker into nothing, or into Objects.requireNonNull. */
public class Calls {
  public String longest(String a, String b, String c) {
    return /*check*/(longer(longer(/*check*/(a), /*check*/(b)), /*check*/(c)));
  }

  String longer(String a, String b) {
    return /*check*/(/*check*/(a).length() >= /*check*/(b).length() ? a : b);
  }
}
