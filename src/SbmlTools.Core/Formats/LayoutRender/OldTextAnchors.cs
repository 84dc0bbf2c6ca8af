using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// In the specification a text's x and y are its anchor point. In an older meaning, still in circulation, the anchor aligns the text
/// in the glyph's box and x and y are an offset from there. This tells the two apart and rewrites the older as the newer.
/// </summary>
internal static class OldTextAnchors
{
    /// <summary>When libSBML upgrades old render information, it moves every text up by this much of its font size.</summary>
    private const double UpgradeShift = 0.8;

    public static void Modernize(IReadOnlyList<RenderInformation> all, DiagnosticLog log)
    {
        var styles = all.Where(i => i.ProgramName != RenderInformation.OwnProgram)
            .SelectMany(i => i.Styles, (i, style) => (style, i.Defaults))
            .ToList();
        var texts = new List<(RenderText Text, Presentation Look)>();
        foreach (var (style, defaults) in styles.Where(s => s.style.Group.Children.Count > 0))
            Collect(style.Group, defaults, texts);
        if (!UsesOldMeaning(texts))
            return;

        // A stated version is believed, unless a text would then be centred on the left edge of its box.
        // libSBML states a version on whatever it writes, and so do the specification's own examples in the older meaning.
        var statesVersion = all.Any(i => i.StatesVersion && i.ProgramName != RenderInformation.OwnProgram);
        if (statesVersion && !texts.Exists(t => t.Look.Anchor == TextAnchor.Middle && t.Text.At.X == default))
            return;

        var centred = texts.Where(t => t.Look.VerticalAnchor == VerticalAnchor.Middle).ToList();
        var wasUpgraded =
            centred.All(t => t.Text.At.Y.Absolute < 0)
            && centred.Any(t => Math.Abs(t.Text.At.Y.Absolute + Shift(t.Look)) < 1e-6);
        foreach (var (style, defaults) in styles)
            style.Group = (RenderGroup)Rewrite(style.Group, defaults, wasUpgraded);
        log.Add(
            DiagnosticCode.OldTextAnchors,
            "Render texts are placed by the older meaning of the anchors, as offsets from a side or the centre of the box.",
            styles[0].style.Position
        );
    }

    private static void Collect(
        RenderShape shape,
        Presentation inherited,
        List<(RenderText, Presentation)> texts
    )
    {
        if (shape is RenderText { Text.Length: > 0 } text)
            texts.Add((text, text.Look.Over(inherited)));
        foreach (var child in (shape as RenderGroup)?.Children ?? Enumerable.Empty<RenderShape>())
            Collect(child, shape.Look.Over(inherited), texts);
    }

    /// <summary>
    /// The meanings differ only on an axis where the text is centred or end-aligned. There, zero or less puts it outside the box by the
    /// specification, and a positive value fits. A positive percentage makes no sense as an offset, and settles the matter.
    /// </summary>
    private static bool UsesOldMeaning(List<(RenderText Text, Presentation Look)> texts)
    {
        var telling = texts
            .Where(t => Across(t.Look) > 0)
            .Select(t => t.Text.At.X)
            .Concat(texts.Where(t => Down(t.Look) > 0).Select(t => t.Text.At.Y))
            .ToList();
        return !telling.Any(m => m.Percent > 0)
            && telling.Count(m => m.Absolute <= 0) > telling.Count(m => m.Absolute > 0);
    }

    private static RenderShape Rewrite(RenderShape shape, Presentation inherited, bool wasUpgraded)
    {
        var look = shape.Look.Over(inherited);
        return shape switch
        {
            RenderGroup group => group with
            {
                Children = new([.. group.Children.Select(child => Rewrite(child, look, wasUpgraded))]),
            },
            RenderText text => text with
            {
                At = new(
                    text.At.X + new Measure(0, Across(look)),
                    text.At.Y + new Measure(wasUpgraded ? Shift(look) : 0, Down(look))
                ),
            },
            _ => shape,
        };
    }

    private static double Shift(Presentation look) => UpgradeShift * (look.FontSize?.Absolute ?? 0);

    private static double Across(Presentation look) =>
        look.Anchor switch
        {
            TextAnchor.Middle => 50,
            TextAnchor.End => 100,
            _ => 0,
        };

    private static double Down(Presentation look) =>
        look.VerticalAnchor switch
        {
            VerticalAnchor.Middle => 50,
            VerticalAnchor.Bottom => 100,
            _ => 0,
        };
}
