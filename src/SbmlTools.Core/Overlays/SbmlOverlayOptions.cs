namespace SbmlTools;

public sealed class SbmlOverlayOptions
{
    /// <summary>The column of ids, names or identifiers. Null takes the first.</summary>
    public string? Key { get; set; }

    /// <summary>
    /// The columns to show, as stripes if there are several. Null takes the one other column.
    /// </summary>
    public IReadOnlyList<string>? Value { get; set; }

    /// <summary>The name of a palette, or two or more colours from low to high.</summary>
    public IReadOnlyList<string>? Palette { get; set; }

    public double? Minimum { get; set; }
    public double? Maximum { get; set; }

    /// <summary>The heading of the legend. Null takes the names of the columns.</summary>
    public string? Title { get; set; }

    /// <summary>Null takes the main one.</summary>
    public SbmlLayout? Layout { get; set; }
}
