package model;

import java.util.*;
import org.jspecify.annotations.Nullable;

public class Model {
  public record Line(String item, @Nullable String note) {}

  public static class Order {
    private String id = "";
    private List<Line> lines = List.of();
    private @Nullable String coupon;

    public String getId() { return id; }
    public void setId(String id) { this.id = id; }
    public List<Line> getLines() { return lines; }
    public void setLines(List<Line> lines) { this.lines = lines; }
    public @Nullable String getCoupon() { return coupon; }
    public void setCoupon(@Nullable String coupon) { this.coupon = coupon; }
  }

  public static final class Till {
    public String total(Order order) { return order.getId(); }
  }

  public interface Printer {
    default String print(String text) { return text.trim(); }
  }
}
