package org.batten.ui.internal.file;

import java.util.Map;
import java.util.Optional;
import org.batten.model.format.Format;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.model.EditorModel;
import org.batten.ui.internal.model.Revision;
import org.batten.ui.internal.render.Orientation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** Ties an editor's model to its input: loads it, and follows changes, renames and deletions. */
public final class EditorFile {
    /** What the file needs of its editor. */
    public interface Host {
        Shell shell();

        /** The input is another, or was read again. */
        void inputChanged(IEditorInput input);

        /** There are curves for the first time, to be shown from a direction. */
        void firstShown(Orientation orientation);

        void close();
    }

    private final EditorModel model;
    private final Host host;
    private final Background loader = new Background();
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final IResourceChangeListener resourceListener = this::resourceChanged;
    private volatile CurveInput input;
    private CurveInput.Stamp stamp;
    private Map<String, String> settings = Map.of();
    private @Nullable Format format;
    /** What was read from the file on disk, or null once this editor has written it. */
    private @Nullable Revision original;
    /** While a dialog or a save runs the event loop, the file is not checked. */
    private boolean busy;

    private boolean disposed;

    public EditorFile(IEditorInput input, EditorModel model, Host host) {
        this.input = new CurveInput(input);
        this.model = model;
        this.host = host;
        this.stamp = this.input.stamp();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
    }

    public void dispose() {
        disposed = true;
        loader.cancel();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resourceListener);
    }

    public CurveInput input() {
        return input;
    }

    public Optional<Format> format() {
        return format != null ? Optional.of(format) : Optional.empty();
    }

    public Map<String, String> settings() {
        return settings;
    }

    /** Reads the file with settings that settle what it leaves open. */
    public void load(Map<String, String> readSettings) {
        settings = Map.copyOf(readSettings);
        load();
    }

    /** Reads the file, and drops any edits. */
    public void load() {
        CurveInput source = input;
        Map<String, String> readSettings = settings;
        Object before = model.revision().identity();
        stamp = source.stamp();
        model.setReadOnly(source.isReadOnly());
        loader.start(
                NLS.bind(Messages.reading, source.input().getName()),
                0,
                progress -> Reading.of(source, readSettings, progress),
                reading -> loaded(reading, before),
                fault -> loaded(Reading.failed(fault, null, null, stamp), before));
    }

    private void loaded(Reading reading, Object before) {
        if (model.revision().identity() != before) {
            // The user edited while the file was being read, so the choice between the two is theirs.
            stamp = new CurveInput.Stamp(true, -1, -1);
            checkDisk();
            return;
        }
        boolean first = model.document().entries().isEmpty();
        format = reading.format();
        stamp = reading.stamp();
        original = reading.revision();
        model.load(reading.revision(), reading.scene());
        host.inputChanged(input.input());
        if (first) {
            host.firstShown(reading.orientation());
        }
    }

    /** Returns false if nothing was saved. */
    public boolean save(boolean underNewName) {
        busy = true;
        try {
            Saving saving = new Saving(host.shell(), input, model.revision());
            Optional<Saving.Saved> saved = underNewName
                    ? saving.saveAs()
                    : saving.save(
                            format,
                            original,
                            !input.stamp().equals(stamp) && input.stamp().exists());
            saved.ifPresent(this::saved);
            return saved.isPresent();
        } finally {
            busy = false;
        }
    }

    private void saved(Saving.Saved saved) {
        loader.cancel();
        input = saved.input();
        format = saved.format();
        stamp = input.stamp();
        settings = Map.of();
        original = null;
        model.setReadOnly(false);
        model.markSaved(saved.revision());
        host.inputChanged(input.input());
    }

    /** Catches up with the disk: a clean editor reloads or closes, and a dirty one asks. */
    public void checkDisk() {
        CurveInput.Stamp now = input.stamp();
        if (busy || disposed || now.equals(stamp)) {
            return;
        }
        stamp = now;
        busy = true;
        try {
            if (!now.exists()) {
                deleted();
            } else if (!model.isDirty() || ask(Messages.changedTitle, Messages.changed, Messages.load, Messages.keep)) {
                load();
            }
        } finally {
            busy = false;
        }
    }

    private void deleted() {
        if (!model.isDirty() || ask(Messages.deletedTitle, Messages.deleted, Messages.close, Messages.keep)) {
            host.close();
        }
        original = null;
    }

    /** The safe answer, which keeps the edits, is the default. */
    private boolean ask(String title, String question, String drop, String keep) {
        String message = NLS.bind(question, input.input().getName());
        return new MessageDialog(host.shell(), title, null, message, MessageDialog.QUESTION, 1, drop, keep).open() == 0;
    }

    private void resourceChanged(@Nullable IResourceChangeEvent event) {
        Optional<IFile> file = input.workspaceFile();
        IResourceDelta delta = file.isEmpty() || event == null
                ? null
                : event.getDelta().findMember(file.get().getFullPath());
        if (delta == null || delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS) {
            return;
        }
        if (delta.getKind() == IResourceDelta.REMOVED && (delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            // At once, so that a second move, or a check that is already queued, finds the file in its new place.
            input = new CurveInput(
                    new FileEditorInput(ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath())));
            display.asyncExec(this::moved);
        } else {
            display.asyncExec(this::checkDisk);
        }
    }

    private void moved() {
        if (!disposed) {
            host.inputChanged(input.input());
            checkDisk();
        }
    }
}
