package org.batten.formats.internal.dxf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.writing.Export;
import org.batten.geometry.service.CurveFitting;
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

/** DXF drawings. */
@Component
public final class DxfFormat implements Format {
    private static final Pattern START = Pattern.compile("(?m)^\\s*+0\\s++SECTION\\s++2\\s");

    private final CurveFitting fitting;
    private final SplineConversion conversion;

    @Activate
    public DxfFormat(@Reference CurveFitting fitting, @Reference SplineConversion conversion) {
        this.fitting = fitting;
        this.conversion = conversion;
    }

    @Override
    public String id() {
        return "dxf";
    }

    @Override
    public String name() {
        return "DXF";
    }

    @Override
    public List<String> extensions() {
        return List.of("dxf");
    }

    @Override
    public Match recognise(byte[] head) {
        return BinaryTags.isBinary(head) || START.matcher(Encodings.head(head)).find() ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public CurveDocument read(InputStream in, Arguments arguments, Progress progress) throws IOException {
        return new DxfReader(Tags.of(in), new DxfCurves(fitting), progress).read();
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
        Export export = new Export(document, EnumSet.allOf(Export.Keeps.class), conversion, arguments, progress);
        new DxfWriter(out, export).write(document);
        return export.report();
    }
}
