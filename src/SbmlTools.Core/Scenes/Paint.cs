using SbmlTools.Styles;

namespace SbmlTools.Scenes;

internal abstract record Paint;

internal sealed record SolidPaint(Color Color) : Paint;

internal readonly record struct PaintStop(double Offset, Color Color);

/// <summary>A gradient. Its coordinates are fractions of the bounds of the shape that it fills.</summary>
internal abstract record GradientPaint(ValueList<PaintStop> Stops, SpreadMethod Spread) : Paint;

internal sealed record LinearPaint(
    SbmlPoint From,
    SbmlPoint To,
    ValueList<PaintStop> Stops,
    SpreadMethod Spread
) : GradientPaint(Stops, Spread);

internal sealed record RadialPaint(
    SbmlPoint Center,
    SbmlPoint Focus,
    double RadiusX,
    double RadiusY,
    ValueList<PaintStop> Stops,
    SpreadMethod Spread
) : GradientPaint(Stops, Spread);

/// <summary>A stroke. The dashes are lengths separated by commas, or empty.</summary>
internal sealed record Pen(Color Color, double Width, string Dashes);

/// <summary>The family is a list of names in order of preference, ending in a generic one.</summary>
internal sealed record Font(string Family, double Size, bool Bold, bool Italic, bool Underline)
{
    public const string Monospace = "monospace";

    public bool IsMonospace => Family.EndsWith(Monospace, StringComparison.Ordinal);
}
