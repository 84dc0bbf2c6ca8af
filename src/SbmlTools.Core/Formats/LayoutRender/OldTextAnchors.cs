using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// In the specification a text's x and y are its anchor point. In an older meaning, still in circulation, the
/// anchor aligns the text in the glyph's box and x and y are an offset from there. This tells the two apart
/// and rewrites the older as the newer.
/// </summary>
internal static class OldTextAnchors
{
    /// <summary>
    /// When libSBML upgrades old render information, it moves every text up by this much of its font size.
    /// </summary>
    private const double UpgradeShift = 0.8;

    private const double RoundingError = 1e-6;

    /// <summary>Where a text is, and its look with all that it inherits.</summary>
    private readonly record struct PlacedText(RenderPoint At, Presentation Look);

    public static void Modernize(IReadOnlyList<RenderInformation> all, DiagnosticLog log)
    {
        var foreign = all.Where(information => information.ProgramName != RenderInformation.OwnProgram)
            .ToList();
        var texts = TextsOf(foreign);
        if (!UsesOldMeaning(texts))
            return;

        // A stated version is believed, unless a text would then be centred on the left edge of its box.
        // libSBML states a version on whatever it writes, and so do the specification's own examples in the
        // older meaning.
        var statesVersion = foreign.Exists(information => information.StatesVersion);
        if (statesVersion && !texts.Exists(IsCentredOnLeftEdge))
            return;

        var wasUpgraded = WasUpgraded(texts);
        foreach (var information in foreign)
        {
            foreach (var style in information.Styles)
                style.Group = (RenderGroup)Rewrite(style.Group, information.Defaults, wasUpgraded);
        }

        const string Message =
            "Render texts are placed by the older meaning of the anchors, "
            + "as offsets from a side or the centre of the box.";
        var firstStyle = foreign.SelectMany(information => information.Styles).First();
        log.Add(DiagnosticCode.OldTextAnchors, Message, firstStyle.Position);
    }

    private static List<PlacedText> TextsOf(List<RenderInformation> all)
    {
        List<PlacedText> texts = [];
        foreach (var information in all)
        {
            foreach (var style in information.Styles)
                Collect(style.Group, information.Defaults, texts);
        }
        return texts;
    }

    private static void Collect(RenderShape shape, Presentation inherited, List<PlacedText> texts)
    {
        if (shape is RenderText { Text.Length: > 0 } text)
            texts.Add(new PlacedText(text.At, text.Look.Over(inherited)));
        if (shape is not RenderGroup { Children.Count: > 0 } group)
            return;

        var look = group.Look.Over(inherited);
        foreach (var child in group.Children)
            Collect(child, look, texts);
    }

    /// <summary>
    /// The meanings differ only on an axis where the text is centred or end-aligned. There, zero or less puts
    /// it outside the box by the specification, and a positive value fits. A positive percentage makes no
    /// sense as an offset, and settles the matter.
    /// </summary>
    private static bool UsesOldMeaning(List<PlacedText> texts)
    {
        var xs = texts.Where(text => PercentAcross(text.Look) > 0).Select(text => text.At.X);
        var ys = texts.Where(text => PercentDown(text.Look) > 0).Select(text => text.At.Y);
        var coordinates = xs.Concat(ys).ToList();
        if (coordinates.Exists(coordinate => coordinate.Percent > 0))
            return false;

        var outside = coordinates.Count(coordinate => coordinate.Absolute <= 0);
        var inside = coordinates.Count(coordinate => coordinate.Absolute > 0);
        return outside > inside;
    }

    private static bool IsCentredOnLeftEdge(PlacedText text) =>
        text.Look.Anchor == TextAnchor.Middle && text.At.X == default;

    /// <summary>Whether all vertically centred texts are raised, and one by just libSBML's shift.</summary>
    private static bool WasUpgraded(List<PlacedText> texts)
    {
        var centred = texts.FindAll(text => text.Look.VerticalAnchor == VerticalAnchor.Middle);
        return centred.TrueForAll(text => text.At.Y.Absolute < 0)
            && centred.Exists(text => Math.Abs(text.At.Y.Absolute + Shift(text.Look)) < RoundingError);
    }

    private static RenderShape Rewrite(RenderShape shape, Presentation inherited, bool wasUpgraded)
    {
        var look = shape.Look.Over(inherited);
        if (shape is RenderGroup group)
        {
            var children = group.Children.Select(child => Rewrite(child, look, wasUpgraded));
            return group with { Children = new ValueList<RenderShape>([.. children]) };
        }
        if (shape is not RenderText text)
            return shape;

        var x = text.At.X + new Measure(Absolute: 0, PercentAcross(look));
        var y = text.At.Y + new Measure(wasUpgraded ? Shift(look) : 0, PercentDown(look));
        return text with { At = new RenderPoint(x, y) };
    }

    private static double Shift(Presentation look) => UpgradeShift * (look.FontSize?.Absolute ?? 0);

    private static double PercentAcross(Presentation look) =>
        look.Anchor switch
        {
            TextAnchor.Middle => 50,
            TextAnchor.End => 100,
            _ => 0,
        };

    private static double PercentDown(Presentation look) =>
        look.VerticalAnchor switch
        {
            VerticalAnchor.Middle => 50,
            VerticalAnchor.Bottom => 100,
            _ => 0,
        };
}
