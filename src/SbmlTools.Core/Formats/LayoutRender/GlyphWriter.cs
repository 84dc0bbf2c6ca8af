using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// Writes the glyphs of one layout. A glyph refers only to what is in the file and of the kind that the
/// specification allows, and <see cref="LayoutIds.StandIns"/> fill the gaps that the schema does not.
/// </summary>
internal sealed class GlyphWriter(
    SbmlFile file,
    SbmlLayout layout,
    List<SbmlGlyph> glyphs,
    LayoutIds ids,
    CancellationToken cancellation
)
{
    /// <summary>The length of a term as SBML spells it, such as SBO:0000290.</summary>
    private const int SboTermLength = 11;

    private readonly LayoutDialect xml = LayoutDialect.Layout(file.Level);
    private readonly XName objectRole = LayoutDialect.Render(file.Level).Namespace + "objectRole";
    private readonly CarriedContent carried = new(file, layout);
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> byHolder = glyphs.ToLookup(HolderOf);
    private readonly Dictionary<SbmlGlyph, Box?> madeUpBoxes = MadeUpBoxes(layout);

    /// <summary>A layout's five lists of glyphs. One that would be empty is null.</summary>
    public XElement?[] WriteLists()
    {
        var topLevel = byHolder[null].ToLookup(glyph => IsLink(glyph) ? GlyphKind.Other : glyph.TypedKind);
        var compartments = WriteAll(topLevel[GlyphKind.Compartment]);
        var species = WriteAll(topLevel[GlyphKind.Species]);
        var reactions = WriteAll(topLevel[GlyphKind.Reaction]);
        var texts = WriteAll(topLevel[GlyphKind.Text]);
        var others = topLevel[GlyphKind.Other]
            .Select(glyph => IsLink(glyph) ? WriteLooseLink(glyph) : Write(glyph))
            .ToList();
        if (ids.Nowhere is { } nowhere)
            species.Add(xml.Element("speciesGlyph", xml.Attr("id", nowhere), xml.BoundingBox(default)));
        return
        [
            xml.List("listOfCompartmentGlyphs", compartments),
            xml.List("listOfSpeciesGlyphs", species),
            xml.List("listOfReactionGlyphs", reactions),
            xml.List("listOfTextGlyphs", texts),
            xml.List("listOfAdditionalGraphicalObjects", others),
        ];
    }

    private static bool IsLink(SbmlGlyph glyph) => glyph.TypedKind == GlyphKind.Link;

    /// <summary>The glyph inside whose element this one is written.</summary>
    private static SbmlGlyph? HolderOf(SbmlGlyph glyph) =>
        glyph.Parent?.TypedKind switch
        {
            GlyphKind.Other when glyph.IsPart || IsLink(glyph) => glyph.Parent,
            GlyphKind.Reaction when IsLink(glyph) => glyph.Parent,
            _ => null,
        };

    /// <summary>A glyph that has a size but no position is written where it is drawn.</summary>
    private static Dictionary<SbmlGlyph, Box?> MadeUpBoxes(SbmlLayout layout)
    {
        Dictionary<SbmlGlyph, Box?> boxes = [];
        IReadOnlyList<SbmlGlyph>? drawn = null;
        for (var i = 0; i < layout.Glyphs.Count; i++)
        {
            if (layout.Glyphs[i].UnplacedSize is null)
                continue;
            drawn ??= Drawing.Of(layout).Glyphs;
            boxes.Add(layout.Glyphs[i], drawn[i].Bounds);
        }
        return boxes;
    }

    private List<XElement> WriteAll(IEnumerable<SbmlGlyph> some) => [.. some.Select(Write)];

    private XElement Write(SbmlGlyph glyph)
    {
        cancellation.ThrowIfCancellationRequested();
        return glyph.TypedKind switch
        {
            GlyphKind.Compartment => WriteCompartment(glyph),
            GlyphKind.Species => WriteSpecies(glyph),
            GlyphKind.Reaction => WriteReaction(glyph),
            GlyphKind.Link => WriteLink(glyph),
            GlyphKind.Text => WriteText(glyph),
            _ => WriteGeneral(glyph),
        };
    }

    /// <summary>
    /// The element that a glyph shows, if the file has it. A member of a complex is not there.
    /// </summary>
    private SbmlElement? ElementInFile(SbmlGlyph glyph)
    {
        var element = layout.Network.Find(glyph.ModelId);
        if (element is SbmlSpecies { ComplexId: not null } || file.Of(element) is null)
            return null;
        return element;
    }

    private XElement WriteCompartment(SbmlGlyph glyph)
    {
        var compartment = ElementInFile(glyph) as SbmlCompartment;
        return GlyphElement(
            "compartmentGlyph",
            glyph,
            xml.Attr("compartment", compartment?.Id),
            xml.Attr("order", glyph.Order)
        );
    }

    /// <summary>
    /// A species glyph may not name a qualitative species, but one that did so in the source keeps the link
    /// for other programs.
    /// </summary>
    private XElement WriteSpecies(SbmlGlyph glyph)
    {
        var species = ElementInFile(glyph) as SbmlSpecies;
        if (species is { Qualitative: true } && !NamedItsSpecies(glyph))
            species = null;
        return GlyphElement("speciesGlyph", glyph, xml.Attr("species", species?.Id));
    }

    private bool NamedItsSpecies(SbmlGlyph glyph)
    {
        var attributes = file.At(glyph.Position)?.Attributes() ?? [];
        return attributes.Any(attribute => attribute.Name.LocalName == "species");
    }

    private XElement WriteReaction(SbmlGlyph glyph)
    {
        var links = WriteAll(byHolder[glyph]);
        if (links.Count == 0)
            links.Add(StandInLink());
        return GlyphElement(
            "reactionGlyph",
            glyph,
            xml.Attr("reaction", (ElementInFile(glyph) as SbmlReaction)?.Id),
            WriteCurve(glyph.Curve),
            xml.List("listOfSpeciesReferenceGlyphs", links)
        );
    }

    private XElement StandInLink() =>
        xml.Element(
            "speciesReferenceGlyph",
            xml.Attr("id", ids.NewStandIn("link")),
            xml.Attr("speciesGlyph", ids.UseNowhere()),
            xml.BoundingBox(default)
        );

    private XElement WriteLooseLink(SbmlGlyph link) =>
        xml.Element(
            "generalGlyph",
            xml.Attr("id", ids.NewStandIn("holder")),
            xml.BoundingBox(default),
            xml.List("listOfReferenceGlyphs", [Write(link)])
        );

    private XElement WriteLink(SbmlGlyph link)
    {
        var isInReaction = link.Parent?.TypedKind == GlyphKind.Reaction;
        // The link of a reaction may lead only to a species glyph.
        var hasTarget = isInReaction ? link.Target?.TypedKind == GlyphKind.Species : link.Target is not null;
        var targetId = hasTarget ? ids.OfGlyphs[link.Target!] : ids.UseNowhere();
        var role = link.TypedRole == LinkRole.Undefined ? null : Words.Lower(link.TypedRole);
        return GlyphElement(
            isInReaction ? "speciesReferenceGlyph" : "referenceGlyph",
            link,
            xml.Attr(isInReaction ? "speciesReference" : "reference", ParticipantIdInFile(link)),
            xml.Attr(isInReaction ? "speciesGlyph" : "glyph", targetId),
            xml.Attr("role", link.FreeRole ?? role),
            WriteCurve(link.Curve)
        );
    }

    private string? ParticipantIdInFile(SbmlGlyph link)
    {
        if (layout.Network.FindParticipant(link.ParticipantId) is not { } participant)
            return null;
        return file.Of(participant)?.Get("id") == link.ParticipantId ? link.ParticipantId : null;
    }

    private XElement WriteText(SbmlGlyph text)
    {
        var origin = ElementInFile(text);
        var labelledId = text is { IsPart: false, Parent: { } labelled } ? ids.OfGlyphs[labelled] : null;
        var followsName = text.ShowsName && origin?.StoredName == text.Label;
        return GlyphElement(
            "textGlyph",
            text,
            xml.Attr("graphicalObject", labelledId),
            xml.Attr("text", followsName ? null : text.Label),
            xml.Attr("originOfText", origin?.Id)
        );
    }

    private XElement WriteGeneral(SbmlGlyph glyph)
    {
        var element = ElementInFile(glyph);
        if (glyph is { IsBareObject: true, Curve: null } && element is null && !byHolder.Contains(glyph))
            return GlyphElement("graphicalObject", glyph);

        var links = WriteAll(byHolder[glyph].Where(IsLink));
        return GlyphElement(
            "generalGlyph",
            glyph,
            xml.Attr("reference", element?.Id ?? OtherIdInFile(glyph)),
            WriteCurve(glyph.Curve),
            xml.List("listOfReferenceGlyphs", links),
            xml.List("listOfSubGlyphs", WriteAll(byHolder[glyph].Where(part => !IsLink(part))))
        );
    }

    /// <summary>A general glyph may show what is no element of the network, such as an event.</summary>
    private string? OtherIdInFile(SbmlGlyph glyph) =>
        glyph.ModelId is { } id && layout.Network.OtherIds.Contains(id) && ids.IsInUse(id) ? id : null;

    /// <summary>Writes what all glyphs have, and then the content of this kind.</summary>
    private XElement GlyphElement(string name, SbmlGlyph glyph, params object?[] content)
    {
        var isFromLayout = layout.TypedFormat == DiagramFormat.SbmlLayout;
        var terms = isFromLayout ? new GlyphTerms(glyph.ObjectRole, glyph.SboTerm) : GlyphTerms.Of(glyph);
        var box = glyph.Bounds ?? madeUpBoxes.GetValueOrDefault(glyph) ?? default;
        return xml.Element(
            name,
            xml.Attr("id", ids.OfGlyphs[glyph]),
            XmlEditing.Attr("sboTerm", CanHold(terms.SboTerm) ? terms.SboTerm : null),
            XmlEditing.Attr(objectRole, terms.Role),
            carried.At(glyph.Position),
            xml.BoundingBox(box, glyph.Z, glyph.Depth),
            content
        );
    }

    private bool CanHold(string? sboTerm) =>
        file.IsAtLeast(2, 3) && sboTerm?.Length == SboTermLength && Sbo.Number(sboTerm) is not null;

    private XElement? WriteCurve(Curve? curve)
    {
        if (curve is null)
            return null;
        return xml.Element("curve", xml.List("listOfCurveSegments", curve.Segments.Select(WriteSegment)));
    }

    private XElement WriteSegment(Segment segment)
    {
        var element = xml.Element(
            "curveSegment",
            LayoutDialect.SchemaType(segment.IsBezier ? "CubicBezier" : "LineSegment"),
            xml.Point("start", segment.Start),
            xml.Point("end", segment.End)
        );
        if (segment.IsBezier)
            element.Add(xml.Point("basePoint1", segment.Control1), xml.Point("basePoint2", segment.Control2));
        return element;
    }
}
