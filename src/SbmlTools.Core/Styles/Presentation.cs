namespace SbmlTools.Styles;

internal enum TextAnchor
{
    Start,
    Middle,
    End,
}

internal enum VerticalAnchor
{
    Top,
    Middle,
    Bottom,
    Baseline,
}

/// <summary>The Render attributes that a group hands down to its children. Null means not set here.</summary>
internal sealed record Presentation
{
    public const string NoPaint = "none";

    // What is painted where no style says.
    public const double UsualFontSize = 12;
    public const double UsualStrokeWidth = 1;

    public static Presentation Unset { get; } = new();

    /// <summary>A colour value, or the id of a colour.</summary>
    public string? Stroke { get; init; }
    public double? StrokeWidth { get; init; }

    /// <summary>Dash and gap lengths, separated by commas. Empty for a solid line.</summary>
    public string? Dashes { get; init; }

    /// <summary>A colour value, or the id of a colour or a gradient.</summary>
    public string? Fill { get; init; }
    public bool? EvenOdd { get; init; }
    public string? FontFamily { get; init; }
    public Measure? FontSize { get; init; }
    public bool? Bold { get; init; }
    public bool? Italic { get; init; }

    /// <summary>Render has no attribute for this; it is kept in the annotation of this library.</summary>
    public bool? Underline { get; init; }
    public TextAnchor? Anchor { get; init; }
    public VerticalAnchor? VerticalAnchor { get; init; }
    public string? StartHead { get; init; }
    public string? EndHead { get; init; }

    public Presentation Over(Presentation inherited)
    {
        if (ReferenceEquals(this, Unset))
            return inherited;
        if (ReferenceEquals(inherited, Unset))
            return this;
        return new Presentation
        {
            Stroke = Stroke ?? inherited.Stroke,
            StrokeWidth = StrokeWidth ?? inherited.StrokeWidth,
            Dashes = Dashes ?? inherited.Dashes,
            Fill = Fill ?? inherited.Fill,
            EvenOdd = EvenOdd ?? inherited.EvenOdd,
            FontFamily = FontFamily ?? inherited.FontFamily,
            FontSize = FontSize ?? inherited.FontSize,
            Bold = Bold ?? inherited.Bold,
            Italic = Italic ?? inherited.Italic,
            Underline = Underline ?? inherited.Underline,
            Anchor = Anchor ?? inherited.Anchor,
            VerticalAnchor = VerticalAnchor ?? inherited.VerticalAnchor,
            StartHead = StartHead ?? inherited.StartHead,
            EndHead = EndHead ?? inherited.EndHead,
        };
    }

    public Presentation WithoutHeads() =>
        StartHead is null && EndHead is null ? this : this with { StartHead = null, EndHead = null };
}
