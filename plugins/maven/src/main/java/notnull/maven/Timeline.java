package notnull.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoExecution;

/** When each goal of one module began, to name the one that has replaced its classes. */
final class Timeline {
  private final List<Long> starts = new ArrayList<>();
  private final List<MojoExecution> goals = new ArrayList<>();

  synchronized void add(MojoExecution goal) {
    starts.add(System.currentTimeMillis());
    goals.add(goal);
  }

  /** Completes "the classes changed". For a time before this build, it can only name the usual suspects. */
  synchronized String at(long millis) {
    int last = (int) starts.stream().filter(start -> start <= millis).count() - 1;
    if (last >= 0 && !isOurs(goals.get(last))) {
      return "while " + Packagers.nameOf(goals.get(last)) + " ran";
    }
    List<String> suspects = new ArrayList<>();
    for (MojoExecution goal : goals) {
      if (!isOurs(goal) && isInOurPhase(goal)) {
        suspects.add(Packagers.nameOf(goal));
      }
    }
    String guess = suspects.isEmpty() ? "" : ", perhaps by " + String.join(" or ", suspects);
    return "after their checks were added" + guess;
  }

  /** Maven 4 has another name for the phase, which our own goal shows. */
  private boolean isInOurPhase(MojoExecution goal) {
    String phase = goal.getLifecyclePhase();
    return "process-classes".equals(phase) || goals.stream().anyMatch(
        ours -> isOurs(ours) && "instrument".equals(ours.getGoal()) && Objects.equals(phase, ours.getLifecyclePhase()));
  }

  private static boolean isOurs(MojoExecution goal) {
    return ThisPlugin.KEY.equals(goal.getPlugin().getKey());
  }
}
