using SbmlTools.Text;

namespace SbmlTools.Styles;

/// <summary>A Render coordinate: an absolute part plus a percentage of the box it is in.</summary>
internal readonly record struct Measure(double Absolute, double Percent = 0)
{
    private const int Decimals = 6;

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

        var compact = string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
        var terms = compact.Replace("+-", "-").Replace("px", "").Replace("pt", "");
        var sum = default(Measure);
        var start = 0;
        while (start < terms.Length)
        {
            var end = EndOfTerm(terms, start);
            var isPercentage = terms[end - 1] == '%';
            var endOfNumber = isPercentage ? end - 1 : end;
            if (!Numbers.TryParseCoordinate(terms.Substring(start, endOfNumber - start), out var value))
                return null;
            sum += isPercentage ? new Measure(0, value) : new Measure(value);
            start = end;
        }
        return sum;
    }

    public double Of(double size) => Absolute + Percent * size / 100;

    public override string ToString()
    {
        if (Percent == 0)
            return Numbers.Short(Absolute, Decimals);
        var percent = Numbers.Short(Percent, Decimals);
        if (Absolute == 0)
            return percent + "%";
        var plus = Percent > 0 ? "+" : "";
        return $"{Numbers.Short(Absolute, Decimals)}{plus}{percent}%";
    }

    /// <summary>A term runs up to the next sign that is not that of an exponent.</summary>
    private static int EndOfTerm(string terms, int start)
    {
        for (var i = start + 1; i < terms.Length; i++)
        {
            if ((terms[i] is '+' or '-') && terms[i - 1] is not ('e' or 'E'))
                return i;
        }
        return terms.Length;
    }
}
