using SbmlTools.Diagnostics;
using SbmlTools.Formats.LayoutRender;
using SbmlTools.Geometry;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Reads one list of render information, local or global.</summary>
internal sealed class RenderReader(XmlCursor xml)
{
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
        var statesVersion = xml.Token("versionMajor") is [>= '1' and <= '9', ..];
        foreach (var name in xml.Children())
        {
            if (name is "globalRenderInformation" or "localRenderInformation")
                LayoutReader.ReportMisnamed(xml, "renderInformation");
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
        foreach (var name in (string[])["x1", "y1", "x2", "y2", "cx", "cy", "r", "fx", "fy"])
        {
            if (
                shapes.ReadMeasure((name[0] is 'x' or 'y' ? "linearGradient_" : "radialGradient_") + name) is
                { } value
            )
            {
                gradientDefaults[name] = value;
            }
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
            foreach (var name in xml.Children())
            {
                var (id, position) = (xml.Token("id"), xml.Position);
                var isNew = true;
                if (name is "style" or "localStyle" or "globalStyle")
                    information.Styles.Add(ReadStyle(id));
                else if (id is null)
                    continue;
                else if (name == "colorDefinition" && ReadColor() is { } color)
                    isNew = information.Colors.TryAdd(id, color) || information.Colors[id] == color;
                else if (name is "linearGradient" or "radialGradient")
                    isNew = information.Gradients.TryAdd(id, ReadGradient());
                else if (name == "lineEnding")
                    isNew = information.LineEndings.TryAdd(id, ReadLineEnding());
                if (!isNew)
                {
                    xml.Log.Add(
                        DiagnosticCode.DuplicateId,
                        $"The <{name}> '{id}' is defined twice; the first is used.",
                        position,
                        id
                    );
                }
            }
        }
        return information;
    }

    private Color? ReadColor()
    {
        var value = xml.Token("value") ?? "";
        return value == Presentation.NoPaint
            ? Color.Transparent
            : Color.Parse(value) ?? xml.Invalid<Color>("value", value, "a colour");
    }

    private Gradient ReadGradient()
    {
        var spread = xml.Keyword<SpreadMethod>("spreadMethod") ?? defaultSpread;
        if (xml.Name == "linearGradient")
        {
            RenderPoint from = new(Coordinate("x1", 0), Coordinate("y1", 0)),
                to = new(Coordinate("x2", Measure.Full), Coordinate("y2", Measure.Full));
            return new LinearGradient(from, to, ReadStops()) { Spread = spread };
        }
        var center = new RenderPoint(Coordinate("cx", Measure.Half), Coordinate("cy", Measure.Half));
        return new RadialGradient(
            center,
            new(Coordinate("fx", center.X), Coordinate("fy", center.Y)),
            Coordinate("r", Measure.Half),
            ReadStops()
        )
        {
            Spread = spread,
        };

        Measure Coordinate(string name, Measure fallback) =>
            shapes.ReadMeasure(name) ?? gradientDefaults.GetValueOrDefault(name, fallback);
    }

    private ValueList<GradientStop> ReadStops()
    {
        var stops = new List<GradientStop>();
        var reached = 0.0;
        foreach (var name in xml.Children())
        {
            if (name != "stop")
                continue;
            reached = Math.Clamp(shapes.ReadMeasure("offset")?.Percent ?? 0, reached, 100);
            stops.Add(new(reached, xml.Token("stop-color") ?? "#000000"));
        }
        return new([.. stops]);
    }

    private LineEnding ReadLineEnding()
    {
        var rotates = xml.Flag("enableRotationalMapping")
            ?? xml.Flag("enable-rotation-mapping")
            ?? rotatesByDefault;
        var own = shapes.ReadPresentation();
        Box box = default;
        var group = new RenderGroup(Presentation.Unset);
        foreach (var name in xml.Children())
        {
            if (name == "boundingBox" && LayoutReader.ReadBox(xml) is var (position, size, _, _))
                box = new(position?.X ?? 0, position?.Y ?? 0, size?.X ?? 0, size?.Y ?? 0);
            else if (name == "g")
                group = shapes.ReadGroup();
        }
        return new(box, group with { Look = group.Look.Over(own) }, rotates);
    }

    private Style ReadStyle(string? id)
    {
        List<string> roles = [.. XmlValues.SplitList(xml.Attribute("roleList"))];
        var types = GlyphTypes.None;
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
