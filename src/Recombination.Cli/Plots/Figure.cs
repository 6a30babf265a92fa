namespace Recombination.Cli;

/// <summary>What to draw, apart from how. Labels are plain Unicode: Greek letters, sub- and superscripts all show.</summary>
internal sealed record Figure(params Panel[] Panels)
{
    /// <summary>Panels fill rows of this many, from the top left.</summary>
    public int Columns { get; init; } = 1;
}

internal sealed record Panel(Axis X, Axis Y, params Series[] Series)
{
    public string? Title { get; init; }

    /// <summary>Where the legend goes; by default, in the corner that hides the least.</summary>
    public Corner? Legend { get; init; }

    public IReadOnlyList<ReferenceLine> Lines { get; init; } = [];
}

/// <summary>An axis, whose label includes the unit. A limit that is left out follows the data.</summary>
internal sealed record Axis(string Label, bool Log = false, double? Min = null, double? Max = null);

/// <summary>A curve, which has a gap wherever its axes cannot show a point. One without a label stays out of the legend.</summary>
internal sealed record Series(string? Label, IReadOnlyList<double> X, IReadOnlyList<double> Y, Stroke Stroke = Stroke.Solid)
{
    /// <summary>An index into the palette; by default, the series' place in its panel.</summary>
    public int? Color { get; init; }
}

/// <summary>A gray line across a panel, at a value of y or, if vertical, of x.</summary>
internal sealed record ReferenceLine(double Value, string? Label = null, bool Vertical = false);

internal enum Stroke
{
    Solid,
    Dashed,
    Dotted,
    Points,
    LineAndPoints,
}

internal enum Corner
{
    UpperRight,
    UpperLeft,
    LowerRight,
    LowerLeft,
}
