using SbmlTools.Geometry;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Editing;

/// <summary>A key to the colours, to the right of all that the map covers.</summary>
internal sealed class Legend
{
    private const double Unit = 14;

    private readonly Repainting painting;
    private readonly double scale;
    private readonly double left;
    private readonly Color ink;
    private double top;

    public Legend(Repainting painting, string title)
    {
        this.painting = painting;
        // A large map is looked at from afar, and its legend has to be readable from there.
        scale = Math.Max(1, Math.Round(Math.Max(painting.Extent.Width, painting.Extent.Height) / 1300, 1));
        (left, top, ink) = (
            painting.Extent.Right + Unit * scale,
            painting.Extent.Y + 10,
            Palettes.InkOn([painting.Background.OnWhite()]) ?? Color.Black
        );
        AddLine(title, bold: true);
    }

    private double Size => Unit * scale;

    public void AddLine(string text, bool bold = false)
    {
        Write(text, left, top + Size / 2, bold);
        top += 1.6 * Size;
    }

    public void AddSwatches(IReadOnlyList<(string Text, Color Color)> entries)
    {
        foreach (var (text, color) in entries)
        {
            painting.AddFigure(
                "legend_swatch",
                new(left, top, 1.4 * Size, Size),
                Pen(ink, 0.5 * scale, color.ToString()),
                FullRectangle()
            );
            Write(text, left + 2 * Size, top + Size / 2);
            top += 1.5 * Size;
        }
    }

    /// <param name="stops">Colours at fractions of the way from the bottom to the top.</param>
    /// <param name="ticks">Texts at such fractions.</param>
    public void AddScale(
        IEnumerable<(double Fraction, Color Color)> stops,
        IEnumerable<(double Fraction, string Text)> ticks
    )
    {
        var bar = new Box(left, top + Size / 2, 1.4 * Size, 10 * Size);
        painting.AddFigure(
            "legend_scale",
            bar,
            Pen(ink, 0.5 * scale, painting.Paints.Scale(stops)),
            FullRectangle()
        );
        foreach (var (fraction, text) in ticks)
            Write(text, left + 2 * Size, bar.At(0, 1 - fraction).Y);
        top = bar.Bottom + 1.2 * Size;
    }

    private void Write(string text, double x, double middle, bool bold = false) =>
        painting.AddText(
            text,
            new(x, middle - Size / 2, TextMetrics.Width(text, 13 * scale), Size),
            Lettering(13 * scale, ink.ToString(), TextAnchor.Start) with
            {
                Bold = bold ? true : null,
            }
        );
}
