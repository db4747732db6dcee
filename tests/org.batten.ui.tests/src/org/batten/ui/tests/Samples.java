package org.batten.ui.tests;

/** Small files whose curves are known in closed form. */
public final class Samples {
    /** An arch, the parabola y = x(100 − x)/50, and below it a line on another layer. */
    public static final String ARCH = """
            { "batten": 1, "unit": "mm", "curves": [
              { "name": "arch", "layer": "outline", "type": "bspline", "degree": 2, "knots": [0,0,0,1,1,1],
                "points": [[0,0],[50,100],[100,0]] },
              { "name": "base", "layer": "ground", "type": "bspline", "degree": 1, "knots": [0,0,1,1],
                "points": [[-43,-17],[143,-17]] }
            ] }
            """;

    public static final String HERMITE = """
            { "batten": 1, "curves": [
              { "name": "path", "type": "hermite", "parameters": [0,3,6],
                "points": [[0,0],[50,40],[100,0]], "tangents": [[10,20],[20,0],[10,-20]] }
            ] }
            """;

    /** A circle of radius 10 about (5, 5), and a text, which is no curve. */
    public static final String DXF = String.join(
                    "\n",
                    ("0 SECTION 2 ENTITIES 0 CIRCLE 8 holes 10 5 20 5 30 0 40 10"
                                    + " 0 TEXT 8 notes 10 0 20 0 40 1 1 note 0 ENDSEC 0 EOF")
                            .split(" "))
            + "\n";

    /** An ellipse with half axes 40 and 20 about the origin, on the parameters 0 to 4. */
    public static final String ELLIPSE = """
            { "batten": 1, "unit": "mm", "curves": [
              { "name": "ellipse", "type": "bspline", "degree": 2, "knots": [0,0,0,1,1,2,2,3,3,4,4,4],
                "points": [[40,0],[40,20],[0,20],[-40,20],[-40,0],[-40,-20],[0,-20],[40,-20],[40,0]],
                "weights": [1,W,1,W,1,W,1,W,1] }
            ] }
            """.replace("W", String.valueOf(Math.sqrt(0.5)));

    /** Three sides of a square, with a gap of 0.02 at (100, 0) and one of 0.03 at (0, 0). */
    public static final String GAPS = """
            { "batten": 1, "unit": "mm", "curves": [
              { "name": "bottom", "type": "bspline", "degree": 1, "knots": [0,0,1,1], "points": [[0,0],[100,0]] },
              { "name": "right", "type": "bspline", "degree": 1, "knots": [0,0,1,1], "points": [[100,0.02],[100,100]] },
              { "name": "left", "type": "bspline", "degree": 1, "knots": [0,0,1,1], "points": [[0,100],[0,0.03]] }
            ] }
            """;

    private Samples() {}
}
