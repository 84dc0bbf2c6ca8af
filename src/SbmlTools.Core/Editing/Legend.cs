using SbmlTools.Geometry;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Editing;

/// <summary>A colour in a legend, and what it stands for.</summary>
internal readonly record struct Swatch(string Text, Color Color);

/// <summary>
/// A key to the colours, to the right of all that the map covers. Its entries go from the top down.
/// </summary>
internal sealed class Legend
{
    // In diagram units, before the legend is enlarged.
    private const double BaseRowHeight = 14;
    private const double BaseFontSize = 13;
    private const double BaseOutlineWidth = 0.5;
    private const double TopMargin = 10;

    /// <summary>
    /// A larger map is looked at from afar, and its legend grows so as to be readable from there.
    /// </summary>
    private const double LargestMapAtBaseSize = 1300;

    // In heights of a row.
    private const double SwatchWidth = 1.4;
    private const double TextIndent = 2;
    private const double ScaleHeight = 10;
    private const double LineSpacing = 1.6;
    private const double SwatchSpacing = 1.5;
    private const double GapUnderScale = 1.2;

    private readonly Repainting painting;
    private readonly double enlargement;
    private readonly double left;
    private readonly Color ink;
    private double top;

    public Legend(Repainting painting, string title)
    {
        this.painting = painting;
        var map = painting.Extent;
        enlargement = Math.Max(1, Math.Round(Math.Max(map.Width, map.Height) / LargestMapAtBaseSize, 1));
        left = map.Right + RowHeight;
        top = map.Y + TopMargin;
        ink = Palettes.InkOn([painting.Background.OnWhite()]) ?? Color.Black;
        AddLine(title, isBold: true);
    }

    private double RowHeight => BaseRowHeight * enlargement;
    private double TextLeft => left + TextIndent * RowHeight;

    public void AddLine(string text, bool isBold = false)
    {
        Write(text, left, top + RowHeight / 2, isBold);
        top += LineSpacing * RowHeight;
    }

    public void AddSwatches(IEnumerable<Swatch> swatches)
    {
        foreach (var swatch in swatches)
        {
            AddBox(
                "legend_swatch",
                new Box(left, top, SwatchWidth * RowHeight, RowHeight),
                swatch.Color.ToString()
            );
            Write(swatch.Text, TextLeft, top + RowHeight / 2);
            top += SwatchSpacing * RowHeight;
        }
    }

    /// <param name="stops">Colours at fractions of the way from the bottom to the top.</param>
    /// <param name="ticks">Texts at such fractions.</param>
    public void AddScale(
        IEnumerable<(double Fraction, Color Color)> stops,
        IEnumerable<(double Fraction, string Text)> ticks
    )
    {
        var bar = new Box(left, top + RowHeight / 2, SwatchWidth * RowHeight, ScaleHeight * RowHeight);
        AddBox("legend_scale", bar, painting.Paints.Scale(stops));
        foreach (var (fraction, text) in ticks)
            Write(text, TextLeft, bar.At(0, 1 - fraction).Y);
        top = bar.Bottom + GapUnderScale * RowHeight;
    }

    private void AddBox(string id, Box box, string fill) =>
        painting.AddFigure(id, box, Pen(ink, BaseOutlineWidth * enlargement, fill), FullRectangle());

    private void Write(string text, double x, double middle, bool isBold = false)
    {
        var fontSize = BaseFontSize * enlargement;
        var box = new Box(x, middle - RowHeight / 2, TextMetrics.Width(text, fontSize), RowHeight);
        var look = Lettering(fontSize, ink.ToString(), TextAnchor.Start);
        painting.AddText(text, box, isBold ? look with { Bold = true } : look);
    }
}
