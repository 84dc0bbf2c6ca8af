using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Reads a Render group and the primitives in it.</summary>
internal sealed class RenderShapeReader(XmlCursor xml)
{
    public RenderGroup ReadGroup() => (RenderGroup)ReadShape()!;

    public Measure? ReadMeasure(string attribute) =>
        xml.Token(attribute) is not { } text || IsUnset(text)
            ? null
            : Measure.Parse(text) ?? (xml.ParseCoordinate(attribute, text) is { } value ? value : null);

    public Presentation ReadPresentation()
    {
        var look = new Presentation
        {
            Stroke = Inheritable("stroke"),
            StrokeWidth = ReadMeasure("stroke-width") is { Absolute: >= 0 } width ? width.Absolute : null,
            Dashes = ReadDashes(),
            Fill = Inheritable("fill"),
            EvenOdd = Choice("fill-rule", "evenodd"),
            FontFamily = Inheritable("font-family"),
            FontSize = ReadMeasure("font-size"),
            Bold = Choice("font-weight", "bold"),
            Italic = Choice("font-style", "italic"),
            Anchor = Inheritable("text-anchor") is null ? null : xml.Keyword<TextAnchor>("text-anchor"),
            VerticalAnchor = Inheritable("vtext-anchor") is null
                ? null
                : xml.Keyword<VerticalAnchor>("vtext-anchor"),
            StartHead = Inheritable("startHead"),
            EndHead = Inheritable("endHead"),
        };
        return look == Presentation.Unset ? Presentation.Unset : look;
    }

    // libSBML writes NaN for a number that it has not been given.
    private static bool IsUnset(string text) =>
        text is "inherit" or "unset" or "invalid" || text.Contains("nan", StringComparison.OrdinalIgnoreCase);

    private string? Inheritable(string attribute) =>
        xml.Token(attribute) is not ("inherit" or "unset" or "invalid") and var text ? text : null;

    private bool? Choice(string attribute, string yes) =>
        Inheritable(attribute)?.Equals(yes, StringComparison.OrdinalIgnoreCase);

    private string? ReadDashes()
    {
        if (Inheritable("stroke-dasharray") is not { } text)
            return null;
        if (ReadNumbers(text == "none" ? "" : text) is { } lengths && lengths.All(l => l >= 0))
            return lengths.Any(l => l > 0) ? string.Join(",", lengths.Select(l => Numbers.Short(l))) : "";
        xml.ReportInvalid("stroke-dasharray", text, "a list of lengths");
        return null;
    }

    private static List<double>? ReadNumbers(string text)
    {
        var numbers = new List<double>();
        foreach (var word in XmlValues.SplitList(text))
        {
            if (!Numbers.TryParseCoordinate(word, out var number))
                return null;
            numbers.Add(number);
        }
        return numbers;
    }

    private Matrix? ReadTransform() =>
        xml.Token("transform") is not { } text || IsUnset(text)
            ? null
            : ReadNumbers(text) switch
            {
                // The draft's table of defaults gives this for the identity. In SVG order it would flatten everything to a line.
                [1, 0, 0, 0, 1, 0] => null,
                [var a, var b, var c, var d, var e, var f] => new Matrix(a, b, c, d, e, f),
                [var a, var b, _, var c, var d, _, _, _, _, var e, var f, _] => new Matrix(a, b, c, d, e, f),
                _ => xml.Invalid<Matrix>("transform", text, "six numbers"),
            };

    private RenderShape? ReadShape()
    {
        var (look, transform) = (ReadPresentation(), ReadTransform());
        RenderShape? shape = xml.Name switch
        {
            "g" => new RenderGroup(ReadChildren()),
            "rectangle" => new RenderRectangle(
                Length("x"),
                Length("y"),
                Length("width"),
                Length("height"),
                ReadMeasure("rx"),
                ReadMeasure("ry")
            )
            {
                Ratio = ReadRatio(),
            },
            "ellipse" => ReadEllipse(),
            "polygon" or "curve" => ReadPath(),
            "text" => ReadText(),
            "image" => new RenderImage(
                Length("x"),
                Length("y"),
                Length("width"),
                Length("height"),
                xml.Token("href") ?? ""
            ),
            _ => null,
        };
        return shape is null ? null : shape with { Look = look, Transform = transform };
    }

    private ValueList<RenderShape> ReadChildren()
    {
        var children = new List<RenderShape>();
        foreach (var name in xml.Children())
        {
            if (ReadShape() is { } shape)
            {
                children.Add(shape);
            }
            else if (name is not ("notes" or "annotation"))
            {
                xml.Log.AddOnce(
                    DiagnosticCode.UnknownElement,
                    $"<{name}> is not a shape of SBML Render and is not drawn.",
                    xml.Position
                );
            }
        }
        return new([.. children]);
    }

    private Measure Length(string attribute) => ReadMeasure(attribute) ?? 0;

    private double? ReadRatio() => ReadMeasure("ratio") is { Absolute: > 0 } ratio ? ratio.Absolute : null;

    private RenderPoint ReadPoint() => new(Length("x"), Length("y"));

    private RenderEllipse ReadEllipse()
    {
        var (rx, ry) = (ReadMeasure("rx"), ReadMeasure("ry"));
        return new(
            new(ReadMeasure("cx") ?? Measure.Half, ReadMeasure("cy") ?? Measure.Half),
            rx ?? ry ?? Measure.Half,
            ry
        )
        {
            Ratio = ReadRatio(),
        };
    }

    private RenderText ReadText()
    {
        var (at, name) = (ReadPoint(), xml.Attribute("name"));
        var lines = xml.Text().Split('\n').Select(line => line.Trim());
        return new(at, string.Join("\n", lines) is { Length: > 0 } text ? text : name ?? "");
    }

    private RenderPath ReadPath()
    {
        var isClosed = xml.Name == "polygon";
        var steps = new List<PathStep>();
        foreach (var name in xml.Descendants())
        {
            if (name == "element")
            {
                steps.Add(
                    new(
                        ReadPoint(),
                        steps.Count > 0 ? ReadControl('1') : null,
                        steps.Count > 0 ? ReadControl('2') : null
                    )
                );
            }
            else if (name is "curveSegment" or "lineSegment" or "cubicBezier")
            {
                ReadSegment(steps, isClosed);
            }
        }
        return new(new([.. steps]), isClosed);
    }

    private RenderPoint? ReadControl(char number) =>
        (ReadMeasure($"basePoint{number}_x") ?? ReadMeasure($"basepoint{number}_x")) is { } x
            ? new(x, ReadMeasure($"basePoint{number}_y") ?? Length($"basepoint{number}_y"))
            : null;

    private void ReadSegment(List<PathStep> steps, bool isClosed)
    {
        RenderPoint? start = null,
            end = null,
            control1 = null,
            control2 = null;
        foreach (var name in xml.Children())
        {
            _ = name switch
            {
                "start" => start = ReadPoint(),
                "end" => end = ReadPoint(),
                "basePoint1" => control1 = ReadPoint(),
                "basePoint2" => control2 = ReadPoint(),
                _ => null,
            };
        }
        // A polygon has no gaps: its edge runs on to the next start.
        if (start is { } from && (steps.Count == 0 || steps[steps.Count - 1].To != from))
            steps.Add(new(from, Jumps: steps.Count > 0 && !isClosed));
        if (end is { } to)
            steps.Add(new(to, control1, control2));
    }
}
