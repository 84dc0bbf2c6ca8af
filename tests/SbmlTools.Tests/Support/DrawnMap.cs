using System.Xml.Linq;
using SbmlTools.Compatibility;
using SbmlTools.Layouts;
using SkiaSharp;
using static SbmlTools.Tests.SvgShape;

namespace SbmlTools.Tests;

/// <summary>
/// Finds the faults of a picture in its SVG, as a reader would see them. It uses none of the product's
/// geometry.
/// </summary>
internal sealed class DrawnMap
{
    /// <summary>
    /// A head is hidden if its middle is this deep in a node. Less is a head that touches the outline.
    /// </summary>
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

    /// <summary>
    /// How many times longer the picture is than the stretch in which most of its glyphs lie.
    /// </summary>
    public float Emptiness
    {
        get
        {
            const float SmallestMap = 300;
            var shapes = Svg.Named("g").SelectMany(Shapes).Where(shape => !IsHead(shape));
            var boxes = shapes.Select(BoundsOf).ToList();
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

    /// <summary>
    /// The same, and those with a head on top of the node, where only an author's anchor may put it.
    /// </summary>
    public List<string> SunkenHeads() => HeadsInNodes(evenOnTop: true);

    /// <summary>The glyphs of named species that show no text, and have none beside them.</summary>
    public List<string> UnlabelledSpecies()
    {
        var textPlaces = Svg.Named("text").Select(PlaceOfText).ToList();
        var unlabelled = layout.Glyphs.Where(glyph => IsNamedSpecies(glyph) && !HasLabel(glyph, textPlaces));
        return [.. unlabelled.Select(glyph => glyph.Id)];
    }

    private List<string> HeadsInNodes(bool evenOnTop)
    {
        var links = layout.OfKind(GlyphKind.Link).Where(link => groups[link.Id].Count() == 1);
        return [.. links.Where(link => HasHeadInNode(link, evenOnTop)).Select(link => link.Id)];
    }

    private bool HasHeadInNode(SbmlGlyph link, bool evenOnTop)
    {
        var group = groups[link.Id].Single();
        var covers = FilledShapesOf(link.Target).Concat(FilledShapesOf(link.Parent)).ToList();
        if (!evenOnTop)
            covers.RemoveAll(shape => !shape.IsAfter(group));

        // A line that lies wholly in a node, as from a member to its own complex, has no outline to stop at.
        if (Shapes(group).FirstOrDefault(shape => !IsHead(shape)) is { } line)
            covers.RemoveAll(shape => BoundsOf(shape).Contains(BoundsOf(line)));

        var middles = Heads(link.Id).Select(BoundsOf).Select(box => new SKPoint(box.MidX, box.MidY));
        return middles.Any(middle => covers.Exists(shape => IsDeepIn(shape, middle, HiddenDepth)));
    }

    /// <summary>What could cover a head at one end of a line. A compartment does not count.</summary>
    private IEnumerable<XElement> FilledShapesOf(SbmlGlyph end)
    {
        if (end is null || end.TypedKind == GlyphKind.Compartment)
            return [];
        return groups[end.Id].Take(1).SelectMany(Shapes).Where(IsFilled);
    }

    private bool HasLabel(SbmlGlyph glyph, List<SKPoint> textPlaces)
    {
        if (groups[glyph.Id].Any(group => group.Named("text").Any()))
            return true;
        var box = SKRect.Create((float)glyph.X, (float)glyph.Y, (float)glyph.Width, (float)glyph.Height);
        var surroundings = SKRect.Inflate(box, LabelReach, LabelReach);
        return textPlaces.Exists(surroundings.Contains);
    }

    /// <summary>A sink has no name to show, and a complex without a border is only its members.</summary>
    private bool IsNamedSpecies(SbmlGlyph glyph)
    {
        var isNode = glyph.TypedKind is GlyphKind.Species or GlyphKind.Other;
        var isShown = glyph.Meaning is { View: GlyphView.Usual or GlyphView.Brief };
        if (!isNode || !isShown)
            return false;
        return layout.Network.Find(glyph.ModelId) is SbmlSpecies { Name.Length: > 0, Class: not "Degraded" };
    }

    private IEnumerable<XElement> Heads(string linkId) => Shapes(groups[linkId].First()).Where(IsHead);

    private static SKPoint PlaceOfText(XElement text) =>
        TransformOf(text).MapPoint(Number(text, "x"), Number(text, "y"));

    /// <summary>The length that holds all but the outer fifth at each end.</summary>
    private static float Stretch(IEnumerable<float> places)
    {
        var sorted = places.Order().ToList();
        var outer = (sorted.Count - 1) / 5;
        return sorted[^(outer + 1)] - sorted[outer];
    }
}
