using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Adds the glyphs of a map to a diagram, with their shapes and labels.</summary>
internal sealed class GlyphDrawing(
    DiagramBuilder diagram,
    SbgnStyles styles,
    Dictionary<StoredItem, SbmlGlyph> drawn,
    DiagnosticLog log
)
{
    private const string CompartmentFill = "#fafbfd";
    private const string ComplexFill = "#f6f7f8";

    // These sizes grow with the scale of the map.
    private const double CompartmentLineWidth = 3;
    private const double CompartmentCornerRadius = 20;
    private const double MarkLineWidth = 1;

    private readonly LabelDrawing labels = new(diagram, styles);

    public void Add(StoredGlyph stored, StoredItem? holder)
    {
        if (stored.Bounds is not { } box)
        {
            var message = $"The glyph '{stored.Id}' has no bbox and is not drawn.";
            log.Add(DiagnosticCode.MissingGeometry, message, stored.Position, stored.Id);
            return;
        }

        var parent = holder is null ? null : drawn.GetValueOrDefault(holder);
        var glyph = new SbmlGlyph(stored.Id, KindOf(stored))
        {
            ModelId = stored.Element?.Id,
            Label = stored.Text is { Length: > 0 } text ? text : stored.Element?.Name,
            Bounds = box,
            // A cardinality belongs to the reaction that its arc is in.
            Parent = parent?.TypedKind == GlyphKind.Link ? parent.Parent : parent,
            Meaning = MeaningOf(stored, parent),
            Details = stored.Details,
            Position = stored.Position,
        };
        if (glyph is { TypedKind: GlyphKind.Other, Meaning: { Figure: Figure.None, Gate: null } })
        {
            var message = $"The glyph class '{stored.Class}' is not known; it is drawn plainly.";
            log.AddOnce(DiagnosticCode.UnknownType, message, stored.Position, stored.Id);
        }

        var look = LookOf(stored);
        drawn[stored] = diagram.Add(glyph, look, ShapesOf(stored, glyph.Meaning, look));
        labels.Add(glyph, stored, look.Fill);
    }

    private static GlyphKind KindOf(StoredGlyph stored) =>
        stored.Element switch
        {
            SbmlCompartment => GlyphKind.Compartment,
            SbmlSpecies => GlyphKind.Species,
            SbmlReaction => GlyphKind.Reaction,
            _ => GlyphKind.Other,
        };

    private static GlyphMeaning MeaningOf(StoredGlyph stored, SbmlGlyph? parent)
    {
        if (stored.IsEntity)
            return stored.Meaning;
        var recorded = stored.Element is SbmlCompartment ? stored.Own?.Meaning : null;
        return (recorded ?? GlyphMeaning.None) with
        {
            Interaction = (stored.Element as SbmlReaction)?.Interaction ?? Interaction.Unspecified,
            Gate = SbgnClasses.GateOf(stored.Class),
            Figure = SbgnClasses.FigureOf(stored.Class) ?? Figure.None,
            Pointing = SbgnShapes.PointingOf(stored),
            View = parent?.Meaning.View == GlyphView.Hidden ? GlyphView.Hidden : GlyphView.Usual,
        };
    }

    private Presentation LookOf(StoredGlyph stored)
    {
        if (stored.Element is SbmlCompartment)
            return styles.LookOf(stored, CompartmentLineWidth, CompartmentFill);
        var lineWidth = SbgnClasses.IsMarkOrCardinality(stored.Class) ? MarkLineWidth : SbgnStyles.LineWidth;
        var fill = stored.Meaning.Entity?.Class == SpeciesClass.Complex ? ComplexFill : Shapes.White;
        return styles.LookOf(stored, lineWidth, fill);
    }

    private IReadOnlyList<RenderShape> ShapesOf(StoredGlyph stored, GlyphMeaning meaning, Presentation look)
    {
        var box = stored.Bounds!.Value;
        if (meaning.View is GlyphView.Hidden or GlyphView.Borderless)
            return [];
        if (stored.Element is SbmlCompartment)
            return [CompartmentOutline(meaning.Shape, box)];
        if (stored.IsEntity)
            return SbgnShapes.OfEntity(stored, box.Local());
        if (stored.IsHub)
            return SbgnShapes.OfHub(stored, box, look.Stroke!);
        return SbgnShapes.OfFigure(stored, meaning.Figure, box);
    }

    private RenderShape CompartmentOutline(CompartmentShape shape, Box box)
    {
        if (shape == CompartmentShape.Oval)
            return Shapes.FullEllipse();
        return Shapes.FullRectangle(SbgnShapes.CornerOf(box, CompartmentCornerRadius * styles.Scale));
    }
}
