using System.Xml.Linq;
using SbmlTools.Compatibility;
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

/// <summary>
/// Writes one map: Activity Flow if it has influences and nothing that needs Process Description.
/// </summary>
internal sealed class SbgnMapWriter
{
    private const string Specifications = "http://identifiers.org/combine.specifications/";
    private const string ActivityFlowVersion = Specifications + "sbgn.af.level-1.version-1.2";
    private const string ProcessDescriptionVersion = Specifications + "sbgn.pd.level-1.version-1.3";

    /// <summary>A name further than this from the centre of its entity keeps a box of its own.</summary>
    private const double OffCenter = 12;

    /// <summary>The space around a free text that becomes an annotation.</summary>
    private const double NotePadding = 6;

    private readonly SbgnMarkup markup;
    private readonly Conversion conversion;
    private readonly DiagramView view;
    private readonly Network model;
    private readonly ILookup<string?, SbmlGlyph> nodesBySpecies;
    private readonly bool isActivityFlow;
    private readonly SbgnMarkWriter marks;

    public SbgnMapWriter(SbgnMarkup markup, Conversion conversion)
    {
        this.markup = markup;
        this.conversion = conversion;
        view = markup.View;
        model = view.Layout.Network;
        nodesBySpecies = view.Nodes.ToLookup(node => node.ModelId);
        isActivityFlow = IsActivityFlow(view);
        marks = new SbgnMarkWriter(markup, isActivityFlow);
    }

    public XElement Write()
    {
        var id = markup.NewId(view.Layout.Id);
        var figures = view.Figures.Where(CanHold).ToList();
        var glyphs = WriteGlyphs(figures);
        conversion.Cancellation.ThrowIfCancellationRequested();
        var arcs = new SbgnArcWriter(markup, isActivityFlow, glyphs).Write(figures);
        ReportLosses(figures);
        return Element(
            "map",
            Attr("id", id),
            Attr("language", isActivityFlow ? StoredMap.ActivityFlow : StoredMap.ProcessDescription),
            Attr("version", isActivityFlow ? ActivityFlowVersion : ProcessDescriptionVersion),
            Documentation(id, model, meaning: null, markup.RenderInformation()),
            BoundingBox(new Box(0, 0, view.Layout.Width, view.Layout.Height)),
            glyphs,
            arcs
        );
    }

    private static bool IsActivityFlow(DiagramView view)
    {
        if (view.Layout.Details is SbgnMap map)
            return map.IsActivityFlow;

        var hasOnlyInfluences = view.Processes.TrueForAll(process =>
            process.Glyph.Meaning.Gate is not null || SbgnArcWriter.IsOneArc(process)
        );
        if (!hasOnlyInfluences || view.Nodes.Exists(IsInComplex))
            return false;
        var hasInfluences = view.Processes.Count > 0 || view.Layout.Network.Transitions.Count > 0;
        return hasInfluences
            || view.Nodes.Exists(node => node.Meaning.Entity!.Class == SpeciesClass.BiologicalActivity);
    }

    private static bool IsInComplex(SbmlGlyph node) => node.Parent?.Meaning.Entity is not null;

    private static bool IsTerminalOfSubmap(SbmlGlyph figure) =>
        figure is { Meaning.Figure: Figure.Terminal, Parent.Meaning.Figure: Figure.Submap };

    private static bool CanHold(SbmlGlyph figure) =>
        figure is { Meaning.View: not GlyphView.Hidden, Bounds: not null }
        && (figure.TypedKind == GlyphKind.Text || SbgnClasses.Of(figure.Meaning.Figure) is not null);

    private void ReportLosses(List<SbmlGlyph> writtenFigures)
    {
        var layout = view.Layout;
        var lost = view.Figures.Except(writtenFigures);
        // In a qualitative model the loose links are the arrows of transitions, which have become arcs.
        if (model.Transitions.Count == 0)
            lost = lost.Concat(view.LooseLinks);
        conversion.Log.Lost(
            DiagnosticCode.PictureLoss,
            "SBGN has no place for these free shapes and lines",
            lost.Select(glyph => glyph.Id)
        );

        if (layout.TypedFormat == DiagramFormat.Sbgn)
            return;
        conversion.Log.Lost(
            DiagnosticCode.PictureLoss,
            "SBGN has shapes of its own, and flat colours",
            layout.LocalStyles.Concat(layout.GlobalStyles).Select(information => information.Id)
        );
    }

    /// <summary>The members of a complex and the terminals of a submap are written inside it.</summary>
    private List<XElement> WriteGlyphs(List<SbmlGlyph> figures)
    {
        // Nodes take their ids first, since those are the ones that people look for.
        foreach (var node in view.Nodes)
            markup.IdOf(node);

        // SBGN's compartments hide what is behind them, so one that is only a wall must not come after those
        // inside it.
        var compartments = view.Compartments.OrderByDescending(compartment =>
            compartment.Meaning.WallThickness is null ? 0 : compartment.Bounds!.Value.Area
        );
        return
        [
            .. compartments.Select(WriteCompartment),
            .. view.Nodes.Where(node => !IsInComplex(node)).Select(WriteEntity),
            .. figures.Where(figure => !IsTerminalOfSubmap(figure)).Select(WriteFigure),
        ];
    }

    private XElement WriteCompartment(SbmlGlyph glyph, int order)
    {
        var element = model.Find(glyph.ModelId);
        var outside = (element as SbmlCompartment)?.Outside;
        var outer = outside is null ? null : view.Compartments.Find(other => other.ModelId == outside);
        return Element(
            "glyph",
            markup.Styled(glyph),
            Attr("class", GlyphClass.Compartment),
            Attr("compartmentOrder", order),
            CompartmentRef(outer),
            Documentation(markup.IdOf(glyph), element, MeaningAnnotation.Write(glyph.Meaning)),
            Label(view.NameOf(glyph), view.TextBoxOf(glyph)),
            BoundingBox(glyph.Bounds!.Value),
            marks.Write(glyph)
        );
    }

    private XAttribute? CompartmentRef(SbmlGlyph? compartment)
    {
        if (compartment is null || !view.Compartments.Contains(compartment))
            return null;
        return Attr("compartmentRef", markup.IdOf(compartment));
    }

    private XElement WriteEntity(SbmlGlyph glyph)
    {
        var species = model.Find(glyph.ModelId) as SbmlSpecies;
        var compartment = IsInComplex(glyph) ? null : view.CompartmentOf(glyph);
        var undrawnCompartment = compartment is null ? species?.Compartment : null;
        var members = view.ChildrenOf(glyph, GlyphKind.Species).Where(member => member.Bounds is not null);
        return Element(
            "glyph",
            markup.Styled(glyph),
            Attr("class", SbgnClasses.Of(glyph.Meaning.Entity!, isActivityFlow)),
            CompartmentRef(compartment),
            Documentation(markup.IdOf(glyph), species, MeaningOfEntity(glyph, undrawnCompartment)),
            LabelOfEntity(glyph),
            IsClone(glyph, species)
                ? Element("clone", Label((glyph.Details as SbgnObject)?.CloneLabel))
                : null,
            BoundingBox(glyph.Bounds!.Value),
            marks.Write(glyph),
            members.Select(WriteEntity)
        );
    }

    private object?[] MeaningOfEntity(SbmlGlyph glyph, string? undrawnCompartment)
    {
        // The clone marker says whether it is a clone.
        var meaning = glyph.Meaning with
        {
            IsClone = false,
            Scripts = view.LabelOf(glyph)?.Meaning.Scripts ?? [],
        };
        return
        [
            Attr("compartment", undrawnCompartment),
            MeaningAnnotation.Write(meaning),
            MeaningAnnotation.Write(glyph.Meaning.Entity!),
        ];
    }

    private XElement? LabelOfEntity(SbmlGlyph glyph)
    {
        var name = view.NameOf(glyph);
        if (glyph.Meaning.Entity!.Class == SpeciesClass.Degraded || name.Length == 0)
            return null;
        var box = view.TextBoxOf(glyph);
        var isOffCenter = box?.Center.DistanceTo(glyph.Bounds!.Value.Center) > OffCenter;
        return Label(name, isOffCenter ? box : null);
    }

    private bool IsClone(SbmlGlyph glyph, SbmlSpecies? species)
    {
        var isSourceOrSink = glyph.Meaning.Entity!.Class == SpeciesClass.Degraded;
        var isMember = species?.ComplexId is not null;
        if (isActivityFlow || isSourceOrSink || isMember)
            return false;
        return glyph.Meaning.IsClone || (species is not null && nodesBySpecies[species.Id].Count() > 1);
    }

    private XElement WriteFigure(SbmlGlyph glyph)
    {
        var isFreeText = glyph.TypedKind == GlyphKind.Text;
        var figure = isFreeText ? Figure.Note : glyph.Meaning.Figure;
        var box = isFreeText ? view.TextBoxOf(glyph)!.Value.Inflate(NotePadding) : glyph.Bounds!.Value;
        var orientation = figure is Figure.Tag or Figure.Terminal
            ? Words.Lower(glyph.Meaning.Pointing)
            : null;
        var details = glyph.Details as SbgnObject;
        return Element(
            "glyph",
            isFreeText ? Attr("id", markup.IdOf(glyph)) : markup.Styled(glyph),
            Attr("class", SbgnClasses.Of(figure)),
            Attr("orientation", orientation),
            Attr("mapRef", details?.MapRef),
            Attr("tagRef", details?.TagRef),
            Label(view.NameOf(glyph)),
            figure == Figure.Note ? WriteCallout(glyph) : null,
            BoundingBox(box),
            figure == Figure.Submap ? WriteTerminals(glyph) : null
        );
    }

    private XElement? WriteCallout(SbmlGlyph note)
    {
        var link = view.ChildrenOf(note, GlyphKind.Link).FirstOrDefault(link => link.Curve is not null);
        if (link is null)
            return null;
        var target = link.Target?.Meaning.Entity is null ? null : markup.IdOf(link.Target);
        return Element("callout", Attr("target", target), Point("point", link.Curve!.End));
    }

    private IEnumerable<XElement> WriteTerminals(SbmlGlyph submap) =>
        view.ChildrenOf(submap, GlyphKind.Other)
            .Where(child => child.Meaning.Figure == Figure.Terminal && CanHold(child))
            .Select(WriteFigure);
}
