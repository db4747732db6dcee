package org.batten.ui.internal.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.batten.model.BattenException;
import org.batten.model.Progress;
import org.batten.model.format.CurveFiles;
import org.batten.model.format.Format;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.Services;
import org.batten.ui.internal.model.Revision;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.part.FileEditorInput;

/** One Save or Save As, with its questions. A file is never overwritten with less than it held. */
final class Saving {
    /** What was written, and where. */
    record Saved(CurveInput input, Format format, Revision revision) {}

    private final Shell shell;
    private final CurveInput input;
    private final Revision revision;

    Saving(Shell shell, CurveInput input, Revision revision) {
        this.shell = shell;
        this.input = input;
        this.revision = revision;
    }

    /** Saves in place. {@code original} is what was read from the file, or null if the file is our own writing. */
    Optional<Saved> save(@Nullable Format format, @Nullable Revision original, boolean changedOnDisk) {
        return reporting(() -> {
            if (format == null || !format.canWrite() || input.isReadOnly()) {
                return offerSaveAs(Messages.cannotWrite, List.of());
            }
            List<String> lost = original == null
                    ? List.of()
                    : Background.await(progress -> heldOnlyByFile(original, format, progress));
            if (!lost.isEmpty()) {
                return offerSaveAs(Messages.wouldLose, lost);
            }
            if (changedOnDisk && ask(Messages.overwrite, List.of(), Messages.overwriteButton) != 0) {
                return Optional.empty();
            }
            return write(input, format);
        });
    }

    Optional<Saved> saveAs() {
        return saveAs(input.fileName());
    }

    private Optional<Saved> saveAs(String suggestion) {
        return reporting(() -> chooseTarget(suggestion)
                .flatMap(target -> write(target, Services.get(CurveFiles.class).writerFor(target.fileName()))));
    }

    private List<String> heldOnlyByFile(Revision original, Format format, Progress progress) {
        List<String> lost = new ArrayList<>();
        if (revision.source() != null && format.isLossless()) {
            return lost;
        }
        lost.addAll(Encoded.notRead(original.document()));
        if (original.isSound()) {
            lost.addAll(Encoded.of(original, format, progress).losses());
        }
        return lost;
    }

    private Optional<Saved> offerSaveAs(String reason, List<String> lost) {
        return ask(reason, lost, Messages.saveAsButton) == 0 ? saveAs(losslessName()) : Optional.empty();
    }

    private String losslessName() {
        return IPath.fromOSString(input.fileName()).removeFileExtension() + "." + CurveText.extension();
    }

    private Optional<Saved> write(CurveInput target, Format format) {
        Encoded content = Background.await(progress -> Encoded.of(revision, format, progress));
        if (!content.losses().isEmpty()) {
            String reason = NLS.bind(Messages.formatLoses, "{0}", format.name());
            int answer = ask(reason, content.losses(), Messages.saveAsButton, Messages.saveAnyway);
            if (answer != 1) {
                return answer == 0 ? saveAs(losslessName()) : Optional.empty();
            }
        }
        IFile[] files = target.workspaceFile().filter(IFile::exists).stream().toArray(IFile[]::new);
        IStatus permission = ResourcesPlugin.getWorkspace().validateEdit(files, shell);
        if (!permission.isOK()) {
            throw new BattenException(permission.getMessage());
        }
        content.save(target);
        return Optional.of(new Saved(target, format, revision));
    }

    /** As in Eclipse's text editors, a file from outside the workspace is saved outside it. */
    private Optional<CurveInput> chooseTarget(String suggestion) {
        if (input.workspaceFile().isEmpty() && input.path().isPresent()) {
            FileDialog dialog = new FileDialog(shell, SWT.SAVE);
            dialog.setFilterPath(String.valueOf(input.path().get().getParent()));
            dialog.setFileName(suggestion);
            dialog.setOverwrite(true);
            return Optional.ofNullable(dialog.open()).map(path -> CurveInput.of(Path.of(path)));
        }
        SaveAsDialog dialog = new SaveAsDialog(shell);
        dialog.setOriginalName(suggestion);
        input.workspaceFile()
                .ifPresent(file -> dialog.setOriginalFile(file.getParent().getFile(IPath.fromOSString(suggestion))));
        if (dialog.open() != Window.OK) {
            return Optional.empty();
        }
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult());
        try {
            new ContainerGenerator(file.getParent().getFullPath()).generateContainer(new NullProgressMonitor());
        } catch (CoreException e) {
            throw Background.explain(e);
        }
        return Optional.of(new CurveInput(new FileEditorInput(file)));
    }

    /** Returns the index of the chosen button. Cancel comes after the given ones. */
    private int ask(String question, List<String> items, String... buttons) {
        String message = NLS.bind(question, input.input().getName())
                + items.stream().distinct().map(item -> "\n  • " + item).collect(Collectors.joining());
        String[] labels = Stream.concat(Stream.of(buttons), Stream.of(IDialogConstants.CANCEL_LABEL))
                .toArray(String[]::new);
        return new MessageDialog(
                        shell,
                        Messages.save,
                        null,
                        LegacyActionTools.escapeMnemonics(message),
                        MessageDialog.WARNING,
                        0,
                        labels)
                .open();
    }

    private Optional<Saved> reporting(Supplier<Optional<Saved>> attempt) {
        try {
            return attempt.get();
        } catch (BattenException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                MessageDialog.openError(shell, Messages.notSaved, Background.sentence(e));
            }
            return Optional.empty();
        }
    }
}
