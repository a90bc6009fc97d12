import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.api.logging.configuration.ShowStacktrace;
import org.gradle.api.logging.configuration.WarningMode;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.internal.buildoption.Option;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.ProcessEnvironment;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Runs real builds from Gradle's API jar, one after another in one JVM, as a daemon does. Each line of
 * the input is a folder and then arguments, with tabs between; NAME=value sets a variable for that build,
 * and -xname excludes a task.
 */
public class GradleBuilds {
  public static void main(String[] args) throws IOException {
    var out = System.out;
    // Gradle's threads would keep the JVM alive, and the test waiting.
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
      failure.printStackTrace(out);
      Runtime.getRuntime().halt(1);
    });
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var variables = Map.copyOf(System.getenv());
    NativeServices.initializeOnDaemon(
        new File(System.getProperty("gradle.user.home")), NativeServices.NativeServicesMode.ENABLED);
    var logging = LoggingServiceRegistry.newCommandLineProcessLogging();
    var console = logging.newInstance(LoggingManagerInternal.class);
    console.setLevelInternal(LogLevel.LIFECYCLE);
    console.start();
    console.attachConsole(out, out, ConsoleOutput.Plain);
    var process = new BuildProcessState(true, AgentStatus.disabled(), ClassPath.EMPTY, logging, NativeServices.getInstance());

    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.isEmpty()) {
        endChildren();
        out.println("@ended");
        continue;
      }
      var environment = new HashMap<>(variables);
      var start = parse(List.of(line.split("\t")), environment);
      start.addInitScript(new File(args[0]));
      NativeServices.getInstance().get(ProcessEnvironment.class).maybeSetEnvironment(environment);
      var parameters = new DefaultBuildActionParameters(
          System.getProperties(), environment, start.getCurrentDir(), start.getLogLevel(), false, ClassPath.EMPTY);
      var context = new DefaultBuildRequestContext(
          new DefaultBuildRequestMetaData(System.currentTimeMillis()),
          new DefaultBuildCancellationToken(),
          new NoOpBuildEventConsumer());
      var result = process.getServices().get(BuildExecutor.class).execute(new ExecuteBuildAction(start), parameters, context);
      console.flush();
      out.println("\n@finished " + (result.hasFailure() ? 1 : 0) + " " + ProcessHandle.current().children().count());
    }
    process.close();
    System.exit(0);
  }

  /** An empty line asks for this, in place of waiting out the plugin's idle limit. */
  private static void endChildren() {
    for (var child : ProcessHandle.current().children().toList()) {
      child.destroy();
      child.onExit().join();
    }
  }

  private static StartParameterInternal parse(List<String> words, Map<String, String> environment) {
    var start = new StartParameterInternal();
    start.setCurrentDir(new File(words.get(0)));
    start.setWarningMode(WarningMode.Fail);
    var tasks = new ArrayList<String>();
    var properties = new HashMap<String, String>();
    for (String word : words.subList(1, words.size())) {
      String[] pair = word.split("=", 2);
      switch (word) {
        case "--configuration-cache" -> start.setConfigurationCache(Option.Value.value(true));
        case "--build-cache" -> start.setBuildCacheEnabled(true);
        case "--parallel" -> start.setParallelProjectExecutionEnabled(true);
        case "--stacktrace" -> start.setShowStacktrace(ShowStacktrace.ALWAYS);
        default -> {
          if (word.startsWith("-P")) {
            properties.put(pair[0].substring(2), pair.length == 2 ? pair[1] : "");
          } else if (word.startsWith("-x")) {
            start.setExcludedTaskNames(List.of(word.substring(2)));
          } else if (pair.length == 2) {
            environment.put(pair[0], pair[1]);
          } else {
            tasks.add(word);
          }
        }
      }
    }
    start.setTaskNames(tasks);
    start.setProjectProperties(properties);
    return start;
  }
}
