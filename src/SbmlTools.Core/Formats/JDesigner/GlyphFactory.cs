using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// What the glyphs of a diagram share: their tie to the model, their bodies and their captions.
/// </summary>
internal sealed class GlyphFactory(DiagramBuilder diagram, Network model, string layoutId, DiagnosticLog log)
{
    private const double CornerRadius = 5;

    /// <summary>How much higher than its text the box of a caption with an offset is.</summary>
    private const double CaptionPadding = 3;

    public static RenderShape Outline(BodyShape shape, Box box) =>
        shape switch
        {
            BodyShape.Ellipse => Ellipse(box),
            BodyShape.Stadium => Stadium(box),
            BodyShape.Round => Rectangle(box, CornerRadius),
            _ => Rectangle(box),
        };

    /// <summary>
    /// A glyph for an element of the model. It is made even if the model lacks that element.
    /// </summary>
    public SbmlGlyph NewGlyph<TElement>(string modelId, GlyphKind kind, SourcePosition position)
        where TElement : SbmlElement
    {
        var element = model.Find(modelId) as TElement;
        if (element is null)
            log.Dangling("diagram", layoutId, Words.Lower(kind), modelId, position);
        return new SbmlGlyph(diagram.NewId(modelId + "_glyph"), kind)
        {
            ModelId = modelId,
            Label = element?.Label ?? modelId,
            Position = position,
        };
    }

    public Presentation LookOf(StoredBody body)
    {
        var fill = body.Gradient is { } gradient ? diagram.Paint(gradient) : body.Fill?.ToString();
        return Pen(body.Border.Color, body.Border.Width, fill);
    }

    public void AddCaption(SbmlGlyph glyph, StoredText caption)
    {
        var text = caption.Value ?? glyph.Label ?? "";
        if (text.Length > 0)
            glyph.Label = text;
        diagram.AddLabel(glyph, text, CaptionBox(caption, text, glyph.Bounds!.Value), caption.Font);
    }

    private static Box CaptionBox(StoredText caption, string text, Box owner)
    {
        if (caption.Offset is not { } offset)
            return owner;
        var width = TextMetrics.Width(text, caption.FontSize);
        var height = TextMetrics.Height(text, caption.FontSize) + CaptionPadding;
        return new Box(owner.X + offset.X, owner.Y + offset.Y, width, height);
    }
}
