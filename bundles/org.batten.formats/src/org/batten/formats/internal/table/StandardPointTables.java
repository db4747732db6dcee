package org.batten.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.model.Arguments;
import org.batten.model.Progress;
import org.batten.model.format.PointTables;
import org.osgi.service.component.annotations.Component;

/** Gives the rows of a table to callers that want points, not a curve. */
@Component
public final class StandardPointTables implements PointTables {
    @Override
    public List<Row> read(InputStream in, Progress progress) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Run run : new TableReader(in, Arguments.of(TableFormat.READ_PARAMETERS, Map.of()), new DocumentBuilder())
                .read()) {
            progress.check();
            for (int i = 0; i < run.points.size(); i++) {
                rows.add(new Row(
                        run.line(i),
                        run.points.get(i),
                        run.tangents.isEmpty() ? Optional.empty() : Optional.of(run.tangents.get(i))));
            }
        }
        return rows;
    }
}
