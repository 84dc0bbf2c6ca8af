using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Writes one layout as the specification has it, whatever its source got wrong.</summary>
internal sealed class LayoutWriter
{
    private readonly SbmlFile file;
    private readonly SbmlLayout layout;
    private readonly IdPool pool;
    private readonly MeaningWriter meaning;
    private readonly Conversion conversion;
    private readonly LayoutDialect xml;
    private readonly string layoutId;
    private readonly Dictionary<SbmlGlyph, string> ids;
    private readonly ILookup<string, string> newIds;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> nested;
    private readonly Dictionary<SbmlGlyph, Box?> places = [];
    private readonly List<string> standIns = [];
    private string? nowhere;

    public LayoutWriter(
        SbmlFile file,
        SbmlLayout layout,
        IdPool pool,
        MeaningWriter meaning,
        Conversion conversion
    )
    {
        (this.file, this.layout, this.pool, this.meaning, this.conversion) = (
            file,
            layout,
            pool,
            meaning,
            conversion
        );
        xml = LayoutDialect.Layout(file.Level);
        layoutId = pool.Take(layout.Id);
        // Arrows that are drawn from the transitions of a qualitative model have to be written out once those are gone.
        List<SbmlGlyph> glyphs = layout.Network.Transitions.Exists(t => file.Of(t) is null)
            ?
            [
                .. layout.Glyphs,
                .. Drawing
                    .Of(layout)
                    .Glyphs.Skip(layout.Glyphs.Count)
                    .Where(g => g is { TypedKind: GlyphKind.Link, Parent: null }),
            ]
            : [.. layout.Glyphs];
        // Ids that can stay are taken first, so that no new id pushes one of them out.
        var kept = glyphs.Where(g => pool.TryTake(g.Id)).ToHashSet();
        ids = glyphs.ToDictionary(g => g, g => kept.Contains(g) ? g.Id : pool.Take(g.Id));
        newIds = layout.Glyphs.ToLookup(g => g.Id, g => ids[g]);
        nested = glyphs.ToLookup(HolderOf);
        if (kept.Count < ids.Count)
        {
            conversion.Log.Lost(
                DiagnosticCode.IdChanged,
                "Glyph ids that were illegal or already in use were changed",
                layout.Glyphs.Except(kept).Select(g => g.Id)
            );
        }
        if (layout.Glyphs.Any(g => g.UnplacedSize is not null))
        {
            places = layout
                .Glyphs.Zip(Drawing.Of(layout).Glyphs, (glyph, drawn) => (glyph, drawn))
                .Where(p => p.glyph.UnplacedSize is not null)
                .ToDictionary(p => p.glyph, p => p.drawn.Bounds);
        }
    }

    /// <summary>What an entry of a style's id list has become.</summary>
    public IEnumerable<string> IdsFor(string id) =>
        newIds.Contains(id) ? newIds[id]
        : IdPool.IsLegal(id) ? [id]
        : [];

    public XElement Write(RenderWriter styles)
    {
        var top = nested[null].ToLookup(g => g.TypedKind is GlyphKind.Link ? GlyphKind.Other : g.TypedKind);
        List<XElement>[] lists =
        [
            .. new[]
            {
                GlyphKind.Compartment,
                GlyphKind.Species,
                GlyphKind.Reaction,
                GlyphKind.Text,
                GlyphKind.Other,
            }.Select(kind => top[kind].Select(WriteTop).ToList()),
        ];
        if (nowhere is not null)
            lists[1].Add(xml.Element("speciesGlyph", xml.Attr("id", nowhere), xml.BoundingBox(default)));
        meaning.Describe(layout, layoutId, ids, standIns);

        var render = styles.WriteList("listOfRenderInformation", layout.LocalStyles, IdsFor);
        return xml.Element(
            "layout",
            xml.Attr("id", layoutId),
            xml.Attr("name", layout.Name),
            xml.IsPackage
                ? null
                : new XAttribute(XNamespace.Xmlns + "render", styles.Namespace.NamespaceName),
            Carried(layout.Position, xml.IsPackage ? null : render),
            xml.Dimensions(layout.Width, layout.Height, layout.Depth),
            xml.List("listOfCompartmentGlyphs", lists[0]),
            xml.List("listOfSpeciesGlyphs", lists[1]),
            xml.List("listOfReactionGlyphs", lists[2]),
            xml.List("listOfTextGlyphs", lists[3]),
            xml.List("listOfAdditionalGraphicalObjects", lists[4]),
            xml.IsPackage ? render : null
        );
    }

    /// <summary>The glyph inside whose element this one is written.</summary>
    private static SbmlGlyph? HolderOf(SbmlGlyph glyph) =>
        glyph.Parent?.TypedKind switch
        {
            GlyphKind.Other when glyph.IsPart || glyph.TypedKind == GlyphKind.Link => glyph.Parent,
            GlyphKind.Reaction when glyph.TypedKind == GlyphKind.Link => glyph.Parent,
            _ => null,
        };

    /// <summary>A link must be inside something, and must lead somewhere. Where it is not or does not, a glyph with no size stands in.</summary>
    private string NewStandIn(string name)
    {
        standIns.Add(pool.Take($"{layoutId}_{name}"));
        return standIns[standIns.Count - 1];
    }

    private XElement WriteTop(SbmlGlyph glyph) =>
        glyph.TypedKind != GlyphKind.Link
            ? WriteGlyph(glyph)
            : xml.Element(
                "generalGlyph",
                xml.Attr("id", NewStandIn("holder")),
                xml.BoundingBox(default),
                xml.List("listOfReferenceGlyphs", [WriteGlyph(glyph)])
            );

    private XElement WriteGlyph(SbmlGlyph glyph)
    {
        conversion.Cancellation.ThrowIfCancellationRequested();
        var element = layout.Network.Find(glyph.ModelId);
        var reference =
            element is not (null or SbmlSpecies { ComplexId: not null }) && file.Of(element) is not null
                ? element
                : null;
        var links = nested[glyph].Where(g => g.TypedKind == GlyphKind.Link).Select(WriteGlyph).ToList();
        var (name, content) = glyph.TypedKind switch
        {
            GlyphKind.Compartment => (
                "compartmentGlyph",
                [xml.Attr("compartment", (reference as SbmlCompartment)?.Id), xml.Attr("order", glyph.Order)]
            ),
            GlyphKind.Species => (
                "speciesGlyph",
                [
                    xml.Attr(
                        "species",
                        reference is SbmlSpecies species && (!species.Qualitative || NamedItsSpecies(glyph))
                            ? species.Id
                            : null
                    ),
                ]
            ),
            GlyphKind.Reaction => (
                "reactionGlyph",
                [
                    xml.Attr("reaction", (reference as SbmlReaction)?.Id),
                    CurveOf(glyph),
                    xml.List("listOfSpeciesReferenceGlyphs", links.Count > 0 ? links : [StandInLink()]),
                ]
            ),
            GlyphKind.Link => LinkOf(glyph),
            GlyphKind.Text => (
                "textGlyph",
                [
                    xml.Attr(
                        "graphicalObject",
                        glyph is { IsPart: false, Parent: { } owner } ? ids[owner] : null
                    ),
                    xml.Attr(
                        "text",
                        glyph.ShowsName && reference?.StoredName == glyph.Label ? null : glyph.Label
                    ),
                    xml.Attr("originOfText", reference?.Id),
                ]
            ),
            _ when glyph is { IsBareObject: true, Curve: null }
                    && !nested.Contains(glyph)
                    && reference is null => ("graphicalObject", []),
            _ => (
                "generalGlyph",
                new object?[]
                {
                    xml.Attr(
                        "reference",
                        reference?.Id
                            ?? (
                                glyph.ModelId is { } id
                                && layout.Network.OtherIds.Contains(id)
                                && pool.Contains(id)
                                    ? id
                                    : null
                            )
                    ),
                    CurveOf(glyph),
                    xml.List("listOfReferenceGlyphs", links),
                    xml.List(
                        "listOfSubGlyphs",
                        nested[glyph].Where(g => g.TypedKind != GlyphKind.Link).Select(WriteGlyph)
                    ),
                }
            ),
        };
        var (role, term) =
            layout.TypedFormat == DiagramFormat.SbmlLayout
                ? (glyph.ObjectRole, glyph.SboTerm)
                : GlyphTerms.Of(glyph);
        return xml.Element(
            name,
            xml.Attr("id", ids[glyph]),
            XmlEditing.Attr(
                "sboTerm",
                file.IsAtLeast(2, 3) && Sbo.Number(term) is not null && term!.Length == 11 ? term : null
            ),
            XmlEditing.Attr(LayoutDialect.Render(file.Level).Namespace + "objectRole", role),
            Carried(glyph.Position, null),
            xml.BoundingBox(glyph.Bounds ?? places.GetValueOrDefault(glyph) ?? default, glyph.Z, glyph.Depth),
            content
        );
    }

    /// <summary>A species glyph may not name a qualitative species, but one that did so in the source keeps the link for other programs.</summary>
    private bool NamedItsSpecies(SbmlGlyph glyph) =>
        file.At(glyph.Position)?.Attributes().Any(a => a.Name.LocalName == "species") == true;

    private XElement StandInLink() =>
        xml.Element(
            "speciesReferenceGlyph",
            xml.Attr("id", NewStandIn("link")),
            xml.Attr("speciesGlyph", nowhere ??= NewStandIn("nowhere")),
            xml.BoundingBox(default)
        );

    private (string, object?[]) LinkOf(SbmlGlyph link)
    {
        var inReaction = link.Parent?.TypedKind == GlyphKind.Reaction;
        var target =
            link.Target is { } far && (!inReaction || far.TypedKind == GlyphKind.Species)
                ? ids[far]
                : nowhere ??= NewStandIn("nowhere");
        var reference =
            layout.Network.FindParticipant(link.ParticipantId) is { } participant
            && file.Of(participant)?.Get("id") == link.ParticipantId
                ? link.ParticipantId
                : null;
        return (
            inReaction ? "speciesReferenceGlyph" : "referenceGlyph",
            [
                xml.Attr(inReaction ? "speciesReference" : "reference", reference),
                xml.Attr(inReaction ? "speciesGlyph" : "glyph", target),
                xml.Attr(
                    "role",
                    link.FreeRole
                        ?? (link.TypedRole == LinkRole.Undefined ? null : Words.Lower(link.TypedRole))
                ),
                CurveOf(link),
            ]
        );
    }

    private XElement? CurveOf(SbmlGlyph glyph) =>
        glyph.Curve is null
            ? null
            : xml.Element(
                "curve",
                xml.List(
                    "listOfCurveSegments",
                    glyph.Curve.Segments.Select(s =>
                        xml.Element(
                            "curveSegment",
                            new XAttribute(
                                LayoutDialect.SchemaInstance + "type",
                                s.IsBezier ? "CubicBezier" : "LineSegment"
                            ),
                            xml.Point("start", s.Start),
                            xml.Point("end", s.End),
                            s.IsBezier
                                ? new[]
                                {
                                    xml.Point("basePoint1", s.Control1),
                                    xml.Point("basePoint2", s.Control2),
                                }
                                : null
                        )
                    )
                )
            );

    /// <summary>The metaid, notes and foreign annotations that the source had on a layout or glyph.</summary>
    private object?[] Carried(SourcePosition position, XElement? extra)
    {
        var source = layout.TypedFormat == DiagramFormat.SbmlLayout ? file.At(position) : null;
        var annotationName = LayoutListWriter.AnnotationName(file);
        var foreign = source
            .Child("annotation")
            ?.Elements()
            .Where(e => !RenderReader.IsList(e.Name.LocalName))
            ?? [];
        return
        [
            source?.Attribute("metaid"),
            source.Child("notes") is { } notes
                ? new XElement(annotationName.Namespace + "notes", notes.Nodes())
                : null,
            XmlEditing.ListOf(annotationName, [extra, .. foreign]),
        ];
    }
}
