using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Adds the glyph of each complex and species alias, with its name and its tags.</summary>
internal sealed class SpeciesDrawing(
    StoredMap map,
    Network model,
    DiagramBuilder diagram,
    PlacedAliases aliases,
    DiagnosticLog log
)
{
    private readonly SpeciesStyles styles = new(diagram);

    /// <summary>Gathered only when an alias names a complex that has not been drawn.</summary>
    private HashSet<string>? aliasIds;

    public void AddAll()
    {
        foreach (var complex in ComplexesOuterFirst())
            Add(complex);
        foreach (var alias in map.Aliases)
        {
            if (!alias.IsComplex)
                Add(alias);
        }
    }

    /// <summary>
    /// Each complex after the one that holds it. Those that no such order reaches come last.
    /// </summary>
    private List<StoredAlias> ComplexesOuterFirst()
    {
        var complexes = map.Aliases.FindAll(alias => alias.IsComplex);
        var unopened = complexes.Select(complex => complex.Id).ToHashSet();
        var byHolder = complexes.ToLookup(complex => HolderAmong(unopened, complex));
        List<StoredAlias> ordered = [.. byHolder[null]];
        for (var i = 0; i < ordered.Count; i++)
        {
            // Two complexes may have one id, and only the first of them gets the members.
            if (unopened.Remove(ordered[i].Id))
                ordered.AddRange(byHolder[ordered[i].Id]);
        }

        var cyclic = complexes.Except(ordered).ToList();
        cyclic.ForEach(ReportCycle);
        ordered.AddRange(cyclic);
        return ordered;
    }

    private static string? HolderAmong(HashSet<string> complexIds, StoredAlias alias) =>
        alias.ComplexAlias is { } id && complexIds.Contains(id) ? id : null;

    private void ReportCycle(StoredAlias alias) =>
        log.Add(
            DiagnosticCode.CyclicReference,
            $"The complex alias '{alias.Id}' is in a cycle of complexes that hold one another.",
            alias.Position,
            alias.Id
        );

    private void Add(StoredAlias alias)
    {
        if (alias.Bounds is not { } box)
        {
            aliases.ReportMissingBounds(alias.Id, alias.Position);
            return;
        }
        var species = FindSpecies(alias);
        var complex = FindComplex(alias);
        var compartment = FindCompartment(alias);
        var meaning = MeaningOf(alias, species, complex);
        var name = EscapedName.Decode(NameOf(species) ?? alias.SpeciesId ?? "");
        var glyph = new SbmlGlyph(alias.Id, GlyphKind.Species)
        {
            ModelId = alias.SpeciesId,
            Label = name.Text,
            Bounds = box,
            Parent = complex ?? compartment,
            Meaning = meaning,
            Position = alias.Position,
        };
        diagram.Add(glyph, styles.OfSpecies(meaning, PaintedView(alias, meaning.View), box.Local()));
        aliases.Add(alias, new PlacedAlias(glyph, new NodeShape(meaning.Entity!, box, alias.Active)));

        if (ShowsName(meaning))
            AddName(glyph, name, alias.FontSize ?? MapDrawing.UsualFontSize);
        if (meaning.View == GlyphView.Hidden)
            return;
        for (var i = 0; i < alias.Tags.Count; i++)
            AddTag(glyph, alias.Tags[i]);
    }

    private SbmlSpecies? FindSpecies(StoredAlias alias)
    {
        var species = model.Find(alias.SpeciesId) as SbmlSpecies;
        if (species is null)
            log.Dangling("alias", alias.Id, "species", alias.SpeciesId, alias.Position);
        return species;
    }

    private SbmlGlyph? FindComplex(StoredAlias alias)
    {
        var complex = aliases.FindSpecies(alias.ComplexAlias);
        if (complex is null && alias.ComplexAlias is { } id && !IsInFile(id))
            log.Dangling("alias", alias.Id, "complex alias", id, alias.Position);
        return complex?.Glyph;
    }

    private SbmlGlyph? FindCompartment(StoredAlias alias)
    {
        var compartment = aliases.FindCompartment(alias.CompartmentAlias);
        if (compartment is null && alias.CompartmentAlias is { } id)
            log.Dangling("alias", alias.Id, "compartment alias", id, alias.Position);
        return compartment;
    }

    private bool IsInFile(string aliasId)
    {
        aliasIds ??= [.. map.Aliases.Select(alias => alias.Id)];
        return aliasIds.Contains(aliasId);
    }

    private GlyphMeaning MeaningOf(StoredAlias alias, SbmlSpecies? species, SbmlGlyph? complex) =>
        new()
        {
            Entity = EntityOf(alias, species),
            Active = alias.Active,
            View = ViewOf(alias, complex),
            StateAngle = alias.StateAngle,
            InfoUnits = alias.Info is { } info ? [info] : [],
            Group = aliases.GroupOf(alias.Id),
        };

    private static Entity EntityOf(StoredAlias alias, SbmlSpecies? species)
    {
        if (species is not null && species.Entity.Class != SpeciesClass.Unspecified)
            return species.Entity;
        return Entity.Of(alias.IsComplex ? SpeciesClass.Complex : SpeciesClass.Unspecified);
    }

    /// <summary>A complex in its brief view hides all that is inside it.</summary>
    private static GlyphView ViewOf(StoredAlias alias, SbmlGlyph? complex)
    {
        if (complex?.Meaning.View is GlyphView.Brief or GlyphView.Hidden)
            return GlyphView.Hidden;
        return alias.IsComplex ? alias.View : GlyphView.Usual;
    }

    /// <summary>A brief view that has no colour of its own is painted like the usual one.</summary>
    private static StoredView PaintedView(StoredAlias alias, GlyphView view)
    {
        var isBriefPainted = alias.Brief.Paint.Color is { } color && color != StoredPaint.Filler;
        return view == GlyphView.Brief && isBriefPainted ? alias.Brief : alias.Usual;
    }

    /// <summary>A protein, gene or RNA shows the name of its molecule, which all its states share.</summary>
    private string? NameOf(SbmlSpecies? species)
    {
        if (species is null)
            return null;
        return species.Molecule?.StoredName
            ?? map.Identities.GetValueOrDefault(species)?.Name
            ?? species.StoredName
            ?? species.Name;
    }

    private static bool ShowsName(GlyphMeaning meaning) =>
        meaning.Entity!.Class != SpeciesClass.Degraded && meaning.View is GlyphView.Usual or GlyphView.Brief;

    private void AddName(SbmlGlyph glyph, EscapedName name, double fontSize)
    {
        var textHeight = TextMetrics.Height(name.Text, fontSize);
        var box = SpeciesShapes.LabelBox(glyph.Meaning, glyph.Bounds!.Value, textHeight);
        diagram.AddLabel(glyph, name.Text, box, styles.OfLabel(fontSize), name.Scripts);
    }

    private void AddTag(SbmlGlyph species, StoredTag tag)
    {
        var name = EscapedName.Decode(tag.Name);
        var glyph = new SbmlGlyph(diagram.NewId(species.Id + "_tag"), GlyphKind.Other)
        {
            Label = name.Text,
            Bounds = tag.Bounds,
            Meaning = new GlyphMeaning { Figure = Figure.Tag, Pointing = tag.Pointing },
            Position = species.Position,
        };
        var outline = Polygon(Polygons.Tag(tag.Bounds.Local(), tag.Pointing));
        diagram.Add(glyph, styles.LookOf(tag.View, SpeciesClass.Unspecified), outline);

        var target = species.Bounds!.Value;
        var line = Curve.Line(tag.Bounds.EdgeToward(target.Center), target.EdgeToward(tag.Bounds.Center));
        diagram.AddLink(glyph, species, LinkRole.Undefined, line, Pen(Color.Black, 1));
        diagram.AddLabel(glyph, name.Text, tag.Bounds, Lettering(MapDrawing.UsualFontSize), name.Scripts);
    }
}
