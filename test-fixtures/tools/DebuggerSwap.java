import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Runs the class Main in a debugger, and prints its output. Each time it calls {@code pause}, with all its threads
 * suspended, T is swapped for the next file. Arguments: the JVM's options, then the files.
 */
public class DebuggerSwap {
  public static void main(String[] args) throws Exception {
    var connector = Bootstrap.virtualMachineManager().defaultConnector();
    var settings = connector.defaultArguments();
    settings.get("main").setValue("Main");
    settings.get("options").setValue(args[0]);
    VirtualMachine debugged = connector.launch(settings);
    var onLoad = debugged.eventRequestManager().createClassPrepareRequest();
    onLoad.addClassFilter("Main");
    onLoad.enable();

    for (int next = 1; ; ) {
      EventSet events = debugged.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof VMDisconnectEvent) {
          debugged.process().getInputStream().transferTo(System.out);
          debugged.process().getErrorStream().transferTo(System.out);
          return;
        } else if (event instanceof BreakpointEvent) {
          debugged.redefineClasses(Map.of(debugged.classesByName("T").get(0), Files.readAllBytes(Path.of(args[next++]))));
        } else if (event instanceof ClassPrepareEvent loaded) {
          var pause = loaded.referenceType().methodsByName("pause").get(0);
          debugged.eventRequestManager().createBreakpointRequest(pause.location()).enable();
        }
      }
      events.resume();
    }
  }
}
