import java.io.File;
import java.util.Comparator;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.tools.ExecFileLoader;

/** Prints JaCoCo's covered and missed counts for each class, as JSON. Arguments: the exec file, then the classes. */
public class Coverage {
  public static void main(String[] args) throws Exception {
    ExecFileLoader loader = new ExecFileLoader();
    loader.load(new File(args[0]));
    CoverageBuilder builder = new CoverageBuilder();
    new Analyzer(loader.getExecutionDataStore(), builder).analyzeAll(new File(args[1]));
    for (IClassCoverage type : builder.getClasses().stream().sorted(Comparator.comparing(IClassCoverage::getName)).toList()) {
      System.out.printf(
          "{\"name\":\"%s\",\"lines\":%s,\"branches\":%s,\"methods\":%s,\"instructions\":%s}%n",
          type.getName(), pair(type.getLineCounter()), pair(type.getBranchCounter()),
          pair(type.getMethodCounter()), pair(type.getInstructionCounter()));
    }
  }

  static String pair(ICounter counter) {
    return "[" + counter.getCoveredCount() + "," + counter.getMissedCount() + "]";
  }
}
