/** An example of a third party's bundle: a format, an operation and a check for pen plotters and vinyl cutters. */
@NonNullByDefault
package org.example.plotter;

import org.eclipse.jdt.annotation.NonNullByDefault;
