package org.batten.cli.internal;

import org.batten.model.format.CurveFiles;

/** What a command works with. */
record Session(CurveFiles files, Services services, Console console) {}
