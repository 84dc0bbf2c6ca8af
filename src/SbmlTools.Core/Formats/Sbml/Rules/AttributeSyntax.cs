using System.Globalization;
using System.Xml;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The spellings that SBML allows for each kind of value.</summary>
internal static class AttributeSyntax
{
    private const string SboPrefix = "SBO:";
    private const int SboDigits = 7;

    /// <summary>What the value should have been, or null if it is right.</summary>
    public static string? Fault(AttributeSchema attribute, string value) =>
        attribute.Syntax switch
        {
            ValueSyntax.Id when !IdPool.IsLegal(value) =>
                "an id of letters, digits and underscores that does not start with a digit",
            ValueSyntax.MetaId when !IsXmlName(value) =>
                "an XML name that starts with a letter or an underscore",
            ValueSyntax.SboTerm when !IsSboTerm(value) => "SBO: and seven digits",
            ValueSyntax.Number when ParseNumber(value) is null => "a number",
            ValueSyntax.Integer when !IsInteger(value) => "a whole number",
            ValueSyntax.Flag when ParseFlag(value) is null => "true or false",
            ValueSyntax.Word when Array.IndexOf(attribute.Words, value) < 0 =>
                $"one of {string.Join(", ", attribute.Words)}",
            ValueSyntax.ChemicalFormula when !IsChemicalFormula(value) =>
                "a run of element symbols and counts, such as C6H12O6",
            _ => null,
        };

    public static bool? ParseFlag(string text) =>
        text.Trim() switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            _ => null,
        };

    public static double? ParseNumber(string text)
    {
        if (Numbers.TryParse(text, out var value))
            return value;
        return text.Trim().ToUpperInvariant() switch
        {
            "INF" or "+INF" => double.PositiveInfinity,
            "-INF" => double.NegativeInfinity,
            "NAN" => double.NaN,
            _ => null,
        };
    }

    public static bool IsInteger(string text) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out _);

    private static bool IsXmlName(string text)
    {
        foreach (var character in text)
        {
            if (!XmlConvert.IsNCNameChar(character) && character != ':')
                return false;
        }
        return XmlConvert.IsStartNCNameChar(text[0]) || text[0] == ':';
    }

    private static bool IsSboTerm(string text)
    {
        if (
            text.Length != SboPrefix.Length + SboDigits
            || !text.StartsWith(SboPrefix, StringComparison.Ordinal)
        )
        {
            return false;
        }

        for (var i = SboPrefix.Length; i < text.Length; i++)
        {
            if (!IsDigit(text[i]))
                return false;
        }
        return true;
    }

    /// <summary>Each symbol is a capital and any small letters, and may have a count after it.</summary>
    private static bool IsChemicalFormula(string text)
    {
        var at = 0;
        while (at < text.Length)
        {
            if (text[at] is < 'A' or > 'Z')
                return false;
            at++;
            while (at < text.Length && text[at] is >= 'a' and <= 'z')
                at++;
            while (at < text.Length && IsDigit(text[at]))
                at++;
        }
        return true;
    }

    private static bool IsDigit(char character) => character is >= '0' and <= '9';
}
