import static org.mockito.Mockito.*;

import com.fasterxml.jackson.databind.ObjectMapper;
import model.Model.*;

/** Mockito's matchers pass null to a mock, and an unstubbed mock returns null. Neither may meet a check. */
public class Main {
  public static void main(String[] args) throws Exception {
    ObjectMapper json = new ObjectMapper();
    Order order = json.readValue("{\"id\":\"7\",\"lines\":[{\"item\":\"tea\"}],\"coupon\":null}", Order.class);
    System.out.println(json.writeValueAsString(order));

    Till till = mock(Till.class);
    System.out.println(till.total(order));
    when(till.total(any())).thenReturn("stubbed");
    System.out.println(till.total(order));
    verify(till, times(2)).total(any());

    Till spy = spy(new Till());
    System.out.println(spy.total(order));
    doReturn("spied").when(spy).total(any());
    System.out.println(spy.total(order));
    System.out.println(mock(Printer.class, CALLS_REAL_METHODS).print(" real "));
  }
}
