package org.batten.formats.internal.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.writing.Export;
import org.batten.geometry.service.SplineConversion;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.format.Format;
import org.batten.model.format.WriteReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** SVG drawings. */
@Component
public final class SvgFormat implements Format {
    private final SplineConversion conversion;

    @Activate
    public SvgFormat(@Reference SplineConversion conversion) {
        this.conversion = conversion;
    }

    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String name() {
        return "SVG";
    }

    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public Match recognise(byte[] head) {
        String text = Encodings.head(head);
        return text.stripLeading().startsWith("<") && text.contains("<svg") ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public CurveDocument read(InputStream in, Arguments arguments, Progress progress) throws IOException {
        DocumentBuilder document = new DocumentBuilder();
        new SvgReader(XmlTree.read(in, document), document, progress).read();
        return document.build();
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public List<Parameter> writeParameters() {
        return List.of(Export.TOLERANCE);
    }

    @Override
    public WriteReport write(CurveDocument document, OutputStream out, Arguments arguments, Progress progress)
            throws IOException {
        Export export = new Export(
                document, EnumSet.complementOf(EnumSet.of(Export.Keeps.DEPTH)), conversion, arguments, progress);
        new SvgWriter(out, export, document).write();
        return export.report();
    }
}
