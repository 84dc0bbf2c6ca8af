using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The styles of species and of their names. Most species of a map have no marks of their own
/// and one of a few sizes and colours, so their shapes are made once and then looked up.
/// </summary>
internal sealed class SpeciesStyles(DiagramBuilder diagram)
{
    private readonly Dictionary<PlainSpecies, Style> speciesStyles = [];
    private readonly Dictionary<double, Style> labelStyles = [];

    public Style OfSpecies(GlyphMeaning meaning, StoredView view, Box box)
    {
        var entity = meaning.Entity!;
        var isPlain = entity is { Regions.Count: 0, StructuralState: null } && meaning.InfoUnits.Count == 0;
        if (!isPlain)
            return Make(meaning, view, box);

        var residues =
            entity.Residues.Count == 0 ? null : new ValueList<SbmlModification>([.. entity.Residues]);
        var key = new PlainSpecies(
            entity.Class,
            entity.ProteinType,
            entity.Multimer,
            entity.Hypothetical,
            meaning.Active,
            meaning.View,
            view,
            box,
            residues
        );
        if (!speciesStyles.TryGetValue(key, out var style))
        {
            style = Make(meaning, view, box);
            speciesStyles[key] = style;
        }
        return style;
    }

    public Style OfLabel(double fontSize)
    {
        if (!labelStyles.TryGetValue(fontSize, out var style))
        {
            style = diagram.StyleOf(Lettering(fontSize));
            labelStyles[fontSize] = style;
        }
        return style;
    }

    public Presentation LookOf(StoredView view, SpeciesClass kind)
    {
        var color = view.Paint.Color ?? SpeciesShapes.UsualColor(kind);
        var fill = view.Paint.IsGraded ? diagram.Paint(Gradation(color)) : color.ToString();
        var width = view.LineWidth ?? SpeciesShapes.UsualLineWidth(kind);
        // Java draws a line of width 0 as thin as it can.
        return Pen(Color.Black, width > 0 ? width : 1, fill);
    }

    /// <summary>From white at the top left to the colour at the bottom right.</summary>
    private static LinearGradient Gradation(Color color) =>
        new(
            From: default,
            To: new RenderPoint(Measure.Full, Measure.Full),
            Gradient.Between(Color.White, color)
        );

    private Style Make(GlyphMeaning meaning, StoredView view, Box box) =>
        diagram.StyleOf(new RenderGroup(LookOf(view, meaning.Entity!.Class), SpeciesShapes.Of(meaning, box)));

    /// <summary>
    /// All that the look of a species depends on, if it has no regions, structural state or units of
    /// information.
    /// </summary>
    private readonly record struct PlainSpecies(
        SpeciesClass Class,
        ProteinType Type,
        int Multimer,
        bool Hypothetical,
        bool Active,
        GlyphView View,
        StoredView Paint,
        Box Box,
        ValueList<SbmlModification>? Residues
    );
}
