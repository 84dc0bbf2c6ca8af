using System.Text.RegularExpressions;
using System.Xml;
using SbmlTools.Text;

namespace SbmlTools.Formats.LayoutRender.Rules;

internal static class AttributeValues
{
    private const string Number = @"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?";

    private static readonly Regex Measure = new(
        $@"^[-+]?{Number}(%|[-+]-?{Number}%)?$",
        RegexOptions.CultureInvariant
    );

    /// <summary>What the value should have been, or null if it is right.</summary>
    public static string? Fault(AttributeRule rule, string value) =>
        rule.Kind switch
        {
            ValueKind.Id or ValueKind.IdReference when !IdPool.IsLegal(value) =>
                "an id of letters, digits and underscores that does not start with a digit",
            ValueKind.MetaIdReference when !IsXmlName(value) =>
                "an XML name that starts with a letter or an underscore",
            ValueKind.Number when !IsNumber(value) => "a number",
            ValueKind.Measure when !IsMeasure(value) => "a length such as 10, 50% or 10+50%",
            ValueKind.Flag when value is not ("true" or "false" or "1" or "0") => "true or false",
            ValueKind.Count when !IsCount(value) => "a whole number",
            ValueKind.Word when !rule.Words.Contains(value) => $"one of {string.Join(", ", rule.Words)}",
            _ => null,
        };

    private static bool IsXmlName(string value) =>
        value.Length > 0 && XmlConvert.IsStartNCNameChar(value[0]) && value.All(XmlConvert.IsNCNameChar);

    private static bool IsNumber(string value) => Numbers.TryParse(value, out _) || value is "INF" or "-INF";

    private static bool IsMeasure(string value) =>
        value.Length == 0
        || Numbers.TryParseCoordinate(value, out _)
        || Measure.IsMatch(value.Replace(" ", ""));

    private static bool IsCount(string value) => value.Length > 0 && value.All(char.IsDigit);
}
