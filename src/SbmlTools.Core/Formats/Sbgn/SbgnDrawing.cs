using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.Sbgn;

/// <summary>Turns a stored map into a layout: black on white as SBGN is drawn, or in the colours of its render extension.</summary>
internal sealed class SbgnDrawing(StoredMap map, DiagnosticLog log)
{
    private const string Ink = "#222222";

    private readonly DiagramBuilder diagram = new(
        IdPool.Legalize(map.Id) + "_style",
        map.Glyphs.Concat<StoredItem>(map.Arcs).Select(i => i.Id)
    );
    private readonly Dictionary<StoredItem, SbmlGlyph> glyphs = [];
    private readonly ILookup<string, Style> styles = (map.Render?.Styles ?? [])
        .SelectMany(s => s.Ids, (style, id) => (style, id))
        .ToLookup(s => s.id, s => s.style);

    // SBGN-ML holds no sizes for text, lines or arrowheads, and maps come at very different scales.
    private readonly double scale = ScaleOf(map);

    public SbmlLayout Draw(Network model)
    {
        foreach (
            var glyph in map
                .Glyphs.Where(g => g.Class == "compartment")
                .OrderBy(g => g.Order ?? 0)
                .ThenByDescending(g => g.Bounds?.Area)
                .Concat(map.Glyphs.Where(g => g.Class != "compartment"))
        )
        {
            AddGlyph(glyph, glyph.Parent ?? (glyph.IsEntity ? glyph.Compartment : null));
        }
        foreach (var arc in map.Arcs.Where(a => a.Curve is not null))
            AddArc(arc, arc.Curve!);
        var byId = glyphs.ToLookup(g => g.Key.Id, g => g.Value);
        foreach (var note in map.Glyphs.Where(glyphs.ContainsKey))
        {
            if (note.Callout is (var target, { } tip))
            {
                diagram.AddLink(
                    glyphs[note],
                    byId[target ?? ""].FirstOrDefault(),
                    LinkRole.Undefined,
                    Curve.Line(note.Bounds!.Value.Center, tip),
                    Presentation.Unset
                );
            }
        }

        diagram.Render.Background = ColorOf(map.Render?.Background) is { A: > 0 } paper
            ? paper.ToString()
            : null;
        var layout = diagram.ToLayout(map.Id, DiagramFormat.Sbgn, model);
        var isActivityFlow =
            map.Language is "activity flow"
            || map.Language?.Contains("sbgn.af", StringComparison.Ordinal) == true
            || map.Glyphs.Exists(g => g.Class == "biological activity");
        (layout.Position, layout.Details, layout.StatedSize) = (
            map.Position,
            new SbgnMap(isActivityFlow),
            map.Bounds is { } box ? new(box.Right, box.Bottom) : null
        );
        return layout;
    }

    private static double ScaleOf(StoredMap map) =>
        map
            .Glyphs.Where(g => g.IsEntity && g.Bounds is not null)
            .Select(g => g.Bounds!.Value.Height)
            .OrderBy(h => h)
            .ToList()
            is { Count: > 0 } heights
            ? Math.Round(4 * Math.Clamp(heights[heights.Count / 2] / 45, 1, 2)) / 4
            : 1;

    private Color? ColorOf(string? name) =>
        name is null ? null
        : map.Render?.Colors.TryGetValue(name, out var defined) == true ? defined
        : Color.Parse(name);

    private Presentation LookOf(StoredItem item, double width, string fill)
    {
        var own = styles[item.Id].FirstOrDefault()?.Group.Look ?? Presentation.Unset;
        var gradient = own.Fill is { } name ? map.Render!.Gradients.GetValueOrDefault(name) : null;
        return new()
        {
            Stroke = ColorOf(own.Stroke)?.ToString() ?? Ink,
            StrokeWidth = own.StrokeWidth ?? width * scale,
            Dashes = own.Dashes,
            Fill = gradient is not null
                ? diagram.Paint(
                    gradient with
                    {
                        Stops = new([
                            .. gradient.Stops.Select(s =>
                                s with
                                {
                                    Color = (ColorOf(s.Color) ?? Color.White).ToString(),
                                }
                            ),
                        ]),
                    }
                )
                : ColorOf(own.Fill)?.ToString() ?? fill,
        };
    }

    private void AddGlyph(StoredGlyph stored, StoredItem? holder)
    {
        if (stored.Bounds is not { } box)
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                $"The glyph '{stored.Id}' has no bbox and is not drawn.",
                stored.Position,
                stored.Id
            );
            return;
        }
        var figure = SbgnClasses.FigureOf(stored.Class);
        var kind = stored.Element switch
        {
            SbmlCompartment => GlyphKind.Compartment,
            SbmlSpecies => GlyphKind.Species,
            SbmlReaction => GlyphKind.Reaction,
            _ => GlyphKind.Other,
        };
        var parent = holder is null ? null : glyphs.GetValueOrDefault(holder);
        var meaning = stored.IsEntity
            ? stored.Meaning
            : (
                kind == GlyphKind.Compartment ? stored.Own?.Meaning ?? GlyphMeaning.None : GlyphMeaning.None
            ) with
            {
                Interaction = (stored.Element as SbmlReaction)?.Interaction ?? default,
                Gate = SbgnClasses.GateOf(stored.Class),
                Figure = figure ?? Figure.None,
                Pointing = SbgnShapes.PointingOf(stored),
                View = parent?.Meaning.View == GlyphView.Hidden ? GlyphView.Hidden : GlyphView.Usual,
            };
        if (kind == GlyphKind.Other && figure is null && !stored.IsGate)
        {
            log.AddOnce(
                DiagnosticCode.UnknownType,
                $"The glyph class '{stored.Class}' is not known; it is drawn plainly.",
                stored.Position,
                stored.Id
            );
        }

        var isOrnament = figure is Figure.StateVariable or Figure.Information or Figure.Cardinality;
        var look =
            kind == GlyphKind.Compartment
                ? LookOf(stored, 3, "#fafbfd")
                : LookOf(
                    stored,
                    isOrnament ? 1 : 1.25,
                    stored.Meaning.Entity?.Class == SpeciesClass.Complex ? "#f6f7f8" : White
                );
        var glyph = glyphs[stored] = diagram.Add(
            new(stored.Id, kind)
            {
                ModelId = stored.Element?.Id,
                Label = stored.Text is { Length: > 0 } text ? text : stored.Element?.Name,
                Bounds = box,
                Parent = parent?.TypedKind == GlyphKind.Link ? parent.Parent : parent,
                Meaning = meaning,
                Details = stored.Details,
                Position = stored.Position,
            },
            look,
            meaning.View is GlyphView.Hidden or GlyphView.Borderless ? []
                : kind == GlyphKind.Compartment
                    ?
                    [
                        meaning.Shape == CompartmentShape.Oval
                            ? FullEllipse()
                            : FullRectangle(Math.Min(20 * scale, Math.Min(box.Width, box.Height) / 4)),
                    ]
                : stored.IsEntity ? SbgnShapes.OfEntity(stored, box.Local())
                : stored.IsProcess || stored.IsGate ? SbgnShapes.OfHub(stored, box, look.Stroke!)
                : SbgnShapes.OfFigure(stored, figure ?? Figure.None, box)
        );
        if (
            stored.Text is { Length: > 0 } label
            && meaning
                is { View: GlyphView.Usual or GlyphView.Brief, Entity.Class: not SpeciesClass.Degraded }
                    or { View: GlyphView.Usual, Entity: null }
            && !stored.IsProcess
            && !stored.IsGate
        )
        {
            AddLabel(
                glyph,
                stored,
                label,
                isOrnament,
                Color.Parse(look.Fill) is { IsDark: true } ? White : Ink
            );
        }
    }

    private void AddLabel(SbmlGlyph glyph, StoredGlyph stored, string text, bool isOrnament, string color)
    {
        var own = styles[stored.Id].FirstOrDefault()?.Group.Look;
        var largest = own?.FontSize is { Absolute: > 0 } stated
            ? stated.Absolute
            : (isOrnament ? 10 : 12) * scale;
        var box = SbgnShapes.Front(stored, stored.Bounds!.Value);
        var band = TextMetrics.Height(text, largest) + 6;
        var holdsMembers = stored.Children.Exists(c => c.IsEntity && c.Meaning.View != GlyphView.Hidden);
        box =
            stored.LabelBounds is { HasArea: true } given ? given.Inflate(2)
            : glyph.TypedKind == GlyphKind.Compartment ? box with { Y = box.Y + 4 * scale, Height = band }
            : holdsMembers ? box with { Y = box.Bottom - band, Height = band }
            : stored.IsClone ? SbgnShapes.AboveCloneMarker(box)
            : box;
        // A label with a box of its own was measured by its author, and is not wrapped anew.
        var room =
            stored.LabelBounds is { HasArea: true } ? box with { Height = Math.Max(box.Height, band) }
            : isOrnament ? box with { Width = 0.9 * box.Width }
            : box.Inflate(-2);
        var (fitted, size) = TextMetrics.Fit(text, room, largest, Math.Min(largest, isOrnament ? 6 : 8));
        diagram.AddLabel(
            glyph,
            fitted,
            box,
            Lettering(size, color) with
            {
                Bold = own?.Bold,
                Italic = own?.Italic,
            },
            fitted.Length == text.Length ? glyph.Meaning.Scripts : null
        );
    }

    private void AddArc(StoredArc arc, Curve curve)
    {
        var look = LookOf(arc, 1.25, Ink);
        var size = 10 * scale;
        var head =
            arc.Class == "production"
                ? diagram.Ending("sbgn_production" + Suffix, () =>
                    Heads.Of(Heads.Behind(size, size), null, Heads.Triangle(size - 1, 0.85 * size, 1))
                )
            : arc.Effect.IsInfluence() && SbgnClasses.EffectOf(arc.Class)!.Value.Basic() is var effect
                ? diagram.Ending($"sbgn_{Words.Lower(effect)}{Suffix}", () => Heads.OfEffect(effect, size))
            : null;
        if (head is null && !arc.IsPlainLine)
        {
            log.AddOnce(
                DiagnosticCode.UnknownType,
                $"The arc class '{arc.Class}' is not known; it is drawn plainly.",
                arc.Position,
                arc.Id
            );
        }
        // A bar that lies on the outline of its target cannot be seen.
        if (
            arc.Effect.Basic() == BasicEffect.Inhibition
            && arc.Target?.Bounds is { } target
            && target.DistanceTo(curve.End) < 2
        )
        {
            curve = curve.ShortenEnd(3 * scale);
        }

        var (owner, far, role) =
            arc.Part is var (hub, entity, partRole, _)
                ? (hub == arc ? AddInfluence(arc, curve) : Find(hub), Find(entity), partRole)
            : arc.Source is { IsGate: true }
                ? (
                    Find(arc.Source),
                    Find(arc.Target),
                    arc.Effect.IsInfluence() ? LinkRoles.OfEffect(arc.Effect) : LinkRole.Undefined
                )
            : Find(arc.Target) is { TypedKind: GlyphKind.Other } figure
                ? (figure, Find(arc.Source), LinkRole.Undefined)
            : Find(arc.Source) is { TypedKind: GlyphKind.Other } origin
                ? (origin, Find(arc.Target), LinkRole.Undefined)
            : (null, Find(arc.Target), LinkRole.Undefined);
        var pointsInward =
            owner is not null && far == Find(arc.Source) && far != Find(arc.Target) && !role.IsModifier();
        var link = glyphs[arc] = new(arc.Id, GlyphKind.Link)
        {
            Parent = owner,
            Target = far,
            ModelId = far?.TypedKind == GlyphKind.Species ? far.ModelId : null,
            TypedRole = role,
            Curve = pointsInward ? curve.Reversed() : curve,
            Meaning = new()
            {
                Interaction = arc.Part?.Effect ?? arc.Effect,
                Via =
                    arc is { Part.Hub: var reaction, Target.IsGate: true } && reaction != arc.Target
                        ? Find(arc.Target)
                        : null,
            },
            Details = arc.Details,
            Position = arc.Position,
        };
        diagram.Add(
            link,
            look with
            {
                Fill = look.Stroke,
                StartHead = pointsInward ? head : null,
                EndHead = pointsInward ? null : head,
            }
        );
        arc.Children.ForEach(count => AddGlyph(count, arc));
    }

    private string Suffix => scale == 1 ? "" : Numbers.Whole((long)(100 * scale));

    /// <summary>An influence is a reaction with nothing to show but its one arc.</summary>
    private SbmlGlyph AddInfluence(StoredArc arc, Curve curve)
    {
        var hub = diagram.Add(
            new(diagram.NewId(arc.Id + "_influence"), GlyphKind.Reaction)
            {
                ModelId = arc.Element!.Id,
                Bounds = Box.Around(curve.Middle, 0, 0),
                Meaning = GlyphMeaning.Of(arc.Effect),
                Position = arc.Position,
            },
            Presentation.Unset
        );
        diagram
            .AddLink(hub, Find(arc.Source), LinkRole.Substrate, curve, Presentation.Unset, hub.Meaning)
            .Curve = null;
        return hub;
    }

    private SbmlGlyph? Find(StoredItem? item) => item is null ? null : glyphs.GetValueOrDefault(item);
}
