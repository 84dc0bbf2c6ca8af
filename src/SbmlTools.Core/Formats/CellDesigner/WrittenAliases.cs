using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Which glyphs of a layout become aliases, under what ids and as what class.
/// A glyph becomes one if the model has its compartment or species.
/// </summary>
internal sealed class WrittenAliases
{
    private readonly DiagramView view;
    private readonly Dictionary<SbmlGlyph, string> ids = [];

    /// <summary>All aliases of a species have one class, which its first glyph decides.</summary>
    private readonly Dictionary<string, Entity> entitiesBySpecies = [];

    /// <summary>Tags that point at no alias are under null.</summary>
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> tagsByNode;

    public WrittenAliases(SbmlFile file, DiagramView view)
    {
        this.view = view;
        var pool = new IdPool();
        foreach (var glyph in view.Compartments)
        {
            var compartment = file.Network.Find(glyph.ModelId) as SbmlCompartment;
            if (compartment is not null && file.Of(compartment) is not null)
                ids[glyph] = pool.Take(glyph.Id);
        }
        foreach (var glyph in view.Nodes)
        {
            if (file.Network.Find(glyph.ModelId) is not SbmlSpecies species || !IsWritten(species, file))
                continue;
            ids[glyph] = pool.Take(glyph.Id);
            entitiesBySpecies.TryAdd(
                species.Id,
                Fit(glyph.Meaning.Entity!, species, view.LookOf(glyph).Body)
            );
        }
        tagsByNode = view.Figures.Where(IsTag).ToLookup(NodeOf);
    }

    /// <summary>The compartments, and then the species.</summary>
    public IEnumerable<SbmlGlyph> Glyphs => ids.Keys;

    /// <summary>An entity in the nearest of CellDesigner's classes.</summary>
    public static Entity Fit(Entity entity, SbmlSpecies species, RenderShape? body) =>
        entity with
        {
            Class = NearestClass(entity, species, body),
        };

    public bool Has(SbmlGlyph glyph) => ids.ContainsKey(glyph);

    public string IdOf(SbmlGlyph glyph) => ids[glyph];

    public Entity EntityOf(SbmlGlyph glyph) => entitiesBySpecies[glyph.ModelId!];

    public NodeShape ShapeOf(SbmlGlyph glyph) =>
        new(EntityOf(glyph), glyph.Bounds!.Value, glyph.Meaning.Active);

    /// <summary>The alias of the complex that holds a node.</summary>
    public SbmlGlyph? ComplexOf(SbmlGlyph node) =>
        node.Parent is { Meaning.Entity: not null } complex && Has(complex) ? complex : null;

    public SbmlGlyph? CompartmentOf(SbmlGlyph node) =>
        view.CompartmentOf(node) is { } compartment && Has(compartment) ? compartment : null;

    public IEnumerable<SbmlGlyph> TagsOf(SbmlGlyph node) => tagsByNode[node];

    public bool IsTagOfAlias(SbmlGlyph figure) => IsTag(figure) && !tagsByNode[null].Contains(figure);

    /// <summary>The member of a complex is not in the SBML, but is written as an included species.</summary>
    private static bool IsWritten(SbmlSpecies species, SbmlFile file) =>
        species.ComplexId is not null || file.Of(species) is not null;

    private static SpeciesClass NearestClass(Entity entity, SbmlSpecies species, RenderShape? body)
    {
        if (species.Components.Count > 0)
            return SpeciesClass.Complex;
        return entity.Class switch
        {
            SpeciesClass.Unspecified when body is RenderEllipse => SpeciesClass.SimpleMolecule,
            // CellDesigner too makes a protein of a species that says nothing.
            SpeciesClass.Unspecified or SpeciesClass.BiologicalActivity => SpeciesClass.Protein,
            SpeciesClass.PerturbingAgent => SpeciesClass.Phenotype,
            _ => entity.Class,
        };
    }

    private static bool IsTag(SbmlGlyph figure) => figure is { Meaning.Figure: Figure.Tag, Bounds: not null };

    private SbmlGlyph? NodeOf(SbmlGlyph tag)
    {
        var targets = view.ChildrenOf(tag, GlyphKind.Link).Select(link => link.Target);
        return targets.FirstOrDefault(target => target?.Meaning.Entity is not null && Has(target));
    }
}
