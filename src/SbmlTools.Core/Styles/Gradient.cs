namespace SbmlTools.Styles;

internal enum SpreadMethod
{
    Pad,
    Reflect,
    Repeat,
}

internal readonly record struct GradientStop(double Percent, string Color);

internal abstract record Gradient(ValueList<GradientStop> Stops)
{
    public SpreadMethod Spread { get; init; }

    public static ValueList<GradientStop> Between(Color from, Color to) =>
        new([new GradientStop(0, from.ToString()), new GradientStop(100, to.ToString())]);
}

internal sealed record LinearGradient(RenderPoint From, RenderPoint To, ValueList<GradientStop> Stops)
    : Gradient(Stops);

internal sealed record RadialGradient(
    RenderPoint Center,
    RenderPoint Focus,
    Measure Radius,
    ValueList<GradientStop> Stops
) : Gradient(Stops);
