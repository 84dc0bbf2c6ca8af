using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A species alias that has its place in the diagram.</summary>
internal sealed record PlacedAlias(SbmlGlyph Glyph, NodeShape Shape);

/// <summary>Turns a stored map into a layout: compartments, then complexes from the outside in, species, reactions and layers.</summary>
internal sealed class MapDrawing(StoredMap map, Network model, DiagnosticLog log)
{
    public const string StyleId = "cd_style";
    public const double UsualFontSize = 12;

    /// <summary>How far below a compartment's name point the box of its name starts.</summary>
    public const double NameDrop = 15.5 - TextMetrics.Ascent * UsualFontSize;

    private static readonly Color FillerColor = new(255, 0, 0, 0x3f);

    private readonly DiagramBuilder diagram = new(
        StyleId,
        map.Aliases.Select(a => a.Id).Concat(map.Compartments.Select(c => c.Id))
    );
    private readonly Dictionary<string, SbmlGlyph> compartments = [];
    private readonly Dictionary<string, PlacedAlias> aliases = new(map.Aliases.Count);
    private readonly Dictionary<string, string> groupOf = [];
    private readonly Dictionary<PlainNode, Style> nodeStyles = [];
    private readonly Dictionary<double, Style> labelStyles = [];
    private HashSet<string>? aliasIds;

    /// <summary>All that the look of a node without regions, a structural state or information boxes depends on.</summary>
    private readonly record struct PlainNode(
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

    public SbmlLayout Draw()
    {
        diagram.Expect(2 * (map.Aliases.Count + map.Compartments.Count + 2 * map.Reactions.Count));
        foreach (var group in map.Groups)
        {
            foreach (var id in group.GlyphIds)
                groupOf.TryAdd(id, group.Id);
        }
        AliasGeometry.Repair(map, model, log);
        foreach (var compartment in map.Compartments)
            AddCompartment(compartment);
        foreach (var alias in OuterFirst())
            AddSpecies(alias);
        var reactions = new ReactionDrawing(map, diagram, aliases, log);
        foreach (var reaction in model.Reactions)
            reactions.Add(reaction);
        foreach (var (layer, figures) in map.Layers)
            LayerDrawing.Add(diagram, layer, figures);

        ReportDangling();

        var layout = diagram.ToLayout("cd_map", DiagramFormat.CellDesigner, model);
        (layout.Name, layout.Position, layout.StatedSize) = (model.Name, map.Position, map.Size);
        layout.Details = new CellDesignerMap(map.Version, map.Layers.Select(l => l.Layer), map.Groups);
        return layout;
    }

    /// <summary>Checks the references that drawing has no need to follow.</summary>
    private void ReportDangling()
    {
        foreach (
            var (group, id) in map
                .Groups.SelectMany(g => g.GlyphIds, (g, id) => (g, id))
                .Where(m => !aliases.ContainsKey(m.id) && !compartments.ContainsKey(m.id))
        )
        {
            log.Dangling("group", group.Id, "alias", id, group.Position);
        }
        foreach (
            var (participant, position, id) in map.ParticipantAliases.Where(p => !aliases.ContainsKey(p.Id))
        )
        {
            log.Dangling("reference to the species", participant.Species, "alias", id, position);
        }
        foreach (var (reaction, stored) in map.Reactions)
        {
            for (var i = 0; i < stored.Modifications.Count + stored.GateMembers.Count; i++)
            {
                if (
                    (
                        i < stored.Modifications.Count
                            ? stored.Modifications[i]
                            : stored.GateMembers[i - stored.Modifications.Count]
                    ).Repeated
                    is not var (position, species, alias)
                )
                {
                    continue;
                }
                if (alias is not null && !aliases.ContainsKey(alias))
                    log.Dangling("link of the reaction", reaction.Id, "alias", alias, position);
                else if (species is not null && model.Find(species) is null)
                    log.Dangling("link of the reaction", reaction.Id, "species", species, position);
            }
        }
    }

    /// <summary>Complexes, each after the one that holds it, and then the other species.</summary>
    private IEnumerable<StoredAlias> OuterFirst()
    {
        var complexIds = map.Aliases.Where(a => a.IsComplex).Select(a => a.Id).ToHashSet();
        var inner = map
            .Aliases.Where(a => a.IsComplex)
            .ToLookup(a => a.ComplexAlias is { } id && complexIds.Contains(id) ? id : null);
        List<StoredAlias> ordered = [.. inner[null]];
        for (var i = 0; i < ordered.Count; i++)
            ordered.AddRange(complexIds.Remove(ordered[i].Id) ? inner[ordered[i].Id] : []);
        var cyclic = map.Aliases.Where(a => a.IsComplex).Except(ordered).ToList();
        foreach (var alias in cyclic)
        {
            log.Add(
                DiagnosticCode.CyclicReference,
                $"The complex alias '{alias.Id}' is in a cycle of complexes that hold one another.",
                alias.Position,
                alias.Id
            );
        }
        return ordered.Concat(cyclic).Concat(map.Aliases.Where(a => !a.IsComplex));
    }

    private void AddCompartment(StoredCompartment alias)
    {
        var bounds =
            alias.Shape > CompartmentShape.Oval && alias.Point is { } point
                ? CompartmentShapes.CloseUpBounds(alias.Shape, point, map.Size ?? default)
                : alias.Bounds;
        if (!HasPlace(bounds, alias.Id, alias.Position))
            return;
        var element = model.Find(alias.CompartmentId) as SbmlCompartment;
        if (element is null)
            log.Dangling("alias", alias.Id, "compartment", alias.CompartmentId, alias.Position);
        var (box, color) = (bounds!.Value, alias.Paint.Color ?? CompartmentShapes.UsualColor);
        var name = EscapedName.Decode(
            element is null ? "" : element.StoredName ?? map.Names.GetValueOrDefault(element) ?? element.Id
        );
        var meaning = new GlyphMeaning
        {
            Shape = alias.Shape,
            WallThickness = alias.Wall.Thickness,
            InnerLineWidth = alias.Wall.InnerWidth,
            InfoUnits = alias.Info is { } info ? [info] : [],
            Group = groupOf.GetValueOrDefault(alias.Id),
        };
        var glyph = diagram.Add(
            new(alias.Id, GlyphKind.Compartment)
            {
                ModelId = alias.CompartmentId,
                Label = name.Text,
                Bounds = box,
                Meaning = meaning,
                Position = alias.Position,
            },
            Pen(color, alias.Wall.OuterWidth, Presentation.NoPaint),
            [
                .. CompartmentShapes.Of(alias.Shape, box.Local(), alias.Wall, color),
                .. SpeciesShapes.InfoBoxes(meaning.InfoUnits, box.Local()),
            ]
        );
        Register(compartments, alias.Id, glyph, alias.Position);

        var size = alias.FontSize ?? UsualFontSize;
        var (width, height) = (TextMetrics.Width(name.Text, size), TextMetrics.Height(name.Text, size));
        var corner = alias.NamePoint is { } namePoint
            ? namePoint + new SbmlPoint(0, NameDrop)
            : box.At(0.5, 1) - new SbmlPoint(width / 2, alias.Wall.Thickness + height + 6);
        diagram.AddLabel(
            glyph,
            name.Text,
            new(corner.X, corner.Y, width, height),
            Lettering(size, Black, TextAnchor.Start, VerticalAnchor.Top),
            name.Scripts
        );
    }

    private void AddSpecies(StoredAlias alias)
    {
        if (!HasPlace(alias.Bounds, alias.Id, alias.Position))
            return;
        var species = model.Find(alias.SpeciesId) as SbmlSpecies;
        if (species is null)
            log.Dangling("alias", alias.Id, "species", alias.SpeciesId, alias.Position);
        var entity = species?.Entity is { Class: not SpeciesClass.Unspecified } known
            ? known
            : Entity.Of(alias.IsComplex ? SpeciesClass.Complex : SpeciesClass.Unspecified);
        var complex = alias.ComplexAlias is { } complexId
            ? aliases.GetValueOrDefault(complexId)?.Glyph
            : null;
        var compartment = alias.CompartmentAlias is { } compartmentId
            ? compartments.GetValueOrDefault(compartmentId)
            : null;
        if (complex is null && alias.ComplexAlias is not null && !IsAlias(alias.ComplexAlias))
            log.Dangling("alias", alias.Id, "complex alias", alias.ComplexAlias, alias.Position);
        if (compartment is null && alias.CompartmentAlias is not null)
            log.Dangling("alias", alias.Id, "compartment alias", alias.CompartmentAlias, alias.Position);

        var meaning = new GlyphMeaning
        {
            Entity = entity,
            Active = alias.Active,
            View =
                complex?.Meaning.View is GlyphView.Brief or GlyphView.Hidden ? GlyphView.Hidden
                : alias.IsComplex ? alias.View
                : GlyphView.Usual,
            StateAngle = alias.StateAngle,
            InfoUnits = alias.Info is { } info ? [info] : [],
            Group = groupOf.GetValueOrDefault(alias.Id),
        };
        var (box, name) = (alias.Bounds!.Value, EscapedName.Decode(NameOf(species) ?? alias.SpeciesId ?? ""));
        var view =
            meaning.View == GlyphView.Brief && alias.Brief.Paint.Color is { } color && color != FillerColor
                ? alias.Brief
                : alias.Usual;
        var glyph = diagram.Add(
            new(alias.Id, GlyphKind.Species)
            {
                ModelId = alias.SpeciesId,
                Label = name.Text,
                Bounds = box,
                Parent = complex ?? compartment,
                Meaning = meaning,
                Position = alias.Position,
            },
            StyleOf(meaning, view, box.Local())
        );
        Register(aliases, alias.Id, new(glyph, new(entity, box, alias.Active)), alias.Position);

        var size = alias.FontSize ?? UsualFontSize;
        if (entity.Class != SpeciesClass.Degraded && meaning.View is GlyphView.Usual or GlyphView.Brief)
        {
            diagram.AddLabel(
                glyph,
                name.Text,
                SpeciesShapes.LabelBox(meaning, box, TextMetrics.Height(name.Text, size)),
                LabelStyle(size),
                name.Scripts
            );
        }
        for (var i = 0; meaning.View != GlyphView.Hidden && i < alias.Tags.Count; i++)
            AddTag(glyph, alias.Tags[i]);
    }

    private bool IsAlias(string id) => (aliasIds ??= [.. map.Aliases.Select(a => a.Id)]).Contains(id);

    private Style LabelStyle(double size) =>
        labelStyles.TryGetValue(size, out var style)
            ? style
            : labelStyles[size] = diagram.StyleOf(Lettering(size));

    /// <summary>A protein, gene or RNA shows the name of its molecule, which all its states share.</summary>
    private string? NameOf(SbmlSpecies? species) =>
        species is null
            ? null
            : species.Molecule?.StoredName
                ?? map.Identities.GetValueOrDefault(species)?.Name
                ?? species.StoredName
                ?? species.Name;

    /// <summary>Most nodes of a map have no marks of their own, and one of a few sizes and colours.</summary>
    private Style StyleOf(GlyphMeaning meaning, StoredView view, Box box)
    {
        var entity = meaning.Entity!;
        var key = new PlainNode(
            entity.Class,
            entity.ProteinType,
            entity.Multimer,
            entity.Hypothetical,
            meaning.Active,
            meaning.View,
            view,
            box,
            entity.Residues.Count == 0 ? null : new([.. entity.Residues])
        );
        var isPlain = entity is { Regions.Count: 0, StructuralState: null } && meaning.InfoUnits.Count == 0;
        if (isPlain && nodeStyles.TryGetValue(key, out var known))
            return known;
        var style = diagram.StyleOf(
            new RenderGroup(LookOf(view, entity.Class), SpeciesShapes.Of(meaning, box))
        );
        return isPlain ? nodeStyles[key] = style : style;
    }

    private Presentation LookOf(StoredView view, SpeciesClass kind)
    {
        var color = view.Paint.Color ?? SpeciesShapes.UsualColor(kind);
        var fill = view.Paint.IsGraded
            ? diagram.Paint(
                new LinearGradient(
                    default,
                    new(Measure.Full, Measure.Full),
                    Gradient.Between(Color.White, color)
                )
            )
            : color.ToString();
        // Java draws a line of width 0 as thin as it can.
        return Pen(
            Color.Black,
            view.LineWidth is { } width
                ? width > 0
                    ? width
                    : 1
                : SpeciesShapes.UsualLineWidth(kind),
            fill
        );
    }

    private void AddTag(SbmlGlyph species, StoredTag tag)
    {
        var name = EscapedName.Decode(tag.Name);
        var glyph = diagram.Add(
            new(diagram.NewId(species.Id + "_tag"), GlyphKind.Other)
            {
                Label = name.Text,
                Bounds = tag.Bounds,
                Meaning = new() { Figure = Figure.Tag, Pointing = tag.Pointing },
                Position = species.Position,
            },
            LookOf(tag.View, SpeciesClass.Unspecified),
            Polygon(Polygons.Tag(tag.Bounds.Local(), tag.Pointing))
        );
        var target = species.Bounds!.Value;
        diagram.AddLink(
            glyph,
            species,
            LinkRole.Undefined,
            Curve.Line(tag.Bounds.EdgeToward(target.Center), target.EdgeToward(tag.Bounds.Center)),
            Pen(Color.Black, 1)
        );
        diagram.AddLabel(glyph, name.Text, tag.Bounds, Lettering(UsualFontSize), name.Scripts);
    }

    private bool HasPlace(Box? bounds, string id, SourcePosition position)
    {
        if (bounds is null)
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                $"The alias '{id}' has no bounds and is not drawn.",
                position,
                id
            );
        }
        return bounds is not null;
    }

    private void Register<T>(Dictionary<string, T> known, string id, T alias, SourcePosition position)
    {
        if (!known.TryAdd(id, alias))
        {
            log.Add(
                DiagnosticCode.DuplicateId,
                $"Two aliases have the id '{id}'; references go to the first.",
                position,
                id
            );
        }
    }
}
