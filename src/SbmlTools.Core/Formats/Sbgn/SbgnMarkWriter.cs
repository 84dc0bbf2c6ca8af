using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;
using static SbmlTools.Formats.Sbgn.SbgnMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Writes the marks on the outline of a glyph: state variables and units of information.</summary>
internal sealed class SbgnMarkWriter(SbgnMarkup markup, bool isActivityFlow)
{
    public const double Height = 14;

    /// <summary>The size at which the text of a new mark is measured.</summary>
    public const double FontSize = 9;

    private const double Padding = 7;

    // Where marks go that the meaning gives no angle for.
    private const double CountAngle = 0.62 * Math.PI;
    private const double ActiveAngle = 1.5 * Math.PI;
    private const double ActiveComplexAngle = OutlineAngle.Top + 0.4;

    private readonly record struct Mark(Figure Figure, string Text, double Angle);

    /// <summary>The marks that the layout has as glyphs, or else new ones for the glyph's meaning.</summary>
    public List<XElement> Write(SbmlGlyph owner)
    {
        var drawn = markup.View.ChildrenOf(owner, GlyphKind.Other).Where(IsMark).ToList();
        var isFromSbgn = owner.Details is SbgnObject;
        if (drawn.Count > 0 || isFromSbgn)
            return drawn.ConvertAll(WriteDrawn);

        var entity = owner.Meaning.Entity ?? Entity.Unspecified;
        var marks = InformationOf(owner.Meaning, entity);
        if (!isActivityFlow)
            marks.AddRange(StatesOf(owner.Meaning, entity));
        return marks.ConvertAll(mark => WriteNew(owner, mark));
    }

    private static bool IsMark(SbmlGlyph glyph) =>
        glyph is { Bounds: not null, Meaning.Figure: Figure.StateVariable or Figure.Information };

    private static List<Mark> InformationOf(GlyphMeaning meaning, Entity entity)
    {
        List<Mark> marks =
        [
            .. meaning.InfoUnits.Select(unit => new Mark(Figure.Information, unit.Text, unit.Angle)),
        ];

        var hasCount = marks.Exists(mark =>
            mark.Text.StartsWith(SbgnEntities.CountPrefix, StringComparison.Ordinal)
        );
        if (entity.Multimer > 1 && !hasCount)
        {
            var count = SbgnEntities.CountPrefix + Numbers.Whole(entity.Multimer);
            marks.Add(new Mark(Figure.Information, count, CountAngle));
        }

        var isNucleicAcid =
            entity.Class is SpeciesClass.Gene or SpeciesClass.Rna or SpeciesClass.AntisenseRna;
        if (isNucleicAcid && marks.Count == 0)
        {
            var type = entity.Class == SpeciesClass.Gene ? "ct:gene" : "mt:rna";
            marks.Add(new Mark(Figure.Information, type, OutlineAngle.Top));
        }
        return marks;
    }

    private static IEnumerable<Mark> StatesOf(GlyphMeaning meaning, Entity entity)
    {
        for (var i = 0; i < entity.Residues.Count; i++)
        {
            var residue = entity.Residues[i];
            var text = new StateVariable(residue.Symbol, residue.Residue).Text!;
            var angle = residue.Angle ?? OutlineAngle.Spread(i, entity.Residues.Count);
            yield return new Mark(Figure.StateVariable, text, angle);
        }
        if (entity.StructuralState is { } state)
            yield return new Mark(Figure.StateVariable, state, meaning.StateAngle ?? OutlineAngle.Top);
        if (meaning.Active && entity.StructuralState != SbgnEntities.ActiveState)
        {
            var angle = entity.Class == SpeciesClass.Complex ? ActiveComplexAngle : ActiveAngle;
            yield return new Mark(Figure.StateVariable, SbgnEntities.ActiveState, angle);
        }
    }

    private XElement WriteDrawn(SbmlGlyph mark) =>
        Element(
            "glyph",
            markup.Styled(mark),
            ClassAndText(mark.Meaning.Figure, mark.Label ?? ""),
            EntityShape((mark.Details as SbgnObject)?.Entity),
            BoundingBox(mark.Bounds!.Value)
        );

    private XElement WriteNew(SbmlGlyph owner, Mark mark)
    {
        var suffix = mark.Figure == Figure.StateVariable ? "_state" : "_info";
        var center = OutlineAngle.ToPoint(owner.Bounds!.Value, mark.Angle);
        var width = Math.Max(Height, TextMetrics.Width(mark.Text, FontSize) + Padding);
        return Element(
            "glyph",
            Attr("id", markup.NewId(markup.IdOf(owner) + suffix)),
            ClassAndText(mark.Figure, mark.Text),
            BoundingBox(Box.Around(center, width, Height))
        );
    }

    private static object?[] ClassAndText(Figure figure, string text)
    {
        if (figure != Figure.StateVariable)
            return [Attr("class", GlyphClass.UnitOfInformation), Label(text)];

        var parts = text.Split([StateVariable.Separator], count: 2);
        var value = parts[0].Length > 0 ? parts[0] : null;
        var state = Element("state", Attr("value", value), Attr("variable", parts.ElementAtOrDefault(1)));
        return [Attr("class", GlyphClass.StateVariable), state];
    }

    /// <summary>
    /// In Activity Flow, a unit of information may have the shape of one of these entities.
    /// </summary>
    private static XElement? EntityShape(string? entityClass)
    {
        var isAllowed =
            entityClass
            is GlyphClass.UnspecifiedEntity
                or GlyphClass.SimpleChemical
                or GlyphClass.Macromolecule
                or GlyphClass.NucleicAcidFeature
                or GlyphClass.Complex
                or GlyphClass.Perturbation;
        return isAllowed ? Element("entity", Attr("name", entityClass)) : null;
    }
}
