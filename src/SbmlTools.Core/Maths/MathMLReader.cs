using System.Xml;
using SbmlTools.Xml;

namespace SbmlTools.Maths;

internal static class MathMLReader
{
    /// <summary>Reads the element under the cursor; null if it holds no formula.</summary>
    public static Formula? Read(XmlCursor xml)
    {
        switch (xml.Name)
        {
            case "math" or "semantics" or "degree" or "logbase" or "bvar":
                return ReadChildren(xml).FirstOrDefault();
            case "annotation" or "annotation-xml":
                return null;
            case "ci":
                return new Symbol(xml.Text());
            case "csymbol":
                var url = xml.Token("definitionURL");
                return new Symbol(url?.Substring(url.LastIndexOf('/') + 1) ?? xml.Text());
            case "cn":
                return ReadNumber(xml);
            case "apply":
                var parts = ReadChildren(xml);
                return parts.Count == 0
                    ? null
                    : new Call(
                        (parts[0] as Symbol)?.Name ?? "apply",
                        [.. parts.Skip(parts[0] is Symbol ? 1 : 0)]
                    );
            case "piecewise":
                return new Call(
                    "piecewise",
                    [
                        .. ReadChildren(xml)
                            .SelectMany(piece =>
                                piece is Call { Name: "piece" or "otherwise" } c ? c.Arguments : [piece]
                            ),
                    ]
                );
            case "piece" or "otherwise" or "lambda":
                var name = xml.Name;
                return new Call(name, ReadChildren(xml));
            default:
                return new Symbol(
                    xml.Name switch
                    {
                        "infinity" => "INF",
                        "notanumber" => "NaN",
                        var other => other,
                    }
                );
        }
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
        return parts.Count == 1 ? new Literal(parts[0])
            : isRational ? new Call("divide", new Literal(parts[0]), new Literal(parts[1]))
            : new Literal($"{parts[0]}e{parts[1]}");
    }
}
