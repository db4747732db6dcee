package org.batten.formats.internal.table;

import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.CurveFitting;
import org.batten.geometry.service.SplineConversion;
import org.batten.model.format.Format;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Registers {@link TableStyle#SLDCRV} as a format. */
@Component(service = Format.class)
public final class SldcrvFormat extends TableFormat {
    @Activate
    public SldcrvFormat(
            @Reference CurveFitting fitting,
            @Reference SplineConversion conversion,
            @Reference CurveAnalysis analysis) {
        super(TableStyle.SLDCRV, new TableServices(fitting, conversion, analysis));
    }
}
