using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Text;

namespace SbmlTools.Xml;

/// <summary>Typed attribute values. One that makes no sense is reported and counts as not set.</summary>
internal static class XmlValues
{
    private static readonly char[] ListSeparators = [' ', ',', '\t', '\r', '\n'];

    public static string[] SplitList(string? text) =>
        text?.Split(ListSeparators, StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>An id or a keyword: trimmed, and null if empty.</summary>
    public static string? Token(this XmlCursor xml, string attribute) =>
        xml.Attribute(attribute)?.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>A model value, which may be infinite or not a number.</summary>
    public static double? Number(this XmlCursor xml, string attribute)
    {
        if (xml.TryNumber(attribute, out var value))
            return value;
        return xml.Token(attribute) is { } text ? xml.ParseNumber(attribute, text) : null;
    }

    public static double? Coordinate(this XmlCursor xml, string attribute)
    {
        if (xml.TryNumber(attribute, out var value) && Math.Abs(value ?? 0) <= Numbers.LargestCoordinate)
            return value;
        return xml.Token(attribute) is { } text ? xml.ParseCoordinate(attribute, text) : null;
    }

    public static double? ParseCoordinate(this XmlCursor xml, string name, string text)
    {
        if (xml.ParseNumber(name, text) is not { } value)
            return null;
        var isUsable = Math.Abs(value) <= Numbers.LargestCoordinate;
        return isUsable ? value : xml.Invalid<double>(name, text, "a usable number");
    }

    public static int? Integer(this XmlCursor xml, string attribute) => (int?)xml.Coordinate(attribute);

    public static SbmlPoint Point(this XmlCursor xml, string x = "x", string y = "y") =>
        new(xml.Coordinate(x) ?? 0, xml.Coordinate(y) ?? 0);

    public static Box Box(
        this XmlCursor xml,
        string x = "x",
        string y = "y",
        string width = "w",
        string height = "h"
    ) =>
        new Box(
            xml.Coordinate(x) ?? 0,
            xml.Coordinate(y) ?? 0,
            xml.Coordinate(width) ?? 0,
            xml.Coordinate(height) ?? 0
        ).Normalized();

    public static bool? Flag(this XmlCursor xml, string attribute) =>
        xml.Token(attribute) is { } text ? xml.ParseFlag(attribute, text) : null;

    public static bool? ParseFlag(this XmlCursor xml, string name, string text) =>
        text.ToLowerInvariant() switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            _ => xml.Invalid<bool>(name, text, "true or false"),
        };

    public static T? Keyword<T>(this XmlCursor xml, string attribute)
        where T : struct, Enum
    {
        if (xml.Token(attribute) is not { } text)
            return null;
        return Words.Parse<T>(text) ?? xml.Invalid<T>(attribute, text, "a known word");
    }

    public static T? Invalid<T>(this XmlCursor xml, string name, string text, string expected)
        where T : struct
    {
        xml.ReportInvalid(name, text, expected);
        return null;
    }

    public static void ReportInvalid(this XmlCursor xml, string name, string text, string expected) =>
        xml.Log.Add(
            DiagnosticCode.InvalidValue,
            $"The {name} of <{xml.Name}> is '{text}', which is not {expected}; it was left unset.",
            xml.Position
        );

    private static double? ParseNumber(this XmlCursor xml, string name, string text)
    {
        if (Numbers.TryParse(text, out var value))
            return value;
        return text.ToUpperInvariant() switch
        {
            "INF" or "+INF" => double.PositiveInfinity,
            "-INF" => double.NegativeInfinity,
            "NAN" => double.NaN,
            _ => xml.ParseDecimalComma(name, text) ?? xml.Invalid<double>(name, text, "a number"),
        };
    }

    private static double? ParseDecimalComma(this XmlCursor xml, string name, string text)
    {
        if (text.Contains('.') || !Numbers.TryParse(text.Replace(',', '.'), out var value))
            return null;

        var mayMarkThousands = Regex.IsMatch(text, @"^[-+]?[1-9]\d{0,2},\d{3}$");
        if (mayMarkThousands)
        {
            throw xml.Log.Failure(
                SbmlError.AmbiguousNumber,
                xml.Position,
                $"The {name} of <{xml.Name}> is '{text}', where the comma may mark decimals or thousands. "
                    + "Write it with a decimal point and no commas."
            );
        }
        xml.Log.AddOnce(
            DiagnosticCode.DecimalComma,
            "Numbers are written with a decimal comma; it was read as a decimal point.",
            xml.Position
        );
        return value;
    }
}
