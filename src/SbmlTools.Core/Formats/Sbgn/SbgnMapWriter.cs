using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.Sbgn.SbgnMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Writes one map: Activity Flow if it has influences and nothing that needs Process Description.</summary>
internal sealed class SbgnMapWriter(SbgnMarkup markup, Conversion conversion)
{
    private const double MarkHeight = 14;

    private readonly DiagramView view = markup.View;
    private readonly Network model = markup.View.Layout.Network;
    private readonly ILookup<string?, SbmlGlyph> copies = markup.View.Nodes.ToLookup(n => n.ModelId);
    private readonly bool isActivityFlow = IsActivityFlow(markup.View);

    public XElement Write()
    {
        var id = markup.NewId(view.Layout.Id);
        var figures = view.Figures.Where(CanHold).ToList();
        // Nodes take their ids first, since those are the ones that people look for.
        view.Nodes.ForEach(node => markup.IdOf(node));
        List<XElement> glyphs =
        [
            // SBGN's compartments hide what is behind them, so one that is only a wall must not come after those inside it.
            .. view
                .Compartments.OrderByDescending(c =>
                    c.Meaning.WallThickness is null ? 0 : c.Bounds!.Value.Area
                )
                .Select(WriteCompartment),
            .. view.Nodes.Where(n => n.Parent?.Meaning.Entity is null).Select(WriteEntity),
            .. figures
                .Where(f => f.Meaning.Figure != Figure.Terminal || f.Parent?.Meaning.Figure != Figure.Submap)
                .Select(WriteFigure),
        ];
        conversion.Cancellation.ThrowIfCancellationRequested();
        var arcs = new SbgnArcWriter(markup, isActivityFlow, glyphs).Write(figures);

        var log = conversion.Log;
        log.Lost(
            DiagnosticCode.PictureLoss,
            "SBGN has no place for these free shapes and lines",
            view.Figures.Except(figures)
                .Concat(model.Transitions.Count > 0 ? [] : view.LooseLinks)
                .Select(g => g.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "SBGN has shapes of its own, and flat colours",
            view.Layout.LocalStyles.Concat(view.Layout.GlobalStyles)
                .Where(_ => view.Layout.TypedFormat != DiagramFormat.Sbgn)
                .Select(s => s.Id)
        );
        return Element(
            "map",
            Attr("id", id),
            Attr("language", isActivityFlow ? "activity flow" : "process description"),
            Attr(
                "version",
                "http://identifiers.org/combine.specifications/"
                    + (isActivityFlow ? "sbgn.af.level-1.version-1.2" : "sbgn.pd.level-1.version-1.3")
            ),
            Documentation(id, model, null, markup.RenderInformation()),
            BoundingBox(new(0, 0, view.Layout.Width, view.Layout.Height)),
            glyphs,
            arcs
        );
    }

    private static bool IsActivityFlow(DiagramView view) =>
        view.Layout.Details is SbgnMap map
            ? map.Language == "ActivityFlow"
            : view.Processes.TrueForAll(p => p.Glyph.Meaning.Gate is not null || SbgnArcWriter.IsOneArc(p))
                && view.Nodes.TrueForAll(n => n.Parent?.Meaning.Entity is null)
                && (
                    view.Processes.Count + view.Layout.Network.Transitions.Count > 0
                    || view.Nodes.Exists(n => n.Meaning.Entity!.Class == SpeciesClass.BiologicalActivity)
                );

    private static bool CanHold(SbmlGlyph figure) =>
        figure is { Meaning.View: not GlyphView.Hidden, Bounds: not null }
        && (figure.TypedKind == GlyphKind.Text || SbgnClasses.Of(figure.Meaning.Figure) is not null);

    private XElement WriteCompartment(SbmlGlyph glyph, int order) =>
        Element(
            "glyph",
            markup.Styled(glyph),
            Attr("class", "compartment"),
            Attr("compartmentOrder", order),
            Attr(
                "compartmentRef",
                (model.Find(glyph.ModelId) as SbmlCompartment)?.Outside is { } outside
                && view.Compartments.Find(c => c.ModelId == outside) is { } outer
                    ? markup.IdOf(outer)
                    : null
            ),
            Documentation(
                markup.IdOf(glyph),
                model.Find(glyph.ModelId),
                MeaningAnnotation.Write(glyph.Meaning)
            ),
            Label(view.NameOf(glyph), view.TextBoxOf(glyph)),
            BoundingBox(glyph.Bounds!.Value),
            Ornaments(glyph)
        );

    private XElement WriteEntity(SbmlGlyph glyph)
    {
        var (entity, species) = (glyph.Meaning.Entity!, model.Find(glyph.ModelId) as SbmlSpecies);
        var compartment = glyph.Parent?.Meaning.Entity is null ? view.CompartmentOf(glyph) : null;
        var isClone =
            !isActivityFlow
            && entity.Class != SpeciesClass.Degraded
            && species?.ComplexId is null
            && (glyph.Meaning.IsClone || (species is not null && copies[species.Id].Skip(1).Any()));
        var meaning = glyph.Meaning with
        {
            IsClone = false,
            Scripts = view.LabelOf(glyph)?.Meaning.Scripts ?? [],
        };
        return Element(
            "glyph",
            markup.Styled(glyph),
            Attr("class", SbgnClasses.Of(entity, isActivityFlow)),
            Attr(
                "compartmentRef",
                compartment is null || !view.Compartments.Contains(compartment)
                    ? null
                    : markup.IdOf(compartment)
            ),
            Documentation(
                markup.IdOf(glyph),
                species,
                new object?[]
                {
                    Attr("compartment", compartment is null ? species?.Compartment : null),
                    MeaningAnnotation.Write(meaning),
                    MeaningAnnotation.Write(entity),
                }
            ),
            entity.Class == SpeciesClass.Degraded || view.NameOf(glyph).Length == 0
                ? null
                : Label(
                    view.NameOf(glyph),
                    view.TextBoxOf(glyph) is { } text
                    && text.Center.DistanceTo(glyph.Bounds!.Value.Center) > 12
                        ? text
                        : null
                ),
            isClone ? Element("clone", Label((glyph.Details as SbgnObject)?.CloneLabel)) : null,
            BoundingBox(glyph.Bounds!.Value),
            Ornaments(glyph),
            view.ChildrenOf(glyph, GlyphKind.Species)
                .Where(member => member.Bounds is not null)
                .Select(WriteEntity)
        );
    }

    /// <summary>The state variables and units of information: those that the layout has as glyphs, or else new ones for its meaning.</summary>
    private List<XElement> Ornaments(SbmlGlyph glyph)
    {
        var own = view.ChildrenOf(glyph, GlyphKind.Other)
            .Where(g => g is { Bounds: not null, Meaning.Figure: Figure.StateVariable or Figure.Information })
            .ToList();
        if (own.Count > 0 || glyph.Details is SbgnObject)
        {
            return own.ConvertAll(g =>
                Ornament(
                    markup.Styled(g),
                    g.Meaning.Figure == Figure.StateVariable,
                    g.Label ?? "",
                    g.Bounds!.Value,
                    (g.Details as SbgnObject)?.Entity
                )
            );
        }

        var (meaning, entity, box) = (
            glyph.Meaning,
            glyph.Meaning.Entity ?? Entity.Unspecified,
            glyph.Bounds!.Value
        );
        List<(bool IsState, string Text, double Angle)> marks =
        [
            .. meaning.InfoUnits.Select(unit => (false, unit.Text, unit.Angle)),
        ];
        if (entity.Multimer > 1 && !marks.Exists(m => m.Text.StartsWith("N:", StringComparison.Ordinal)))
            marks.Add((false, $"N:{Numbers.Whole(entity.Multimer)}", 0.62 * Math.PI));
        if (
            entity.Class is SpeciesClass.Gene or SpeciesClass.Rna or SpeciesClass.AntisenseRna
            && marks.Count == 0
        )
        {
            marks.Add((false, entity.Class == SpeciesClass.Gene ? "ct:gene" : "mt:rna", OutlineAngle.Top));
        }
        if (!isActivityFlow)
        {
            marks.AddRange(
                entity.Residues.Select(
                    (r, i) =>
                        (
                            true,
                            r.Residue is null ? r.Symbol : $"{r.Symbol}@{r.Residue}",
                            r.Angle ?? OutlineAngle.Spread(i, entity.Residues.Count)
                        )
                )
            );
            marks.AddRange(
                entity.StructuralState is { } state
                    ? [(true, state, meaning.StateAngle ?? OutlineAngle.Top)]
                    : []
            );
            marks.AddRange(
                meaning.Active && entity.StructuralState != SbgnEntities.ActiveState
                    ?
                    [
                        (
                            true,
                            SbgnEntities.ActiveState,
                            entity.Class == SpeciesClass.Complex ? OutlineAngle.Top + 0.4 : 1.5 * Math.PI
                        ),
                    ]
                    : []
            );
        }
        return marks.ConvertAll(mark =>
            Ornament(
                new("id", markup.NewId($"{markup.IdOf(glyph)}_{(mark.IsState ? "state" : "info")}")),
                mark.IsState,
                mark.Text,
                Box.Around(
                    OutlineAngle.ToPoint(box, mark.Angle),
                    Math.Max(MarkHeight, TextMetrics.Width(mark.Text, 9) + 7),
                    MarkHeight
                ),
                null
            )
        );
    }

    private static XElement Ornament(XAttribute id, bool isState, string text, Box box, string? entity) =>
        Element(
            "glyph",
            id,
            Attr("class", isState ? "state variable" : "unit of information"),
            !isState ? Label(text)
                : text.Split(['@'], 2) is var parts
                    ? Element(
                        "state",
                        Attr("value", parts[0].Length > 0 ? parts[0] : null),
                        Attr("variable", parts.ElementAtOrDefault(1))
                    )
                : null,
            entity
                is "unspecified entity"
                    or "simple chemical"
                    or "macromolecule"
                    or "nucleic acid feature"
                    or "complex"
                    or "perturbation"
                ? Element("entity", Attr("name", entity))
                : null,
            BoundingBox(box)
        );

    private XElement WriteFigure(SbmlGlyph glyph)
    {
        var (figure, details) = (
            glyph.TypedKind == GlyphKind.Text ? Figure.Note : glyph.Meaning.Figure,
            glyph.Details as SbgnObject
        );
        var callout =
            figure == Figure.Note
                ? view.ChildrenOf(glyph, GlyphKind.Link).FirstOrDefault(l => l.Curve is not null)
                : null;
        return Element(
            "glyph",
            glyph.TypedKind == GlyphKind.Text ? Attr("id", markup.IdOf(glyph)) : markup.Styled(glyph),
            Attr("class", SbgnClasses.Of(figure)),
            Attr(
                "orientation",
                figure is Figure.Tag or Figure.Terminal ? Words.Lower(glyph.Meaning.Pointing) : null
            ),
            Attr("mapRef", details?.MapRef),
            Attr("tagRef", details?.TagRef),
            Label(view.NameOf(glyph)),
            callout is null
                ? null
                : Element(
                    "callout",
                    Attr(
                        "target",
                        callout.Target?.Meaning.Entity is null ? null : markup.IdOf(callout.Target)
                    ),
                    Point("point", callout.Curve!.End)
                ),
            BoundingBox(
                glyph.TypedKind == GlyphKind.Text
                    ? view.TextBoxOf(glyph)!.Value.Inflate(6)
                    : glyph.Bounds!.Value
            ),
            figure == Figure.Submap
                ? view.ChildrenOf(glyph, GlyphKind.Other)
                    .Where(g => g.Meaning.Figure == Figure.Terminal && CanHold(g))
                    .Select(WriteFigure)
                : null
        );
    }
}
