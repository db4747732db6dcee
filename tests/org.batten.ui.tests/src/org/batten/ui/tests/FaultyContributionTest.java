package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.batten.model.Contribution;
import org.batten.model.check.Check;
import org.batten.model.format.Format;
import org.batten.model.operation.Operation;
import org.batten.ui.internal.editor.CurveEditor;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A contribution that throws or hangs is reported by name, and the others work on. */
class FaultyContributionTest extends WorkbenchCase {
    private static final String SILENCE = "org.batten.silenceSeconds";

    enum Fault {
        THROWS("failed"),
        HANGS("stopped responding");

        private final String report;

        Fault(String report) {
            this.report = report;
        }
    }

    private final CompletableFuture<Object> testEnd = new CompletableFuture<>();
    private ServiceRegistration<?> registration;
    private CurveEditor editor;

    @BeforeEach
    void openArch() throws CoreException {
        editor = open("arch.curve", Samples.ARCH);
        Ui.settle();
        System.setProperty(SILENCE, "3");
    }

    @AfterEach
    void unregister() {
        System.clearProperty(SILENCE);
        registration.unregister();
        testEnd.cancel(false);
    }

    @ParameterizedTest
    @EnumSource
    void inAChecksWork(Fault fault) throws CoreException {
        register(Check.class, "run", fault);
        CurveEditor twice = open("twice.curve", Samples.ARCH.replace("[[-43,-17],[143,-17]]", "[[0,0],[0,0]]"));
        Ui.waitUntil("the checks end", () -> twice.problems().findings().isComplete());
        assertHas(twice.problems().findings().failures().toString(), "'Faulty' " + fault.report);
        assertFalse(twice.problems().findings().all().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void inAnOperationsWork(Fault fault) {
        register(Operation.class, "apply", fault);
        Ui.execute("org.batten.ui.operation", "id", "faulty");
        Shell dialog = Dialogs.titled("Faulty");
        Ui.waitUntil("it is reported", () -> Ui.text(dialog).contains("'Faulty' " + fault.report));
        Dialogs.press(dialog, "Cancel");
        assertFalse(editor.isDirty());
    }

    @ParameterizedTest
    @EnumSource
    void inAFormatsWork(Fault fault) throws CoreException {
        register(Format.class, "read", fault);
        page.openEditor(new FileEditorInput(create("a.faulty", "?")), CurveEditor.ID);
        Ui.waitUntil(
                "it is reported", () -> Ui.text(editor.getSite().getShell()).contains("'Faulty' " + fault.report));
        assertEquals(List.of("path"), names(open("path.curve", Samples.HERMITE)));
    }

    @ParameterizedTest
    @EnumSource
    void whileTheMenuAsksForItsName(Fault fault) {
        register(Operation.class, "name", fault);
        assertLeftOutOfTheMenu("org.batten.ui.tests", fault);
    }

    @ParameterizedTest
    @EnumSource
    void whileTheMenuAsksWhetherItFits(Fault fault) {
        register(Operation.class, "accepts", fault);
        assertLeftOutOfTheMenu("'Faulty'", fault);
    }

    private void assertLeftOutOfTheMenu(String name, Fault fault) {
        List<String> labels = Ui.labels(editor.canvas().getMenu());
        assertTrue(labels.stream().anyMatch(label -> label.contains("Power")), labels.toString());
        assertFalse(labels.contains("Faulty…"));
        String logged = takeErrors().toString();
        assertHas(logged, name);
        assertHas(logged, fault.report);
    }

    private static void assertHas(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    /** Registers a contribution that is sound but for one method. */
    private <T extends Contribution> void register(Class<T> type, String faultyMethod, Fault fault) {
        InvocationHandler answers = (proxy, method, arguments) -> {
            if (method.getName().equals(faultyMethod)) {
                if (fault == Fault.HANGS) {
                    testEnd.join();
                }
                throw new IllegalStateException("out of order");
            }
            return switch (method.getName()) {
                case "id" -> "faulty";
                case "name", "description", "toString" -> "Faulty";
                case "extensions" -> List.of("faulty");
                case "parameters" -> List.of();
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> InvocationHandler.invokeDefault(proxy, method, arguments);
            };
        };
        T service = type.cast(Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, answers));
        registration = FrameworkUtil.getBundle(getClass()).getBundleContext().registerService(type, service, null);
    }
}
