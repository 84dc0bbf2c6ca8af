using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SbmlTools.Tests;

/// <summary>
/// However an editor or a script saved a file, it gives the same model and the same picture.
/// </summary>
public class OrdinaryFileTests
{
    private const string Prefix = @"(</?|\s|xmlns:)(celldesigner|layout|render|jd|rdf)(?=[:=])";
    private const string Coordinate = @"\b(x|y|w|h|width|height|XPoint|YPoint)";

    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["byte-order mark"] = text => Utf8("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16, big-endian, unmarked"] = Encoding.BigEndianUnicode.GetBytes,
        ["Latin-1, declared"] = text =>
            Encoding.Latin1.GetBytes(Regex.Replace(text, "(?i)utf-8", "ISO-8859-1")),
        ["Latin-1, undeclared"] = Encoding.Latin1.GetBytes,
        ["CRLF"] = text => Utf8(text.Replace("\n", "\r\n")),
        ["CR"] = text => Utf8(text.Replace("\n", "\r")),
        ["blank lines first"] = text => Utf8("\n\n  " + text),
        ["DOCTYPE"] = text => Utf8(text.With("?>", "?><!DOCTYPE map SYSTEM \"map.dtd\">")),
        ["comments"] = text => Utf8(text.Replace(">\n", "><!-- <x> -->\n")),
        ["CDATA"] = Replacing(@">([^<>&\s][^<>&]*)</", "><![CDATA[$1]]></"),
        ["other prefixes"] = Replacing(Prefix, "$1my$2"),
        ["spaces around numbers"] = Replacing(Coordinate + @"=""([-\d.]+)""", "$1=\" $2 \""),
        ["exponents"] = Replacing(Coordinate + @"=""(\d+)0""", "$1=\"$2E1\""),
        ["decimal commas"] = Replacing(@"\b(w|h|XPoint|YPoint)=""(\d+)""", "$1=\"$2,0\""),
    };

    public static MatrixTheoryData<DiagramFormat, string> Cases =>
        new(Enum.GetValues<DiagramFormat>(), Ways.Keys);

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_result_is_that_of_the_clean_file(DiagramFormat format, string way)
    {
        var text = Sample(format).Text().Replace("Proliferation", "Prolifération");
        var clean = SbmlDocument.Parse(text);
        var bytes = Ways[way](text);

        var saved = Read(bytes);

        Assert.Contains(saved.Species, s => s.Name == "Prolifération");
        Assert.Empty(SbmlDifference.Between(clean, saved));
        Assert.Equal(clean.Picture().ToSvg(), saved.Picture().ToSvg());
        Assert.Equal(bytes, saved.Bytes());

        var cleanConverted = clean.Convert(DiagramFormat.SbmlLayout);
        var savedConverted = saved.Convert(DiagramFormat.SbmlLayout);
        Assert.Empty(SbmlDifference.Between(cleanConverted, savedConverted));
    }

    [Theory]
    [MemberData(nameof(EveryFormat), MemberType = typeof(Fixtures))]
    public void The_culture_changes_no_byte(DiagramFormat format)
    {
        var invariant = OutputIn(CultureInfo.InvariantCulture, format);

        Assert.Equal(invariant, OutputIn(new CultureInfo("de-DE"), format));
        Assert.Equal(invariant, OutputIn(new CultureInfo("tr-TR"), format));
    }

    private static Func<string, byte[]> Replacing(string pattern, string replacement) =>
        text => Utf8(Regex.Replace(text, pattern, replacement));

    private static string OutputIn(CultureInfo culture, DiagramFormat format)
    {
        CultureInfo.CurrentCulture = culture;
        var document = Sample(format);
        return document.Text() + document.Picture().ToHtml() + string.Concat(document.Check());
    }
}
