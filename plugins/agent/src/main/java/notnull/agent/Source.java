package notnull.agent;

import java.util.ArrayList;
import java.util.List;

/** A folder or a jar, as one class loader has it. */
final class Source {
  /** For those that the tool need not hear of. */
  static final Source IGNORED = new Source(Need.NONE, "", new ArrayList<String>());

  /** The request that makes it known to the tool. */
  final List<Object> opening = new ArrayList<>();
  /** It falls to {@code NONE} when the tool has no interest. */
  volatile Need need;
  /** The process that knows it, and as what. Only the thread whose turn it is may use these. */
  Channel openedOn;
  byte[] root;

  Source(Need need, String url, List<String> loaderPath) {
    this.need = need;
    opening.add("open");
    opening.add(url);
    opening.addAll(loaderPath);
  }
}
