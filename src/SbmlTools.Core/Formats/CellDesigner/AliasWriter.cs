using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes the aliases of compartments, complexes and species, and the groups of them.</summary>
internal sealed class AliasWriter(DiagramView view, WrittenAliases aliases)
{
    /// <summary>Where the name of a compartment without a label goes, from its corner.</summary>
    private static readonly SbmlPoint UsualNameOffset = new(20, 20);

    /// <summary>The size that is written for a brief view that is not in use.</summary>
    private static readonly Box UnusedBriefBox = new(0, 0, 80, 60);

    public XElement[] Lists()
    {
        var nodes = view.Nodes.FindAll(aliases.Has);
        return
        [
            Element(
                "listOfCompartmentAliases",
                view.Compartments.Where(aliases.Has).Select(WriteCompartment)
            ),
            Element("listOfComplexSpeciesAliases", nodes.Where(IsComplex).Select(WriteSpecies)),
            Element("listOfSpeciesAliases", nodes.Where(node => !IsComplex(node)).Select(WriteSpecies)),
            Element("listOfGroups", WriteGroups()),
        ];
    }

    private bool IsComplex(SbmlGlyph node) => aliases.EntityOf(node).Class == SpeciesClass.Complex;

    private IEnumerable<XElement> WriteGroups()
    {
        var members = aliases.Glyphs.Where(glyph => glyph.Meaning.Group is not null);
        foreach (var group in members.GroupBy(glyph => glyph.Meaning.Group, aliases.IdOf))
            yield return Element("group", Attr("id", group.Key), Attr("members", string.Join(",", group)));
    }

    private XElement WriteCompartment(SbmlGlyph glyph)
    {
        var look = view.LookOf(glyph);
        var box = glyph.Bounds!.Value;
        var shape =
            !HasOwnWall(glyph) && look.Body is RenderEllipse ? CompartmentShape.Oval : glyph.Meaning.Shape;
        var nameCorner = view.TextBoxOf(glyph)?.TopLeft ?? box.TopLeft + UsualNameOffset;
        var color = look.Stroke is { A: > 0 } stroke ? stroke : CompartmentShapes.UsualColor;
        return Element(
            "compartmentAlias",
            Attr("id", aliases.IdOf(glyph)),
            Attr("compartment", glyph.ModelId),
            WriteClassAndPlace(shape, box),
            Point("namePoint", nameCorner - new SbmlPoint(0, CompartmentDrawing.NameDrop)),
            WriteWall(glyph),
            Paint(color),
            Info(glyph.Meaning.InfoUnits)
        );
    }

    /// <summary>Whether the compartment came with a double line, as one from CellDesigner does.</summary>
    private static bool HasOwnWall(SbmlGlyph compartment) => compartment.Meaning.WallThickness is not null;

    private static XElement[] WriteClassAndPlace(CompartmentShape shape, Box box)
    {
        var word = shape.ToString().ToUpperInvariant();
        if (!CompartmentShapes.IsCloseUp(shape))
            return [Element("class", word), Bounds(box)];
        var point = CompartmentShapes.CloseUpPoint(shape, box);
        return [Element("class", CellDesignerWords.CloseUpPrefix + word), Point("point", point)];
    }

    private XElement WriteWall(SbmlGlyph compartment)
    {
        var outerWidth = HasOwnWall(compartment) ? view.StyleOf(compartment).StrokeWidth : null;
        return Element(
            "doubleLine",
            Real("thickness", compartment.Meaning.WallThickness ?? Wall.Usual.Thickness),
            Real("outerWidth", outerWidth ?? Wall.Usual.OuterWidth),
            Real("innerWidth", compartment.Meaning.InnerLineWidth ?? Wall.Usual.InnerWidth)
        );
    }

    private XElement WriteSpecies(SbmlGlyph glyph)
    {
        var isComplex = IsComplex(glyph);
        var complex = aliases.ComplexOf(glyph);
        var holder = complex ?? aliases.CompartmentOf(glyph);
        var holderAttribute = complex is null ? "compartmentAlias" : "complexSpeciesAlias";
        return Element(
            isComplex ? "complexSpeciesAlias" : "speciesAlias",
            Attr("id", aliases.IdOf(glyph)),
            Attr("species", glyph.ModelId),
            holder is null ? null : Attr(holderAttribute, aliases.IdOf(holder)),
            Element("activity", glyph.Meaning.Active ? CellDesignerWords.Active : "inactive"),
            Bounds(glyph.Bounds!.Value),
            Font(view.FontSizeOf(glyph) ?? MapDrawing.UsualFontSize),
            Element("view", Attr("state", ViewStateOf(glyph))),
            isComplex ? EmptyBackup() : null,
            WriteStateAngle(glyph),
            WriteUsualView(glyph, holder),
            WriteBriefView(glyph),
            List("listOfSpeciesTag", aliases.TagsOf(glyph).Select(WriteTag)),
            Info(glyph.Meaning.InfoUnits)
        );
    }

    private string ViewStateOf(SbmlGlyph glyph)
    {
        var isComplex = IsComplex(glyph);
        var isInBriefComplex = glyph.Meaning.View == GlyphView.Hidden && aliases.ComplexOf(glyph) is not null;
        if (isInBriefComplex)
            return isComplex ? "complexparentbrief" : CellDesignerWords.BriefView;
        return glyph.Meaning.View switch
        {
            GlyphView.Brief when isComplex => CellDesignerWords.BriefView,
            GlyphView.Borderless when isComplex => CellDesignerWords.BorderlessView,
            _ => "usual",
        };
    }

    /// <summary>The editor's memory of an earlier view of a complex.</summary>
    private static XElement[] EmptyBackup() =>
        [Element("backupSize", Real("w", 0), Real("h", 0)), Element("backupView", Attr("state", "none"))];

    private XElement? WriteStateAngle(SbmlGlyph glyph)
    {
        if (aliases.EntityOf(glyph).StructuralState is null)
            return null;
        return Element("structuralState", Real("angle", glyph.Meaning.StateAngle ?? OutlineAngle.Top));
    }

    private XElement WriteUsualView(SbmlGlyph glyph, SbmlGlyph? holder)
    {
        var box = glyph.Bounds!.Value;
        var innerPosition = holder?.Bounds is { } outer ? box.TopLeft - outer.TopLeft : default;
        return Element("usualView", PlaceInView(innerPosition, box), LookInView(glyph));
    }

    /// <summary>Only a complex can be shown briefly, but every alias has the element.</summary>
    private XElement WriteBriefView(SbmlGlyph glyph)
    {
        if (!IsComplex(glyph))
        {
            var unusedPlace = PlaceInView(innerPosition: default, UnusedBriefBox);
            return Element("briefView", unusedPlace, SingleLine(0), Paint(StoredPaint.Filler));
        }
        var box = glyph.Meaning.View == GlyphView.Brief ? glyph.Bounds!.Value : UnusedBriefBox;
        return Element("briefView", PlaceInView(innerPosition: default, box), LookInView(glyph));
    }

    private static XElement[] PlaceInView(SbmlPoint innerPosition, Box box) =>
        [
            Point("innerPosition", innerPosition),
            Element("boxSize", Real("width", box.Width), Real("height", box.Height)),
        ];

    private XElement[] LookInView(SbmlGlyph glyph)
    {
        var look = view.LookOf(glyph);
        var usualWidth = SpeciesShapes.UsualLineWidth(aliases.EntityOf(glyph).Class);
        var width = view.StyleOf(glyph).StrokeWidth ?? look.StrokeWidth ?? usualWidth;
        return [SingleLine(width), Paint(look.Fill ?? Color.White, isGraded: look.Gradient is not null)];
    }

    private static XElement SingleLine(double width) => Element("singleLine", Real("width", width));

    private XElement WriteTag(SbmlGlyph tag)
    {
        var look = view.LookOf(tag);
        var direction = Words.UpperSnake(tag.Meaning.Pointing);
        return Element(
            "SpeciesTag",
            Element("KeyInfo", Attr("name", NameOf(view, tag)), Attr("direct", direction)),
            Bounds(tag.Bounds!.Value, "TagBounds"),
            Element("TagEdgeLine", Real("width", look.StrokeWidth ?? 1)),
            Paint(look.Fill ?? Color.White, name: "TagFramePaint")
        );
    }
}
