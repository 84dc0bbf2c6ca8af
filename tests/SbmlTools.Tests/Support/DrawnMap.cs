using System.Globalization;
using System.Xml.Linq;
using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SbmlTools.Xml;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>Finds the faults of a picture in its SVG, as a reader would see them. It uses none of the product's geometry.</summary>
internal sealed class DrawnMap
{
    /// <summary>A head is hidden if its middle is this deep in a node. Less is a head that touches the outline.</summary>
    private const float HiddenDepth = 2;

    /// <summary>A label this near a node is read as its name.</summary>
    private const float LabelReach = 40;

    private readonly SbmlLayout layout;
    private readonly ILookup<string, XElement> groups;

    public DrawnMap(SbmlLayout layout)
    {
        this.layout = layout;
        Svg = XElement.Parse(SbmlPicture.Draw(layout).ToSvg());
        groups = Svg.Named("g").ToLookup(group => (string)group.Attribute("data-id"));
    }

    public DrawnMap(SbmlDocument document)
        : this(document.FindOrMakeLayout()) { }

    public XElement Svg { get; }

    public float LongerSide => Math.Max(Number(Svg, "width"), Number(Svg, "height"));

    public List<string> Texts => [.. Svg.Named("text").Select(text => text.Value)];

    /// <summary>How many times longer the picture is than the stretch in which most of its glyphs lie.</summary>
    public float Emptiness
    {
        get
        {
            const float SmallestMap = 300;
            var boxes = Svg.Named("g")
                .SelectMany(Shapes)
                .Where(shape => shape.Attribute("transform") is null)
                .Select(BoundsOf)
                .ToList();
            if (boxes.Count == 0)
                return 1;
            var across = Stretch(boxes.Select(box => box.Left).Concat(boxes.Select(box => box.Right)));
            var down = Stretch(boxes.Select(box => box.Top).Concat(boxes.Select(box => box.Bottom)));
            return LongerSide / Math.Max(SmallestMap, Math.Max(across, down));
        }
    }

    /// <summary>Where the heads of a line point: the origins of their frames.</summary>
    public List<SKPoint> TipsOf(string linkId) =>
        [.. Heads(linkId).Select(head => TransformOf(head).MapPoint(0, 0)).Distinct()];

    public SKRect BoxOf(string id) => Shapes(groups[id].First()).Select(BoundsOf).Aggregate(SKRect.Union);

    /// <summary>The lines with a head that their own node or process is painted over.</summary>
    public List<string> HiddenHeads() => HeadsInNodes(evenOnTop: false);

    /// <summary>The same, and those with a head on top of the node, where only an author's anchor may put it.</summary>
    public List<string> SunkenHeads() => HeadsInNodes(evenOnTop: true);

    private List<string> HeadsInNodes(bool evenOnTop)
    {
        List<string> hidden = [];
        foreach (var link in layout.OfKind(GlyphKind.Link).Where(link => groups[link.Id].Count() == 1))
        {
            var middles = Heads(link.Id)
                .Select(BoundsOf)
                .Select(box => new SKPoint(box.MidX, box.MidY))
                .ToList();
            var ends = new[] { link.Target, link.Parent }.Where(end =>
                end is { TypedKind: not GlyphKind.Compartment }
            );
            var shapes = ends.SelectMany(end => groups[end.Id].Take(1)).SelectMany(Shapes);
            var covers = shapes
                .Where(shape => IsFilled(shape) && (evenOnTop || shape.IsAfter(groups[link.Id].First())))
                .ToList();

            // A line that lies wholly in a node, as from a member to its own complex, has no outline to stop at.
            var line = Shapes(groups[link.Id].First())
                .FirstOrDefault(shape => shape.Attribute("transform") is null);
            covers.RemoveAll(shape => line is not null && BoundsOf(shape).Contains(BoundsOf(line)));
            if (middles.Exists(middle => covers.Exists(shape => IsDeepIn(shape, middle))))
                hidden.Add(link.Id);
        }
        return hidden;
    }

    /// <summary>The glyphs of named species that show no text, and have none beside them.</summary>
    public List<string> UnlabelledSpecies()
    {
        var texts = Svg.Named("text")
            .Select(text => TransformOf(text).MapPoint(Number(text, "x"), Number(text, "y")))
            .ToList();
        return
        [
            .. layout.Glyphs.Where(IsNamedSpecies).Where(glyph => !HasLabel(glyph)).Select(glyph => glyph.Id),
        ];

        bool HasLabel(SbmlGlyph glyph)
        {
            if (groups[glyph.Id].Any(group => group.Named("text").Any()))
                return true;
            var box = SKRect.Create((float)glyph.X, (float)glyph.Y, (float)glyph.Width, (float)glyph.Height);
            return texts.Exists(SKRect.Inflate(box, LabelReach, LabelReach).Contains);
        }
    }

    /// <summary>A sink has no name to show, and a complex without a border is only its members.</summary>
    private bool IsNamedSpecies(SbmlGlyph glyph) =>
        glyph
            is {
                TypedKind: GlyphKind.Species or GlyphKind.Other,
                Meaning.View: GlyphView.Usual or GlyphView.Brief
            }
        && layout.Network.Find(glyph.ModelId) is SbmlSpecies { Name.Length: > 0, Class: not "Degraded" };

    private IEnumerable<XElement> Heads(string linkId) =>
        Shapes(groups[linkId].First()).Where(shape => shape.Attribute("transform") is not null);

    private static IEnumerable<XElement> Shapes(XElement group) =>
        group.Elements().Where(e => e.Name.LocalName is "rect" or "ellipse" or "path");

    private static bool IsFilled(XElement shape) => (string)shape.Attribute("fill") != "none";

    /// <summary>The length that holds all but the outer fifth at each end.</summary>
    private static float Stretch(IEnumerable<float> places)
    {
        var sorted = places.Order().ToList();
        var outer = (sorted.Count - 1) / 5;
        return sorted[^(outer + 1)] - sorted[outer];
    }

    private static bool IsDeepIn(XElement shape, SKPoint point)
    {
        using var path = PathOf(shape);
        SKPoint[] steps =
        [
            new(HiddenDepth, 0),
            new(-HiddenDepth, 0),
            new(0, HiddenDepth),
            new(0, -HiddenDepth),
        ];
        return steps.All(step => path.Contains(point.X + step.X, point.Y + step.Y));
    }

    private static SKRect BoundsOf(XElement shape)
    {
        using var path = PathOf(shape);
        return path.TightBounds;
    }

    private static SKPath PathOf(XElement shape)
    {
        var path =
            shape.Name.LocalName == "path"
                ? SKPath.ParseSvgPathData((string)shape.Attribute("d"))
                : new SKPath();
        var (rx, ry) = (Number(shape, "rx"), Number(shape, "ry"));
        if (shape.Name.LocalName == "rect")
        {
            path.AddRoundRect(
                SKRect.Create(
                    Number(shape, "x"),
                    Number(shape, "y"),
                    Number(shape, "width"),
                    Number(shape, "height")
                ),
                rx,
                ry
            );
        }
        if (shape.Name.LocalName == "ellipse")
            path.AddOval(SKRect.Create(Number(shape, "cx") - rx, Number(shape, "cy") - ry, 2 * rx, 2 * ry));
        path.Transform(TransformOf(shape));
        return path;
    }

    private static SKMatrix TransformOf(XElement shape)
    {
        if (shape.Attribute("transform") is not { } transform)
            return SKMatrix.Identity;
        var m = transform
            .Value["matrix(".Length..^1]
            .Split(' ')
            .Select(n => float.Parse(n, CultureInfo.InvariantCulture))
            .ToList();
        return new(m[0], m[2], m[4], m[1], m[3], m[5], 0, 0, 1);
    }

    private static float Number(XElement element, string attribute) =>
        (float?)element.Attribute(attribute) ?? 0;
}
