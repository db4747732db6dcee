package org.batten.model.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.batten.geometry.Vector3;
import org.batten.model.Progress;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the rows of a point table as they are, for callers that want points rather than a curve. An OSGi service. */
@ProviderType
public interface PointTables {
    /**
     * One row.
     *
     * @param line its line in the file, counted from 1
     * @param point the point
     * @param tangent its tangent, if the table has columns for one
     */
    record Row(int line, Vector3 point, Optional<Vector3> tangent) {}

    /**
     * Reads all rows, even a single one. The caller closes the stream.
     *
     * @throws FormatException if the content is bad or ambiguous
     * @throws IOException if the stream fails
     */
    List<Row> read(InputStream in, Progress progress) throws IOException;
}
