package windroom.testing;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Java in a process of its own, with the tests' class path. */
public final class Jvm {
    private static final String CHANGES_THE_DISK = "createDirectory|write|move|delete.*|set.*";

    private Jvm() {}

    public static ProcessBuilder with(Object... arguments) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(arguments))
                .map(Object::toString)
                .toArray(String[]::new));
    }

    /**
     * Runs a main class under the debugger, and kills it just before the change to the disk with that number, from 0, that it makes through {@link Files}.
     *
     * @return false if it made fewer changes, and ended well
     */
    public static boolean killedAt(int change, Object... mainAndArguments) throws Exception {
        ListeningConnector debugger = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(connector -> connector.transport().name().equals("dt_socket"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> where = debugger.defaultArguments();
        where.get("localAddress").setValue("127.0.0.1");
        where.get("timeout").setValue("120000");
        ProcessBuilder command = with(mainAndArguments)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.command().add(1, "-agentlib:jdwp=transport=dt_socket,address=" + debugger.startListening(where));
        Process process = command.start();
        try {
            boolean reached = runsTo(change, debugger.accept(where));
            if (!reached && process.waitFor() != 0) {
                throw new AssertionError("The process failed by itself");
            }
            return reached;
        } finally {
            process.destroyForcibly().waitFor();
            debugger.stopListening(where);
        }
    }

    private static boolean runsTo(int change, VirtualMachine machine) throws Exception {
        machine.classesByName(Files.class.getName()).forEach(Jvm::stopAtChanges);
        ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter(Files.class.getName());
        loading.enable();
        int made = 0;
        while (true) {
            EventSet events = machine.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof VMDisconnectEvent) {
                    return false;
                } else if (event instanceof ClassPrepareEvent loaded) {
                    stopAtChanges(loaded.referenceType());
                } else if (event instanceof BreakpointEvent && made++ == change) {
                    return true;
                }
            }
            events.resume();
        }
    }

    private static void stopAtChanges(ReferenceType type) {
        type.methods().stream()
                .filter(method -> method.name().matches(CHANGES_THE_DISK))
                .map(Method::location)
                .forEach(start -> type.virtualMachine()
                        .eventRequestManager()
                        .createBreakpointRequest(start)
                        .enable());
    }
}
