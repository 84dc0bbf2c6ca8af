using System.Xml;
using SbmlTools.Xml;

namespace SbmlTools.Maths;

internal static class MathMLReader
{
    /// <summary>Reads the element under the cursor; null if it holds no formula.</summary>
    public static Formula? Read(XmlCursor xml)
    {
        var name = xml.Name;
        return name switch
        {
            "math" or "semantics" or "degree" or "logbase" or "bvar" => ReadChildren(xml).FirstOrDefault(),
            "annotation" or "annotation-xml" => null,
            "ci" => new Symbol(xml.Text()),
            "csymbol" => ReadDefinedSymbol(xml),
            "cn" => ReadNumber(xml),
            "apply" => Applied(ReadChildren(xml)),
            "piecewise" => new Call(name, ReadChildren(xml).SelectMany(PartsOfPiece).ToArray()),
            "piece" or "otherwise" or "lambda" => new Call(name, ReadChildren(xml)),
            "infinity" => new Symbol("INF"),
            "notanumber" => new Symbol("NaN"),
            _ => new Symbol(name),
        };
    }

    private static List<Formula> ReadChildren(XmlCursor xml)
    {
        var children = new List<Formula>();
        foreach (var _ in xml.Children())
        {
            if (Read(xml) is { } child)
                children.Add(child);
        }
        return children;
    }

    /// <summary>A symbol such as time is known by the end of its URL, whatever the file calls it.</summary>
    private static Symbol ReadDefinedSymbol(XmlCursor xml)
    {
        var url = xml.Token("definitionURL");
        return new Symbol(url is null ? xml.Text() : url.Substring(url.LastIndexOf('/') + 1));
    }

    private static Call? Applied(List<Formula> parts) =>
        parts switch
        {
            [] => null,
            [Symbol function, ..] => new Call(function.Name, parts.Skip(1).ToArray()),
            _ => new Call("apply", parts),
        };

    /// <summary>The values and conditions of a piecewise stand in one flat list.</summary>
    private static IReadOnlyList<Formula> PartsOfPiece(Formula piece) =>
        piece is Call { Name: "piece" or "otherwise" } call ? call.Arguments : [piece];

    /// <summary>
    /// A fraction, or a number with an exponent, has two parts with a separator between them.
    /// </summary>
    private static Formula ReadNumber(XmlCursor xml)
    {
        var isRational = xml.Token("type") == "rational";
        List<string> parts = [""];
        foreach (var (type, text) in xml.Nodes())
        {
            if (type == XmlNodeType.Text)
                parts[parts.Count - 1] += text.Trim();
            else if (type == XmlNodeType.Element)
                parts.Add("");
        }

        if (parts.Count == 1)
            return new Literal(parts[0]);
        if (isRational)
            return new Call("divide", new Literal(parts[0]), new Literal(parts[1]));
        return new Literal($"{parts[0]}e{parts[1]}");
    }
}
