package org.batten.ui.internal.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.Icons;
import org.batten.ui.internal.model.EditorModel;
import org.batten.ui.internal.properties.CurveKind;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/** A node's name, and after it in a quieter colour what it is. Its icon has the colour of its layer. */
@NonNullByDefault({})
final class OutlineLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final EditorModel model;
    private final Function<Object, List<String>> names;
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
    private final Map<List<Object>, Image> tinted = new HashMap<>();

    OutlineLabels(EditorModel model, Function<Object, List<String>> names) {
        this.model = model;
        this.names = names;
    }

    @Override
    public StyledString getStyledText(Object node) {
        if (node instanceof Group group) {
            int count = names.apply(group).size();
            if (!group.isLayer()) {
                return new StyledString(NLS.bind(Messages.run, group.from() + 1, group.from() + count));
            }
            return new StyledString(group.layer().isEmpty() ? Messages.noLayer : group.layer())
                    .append("  " + count, StyledString.QUALIFIER_STYLER);
        }
        String kind = model.scene()
                .find((String) node)
                .map(entry -> CurveKind.of(entry.curve()))
                .orElse("");
        return new StyledString((String) node).append("  " + kind, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object node) {
        String layer = node instanceof Group group
                ? group.layer()
                : model.scene().find((String) node).map(CurveEntry::layer).orElse("");
        String icon = node instanceof Group ? "layer" : "curve";
        RGB colour = model.scene().ink(layer).color().getRGB();
        return tinted.computeIfAbsent(
                List.of(icon, colour),
                key -> images.create(ImageDescriptor.createFromImageDataProvider(
                        zoom -> tint(Icons.named(icon).getImageData(zoom), colour))));
    }

    private static ImageData tint(ImageData icon, RGB colour) {
        if (icon == null) {
            return null;
        }
        ImageData result = new ImageData(icon.width, icon.height, 8, new PaletteData(colour));
        result.alphaData = icon.alphaData;
        return result;
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
