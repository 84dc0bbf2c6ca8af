using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Reads one list of render information, local or global.</summary>
internal sealed class RenderReader(XmlCursor xml)
{
    private const double LastStopPercent = 100;
    private const string DefaultStopColor = "#000000";

    private static readonly string[] LinearCoordinates = ["x1", "y1", "x2", "y2"];
    private static readonly string[] RadialCoordinates = ["cx", "cy", "r", "fx", "fy"];

    private readonly RenderShapeReader shapes = new(xml);
    private readonly List<RenderInformation> read = [];

    // The list's defaultValues. Its schema puts it first, so it is known before it is needed.
    private Presentation defaults = Presentation.Unset;
    private string? defaultBackground;
    private bool rotatesByDefault = true;
    private SpreadMethod defaultSpread;
    private readonly Dictionary<string, Measure> gradientDefaults = [];

    public static bool IsList(string name) =>
        name
            is "listOfRenderInformation"
                or "listOfGlobalRenderInformation"
                or "listOfLocalRenderInformation";

    public List<RenderInformation> ReadList()
    {
        // A version of 0 counts as none.
        var statesVersion = xml.Token("versionMajor") is [>= '1' and <= '9', ..];
        foreach (var name in xml.Children())
        {
            if (name is "globalRenderInformation" or "localRenderInformation")
                Misnomers.Report(xml, "renderInformation");
            if (name is "renderInformation" or "globalRenderInformation" or "localRenderInformation")
                read.Add(ReadInformation());
            else if (name == "defaultValues")
                ReadDefaults();
        }
        foreach (var information in read)
        {
            information.Defaults = defaults;
            information.DefaultBackground = defaultBackground;
            information.StatesVersion = statesVersion;
        }
        return read;
    }

    private void ReadDefaults()
    {
        defaults = shapes.ReadPresentation();
        defaultBackground = xml.Token("backgroundColor");
        rotatesByDefault = xml.Flag("enableRotationalMapping") ?? true;
        defaultSpread = xml.Keyword<SpreadMethod>("spreadMethod") ?? SpreadMethod.Pad;
        ReadGradientDefaults("linearGradient_", LinearCoordinates);
        ReadGradientDefaults("radialGradient_", RadialCoordinates);
    }

    private void ReadGradientDefaults(string prefix, string[] coordinates)
    {
        foreach (var name in coordinates)
        {
            if (shapes.ReadMeasure(prefix + name) is { } value)
                gradientDefaults[name] = value;
        }
    }

    public RenderInformation ReadInformation()
    {
        var information = new RenderInformation(xml.Token("id") ?? $"style{Numbers.Whole(read.Count + 1)}")
        {
            Name = xml.Attribute("name"),
            ProgramName = xml.Token("programName"),
            ProgramVersion = xml.Token("programVersion"),
            Reference = xml.Token("referenceRenderInformation"),
            Background = xml.Token("backgroundColor") ?? xml.Token("background-color"),
            Position = xml.Position,
        };
        foreach (var list in xml.Children())
        {
            if (list is "annotation" or "notes")
                continue;
            // An item is known by its own name, whichever list it is in.
            foreach (var name in xml.Children())
                ReadItem(name, information);
        }
        return information;
    }

    private void ReadItem(string name, RenderInformation information)
    {
        var id = xml.Token("id");
        var position = xml.Position;
        if (name is "style" or "localStyle" or "globalStyle")
        {
            information.Styles.Add(ReadStyle(id));
        }
        else if (id is not null && !TryDefine(name, id, information))
        {
            var message = $"The <{name}> '{id}' is defined twice; the first is used.";
            xml.Log.Add(DiagnosticCode.DuplicateId, message, position, id);
        }
    }

    /// <summary>
    /// Reads a colour, a gradient or a line ending. False if it clashes with an earlier one.
    /// </summary>
    private bool TryDefine(string name, string id, RenderInformation information) =>
        name switch
        {
            "colorDefinition" => TryDefineColor(id, information),
            "linearGradient" => information.Gradients.TryAdd(id, ReadLinearGradient()),
            "radialGradient" => information.Gradients.TryAdd(id, ReadRadialGradient()),
            "lineEnding" => information.LineEndings.TryAdd(id, ReadLineEnding()),
            _ => true,
        };

    /// <summary>The same colour twice is no clash.</summary>
    private bool TryDefineColor(string id, RenderInformation information)
    {
        if (ReadColor() is not { } color)
            return true;
        return information.Colors.TryAdd(id, color) || information.Colors[id] == color;
    }

    private Color? ReadColor()
    {
        var value = xml.Token("value") ?? "";
        if (value == Presentation.NoPaint)
            return Color.Transparent;
        return Color.Parse(value) ?? xml.Invalid<Color>("value", value, "a colour");
    }

    private LinearGradient ReadLinearGradient()
    {
        var spread = ReadSpread();
        var from = new RenderPoint(GradientCoordinate("x1", 0), GradientCoordinate("y1", 0));
        var to = new RenderPoint(
            GradientCoordinate("x2", Measure.Full),
            GradientCoordinate("y2", Measure.Full)
        );
        return new LinearGradient(from, to, ReadStops()) { Spread = spread };
    }

    private RadialGradient ReadRadialGradient()
    {
        var spread = ReadSpread();
        var center = new RenderPoint(
            GradientCoordinate("cx", Measure.Half),
            GradientCoordinate("cy", Measure.Half)
        );
        var focus = new RenderPoint(GradientCoordinate("fx", center.X), GradientCoordinate("fy", center.Y));
        var radius = GradientCoordinate("r", Measure.Half);
        return new RadialGradient(center, focus, radius, ReadStops()) { Spread = spread };
    }

    private SpreadMethod ReadSpread() => xml.Keyword<SpreadMethod>("spreadMethod") ?? defaultSpread;

    private Measure GradientCoordinate(string name, Measure fallback) =>
        shapes.ReadMeasure(name) ?? gradientDefaults.GetValueOrDefault(name, fallback);

    /// <summary>No stop lies before the one that it follows.</summary>
    private ValueList<GradientStop> ReadStops()
    {
        var stops = new List<GradientStop>();
        var reached = 0.0;
        foreach (var name in xml.Children())
        {
            if (name != "stop")
                continue;
            reached = Math.Clamp(shapes.ReadMeasure("offset")?.Percent ?? 0, reached, LastStopPercent);
            stops.Add(new GradientStop(reached, xml.Token("stop-color") ?? DefaultStopColor));
        }
        return new ValueList<GradientStop>([.. stops]);
    }

    private LineEnding ReadLineEnding()
    {
        var rotates = xml.Flag("enableRotationalMapping")
            ?? xml.Flag("enable-rotation-mapping")
            ?? rotatesByDefault;
        var ownLook = shapes.ReadPresentation();
        Box box = default;
        var group = new RenderGroup(Presentation.Unset);
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox")
                box = LayoutBox.Read(xml).ToBox();
            else if (name == "g")
                group = shapes.ReadGroup();
        }
        return new LineEnding(box, group with { Look = group.Look.Over(ownLook) }, rotates);
    }

    private Style ReadStyle(string? id)
    {
        List<string> roles = [.. XmlValues.SplitList(xml.Attribute("roleList"))];
        var types = GlyphTypes.None;
        // Some producers list roles among the types.
        foreach (var word in XmlValues.SplitList(xml.Attribute("typeList")))
        {
            if (Words.Parse<GlyphTypes>(word) is { } type)
                types |= type;
            else if (!roles.Contains(word))
                roles.Add(word);
        }
        var style = new Style(id, new RenderGroup(Presentation.Unset))
        {
            Ids = [.. XmlValues.SplitList(xml.Attribute("idList") ?? xml.Attribute("id-list"))],
            Roles = roles,
            Types = types,
            Position = xml.Position,
        };
        foreach (var name in xml.Children())
        {
            if (name == "g")
                style.Group = shapes.ReadGroup();
        }
        return style;
    }
}
