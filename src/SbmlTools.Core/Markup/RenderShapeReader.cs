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

    public Measure? ReadMeasure(string attribute)
    {
        if (NumericText(attribute) is not { } text)
            return null;
        if (Measure.Parse(text) is { } measure)
            return measure;
        return xml.ParseCoordinate(attribute, text) is { } absolute ? new Measure(absolute) : null;
    }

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
            Anchor = InheritableKeyword<TextAnchor>("text-anchor"),
            VerticalAnchor = InheritableKeyword<VerticalAnchor>("vtext-anchor"),
            StartHead = Inheritable("startHead"),
            EndHead = Inheritable("endHead"),
        };
        // Most shapes state nothing, and share one instance.
        return look == Presentation.Unset ? Presentation.Unset : look;
    }

    /// <summary>The text of an attribute, or null if it only says that there is no value.</summary>
    private string? Inheritable(string attribute)
    {
        var text = xml.Token(attribute);
        return text is "inherit" or "unset" or "invalid" ? null : text;
    }

    /// <summary>The same for numbers. libSBML writes NaN for one that it has not been given.</summary>
    private string? NumericText(string attribute)
    {
        var text = Inheritable(attribute);
        return text is null || text.Contains("nan", StringComparison.OrdinalIgnoreCase) ? null : text;
    }

    private T? InheritableKeyword<T>(string attribute)
        where T : struct, Enum => Inheritable(attribute) is null ? null : xml.Keyword<T>(attribute);

    private bool? Choice(string attribute, string yes) =>
        Inheritable(attribute)?.Equals(yes, StringComparison.OrdinalIgnoreCase);

    /// <summary>Empty for a line that is stated to be solid.</summary>
    private string? ReadDashes()
    {
        if (Inheritable("stroke-dasharray") is not { } text)
            return null;
        if (text == "none")
            return "";

        var lengths = ParseNumbers(text);
        if (lengths is null || lengths.Exists(length => length < 0))
        {
            xml.ReportInvalid("stroke-dasharray", text, "a list of lengths");
            return null;
        }
        if (lengths.TrueForAll(length => length == 0))
            return "";
        return string.Join(",", lengths.Select(length => Numbers.Short(length)));
    }

    private static List<double>? ParseNumbers(string text)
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

    private Matrix? ReadTransform()
    {
        if (NumericText("transform") is not { } text)
            return null;
        return ParseNumbers(text) switch
        {
            // The draft's table of defaults gives this for the identity. In SVG order it would flatten
            // everything to a line.
            [1, 0, 0, 0, 1, 0] => null,
            [var a, var b, var c, var d, var e, var f] => new Matrix(a, b, c, d, e, f),
            // Twelve numbers are a transform in three dimensions.
            [var a, var b, _, var c, var d, _, _, _, _, var e, var f, _] => new Matrix(a, b, c, d, e, f),
            _ => xml.Invalid<Matrix>("transform", text, "six numbers"),
        };
    }

    private RenderShape? ReadShape()
    {
        var look = ReadPresentation();
        var transform = ReadTransform();
        RenderShape? shape = xml.Name switch
        {
            "g" => new RenderGroup(ReadChildren()),
            "rectangle" => ReadRectangle(),
            "ellipse" => ReadEllipse(),
            "polygon" or "curve" => ReadPath(),
            "text" => ReadText(),
            "image" => ReadImage(),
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
        return new ValueList<RenderShape>([.. children]);
    }

    private Measure Length(string attribute) => ReadMeasure(attribute) ?? 0;

    private double? ReadRatio() => ReadMeasure("ratio") is { Absolute: > 0 } ratio ? ratio.Absolute : null;

    private RenderPoint ReadPoint() => new(Length("x"), Length("y"));

    private RenderRectangle ReadRectangle() =>
        new(Length("x"), Length("y"), Length("width"), Length("height"), ReadMeasure("rx"), ReadMeasure("ry"))
        {
            Ratio = ReadRatio(),
        };

    private RenderImage ReadImage() =>
        new(Length("x"), Length("y"), Length("width"), Length("height"), xml.Token("href") ?? "");

    private RenderEllipse ReadEllipse()
    {
        var radiusX = ReadMeasure("rx");
        var radiusY = ReadMeasure("ry");
        var center = new RenderPoint(ReadMeasure("cx") ?? Measure.Half, ReadMeasure("cy") ?? Measure.Half);
        return new RenderEllipse(center, radiusX ?? radiusY ?? Measure.Half, radiusY) { Ratio = ReadRatio() };
    }

    /// <summary>An element with no content shows its name.</summary>
    private RenderText ReadText()
    {
        var at = ReadPoint();
        var name = xml.Attribute("name") ?? "";
        var lines = xml.Text().Split('\n').Select(line => line.Trim());
        var content = string.Join("\n", lines);
        return new RenderText(at, content.Length > 0 ? content : name);
    }

    /// <summary>A path is a list of Render's elements, or of Layout's segments.</summary>
    private RenderPath ReadPath()
    {
        var isClosed = xml.Name == "polygon";
        var steps = new List<PathStep>();
        foreach (var name in xml.Descendants())
        {
            if (name == "element")
                steps.Add(ReadElement(isFirst: steps.Count == 0));
            else if (name is "curveSegment" or "lineSegment" or "cubicBezier")
                ReadSegment(steps, isClosed);
        }
        return new RenderPath(new ValueList<PathStep>([.. steps]), isClosed);
    }

    /// <summary>No line leads to the first element, so its base points mean nothing.</summary>
    private PathStep ReadElement(bool isFirst)
    {
        var to = ReadPoint();
        return isFirst ? new PathStep(to) : new PathStep(to, ReadControl('1'), ReadControl('2'));
    }

    /// <summary>The attributes are also found with a small p.</summary>
    private RenderPoint? ReadControl(char number)
    {
        var x = ReadMeasure($"basePoint{number}_x") ?? ReadMeasure($"basepoint{number}_x");
        if (x is null)
            return null;
        var y = ReadMeasure($"basePoint{number}_y") ?? Length($"basepoint{number}_y");
        return new RenderPoint(x.Value, y);
    }

    private void ReadSegment(List<PathStep> steps, bool isClosed)
    {
        RenderPoint? start = null;
        RenderPoint? end = null;
        RenderPoint? control1 = null;
        RenderPoint? control2 = null;
        foreach (var name in xml.Children())
        {
            if (name == "start")
                start = ReadPoint();
            else if (name == "end")
                end = ReadPoint();
            else if (name == "basePoint1")
                control1 = ReadPoint();
            else if (name == "basePoint2")
                control2 = ReadPoint();
        }

        var isFirst = steps.Count == 0;
        // A polygon has no gaps: its edge runs on to the next start.
        if (start is { } from && (isFirst || steps[steps.Count - 1].To != from))
            steps.Add(new PathStep(from, Jumps: !isFirst && !isClosed));
        if (end is { } to)
            steps.Add(new PathStep(to, control1, control2));
    }
}
