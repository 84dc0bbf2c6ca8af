using SbmlTools.Geometry;
using SbmlTools.Text;

namespace SbmlTools.Styles;

/// <summary>A Render coordinate: an absolute part plus a percentage of the box it is in.</summary>
internal readonly record struct Measure(double Absolute, double Percent = 0)
{
    public static Measure Half { get; } = new(0, 50);
    public static Measure Full { get; } = new(0, 100);

    public static implicit operator Measure(double absolute) => new(absolute);

    public static Measure operator +(Measure a, Measure b) =>
        new(a.Absolute + b.Absolute, a.Percent + b.Percent);

    /// <summary>Reads forms such as <c>10</c>, <c>50%</c>, <c>-5 + 100%</c> and <c>50%+10</c>.</summary>
    public static Measure? Parse(string text)
    {
        if (Numbers.TryParseCoordinate(text, out var plain))
            return plain;
        text = string.Concat(text.Where(c => !char.IsWhiteSpace(c)))
            .Replace("+-", "-")
            .Replace("px", "")
            .Replace("pt", "");
        var sum = default(Measure);
        for (int start = 0, end = 1; start < text.Length; end++)
        {
            if (end < text.Length && (text[end] is not ('+' or '-') || text[end - 1] is 'e' or 'E'))
                continue;
            var relative = text[end - 1] == '%';
            if (
                !Numbers.TryParseCoordinate(
                    text.Substring(start, end - start - (relative ? 1 : 0)),
                    out var value
                )
            )
            {
                return null;
            }
            sum += relative ? new Measure(0, value) : value;
            start = end;
        }
        return sum;
    }

    public double Of(double size) => Absolute + Percent * size / 100;

    public override string ToString() =>
        Percent == 0 ? Numbers.Short(Absolute, 6)
        : Absolute == 0 ? Numbers.Short(Percent, 6) + "%"
        : $"{Numbers.Short(Absolute, 6)}{(Percent > 0 ? "+" : "")}{Numbers.Short(Percent, 6)}%";
}

internal readonly record struct RenderPoint(Measure X, Measure Y)
{
    public static implicit operator RenderPoint(SbmlPoint point) => new(point.X, point.Y);

    public SbmlPoint In(Box box) => new(box.X + X.Of(box.Width), box.Y + Y.Of(box.Height));
}
